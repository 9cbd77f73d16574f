using RcAnalysis.Sweeps;

namespace RcAnalysis.Server.Transport;

/// <summary>
/// Places for one kind of call. One caller may hold only its share of them, so the others always find some.
/// </summary>
internal sealed class Places(int count, int sharePercent)
{
    private readonly int _share = Math.Max(1, count * sharePercent / 100);
    private readonly Dictionary<string, int> _heldBy = [];
    private int _held;

    /// <summary>A place to dispose of after the call, or null when there is none for this caller.</summary>
    public IDisposable? TryTake(Caller caller)
    {
        lock (_heldBy)
        {
            // On an open server, callers cannot be told apart.
            int own = _heldBy.GetValueOrDefault(caller.Name);
            if (_held == count || (own == _share && caller != Caller.Anonymous))
                return null;
            _heldBy[caller.Name] = own + 1;
            _held++;
            return new Place(this, caller.Name);
        }
    }

    private void Give(string name)
    {
        lock (_heldBy)
        {
            _held--;
            if (--_heldBy[name] == 0)
                _heldBy.Remove(name);
        }
    }

    private sealed class Place(Places owner, string name) : IDisposable
    {
        public void Dispose() => owner.Give(name);
    }
}
