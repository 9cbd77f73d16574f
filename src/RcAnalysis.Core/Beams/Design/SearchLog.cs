using RcAnalysis.Core.Codes;

namespace RcAnalysis.Core.Beams.Design;

/// <summary>Limits a search's work, and counts what turned candidates down.</summary>
internal sealed class SearchLog(int mostSteps, CancellationToken cancellation)
{
    private readonly Dictionary<DetailingRule, int> _rules = [];
    private int _steps;

    /// <summary>Whether the search ran out of steps, and so may have missed candidates.</summary>
    public bool IsCutShort => _steps > mostSteps;

    public DetailingRule? CommonestRule => _rules.Count == 0 ? null : _rules.MaxBy(pair => pair.Value).Key;

    /// <summary>False when no step is left.</summary>
    public bool TakeStep(int count = 1)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!IsCutShort)
            _steps += count;
        return !IsCutShort;
    }

    public void Note(DetailingRule rule) => _rules[rule] = _rules.GetValueOrDefault(rule) + 1;

    public void ForgetRules() => _rules.Clear();
}
