using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Hangfire;
using Hangfire.Dashboard;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using RcAnalysis.Analyses;
using RcAnalysis.Server.Access;
using RcAnalysis.Server.Services;
using RcAnalysis.Server.Transport;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Server;

/// <summary>Puts the server together.</summary>
internal static class ServerHost
{
    public const string LivenessService = "live";

    public static WebApplication Build(Settings settings, Action<WebApplicationBuilder>? configure = null)
    {
        if (!IPAddress.TryParse(settings.Text(Settings.Listen), out IPAddress? address))
            throw Settings.Refuse(Settings.Listen, "is not an IP address.");
        AccessPolicy access = new(settings, address);

        // An empty builder, so that no appsettings.json or ASPNETCORE_URLS in the user's folder can open another port.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory }
        );

        // One core is left for the interactive RPCs.
        CommonHost.Configure(builder, settings, Math.Max(1, Environment.ProcessorCount - 1));
        Listen(builder, settings, address);
        builder
            .Services.AddRouting()
            .AddSingleton(access)
            .AddSingleton<AccessLog>()
            .AddSingleton(_ => new Admission(settings))
            .AddSingleton<StatusInterceptor>()
            .AddSingleton<BeamEndpoint>();
        builder.Services.AddCors(cors =>
            cors.AddDefaultPolicy(policy =>
                policy
                    .WithOrigins(access.Origins)
                    .AllowAnyMethod()
                    .AllowAnyHeader()
                    .WithExposedHeaders("Grpc-Status", "Grpc-Message", "Grpc-Status-Details-Bin")
            )
        );
        if (access.Authority is not null)
            AddBearerTokens(builder.Services, access);
        builder
            .Services.AddGrpc(grpc =>
            {
                grpc.MaxReceiveMessageSize = Limits.RequestBytes;
                grpc.Interceptors.Add<StatusInterceptor>();
            })
            .AddJsonTranscoding(json => json.TypeRegistry = RpcErrors.DetailTypes);
        builder
            .Services.AddGrpcReflection()
            .AddGrpcHealthChecks(health => health.Services.Map(LivenessService, check => check.Name == "process"))
            .AddCheck("process", () => new(Microsoft.Extensions.Diagnostics.HealthChecks.HealthStatus.Healthy))
            .AddCheck<StoreHealthCheck>("store");
        configure?.Invoke(builder);

        WebApplication app = builder.Build();
        try
        {
            Route(app);
            foreach (string name in access.NamesOfShortKeys)
                app.Services.GetRequiredService<AccessLog>().ShortKey(name, AccessPolicy.ShortestSafeKey);
            return app;
        }
        catch
        {
            ((IDisposable)app).Dispose();
            throw;
        }
    }

    /// <summary>Where a started server listens.</summary>
    public static (Uri Http, Uri Grpc) Addresses(this WebApplication app) =>
        (new(app.Urls.First()), new(app.Urls.Last()));

    /// <summary>
    /// The handler alone: <c>AddAuthentication</c> would keep a key ring on disk, which bearer tokens do not need.
    /// </summary>
    private static void AddBearerTokens(IServiceCollection services, AccessPolicy access)
    {
        services
            .AddAuthenticationCore()
            .AddWebEncoders()
            .AddSingleton<IPostConfigureOptions<JwtBearerOptions>, JwtBearerPostConfigureOptions>()
            .TryAddSingleton(TimeProvider.System);
        new AuthenticationBuilder(services).AddScheme<JwtBearerOptions, JwtBearerHandler>(
            JwtBearerDefaults.AuthenticationScheme,
            access.Configure
        );
        services
            .AddOptions<JwtBearerOptions>(JwtBearerDefaults.AuthenticationScheme)
            .Configure<AccessLog>((jwt, log) => jwt.BackchannelHttpHandler = log.WatchIssuer());
    }

    private static void Listen(WebApplicationBuilder builder, Settings settings, IPAddress address)
    {
        (int httpPort, int grpcPort) = (
            settings.Number(Settings.HttpPort, 0, 65535),
            settings.Number(Settings.GrpcPort, 0, 65535)
        );
        HttpsConnectionAdapterOptions? tls = ReadTls(settings);
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                (kestrel.Limits.Http2.KeepAlivePingDelay, kestrel.Limits.MaxConcurrentConnections) = (
                    TimeSpan.FromSeconds(30),
                    10_000
                );

                // Without TLS there is no negotiation, so gRPC's HTTP/2 needs a port of its own.
                foreach (
                    (int port, HttpProtocols plain) in new[]
                    {
                        (httpPort, HttpProtocols.Http1),
                        (grpcPort, HttpProtocols.Http2),
                    }
                )
                {
                    kestrel.Listen(address, port, listener =>
                    {
                        listener.Protocols = tls is null ? plain : HttpProtocols.Http1AndHttp2;
                        if (tls is not null)
                            listener.UseHttps(tls);
                    });
                }
            });
    }

    private static HttpsConnectionAdapterOptions? ReadTls(Settings settings)
    {
        if (settings.Text(Settings.TlsCert) is not { } path)
            return settings.Text(Settings.TlsKey) is null
                ? null
                : throw Settings.Refuse(Settings.TlsCert, "is required with a key.");
        try
        {
            X509Certificate2Collection chain = [];
            chain.ImportFromPemFile(path);
            using X509Certificate2 pem = X509Certificate2.CreateFromPemFile(path, settings.Text(Settings.TlsKey));

            // Windows cannot serve with a key that exists only in memory.
            return new()
            {
                ServerCertificate = X509CertificateLoader.LoadPkcs12(pem.Export(X509ContentType.Pkcs12), null),
                ServerCertificateChain = chain,
            };
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            throw Settings.Refuse(
                Settings.TlsCert,
                $"cannot be used: {error.Message}{(settings.Text(Settings.TlsKey) is null ? $" If the key is in another file, give --{Settings.TlsKey.Name}." : "")}"
            );
        }
    }

    private static void Route(WebApplication app)
    {
        app.UseRouting();
        app.UseCors();
        app.UseGrpcWeb(new() { DefaultEnabled = true });
        app.UseMiddleware<AccessMiddleware>();
        app.UseMiddleware<AdmissionMiddleware>(app.Services.GetRequiredService<Admission>());
        app.UseMiddleware<StrictRequestMiddleware>();

        // Read-only, since the store decides what runs. AccessMiddleware has already let in only administrators.
        DashboardOptions jobs = new()
        {
            Authorization = [],
            IsReadOnlyFunc = _ => true,
            DisplayStorageConnectionString = false,
        };
        app.Map(AccessMiddleware.JobsPath, (IApplicationBuilder branch) =>
            branch.UseMiddleware<AspNetCoreDashboardMiddleware>(
                app.Services.GetRequiredService<Database>().Queue,
                jobs,
                DashboardRoutes.Routes
            )
        );

        app.MapGrpcService<BeamEndpoint>();
        app.MapGrpcService<SectionEndpoint>();
        app.MapGrpcService<ColumnEndpoint>();
        app.MapGrpcService<FrameEndpoint>();
        app.MapGrpcService<CodeEndpoint>();
        app.MapGrpcService<DocumentEndpoint>();
        app.MapGrpcService<SweepEndpoint>();
        app.MapGrpcReflectionService();
        app.MapGrpcHealthChecksService().AllowAnonymous();
        app.MapHealthChecks("/healthz").AllowAnonymous();
        app.MapHealthChecks("/livez", new() { Predicate = check => check.Name == "process" }).AllowAnonymous();
        app.MapDashboard();
    }
}
