using Grpc.Core;
using RcAnalysis.Analyses.Frames;
using RcAnalysis.Server.Transport;

namespace RcAnalysis.Server.Services;

internal sealed class FrameEndpoint : FrameService.FrameServiceBase
{
    public override Task CheckFrame(
        FrameRequest request,
        IServerStreamWriter<FrameResponse> responseStream,
        ServerCallContext context
    ) => responseStream.WriteAllAsync(FrameAnalysis.Run(request, context.CancellationToken), context);
}
