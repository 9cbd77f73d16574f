using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using RcAnalysis.Analyses;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Sweeps.Jobs;

/// <summary>Removes sweeps that have outlived their retention, and measures the queue.</summary>
internal sealed partial class Housekeeper(SweepStore store, SweepLimits limits, ILogger<Housekeeper> logger)
    : BackgroundService
{
    public async Task TidyAsync()
    {
        if (Telemetry.QueueDepth.Enabled)
            Telemetry.QueueDepth.Record(await store.CasesLeftAsync());
        if (limits.Retention is not TimeSpan retention)
            return;
        foreach (string id in await store.EndedBeforeAsync(store.Now - (long)retention.TotalMilliseconds))
        {
            await store.DeleteAsync(id);
            LogRemoved(id);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using Ticker ticker = new(TimeSpan.FromSeconds(10), stoppingToken);
        do
        {
            try
            {
                await TidyAsync();
            }
            catch (StoreException)
            {
                // The dispatcher reports a store that is away.
            }
        } while (await ticker.NextAsync());
    }

    [LoggerMessage(LogLevel.Information, "Sweep {SweepId} was removed at the end of its retention")]
    private partial void LogRemoved(string sweepId);
}
