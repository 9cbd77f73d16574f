using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using RcAnalysis.Server.Transport;
using RcAnalysis.Sweeps;
using static RcAnalysis.Server.Access.AccessMiddleware;

namespace RcAnalysis.Server.Services;

internal sealed class SweepEndpoint(SweepCatalog sweeps, ResultReader results, IHostApplicationLifetime lifetime)
    : SweepService.SweepServiceBase
{
    public override Task<Sweep> CreateSweep(CreateSweepRequest request, ServerCallContext context) =>
        sweeps.CreateAsync(request, CallerOf(context));

    public override Task<Sweep> GetSweep(GetSweepRequest request, ServerCallContext context) =>
        sweeps.GetAsync(request.Id, CallerOf(context));

    public override Task<ListSweepsResponse> ListSweeps(ListSweepsRequest request, ServerCallContext context) =>
        sweeps.ListAsync(request, CallerOf(context));

    public override Task<Sweep> CancelSweep(CancelSweepRequest request, ServerCallContext context) =>
        sweeps.CancelAsync(request.Id, CallerOf(context));

    public override Task<SweepCase> GetCase(GetCaseRequest request, ServerCallContext context) =>
        sweeps.GetCaseAsync(request, CallerOf(context));

    public override async Task<Empty> DeleteSweep(DeleteSweepRequest request, ServerCallContext context)
    {
        await sweeps.DeleteAsync(request.Id, CallerOf(context));
        return new();
    }

    public override Task WatchSweep(
        WatchSweepRequest request,
        IServerStreamWriter<Sweep> responseStream,
        ServerCallContext context
    ) =>
        responseStream.FollowAsync(
            token => sweeps.WatchAsync(request.Id, CallerOf(context), token),
            context,
            lifetime.ApplicationStopping
        );

    public override Task StreamResults(
        StreamResultsRequest request,
        IServerStreamWriter<StreamResultsResponse> responseStream,
        ServerCallContext context
    ) =>
        responseStream.FollowAsync(
            token => results.StreamAsync(request, CallerOf(context), token),
            context,
            lifetime.ApplicationStopping
        );
}
