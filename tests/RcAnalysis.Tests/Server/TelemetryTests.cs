using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using RcAnalysis.Cli;
using RcAnalysis.Tests.Sweeps;

namespace RcAnalysis.Tests.Server;

public class TelemetryTests
{
    [Fact]
    public async Task A_port_in_use_is_reported_without_a_crash_in_the_log()
    {
        using TcpListener taken = new(IPAddress.Loopback, 0);
        taken.Start();
        using TempFolder folder = new();
        InvalidOperationException failure = await Assert.ThrowsAsync<InvalidOperationException>(() =>
            CliProcess.StartAsync([
                "serve",
                "--http-port",
                $"{((IPEndPoint)taken.LocalEndpoint).Port}",
                "--grpc-port",
                "0",
                "--data",
                folder.Path,
            ])
        );
        Assert.Contains("Failed to bind", failure.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("crit:", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_collector_receives_the_traces_and_metrics()
    {
        ConcurrentQueue<string> received = new();
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        await using WebApplication collector = builder.Build();
        collector.Run(async context =>
            received.Enqueue(await new StreamReader(context.Request.Body, Encoding.Latin1).ReadToEndAsync())
        );
        await collector.StartAsync(Token);

        using TempFolder folder = new();
        using CliProcess server = await CliProcess.StartAsync(
            ["serve", "--http-port", "0", "--grpc-port", "0", "--data", folder.Path],
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Urls.First()),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
            ("OTEL_METRIC_EXPORT_INTERVAL", "1000")
        );
        await new BeamService.BeamServiceClient(server.Connect())
            .StreamSurface(Example<BeamSurfaceRequest>("beams/spandrel.surface.json"), cancellationToken: Token)
            .Replies()
            .CountAsync(Token);
        await new SweepService.SweepServiceClient(server.Connect()).SubmitAsync(SweepFixtures.Grid(1));

        List<string> missing =
        [
            "rcanalysis.solve.duration",
            "rcanalysis.points",
            "rcanalysis.sweep.queue_depth",
            "rcanalysis.sweep.chunk_retries",
            "Solve chunk",
            "BeamService/StreamSurface",
        ];
        for (int i = 0; i < 300 && missing.Count > 0; await Task.Delay(200, Token), i++)
            missing.RemoveAll(name => received.Any(body => body.Contains(name, StringComparison.Ordinal)));
        Assert.Empty(missing);
    }
}
