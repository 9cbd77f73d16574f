using Hangfire;
using Hangfire.Common;
using Hangfire.Server;
using Hangfire.States;
using Microsoft.Extensions.Hosting;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Sweeps.Jobs;

/// <summary>
/// Hangfire's workers, each on its own thread. It uses none of Hangfire's global configuration, and no scheduler.
/// </summary>
internal sealed class WorkerPool(Database database, ChunkJob job, int count) : IHostedService, IDisposable
{
    private BackgroundProcessingServer? _server;
    private TurnTakingWorker? _worker;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        string[] queues = [EnqueuedState.DefaultQueue];
        _worker = new(queues, new BackgroundJobPerformer(JobFilterProviders.Providers, new Activator(job), null));
        _server = new(
            database.Queue,
            [_worker.UseBackgroundPool(count)],
            new Dictionary<string, object> { ["Queues"] = queues, ["WorkerCount"] = count },
            new BackgroundProcessingServerOptions
            {
                // The default backs off for minutes after a database restart.
                RetryDelay = _ => TimeSpan.FromSeconds(1),
                HeartbeatInterval = TimeSpan.FromSeconds(15),
                StopTimeout = TimeSpan.FromMilliseconds(500),
            }
        );
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        _server?.SendStop();
        return _server?.WaitForShutdownAsync(cancellationToken) ?? Task.CompletedTask;
    }

    public void Dispose()
    {
        _server?.Dispose();
        _worker?.Dispose();
    }

    private sealed class Activator(ChunkJob job) : JobActivator
    {
        public override object ActivateJob(Type jobType) => job;
    }
}
