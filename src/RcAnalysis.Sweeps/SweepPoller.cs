using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Sweeps;

/// <summary>
/// Reads a sweep for everyone who is waiting on it, so that the store's work does not grow with its watchers.
/// </summary>
internal sealed class SweepPoller(SweepStore store) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Dictionary<string, Task<SweepRecord?>> _coming = [];

    // Watchers of many sweeps leave the rest of the pool to other calls.
    private readonly SemaphoreSlim _connections = new(2);

    /// <summary>
    /// The sweep as it is a moment from now, or null if it is deleted. The read always starts after this call.
    /// </summary>
    public Task<SweepRecord?> NextAsync(string id, CancellationToken cancellation)
    {
        lock (_coming)
        {
            if (!_coming.TryGetValue(id, out Task<SweepRecord?>? read))
                _coming[id] = read = ReadSoonAsync(id);
            return read.WaitAsync(cancellation);
        }
    }

    public void Dispose() => _connections.Dispose();

    private async Task<SweepRecord?> ReadSoonAsync(string id)
    {
        await Task.Delay(Interval).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        await _connections.WaitAsync();
        try
        {
            lock (_coming)
                _coming.Remove(id);
            return await store.FindAsync(id);
        }
        finally
        {
            _connections.Release();
        }
    }
}
