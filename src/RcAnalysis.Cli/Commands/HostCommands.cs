using System.CommandLine;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using RcAnalysis.Server;
using RcAnalysis.Server.Access;
using RcAnalysis.Server.Transport;

namespace RcAnalysis.Cli.Commands;

/// <summary>The commands that run until they are stopped.</summary>
internal static class HostCommands
{
    public static Command Serve() =>
        Create(
            "serve",
            "Serve the analyses as gRPC, gRPC-Web and JSON",
            Settings.OfServer,
            async (settings, output, cancellation) =>
            {
                await using WebApplication app = ServerHost.Build(settings);

                // An analysis keeps its thread until it ends. With a thread for every place, slow ones cannot make the
                // quick ones or the health checks queue.
                ThreadPool.SetMinThreads(Admission.MostInFlight(settings) + Environment.ProcessorCount, 1);
                await app.StartAsync(cancellation);
                (Uri http, Uri grpc) = app.Addresses();
                string access = app.Services.GetRequiredService<AccessPolicy>().IsOpen
                    ? "open, without authentication"
                    : "by key or token";
                await output.WriteLineAsync(
                    $"Dashboard, JSON and gRPC-Web: {http}\ngRPC: {grpc}\nAccess: {access}\nReady. Press Ctrl+C to stop."
                );
                await app.WaitForShutdownAsync(cancellation);
            }
        );

    public static Command Worker() =>
        Create(
            "worker",
            "Solve the sweeps of a shared PostgreSQL store",
            Settings.OfWorker,
            async (settings, output, cancellation) =>
            {
                using IHost host = CommonHost.BuildWorker(settings);
                await host.StartAsync(cancellation);
                await output.WriteLineAsync("Ready. Press Ctrl+C to stop.");
                await host.WaitForShutdownAsync(cancellation);
            }
        );

    private static Command Create(
        string name,
        string description,
        Setting[] settings,
        Func<Settings, TextWriter, CancellationToken, Task> run
    )
    {
        Dictionary<Setting, Option<string?>> options = settings.ToDictionary(
            setting => setting,
            setting => new Option<string?>($"--{setting.Name}")
            {
                Description =
                    $"{setting.Description} [{setting.Variable}{(setting.Default is null ? "" : $", default {setting.Default}")}]",
                HelpName = setting.IsSwitch ? "true" : "VALUE",
                Arity = setting.IsSwitch ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne,
            }
        );
        Command command = new(name, description);
        foreach (Option option in options.Values)
            command.Add(option);
        command.SetAction(
            (parsed, cancellation) =>
            {
                Settings given = new(
                    options.ToDictionary(
                        pair => pair.Key,
                        pair => parsed.GetValue(pair.Value) ?? (parsed.GetResult(pair.Value) is null ? null : "true")
                    )
                );
                InvocationConfiguration console = parsed.InvocationConfiguration;
                foreach (string warning in given.Warnings())
                    console.Error.WriteLine($"Warning: {warning}");

                // With JSON logs, standard output holds nothing else.
                return run(
                    given,
                    given.Text(Settings.LogFormat) == "json" ? console.Error : console.Output,
                    cancellation
                );
            }
        );
        return command;
    }
}
