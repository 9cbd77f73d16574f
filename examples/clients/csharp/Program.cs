// Streams a beam's surface over gRPC: dotnet run --project examples/clients/csharp -- 127.0.0.1:8081 FILE
using Grpc.Core;
using Grpc.Net.Client;
using RcAnalysis.V1;

using GrpcChannel channel = GrpcChannel.ForAddress($"http://{args[0]}");
BeamSurfaceRequest request = BeamSurfaceRequest.Parser.ParseJson(File.ReadAllText(args[1]));
Metadata headers = new()
{
    { "authorization", $"Bearer {Environment.GetEnvironmentVariable("RCANALYSIS_API_KEY") ?? "none"}" },
};

using var call = new BeamService.BeamServiceClient(channel).StreamSurface(
    request,
    headers,
    DateTime.UtcNow.AddSeconds(30)
);
List<BeamSurfacePoint> points = [];
await foreach (BeamSurfaceResponse message in call.ResponseStream.ReadAllAsync())
{
    if (message.Summary?.Capacities is { } alone)
        Console.WriteLine($"M0 {alone.MomentKnm:F2} kNm, T0 {alone.TorsionKnm:F2} kNm, V0 {alone.ShearKn:F2} kN");
    points.AddRange(message.Points);
}
Console.WriteLine($"{points.Count} points: {string.Join(", ", points.CountBy(point => point.Governing))}");
