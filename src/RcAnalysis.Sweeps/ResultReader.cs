using System.Runtime.CompilerServices;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Sweeps.Planning;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Sweeps;

/// <summary>SweepService.StreamResults. It holds one chunk at a time, and for a ranking only the best so far.</summary>
internal sealed class ResultReader(SweepCatalog catalog, SweepStore store)
{
    private const int MostRanked = 10_000;
    private const double MostRankedBytes = 32 << 20;
    private const int MessageBytes = 64 << 10;

    public async IAsyncEnumerable<StreamResultsResponse> StreamAsync(
        StreamResultsRequest request,
        Caller caller,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        SweepRecord sweep = await catalog.FindAsync(request.Id, caller);
        SweepPlan plan = await catalog.PlanAsync(sweep);
        Validate(request, sweep, plan);

        PriorityQueue<SweepResult, (double, int)> dearestFirst = new();
        await foreach (StoredChunk chunk in ChunksAsync(request, sweep, caller, cancellation))
        {
            IEnumerable<SweepResult> wanted = chunk
                .Read()
                .Where(result =>
                    result.Index >= request.FromIndex
                    && (!request.PassingOnly || result.Passes)
                    && (!request.WithoutFindings || (result.Findings.Count == 0 && result.Error.Length == 0))
                );
            if (request.Cheapest == 0)
            {
                foreach (StreamResultsResponse message in Messages(wanted, plan))
                    yield return message;
                continue;
            }
            foreach (SweepResult result in wanted.Where(result => result.HasCost))
            {
                if (dearestFirst.Count < request.Cheapest)
                    dearestFirst.Enqueue(result, (-result.Cost, -result.Index));
                else
                    dearestFirst.EnqueueDequeue(result, (-result.Cost, -result.Index));
            }
        }
        foreach (
            StreamResultsResponse message in Messages(
                dearestFirst.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element),
                plan
            )
        )
        {
            yield return message;
        }
    }

    private static void Validate(StreamResultsRequest request, SweepRecord sweep, SweepPlan plan)
    {
        FieldScope scope = new();
        scope.Number("from_index", request.FromIndex, new(0, sweep.CaseCount));
        if (request.Cheapest != 0)
        {
            scope.Number(
                "cheapest",
                request.Cheapest,
                new(
                    0,
                    Math.Min(MostRanked, Math.Floor(MostRankedBytes / SweepAdmission.HeaviestCase(plan).StoredBytes))
                )
            );
            if (sweep.HasPrices == 0)
                scope.Refuse("cheapest", "needs costs, and this sweep was created without prices.");
            if (request.FromIndex != 0)
                scope.Refuse("from_index", "cannot be given together with cheapest.");
        }
        scope.ThrowIfRefused();
    }

    private static IEnumerable<StreamResultsResponse> Messages(IEnumerable<SweepResult> results, SweepPlan plan)
    {
        (StreamResultsResponse message, int size) = (new(), 0);
        foreach (SweepResult result in results)
        {
            message.Results.Add(plan.Label(result));
            if ((size += result.CalculateSize()) < MessageBytes)
                continue;
            yield return message;
            (message, size) = (new(), 0);
        }
        if (size > 0)
            yield return message;
    }

    /// <summary>Chunks in order. A gap is waited for while the sweep runs, and skipped once it has ended.</summary>
    private async IAsyncEnumerable<StoredChunk> ChunksAsync(
        StreamResultsRequest request,
        SweepRecord sweep,
        Caller caller,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        for (int next = request.FromIndex / sweep.ChunkSize; next < sweep.ChunkCount; )
        {
            cancellation.ThrowIfCancellationRequested();
            bool skipsGaps = sweep.HasEnded || request.Partial;
            if (await store.FirstChunkAsync(sweep.Id, next, skipsGaps ? sweep.ChunkCount : next) is { } chunk)
            {
                yield return chunk;
                next = chunk.Chunk + 1;
                continue;
            }

            // Both throw if the sweep was deleted meanwhile, so that a cut stream never looks whole.
            if (skipsGaps)
            {
                await catalog.FindAsync(sweep.Id, caller);
                yield break;
            }
            int done = sweep.DoneCount;
            while (sweep.DoneCount == done && !sweep.HasEnded)
                sweep = await catalog.NextAsync(sweep, cancellation);
        }
    }
}
