using Grpc.Core;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Server.Transport;

namespace RcAnalysis.Server.Services;

internal class BeamEndpoint : BeamService.BeamServiceBase
{
    public override Task StreamSurface(
        BeamSurfaceRequest request,
        IServerStreamWriter<BeamSurfaceResponse> responseStream,
        ServerCallContext context
    ) => responseStream.WriteAllAsync(BeamSurfaceAnalysis.Run(request, context.CancellationToken), context);

    public override Task<BeamCheckResponse> CheckLoads(BeamCheckRequest request, ServerCallContext context) =>
        Task.FromResult(BeamCheckAnalysis.Run(request, context.CancellationToken));

    public override Task<BeamDesignResponse> Design(BeamDesignRequest request, ServerCallContext context) =>
        Task.FromResult(BeamDesignAnalysis.Run(request, context.CancellationToken));
}
