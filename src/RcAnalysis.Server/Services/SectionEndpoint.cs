using Grpc.Core;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Server.Transport;

namespace RcAnalysis.Server.Services;

internal sealed class SectionEndpoint : SectionService.SectionServiceBase
{
    public override Task<DescribeSectionResponse> Describe(DescribeSectionRequest request, ServerCallContext context) =>
        Task.FromResult(SectionDescription.Run(request, context.CancellationToken));

    public override Task<SectionCheckResponse> CheckLoads(SectionCheckRequest request, ServerCallContext context) =>
        Task.FromResult(SectionCheckAnalysis.Run(request, context.CancellationToken));

    public override Task<SolveStrainResponse> SolveStrain(SolveStrainRequest request, ServerCallContext context) =>
        Task.FromResult(StrainAnalysis.Run(request, context.CancellationToken));

    public override Task StreamContour(
        SectionContourRequest request,
        IServerStreamWriter<SectionContourResponse> responseStream,
        ServerCallContext context
    ) => responseStream.WriteAllAsync(InteractionAnalysis.Run(request, context.CancellationToken), context);

    public override Task StreamSurface(
        SectionSurfaceRequest request,
        IServerStreamWriter<SectionSurfaceResponse> responseStream,
        ServerCallContext context
    ) => responseStream.WriteAllAsync(InteractionAnalysis.Run(request, context.CancellationToken), context);

    public override Task StreamMomentCurvature(
        MomentCurvatureRequest request,
        IServerStreamWriter<MomentCurvatureResponse> responseStream,
        ServerCallContext context
    ) => responseStream.WriteAllAsync(MomentCurvatureAnalysis.Run(request, context.CancellationToken), context);

    public override Task<DesignReinforcementResponse> DesignReinforcement(
        DesignReinforcementRequest request,
        ServerCallContext context
    ) => Task.FromResult(DesignAnalysis.Run(request, context.CancellationToken));

    public override Task<ServiceCheckResponse> CheckService(ServiceCheckRequest request, ServerCallContext context) =>
        Task.FromResult(ServiceAnalysis.Run(request, context.CancellationToken));
}
