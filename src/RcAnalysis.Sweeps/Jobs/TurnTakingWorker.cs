using Hangfire.Server;
using Hangfire.States;

namespace RcAnalysis.Sweeps.Jobs;

/// <summary>
/// Hangfire's worker, with only one of its threads at the queue. An idle process then polls as often with 64 threads as
/// with one.
/// </summary>
internal sealed class TurnTakingWorker : IBackgroundProcess, IBackgroundJobStateChanger, IDisposable
{
    private readonly SemaphoreSlim _turn = new(1);
    private readonly ThreadLocal<bool> _hasTurn = new();
    private readonly BackgroundJobStateChanger _states = new();
    private readonly Worker _worker;

    public TurnTakingWorker(string[] queues, IBackgroundJobPerformer performer) =>
        _worker = new(queues, performer, this);

    public void Execute(BackgroundProcessContext context)
    {
        _turn.Wait(context.StoppingToken);
        _hasTurn.Value = true;
        try
        {
            _worker.Execute(context);
        }
        finally
        {
            PassTurn();
        }
    }

    /// <summary>A worker's first step with a job that it has fetched is to change its state.</summary>
    public IState ChangeState(StateChangeContext context)
    {
        PassTurn();
        return _states.ChangeState(context);
    }

    public void Dispose()
    {
        _turn.Dispose();
        _hasTurn.Dispose();
    }

    private void PassTurn()
    {
        if (!_hasTurn.Value)
            return;
        _hasTurn.Value = false;
        _turn.Release();
    }
}
