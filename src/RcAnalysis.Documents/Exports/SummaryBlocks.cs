using RcAnalysis.Analyses.Frames;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Exports;

/// <summary>
/// RFEM's blocks of Extremes and Total rows, which run up to the next member and only repeat other rows. One that holds a
/// force beyond those rows is no such block, and is refused.
/// </summary>
internal sealed class SummaryBlocks
{
    private const string Whole = "";

    private readonly Dictionary<string, Station> _extremes = [];
    private bool _isInside;

    public static bool IsHeading(string text) =>
        text.StartsWith("Extreme", StringComparison.OrdinalIgnoreCase)
        || text.StartsWith("Total", StringComparison.OrdinalIgnoreCase);

    public void Enter() => _isInside = true;

    public void StartAgain()
    {
        _isInside = false;
        _extremes.Clear();
    }

    public bool Skips(string member, in Forces forces, int row)
    {
        Station here = new(0, forces, forces);
        bool isHeading = IsHeading(member);
        _isInside = isHeading || (_isInside && _extremes.ContainsKey(member));
        if (_isInside)
        {
            return _extremes.TryGetValue(isHeading ? Whole : member, out Station known) && known.Widened(here) == known
                ? true
                : throw new RefusalException(
                    $"row {row}",
                    "is among the extremes, but has a force beyond the rows before it. Export one case to each table, with all its rows."
                );
        }
        foreach (string key in (ReadOnlySpan<string>)[member, Whole])
            _extremes[key] = _extremes.TryGetValue(key, out Station known) ? known.Widened(here) : here;
        return false;
    }
}
