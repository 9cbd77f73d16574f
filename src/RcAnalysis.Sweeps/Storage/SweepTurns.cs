namespace RcAnalysis.Sweeps.Storage;

/// <summary>
/// Lets one thread of a process at a time ask for a sweep's lock. The others wait here, without a connection, so a
/// locked sweep cannot take the whole pool. Once its lock was not to be had, they all give up for a while and turn to
/// other sweeps.
/// </summary>
internal sealed class SweepTurns
{
    public static readonly TimeSpan Pause = TimeSpan.FromSeconds(3);

    private readonly Dictionary<string, Task> _lastInLine = [];
    private readonly Dictionary<string, long> _lockedUntil = [];
    private readonly Lock _guard = new();

    public bool IsLocked(string sweepId)
    {
        lock (_guard)
            return _lockedUntil.GetValueOrDefault(sweepId) > Environment.TickCount64;
    }

    public async Task<T> TakeAsync<T>(string sweepId, Func<Task<T>> write)
    {
        TaskCompletionSource done = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Task before;
        lock (_guard)
        {
            before = _lastInLine.GetValueOrDefault(sweepId, Task.CompletedTask);
            _lastInLine[sweepId] = done.Task;
        }
        try
        {
            await before;
            return IsLocked(sweepId) ? throw StoreException.Locked(null) : await NotingLockAsync(sweepId, write);
        }
        finally
        {
            lock (_guard)
            {
                if (_lastInLine[sweepId] == done.Task)
                    _lastInLine.Remove(sweepId);
            }
            done.SetResult();
        }
    }

    private async Task<T> NotingLockAsync<T>(string sweepId, Func<Task<T>> write)
    {
        try
        {
            return await write();
        }
        catch (StoreException failure) when (failure.IsLocked)
        {
            lock (_guard)
            {
                long now = Environment.TickCount64;
                foreach (string past in _lockedUntil.Keys.Where(id => _lockedUntil[id] <= now).ToArray())
                    _lockedUntil.Remove(past);
                _lockedUntil[sweepId] = now + (long)Pause.TotalMilliseconds;
            }
            throw;
        }
    }
}
