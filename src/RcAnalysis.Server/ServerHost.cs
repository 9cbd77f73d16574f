using System.Net;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using RcAnalysis.Analyses;
using RcAnalysis.Server.Services;
using RcAnalysis.Server.Transport;

namespace RcAnalysis.Server;

/// <summary>Puts the server together.</summary>
internal static class ServerHost
{
    public static readonly Google.Protobuf.Reflection.ServiceDescriptor[] Services = [BeamService.Descriptor, SectionService.Descriptor, ColumnService.Descriptor, DocumentService.Descriptor, SweepService.Descriptor];

    public static WebApplication Build(Settings settings, Action<WebApplicationBuilder>? configure = null)
    {
        // An empty builder, so that no appsettings.json or ASPNETCORE_URLS in the user's folder can open another port.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });

        // One core is left for the interactive RPCs.
        CommonHost.Configure(builder, settings, Math.Max(1, Environment.ProcessorCount - 1));
        if (!IPAddress.TryParse(settings.Text(Settings.Listen), out IPAddress? address)) throw Settings.Refuse(Settings.Listen, "is not an IP address.");

        // Without TLS there is no negotiation, so gRPC's HTTP/2 needs a port of its own.
        (int httpPort, int grpcPort) = (settings.Number(Settings.HttpPort, 0, 65535), settings.Number(Settings.GrpcPort, 0, 65535));
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Listen(address, httpPort, port => port.Protocols = HttpProtocols.Http1);
            kestrel.Listen(address, grpcPort, port => port.Protocols = HttpProtocols.Http2);
        });

        builder.Services.AddRouting().AddSingleton<StatusInterceptor>().AddSingleton<BeamEndpoint>().AddSingleton<SectionEndpoint>().AddSingleton<ColumnEndpoint>().AddSingleton<DocumentEndpoint>().AddSingleton<SweepEndpoint>();
        builder.Services.AddGrpc(grpc =>
        {
            grpc.MaxReceiveMessageSize = Limits.RequestBytes;
            grpc.Interceptors.Add<StatusInterceptor>();
        }).AddJsonTranscoding(json => json.TypeRegistry = RpcErrors.DetailTypes);
        builder.Services.AddGrpcReflection().AddGrpcHealthChecks().AddCheck<StoreHealthCheck>("store");
        configure?.Invoke(builder);

        WebApplication app = builder.Build();
        app.UseRouting();
        app.UseGrpcWeb(new() { DefaultEnabled = true });
        app.UseMiddleware<StrictJsonMiddleware>();
        app.MapGrpcService<BeamEndpoint>();
        app.MapGrpcService<SectionEndpoint>();
        app.MapGrpcService<ColumnEndpoint>();
        app.MapGrpcService<DocumentEndpoint>();
        app.MapGrpcService<SweepEndpoint>();
        app.MapGrpcReflectionService();
        app.MapGrpcHealthChecksService();
        app.MapHealthChecks("/healthz");
        app.MapDashboard();
        return app;
    }

    /// <summary>Where a started server listens.</summary>
    public static (Uri Http, Uri Grpc) Addresses(this WebApplication app) => (new(app.Urls.First()), new(app.Urls.Last()));
}
