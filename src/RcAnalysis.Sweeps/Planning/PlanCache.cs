using Microsoft.Extensions.Caching.Memory;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Sweeps.Planning;

/// <summary>
/// The plans of recent sweeps. A definition never changes, and a long schedule is slow to read for every chunk.
/// </summary>
internal sealed class PlanCache(SweepStore store) : IDisposable
{
    private readonly MemoryCache _plans = new(new MemoryCacheOptions { SizeLimit = 32 << 20 });

    /// <summary>Null when the sweep has been deleted.</summary>
    public async Task<SweepPlan?> FindAsync(string id)
    {
        if (_plans.TryGetValue(id, out SweepPlan? plan))
            return plan;
        if (await store.DefinitionAsync(id) is not { } definition)
            return null;
        return _plans.Set(
            id,
            SweepPlan.Read(definition, new()),
            new MemoryCacheEntryOptions
            {
                Size = definition.CalculateSize() + 4096,
                SlidingExpiration = TimeSpan.FromMinutes(1),
            }
        );
    }

    public void Dispose() => _plans.Dispose();
}
