using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using RcAnalysis.Server.Transport;
using RcAnalysis.Sweeps;

namespace RcAnalysis.Server.Services;

internal sealed class SweepEndpoint(SweepCatalog sweeps, ResultReader results, IHostApplicationLifetime lifetime) : SweepService.SweepServiceBase
{
    public override Task<Sweep> CreateSweep(CreateSweepRequest request, ServerCallContext context) => sweeps.CreateAsync(request, Caller.Anonymous);

    public override Task<Sweep> GetSweep(GetSweepRequest request, ServerCallContext context) => sweeps.GetAsync(request.Id, Caller.Anonymous);

    public override Task<ListSweepsResponse> ListSweeps(ListSweepsRequest request, ServerCallContext context) => sweeps.ListAsync(request, Caller.Anonymous);

    public override Task<Sweep> CancelSweep(CancelSweepRequest request, ServerCallContext context) => sweeps.CancelAsync(request.Id, Caller.Anonymous);

    public override Task<SweepCase> GetCase(GetCaseRequest request, ServerCallContext context) => sweeps.GetCaseAsync(request, Caller.Anonymous);

    public override async Task<Empty> DeleteSweep(DeleteSweepRequest request, ServerCallContext context)
    {
        await sweeps.DeleteAsync(request.Id, Caller.Anonymous);
        return new();
    }

    public override Task WatchSweep(WatchSweepRequest request, IServerStreamWriter<Sweep> responseStream, ServerCallContext context) =>
        responseStream.FollowAsync(token => sweeps.WatchAsync(request.Id, Caller.Anonymous, token), context, lifetime.ApplicationStopping);

    public override Task StreamResults(StreamResultsRequest request, IServerStreamWriter<StreamResultsResponse> responseStream, ServerCallContext context) =>
        responseStream.FollowAsync(token => results.StreamAsync(request, Caller.Anonymous, token), context, lifetime.ApplicationStopping);
}
