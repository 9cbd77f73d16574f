using System.Runtime.CompilerServices;
using Grpc.Core;
using Microsoft.Extensions.Logging;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Sweeps.Jobs;
using RcAnalysis.Sweeps.Planning;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Sweeps;

/// <summary>SweepService's operations on whole sweeps.</summary>
internal sealed partial class SweepCatalog(
    Database database,
    SweepStore store,
    SweepPoller poller,
    PlanCache plans,
    Dispatcher dispatcher,
    SweepLimits limits,
    ILogger<SweepCatalog> logger
)
{
    private const int MostPageSize = 500;

    public async Task<Sweep> CreateAsync(CreateSweepRequest request, Caller caller)
    {
        (SweepPlan plan, int chunkSize) = SweepAdmission.Admit(request);
        long now = store.Now,
            start = Math.Max(now, request.StartTime?.ToDateTimeOffset().ToUnixTimeMilliseconds() ?? 0);
        SweepRecord sweep = await store.CreateAsync(
            new()
            {
                Id = Guid.CreateVersion7().ToString("N"),
                Owner = caller.Name,
                RequestId = request.RequestId.Length > 0 ? request.RequestId : null,
                DisplayName = request.DisplayName,
                Fields = string.Join(' ', plan.Dimensions.Select(dimension => dimension.Field.Path)),
                HasPrices = request.Prices is null ? 0 : 1,
                State = start > now ? SweepState.Scheduled : SweepState.Running,
                CaseCount = plan.CaseCount,
                ChunkSize = chunkSize,
                CreateTime = now,
                StartTime = start,
            },
            request,
            limits.MostQueued
        );
        LogCreated(sweep.Id, sweep.CaseCount, caller.Name);
        try
        {
            await dispatcher.StartSweepAsync(sweep.Id);
        }
        catch (StoreException)
        {
            // The sweep is stored, so the dispatcher will start it.
        }
        return ToMessage(sweep);
    }

    public async Task<Sweep> GetAsync(string id, Caller caller) => ToMessage(await FindAsync(id, caller));

    public async Task<ListSweepsResponse> ListAsync(ListSweepsRequest request, Caller caller)
    {
        FieldScope scope = new();
        if (request.PageSize < 0)
            scope.Refuse("page_size", $"{request.PageSize} is negative.");
        if (request.PageToken.Length > 0 && !IsId(request.PageToken))
            scope.Refuse("page_token", "is not one that this service gave.");
        scope.ThrowIfRefused();

        int size = request.PageSize == 0 ? 50 : Math.Min(request.PageSize, MostPageSize);
        SweepRecord[] found =
        [
            .. await store.ListAsync(caller.IsAdministrator ? null : caller.Name, request.PageToken, size + 1),
        ];
        return new()
        {
            Sweeps = { found.Take(size).Select(ToMessage) },
            NextPageToken = found.Length > size ? found[size - 1].Id : "",
        };
    }

    public async Task<Sweep> CancelAsync(string id, Caller caller)
    {
        await store.CancelAsync((await FindAsync(id, caller)).Id);
        return await GetAsync(id, caller);
    }

    public async Task DeleteAsync(string id, Caller caller) =>
        await store.DeleteAsync((await FindAsync(id, caller)).Id);

    public async IAsyncEnumerable<Sweep> WatchAsync(
        string id,
        Caller caller,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        (SweepRecord? sent, long sentAt) = (null, 0);
        SweepRecord sweep = await FindAsync(id, caller);
        while (true)
        {
            if (sweep != sent || store.Now - sentAt > 4500)
            {
                yield return ToMessage(sweep);
                (sent, sentAt) = (sweep, store.Now);
            }
            if (sweep.HasEnded)
                yield break;
            sweep = await NextAsync(sweep, cancellation);
        }
    }

    /// <summary>A sweep that the caller may see, a moment later.</summary>
    public async Task<SweepRecord> NextAsync(SweepRecord sweep, CancellationToken cancellation) =>
        await poller.NextAsync(sweep.Id, cancellation) ?? throw NotFound(sweep.Id);

    public async Task<SweepCase> GetCaseAsync(GetCaseRequest request, Caller caller)
    {
        SweepPlan plan = await PlanAsync(await FindAsync(request.Id, caller));
        if (request.Index < 0 || request.Index >= plan.CaseCount)
            throw new RefusalException("index", $"{request.Index} is outside 0 to {plan.CaseCount - 1}.");
        SweepCase reply = new();
        SweepCase
            .Descriptor.FindFieldByName(plan.TemplateField.Name)
            .Accessor.SetValue(reply, plan.Apply(request.Index, plan.NewRequest()));
        return reply;
    }

    /// <summary>Another owner's sweep is not found, rather than forbidden, so that its id gives nothing away.</summary>
    public async Task<SweepRecord> FindAsync(string id, Caller caller) =>
        IsId(id) && await store.FindAsync(id) is { } sweep && (caller.IsAdministrator || sweep.Owner == caller.Name)
            ? sweep
            : throw NotFound(id);

    public async Task<SweepPlan> PlanAsync(SweepRecord sweep) =>
        await plans.FindAsync(sweep.Id) ?? throw NotFound(sweep.Id);

    [LoggerMessage(LogLevel.Information, "Sweep {SweepId} with {CaseCount} cases was submitted by \"{Owner}\"")]
    private partial void LogCreated(string sweepId, int caseCount, string owner);

    private static bool IsId(string text) => text.Length == 32 && text.All(char.IsAsciiHexDigitLower);

    private static SweepException NotFound(string id) =>
        new(StatusCode.NotFound, $"There is no sweep \"{FieldScope.Quote(id)}\".");

    private Sweep ToMessage(SweepRecord record)
    {
        Sweep sweep = record.ToMessage(store.Now);
        if (
            record.State == SweepState.Running
            && database.LastFailure is var (failure, time)
            && DateTimeOffset.UtcNow - time < 3 * ChunkLedger.Lease
        )
        {
            sweep.Problem = failure.Message;
        }
        return sweep;
    }
}
