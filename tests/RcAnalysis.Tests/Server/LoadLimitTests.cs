using System.Text;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using Grpc.Net.Client;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Server;
using RcAnalysis.Tests.Sweeps;
using static RcAnalysis.Tests.Sweeps.SweepFixtures;

namespace RcAnalysis.Tests.Server;

public class LoadLimitTests
{
    private static readonly BeamCheckRequest Check = Example<BeamCheckRequest>("beams/spandrel.check.json");

    [Theory]
    [InlineData("stalls")]
    [InlineData("vanishes")]
    public async Task A_full_server_refuses_at_once_and_gets_its_place_back_from_a_client_that(string fate)
    {
        await using TestServer server = new()
        {
            Flags = { [Settings.MaxInFlight] = "1", [Settings.StallSeconds] = fate == "stalls" ? "4" : "600" },
        };
        await server.InitializeAsync();
        Task<StatusCode> CheckAsync() =>
            AccessTests.CallAsync(
                server.Channel,
                BeamService.Descriptor.FindMethodByName("CheckLoads"),
                null,
                Check.ToByteArray()
            );
        Assert.Equal(StatusCode.OK, await CheckAsync());

        using GrpcChannel own = GrpcChannel.ForAddress(server.App.Addresses().Grpc);
        using var stream = new BeamService.BeamServiceClient(own).StreamSurface(
            new()
            {
                Section = Check.Section,
                Rules = Check.Rules,
                StepDeg = 0.1,
            },
            cancellationToken: Token
        );
        Assert.True(await stream.ResponseStream.MoveNext(Token));
        Assert.Equal(StatusCode.ResourceExhausted, await CheckAsync());
        Assert.Equal(429, (await server.PostAsync("/v1/beams:checkLoads", Check.ToString())).Status);
        Assert.Equal("Healthy", await server.Http.GetStringAsync("/healthz", Token));

        if (fate == "vanishes")
            own.Dispose();
        for (int tries = 0; await CheckAsync() != StatusCode.OK; await Task.Delay(100, Token))
            Assert.True(++tries < 300, "The place was never freed.");
    }

    [Fact]
    public async Task Input_past_each_limit_is_refused_by_a_server_with_little_memory()
    {
        using TempFolder folder = new();
        using CliProcess server = await CliProcess.StartAsync(
            ["serve", "--http-port", "0", "--grpc-port", "0", "--data", folder.Path],
            ("DOTNET_GCHeapHardLimit", "0x18000000")
        );
        using GrpcChannel channel = server.Connect();
        using HttpClient http = new()
        {
            BaseAddress = new(server.HttpUrl),
            Timeout = TimeSpan.FromSeconds(60),
            DefaultRequestHeaders = { ExpectContinue = true },
        };
        static string Many(string item, int count) => string.Join(',', Enumerable.Repeat(item, count));
        foreach (
            (string route, string json, string advice) in new[]
            {
                ("beams:checkLoads", new string(' ', (16 << 20) + 100), "16 MiB"),
                ("beams:checkLoads", $"{{\"loads\": [{Many("{}", 100_001)}]}}", "100,000"),
                ("beams:checkLoads", $"{{\"loads\": [{Many("{}", 5_000_000)}]}}", "1,000,000 objects"),
                ("beams:checkLoads", $"{{\"x\": {new string('[', 1_000_000)}", "depth"),
                ("beams:checkLoads", $"{{{Many("\"x\":0", 2_000_000)}}}", "not a known field"),
                (
                    "sections:describe",
                    $"{{\"section\": {{\"regions\": [{{\"polygon\": {{\"points\": [{Many("{}", 10_001)}]}}}}]}}}}",
                    "10,001 vertices"
                ),
                (
                    "sections:describe",
                    $"{{\"section\": {{\"bars\": [{Many("{\"circle\": {\"diameterMm\": 99, \"count\": 10000}}", 10_000)}]}}}}",
                    "more than 10,000 bars"
                ),
                ("sections:streamSurface", "{\"grid\": {\"axialLevels\": 1000000, \"stepDeg\": 0.001}}", "1,000,000"),
            }
        )
        {
            using HttpResponseMessage reply = await http.PostAsync(
                $"/v1/{route}",
                new StringContent(json, Encoding.UTF8, "application/json"),
                Token
            );
            Assert.Equal(400, (int)reply.StatusCode);
            Assert.Contains(advice, await reply.Content.ReadAsStringAsync(Token), StringComparison.Ordinal);
        }

        // Eight million empty loads, a message that is too long, one that is cut short, and values inside values.
        Value nested = Enumerable.Range(0, 200).Aggregate(Value.ForNumber(1), (inner, _) => Value.ForList(inner));
        foreach (
            byte[] bytes in (byte[][])
                [
                    [.. Enumerable.Range(0, 16_000_000).Select(i => (byte)(i % 2 == 0 ? 0x22 : 0))],
                    new byte[17 << 20],
                    Check.ToByteArray()[..^3],
                ]
        )
        {
            Assert.Equal(
                StatusCode.InvalidArgument,
                await AccessTests.CallAsync(channel, BeamService.Descriptor.FindMethodByName("CheckLoads"), null, bytes)
            );
        }
        Assert.Equal(
            StatusCode.InvalidArgument,
            await StatusOf(() =>
                new SweepService.SweepServiceClient(channel).SubmitAsync(
                    new() { Axes = { new SweepAxis { Values = { nested } } } }
                )
            )
        );
        Assert.True(
            (
                await new BeamService.BeamServiceClient(channel).CheckLoadsAsync(
                    Check,
                    new Metadata { { "grpc-internal-encoding-request", "gzip" } },
                    cancellationToken: Token
                )
            ).Passes
        );
    }

    [Fact]
    public void Parts_within_their_limits_are_refused_when_their_product_is_not()
    {
        SectionCheckRequest request = Example<SectionCheckRequest>("sections/circle.check.json");
        (request.Section.Bars[0].AreaMm2, request.Section.Bars[0].Circle.Count) = (1, 10_000);
        request.Loads.Add(Enumerable.Repeat(request.Loads[0], 99_999));
        Assert.Contains(
            "would take about",
            Refused("loads", () => SectionCheckAnalysis.Read(request)),
            StringComparison.Ordinal
        );

        request = Example<SectionCheckRequest>("sections/circle.check.json");
        request.Section.Regions.Add(
            Enumerable.Range(1, 70).Select(i => new Region { Circle = new() { DiameterMm = 5 * i } })
        );
        Assert.Contains(
            "too many",
            Assert.Throws<RefusalException>(() => SectionCheckAnalysis.Read(request)).Message,
            StringComparison.Ordinal
        );
    }
}
