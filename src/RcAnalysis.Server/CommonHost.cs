using Microsoft.Extensions.Configuration;
using Npgsql;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Sweeps;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Server;

/// <summary>What a server and a worker share: logs, telemetry, the store and the workers.</summary>
internal static class CommonHost
{
    public static void Configure(IHostApplicationBuilder builder, Settings settings, int defaultWorkers)
    {
        builder
            .Configuration.AddInMemoryCollection([
                new("Logging:LogLevel:Default", "Warning"),
                new("Logging:LogLevel:RcAnalysis", "Information"),
                // The command reports a failure to start itself, in one line.
                new("Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host", "Critical"),
            ])
            .AddEnvironmentVariables();
        if (
            builder
                .Configuration.GetSection("Logging:LogLevel")
                .GetChildren()
                .FirstOrDefault(level => !Enum.TryParse<LogLevel>(level.Value, ignoreCase: true, out _)) is
            { } wrong
        )
        {
            throw new RefusalException(
                $"Logging__LogLevel__{wrong.Key}",
                $"is not one of {string.Join(", ", Enum.GetNames<LogLevel>())}."
            );
        }
        builder.Logging.AddConfiguration(builder.Configuration.GetSection("Logging"));
        _ = settings.Text(Settings.LogFormat) switch
        {
            "text" => builder.Logging.AddSimpleConsole(console =>
                (console.SingleLine, console.TimestampFormat) = (true, "HH:mm:ss ")
            ),
            "json" => builder.Logging.AddJsonConsole(console =>
                (console.UseUtcTimestamp, console.TimestampFormat, console.IncludeScopes) = (true, "O", true)
            ),
            _ => throw Settings.Refuse(Settings.LogFormat, "is not text or json."),
        };
        builder.Logging.Configure(logging =>
            logging.ActivityTrackingOptions = ActivityTrackingOptions.TraceId | ActivityTrackingOptions.SpanId
        );
        if (!string.IsNullOrEmpty(builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]))
        {
            builder
                .Services.AddOpenTelemetry()
                .UseOtlpExporter()
                .ConfigureResource(resource =>
                    resource.AddService("rcanalysis", serviceVersion: Engine.Version).AddEnvironmentVariableDetector()
                )
                .WithTracing(traces => traces.AddSource(Telemetry.Name).AddAspNetCoreInstrumentation())
                .WithMetrics(metrics =>
                    metrics.AddMeter(Telemetry.Name, "System.Runtime").AddAspNetCoreInstrumentation()
                );
        }

        int days = settings.Number(Settings.RetentionDays, 0, 36_500);
        builder.Services.AddSingleton(
            new SweepLimits(
                settings.Number(Settings.MaxQueuedSweeps, 1, 1_000_000),
                days > 0 ? TimeSpan.FromDays(days) : null
            )
        );
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(10));
        builder.Services.AddSweeps(
            DatabaseOpener(settings),
            settings.Text(Settings.Workers) is null ? defaultWorkers : settings.Number(Settings.Workers, 0, 1024)
        );
    }

    public static IHost BuildWorker(Settings settings)
    {
        if (settings.Text(Settings.Postgres) is null)
            throw Settings.Refuse(Settings.Postgres, "is required: a worker shares a server's PostgreSQL store.");
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new());
        Configure(builder, settings, Environment.ProcessorCount);
        return builder.Build();
    }

    private static Func<ILogger, Database> DatabaseOpener(Settings settings)
    {
        if (settings.Text(Settings.Postgres) is not { } postgres)
        {
            if (File.Exists(settings.Text(Settings.Data)))
                throw Settings.Refuse(Settings.Data, "is a file, and must be a folder.");
            string home = Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            );
            return _ => new SqliteDatabase(settings.Text(Settings.Data) ?? Path.Combine(home, "rcanalysis"));
        }
        try
        {
            NpgsqlConnectionStringBuilder connection = new(postgres);
            if (connection.MaxPoolSize < PostgresDatabase.LeastConnections)
            {
                throw Settings.Refuse(
                    Settings.Postgres,
                    $"needs a Maximum Pool Size of at least {PostgresDatabase.LeastConnections}."
                );
            }
            if (!string.IsNullOrEmpty(connection.Host))
                return logger => new PostgresDatabase(connection, logger);
        }
        catch (Exception error) when (error is ArgumentException or KeyNotFoundException or FormatException)
        {
            // Its message may quote the password.
        }
        throw Settings.Refuse(
            Settings.Postgres,
            "is not a connection string such as Host=db;Database=rcanalysis;Username=app;Password=secret."
        );
    }
}
