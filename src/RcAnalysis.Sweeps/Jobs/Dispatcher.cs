using Hangfire;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Sweeps.Jobs;

/// <summary>
/// Hands chunks to Hangfire, and every second delivers whatever the ledger says is due or missing. Every process runs
/// one.
/// </summary>
internal sealed partial class Dispatcher(Database database, ChunkLedger ledger, ILogger<Dispatcher> logger)
    : BackgroundService
{
    private readonly BackgroundJobClient _jobs = new(database.Queue) { RetryAttempts = 0 };

    /// <summary>Chunks of one sweep in the queue: enough that no worker of any process waits.</summary>
    public int Window { get; private set; } = 4;

    /// <summary>Never fails: a chunk that does not reach the queue becomes overdue, and is delivered again.</summary>
    public void Deliver(IEnumerable<ChunkId> chunks)
    {
        try
        {
            foreach ((string sweepId, int chunk) in chunks)
                _jobs.Enqueue<ChunkJob>(job => job.Run(sweepId, chunk, CancellationToken.None));
        }
        catch (BackgroundJobClientException error)
        {
            LogDelay(error.GetBaseException().Message);
        }
    }

    public async Task StartSweepAsync(string sweepId)
    {
        try
        {
            Deliver(await ledger.IssueAsync(sweepId, Window));
        }
        catch (StoreException failure) when (failure.IsLocked)
        {
            // The other sweeps go on, and a later pass comes back to this one.
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        bool queueIsNew = database.IsEmbedded,
            failing = false;
        using Ticker ticker = new(TimeSpan.FromSeconds(1), stoppingToken);
        do
        {
            try
            {
                if (await database.EndSilentClientsAsync() is > 0 and int ended)
                    LogSilentClients(ended);
                await ledger.SettleRefundsAsync();
                Deliver(await ledger.TakeOverdueAsync(all: queueIsNew));
                queueIsNew = false;
                DateTime recently = DateTime.UtcNow.AddMinutes(-1);
                Window = Math.Clamp(
                    2
                        * database
                            .Queue.GetMonitoringApi()
                            .Servers()
                            .Where(s => (s.Heartbeat ?? s.StartedAt) > recently)
                            .Sum(s => s.WorkersCount),
                    4,
                    1024
                );
                foreach (string sweepId in await ledger.HungrySweepsAsync(Window))
                    await StartSweepAsync(sweepId);
                failing = false;
            }
            catch (Exception error)
            {
                if (!failing)
                    LogDelay(error.GetBaseException().Message);
                failing = true;
            }
        } while (await ticker.NextAsync());
    }

    [LoggerMessage(LogLevel.Warning, "Ended {Count} transactions of processes that are frozen or lost")]
    private partial void LogSilentClients(int count);

    [LoggerMessage(LogLevel.Warning, "Chunks cannot be queued just now, and will be later: {Reason}")]
    private partial void LogDelay(string reason);
}
