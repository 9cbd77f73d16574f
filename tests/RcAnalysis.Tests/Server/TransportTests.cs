using System.Net;
using Google.Protobuf;
using Google.Rpc;
using Grpc.Core;
using Grpc.Health.V1;
using Grpc.Net.Client;
using Grpc.Net.Client.Web;
using Grpc.Reflection.V1;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Cli;
using RcAnalysis.Server;

namespace RcAnalysis.Tests.Server;

public class TransportTests(TestServer server)
{
    private readonly BeamService.BeamServiceClient _beams = new(server.Channel);
    private readonly BeamSurfaceRequest _surface = Example<BeamSurfaceRequest>("beams/spandrel.surface.json");
    private readonly BeamCheckRequest _check = Example<BeamCheckRequest>("beams/spandrel.check.json");

    [Fact]
    public async Task All_three_protocols_stream_what_is_solved_in_process()
    {
        BeamSurfaceResponse[] expected = [.. BeamSurfaceAnalysis.Run(_surface, Token)];
        Assert.Equal(16 * 31, expected.Merged().Points.Count);
        Assert.Equal(1.4, expected[0].Summary.Rules.GammaC);
        Assert.Null(expected[1].Summary);

        using GrpcChannel web = GrpcChannel.ForAddress(
            server.Http.BaseAddress!,
            new() { HttpHandler = new GrpcWebHandler(new SocketsHttpHandler()), HttpVersion = HttpVersion.Version11 }
        );
        Assert.Equal(
            expected,
            await _beams.StreamSurface(_surface, cancellationToken: Token).Replies().ToArrayAsync(Token)
        );
        Assert.Equal(
            expected,
            await new BeamService.BeamServiceClient(web)
                .StreamSurface(_surface, cancellationToken: Token)
                .Replies()
                .ToArrayAsync(Token)
        );
        (_, string lines) = await server.PostAsync("/v1/beams:streamSurface", _surface.ToString());
        Assert.Equal(expected, lines.TrimEnd().Split('\n').Select(BeamSurfaceResponse.Parser.ParseJson));
    }

    [Fact]
    public async Task A_refusal_carries_its_faults_within_the_size_of_a_trailer()
    {
        _check.Loads.Add(Enumerable.Repeat(new BeamLoad { TorsionKnm = double.NaN }, 5000));
        RpcException error = await Assert.ThrowsAsync<RpcException>(() =>
            _beams.CheckLoadsAsync(_check, cancellationToken: Token).ResponseAsync
        );
        Assert.Equal(StatusCode.InvalidArgument, error.StatusCode);
        Assert.Equal("loads[3].torsion_knm", error.GetRpcStatus()!.GetDetail<BadRequest>().FieldViolations[0].Field);
        Assert.Contains("4999 more", error.Status.Detail, StringComparison.Ordinal);
        Assert.InRange(error.GetRpcStatus()!.CalculateSize(), 1000, 5000);
    }

    [Fact]
    public async Task An_unknown_binary_field_is_refused()
    {
        _check.Loads[0] = BeamLoad.Parser.ParseFrom([.. _check.Loads[0].ToByteArray(), 15 << 3, 1]);
        RpcException error = await Assert.ThrowsAsync<RpcException>(() =>
            _beams.CheckLoadsAsync(_check, cancellationToken: Token).ResponseAsync
        );
        Assert.Equal(StatusCode.InvalidArgument, error.StatusCode);
    }

    [Fact]
    public async Task A_json_stream_is_refused_before_it_starts()
    {
        _surface.StepDeg = 7;
        (int status, string text) = await server.PostAsync("/v1/beams:streamSurface", _surface.ToString());
        Assert.Equal(400, status);
        Assert.Contains("fieldViolations", text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_query_parameter_beside_a_body_is_refused() =>
        Assert.Equal(400, (await server.PostAsync("/v1/beams:checkLoads?explain=true", _check.ToString())).Status);

    /// <summary>By plain HTTP/2, so that the server's timer is tested: a gRPC client races it with its own.</summary>
    [Fact]
    public async Task A_deadline_ends_a_long_stream()
    {
        (_surface.StepDeg, _surface.Options) = (1.5, new() { Solver = Solver.Sqp });
        byte[] message = _surface.ToByteArray();
        using HttpRequestMessage request = new(
            HttpMethod.Post,
            new Uri(server.App.Addresses().Grpc, "/rcanalysis.v1.BeamService/StreamSurface")
        )
        {
            Version = new(2, 0),
            VersionPolicy = HttpVersionPolicy.RequestVersionExact,
            Headers = { { "grpc-timeout", "50m" } },
            Content = new ByteArrayContent([0, 0, 0, (byte)(message.Length >> 8), (byte)message.Length, .. message])
            {
                Headers = { ContentType = new("application/grpc") },
            },
        };
        using HttpResponseMessage reply = await server.Http.SendAsync(request, Token);
        Assert.Equal(
            $"{(int)StatusCode.DeadlineExceeded}",
            reply.Headers.Concat(reply.TrailingHeaders).Single(header => header.Key == "grpc-status").Value.Single()
        );
    }

    [Fact]
    public void Cancellation_stops_the_solver_at_the_next_batch()
    {
        using CancellationTokenSource source = new();
        using IEnumerator<BeamSurfaceResponse> stream = BeamSurfaceAnalysis.Run(_surface, source.Token).GetEnumerator();
        Assert.True(stream.MoveNext());
        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => stream.MoveNext());
    }

    [Fact]
    public async Task Health_and_reflection_answer()
    {
        Assert.Equal(HttpStatusCode.OK, (await server.Http.GetAsync("/healthz", Token)).StatusCode);
        Assert.Equal(
            HealthCheckResponse.Types.ServingStatus.Serving,
            (await new Health.HealthClient(server.Channel).CheckAsync(new(), cancellationToken: Token)).Status
        );

        using var call = new ServerReflection.ServerReflectionClient(server.Channel).ServerReflectionInfo(
            cancellationToken: Token
        );
        await call.RequestStream.WriteAsync(new() { ListServices = "*" }, Token);
        Assert.True(await call.ResponseStream.MoveNext(Token));
        Assert.Contains(call.ResponseStream.Current.ListServicesResponse.Service, service =>
            service.Name == "rcanalysis.v1.BeamService"
        );
    }
}
