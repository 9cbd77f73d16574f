using System.Diagnostics;
using Hangfire;
using Hangfire.Common;
using Hangfire.States;
using Hangfire.Storage;
using Microsoft.Extensions.Logging;
using RcAnalysis.Analyses;
using RcAnalysis.Sweeps.Planning;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Sweeps.Jobs;

/// <summary>
/// The Hangfire job: claims a chunk, solves it and stores it. It blocks on purpose, to keep the solving off the thread
/// pool that serves RPCs.
/// </summary>
internal sealed partial class ChunkJob(
    SweepStore store,
    ChunkLedger ledger,
    PlanCache plans,
    Dispatcher dispatcher,
    ChunkSolver solver,
    ILogger<ChunkJob> logger
)
{
    /// <summary>The ledger counts the retries, because it also sees the attempts whose process died.</summary>
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete), ExpiresSoon]
    public void Run(string sweepId, int chunk, CancellationToken stopping)
    {
        ChunkId id = new(sweepId, chunk);
        try
        {
            if (Wait(ledger.ClaimAsync(id)) is { } attempt)
                Try(attempt, stopping);
        }
        catch (StoreException failure)
        {
            LogStoreFailure(sweepId, chunk, failure.InnerException?.Message ?? failure.Message);
        }
    }

    private static T Wait<T>(Task<T> task) => task.GetAwaiter().GetResult();

    private static void Wait(Task task) => task.GetAwaiter().GetResult();

    private void Try(Attempt attempt, CancellationToken stopping)
    {
        ChunkId id = attempt.Id;
        using Activity? trace = Telemetry
            .Traces.StartActivity("Solve chunk")
            ?.SetTag("sweep.id", id.SweepId)
            .SetTag("sweep.chunk", id.Chunk)
            .SetTag("sweep.attempt", attempt.Number);
        Telemetry.ChunkRetries.Add(attempt.Number > 1 ? 1 : 0);
        using CancellationTokenSource work = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        Task heartbeat = Task.Run(() => KeepLeaseAsync(attempt, work), CancellationToken.None);
        try
        {
            if (Wait(store.FindAsync(id.SweepId)) is not { } sweep)
                return;
            if (attempt.Number > ChunkLedger.MostAttempts)
            {
                string cause = sweep.Problem.Length > 0 ? sweep.Problem : "Its worker died each time.";
                Wait(
                    ledger.FailAsync(
                        id,
                        $"The cases from {id.Chunk * sweep.ChunkSize} failed {ChunkLedger.MostAttempts} times. {cause}"
                    )
                );
            }
            else if (Wait(plans.FindAsync(id.SweepId)) is { } plan)
            {
                long start = Stopwatch.GetTimestamp();
                SolvedChunk solved = solver.Solve(plan, id.Chunk, sweep.ChunkSize, work.Token);
                Telemetry.SolveTime.Record(
                    Stopwatch.GetElapsedTime(start).TotalSeconds,
                    new KeyValuePair<string, object?>("rpc", "chunk")
                );
                dispatcher.Deliver(Wait(ledger.CompleteAsync(id, solved, dispatcher.Window)));
            }
        }
        catch (OperationCanceledException) when (work.IsCancellationRequested)
        {
            GiveBack(attempt, "");
        }
        catch (StoreException failure)
        {
            GiveBack(attempt, failure.IsLocked ? "" : failure.Message);
            throw;
        }
        catch (Exception error)
        {
            LogFailure(error, id.SweepId, id.Chunk, attempt.Number);
            Wait(
                ledger.ReleaseAsync(
                    id,
                    $"A worker met an internal error ({error.GetType().Name}); its log has the details."
                )
            );
        }
        finally
        {
            work.Cancel();
            Wait(heartbeat);
        }
    }

    /// <summary>For an attempt that ended through no fault of the chunk's.</summary>
    private void GiveBack(Attempt attempt, string problem)
    {
        ledger.Refund(attempt);
        Wait(ledger.SettleRefundsAsync());
        Wait(ledger.ReleaseAsync(attempt.Id, problem));
    }

    /// <summary>Renews the lease of a slow chunk, and stops its work once the sweep is cancelled or deleted.</summary>
    private async Task KeepLeaseAsync(Attempt attempt, CancellationTokenSource work)
    {
        while (true)
        {
            await Task.Delay(ChunkLedger.Lease / 4, work.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (work.IsCancellationRequested)
                return;
            try
            {
                if (!await ledger.RenewAsync(attempt.Id))
                    await work.CancelAsync();
            }
            catch (StoreException)
            {
                // The work goes on. If the lease runs out, another worker repeats it, and that must not look like a
                // death.
                ledger.Refund(attempt);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Chunk {Chunk} of sweep {SweepId} waits for the store: {Reason}")]
    private partial void LogStoreFailure(string sweepId, int chunk, string reason);

    [LoggerMessage(LogLevel.Error, "Chunk {Chunk} of sweep {SweepId} failed on attempt {Attempt}")]
    private partial void LogFailure(Exception error, string sweepId, int chunk, int attempt);

    /// <summary>Hangfire would keep each finished job for a day.</summary>
    private sealed class ExpiresSoonAttribute : JobFilterAttribute, IApplyStateFilter
    {
        public void OnStateApplied(ApplyStateContext context, IWriteOnlyTransaction transaction) =>
            context.JobExpirationTimeout = TimeSpan.FromMinutes(5);

        public void OnStateUnapplied(ApplyStateContext context, IWriteOnlyTransaction transaction) { }
    }
}
