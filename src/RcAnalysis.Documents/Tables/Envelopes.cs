using System.Text.RegularExpressions;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>A row as it was read: its name, and a number for each column that is used.</summary>
internal sealed record LoadRow(GridRow Source, string Name, double[] Values);

/// <summary>
/// A Max row and its Min row are not two states: each force has its own extreme, and any of them may come together.
/// So the pair becomes every combination of the extremes of N and the moments, with the largest shear and torsion.
/// </summary>
internal sealed partial class Envelopes(TableLayout layout, ColumnUse[] used, FieldScope scope)
{
    private readonly HashSet<int> _labels = [.. layout.Columns.Except(used).Select(column => column.Index)];
    private readonly int? _names = layout.Columns.FirstOrDefault(column => column.Field is { IsName: true })?.Index;

    /// <summary>
    /// Each Max row with its Min row. A row that is plainly half of an envelope, and has no other half, is refused.
    /// </summary>
    public List<(GridRow Max, GridRow Min)> FindPairs()
    {
        List<(GridRow Max, GridRow Min)> pairs = [];
        List<int> alone = [];
        foreach (
            IGrouping<(int, string), Mark> group in layout
                .Rows.Select(MarkOf)
                .OfType<Mark>()
                .GroupBy(mark => (mark.Column, mark.Stem))
        )
        {
            GridRow[] maxima = [.. group.Where(mark => mark.IsMax).Select(mark => mark.Row)];
            GridRow[] minima = [.. group.Where(mark => !mark.IsMax).Select(mark => mark.Row)];
            Mark first = group.First();
            if (maxima.Length == minima.Length)
            {
                pairs.AddRange(Match(maxima, minima));
            }
            else if (group.Any(mark => mark.IsPlain) || (maxima.Length > 0 && minima.Length > 0))
            {
                scope.Refuse(
                    first.Row.Place(first.Column),
                    $"{first.Row.Quoted(first.Column)} marks an envelope, which needs a Min row for each Max row. "
                        + $"This one has {maxima.Length} Max and {minima.Length} Min."
                );
            }
            else
            {
                alone.AddRange(group.Where(mark => !mark.IsJoined).Select(mark => mark.Row.Number));
            }
        }
        if (alone.Count > 0)
        {
            layout.Notes.Add(
                $"Named Max or Min, with no opposite row, so taken as forces that act together: row {TableLayout.Listed(alone.Select(row => $"{row}"))}."
            );
        }
        return pairs;
    }

    /// <summary>The rows, with each pair replaced by its combinations.</summary>
    public IEnumerable<LoadRow> Expand(IReadOnlyList<LoadRow> rows, List<(GridRow Max, GridRow Min)> pairs)
    {
        if (pairs.Count == 0)
            return rows;
        layout.Notes.Add(
            "An envelope, not two states, so every combination of its extremes is a load: rows "
                + $"{TableLayout.Listed(pairs.Select(pair => $"{pair.Max.Number} and {pair.Min.Number}"))}."
        );
        Dictionary<int, LoadRow> byNumber = rows.ToDictionary(row => row.Source.Number);
        Dictionary<int, int> minOf = pairs.ToDictionary(pair => pair.Max.Number, pair => pair.Min.Number);
        HashSet<int> minima = [.. minOf.Values];
        return rows.Where(row => !minima.Contains(row.Source.Number))
            .SelectMany(row =>
                minOf.TryGetValue(row.Source.Number, out int min) ? Combinations(row, byNumber[min]) : [row]
            );
    }

    private static string WithoutMark(string text) => Extreme().Replace(text, " ").Trim(' ', '_', '-', ':', ',', '.');

    private IEnumerable<LoadRow> Combinations(LoadRow max, LoadRow min)
    {
        IEnumerable<(string[] Choices, double[] Values)> partial = [([], [])];
        foreach ((int i, ColumnUse column) in used.Index())
        {
            double high = Math.Max(max.Values[i], min.Values[i]);
            double low = Math.Min(max.Values[i], min.Values[i]);
            string symbol = TableSchema.UsualNames(column.Field!).First();
            bool signMatters = column.Field!.Descriptor.Name is not ("shear_kn" or "torsion_knm");
            (string[] Choice, double Value)[] extremes =
                signMatters && high > low
                    ? [([$"{symbol} max"], high), ([$"{symbol} min"], low)]
                    : [([], Math.MaxMagnitude(high, low))];

            partial = partial.SelectMany(
                _ => extremes,
                (before, extreme) =>
                    ((string[])[.. before.Choices, .. extreme.Choice], (double[])[.. before.Values, extreme.Value])
            );
        }
        string stem = FieldScope.Quote(WithoutMark(max.Name), 150) is { Length: > 0 } name
            ? name
            : $"Rows {max.Source.Number} and {min.Source.Number}";
        return partial.Select(load => new LoadRow(
            max.Source,
            load.Choices.Length > 0 ? $"{stem}: {string.Join(", ", load.Choices)}" : stem,
            WithValidPeak(load.Values)
        ));
    }

    /// <summary>The lesser peak moment may be below the greater moment, and then that moment is its own peak.</summary>
    private double[] WithValidPeak(double[] values)
    {
        int peak = Array.FindIndex(used, column => column.Field!.Path == "peak_moment_knm");
        int moment = Array.FindIndex(used, column => column.Field!.Path == "moment_knm");
        if (peak >= 0 && moment >= 0 && values[peak] > 0)
            values[peak] = Math.Max(values[peak], Math.Abs(values[moment]));
        return values;
    }

    /// <summary>By the labels that both halves share, such as the member and the station, and then in order.</summary>
    private IEnumerable<(GridRow Max, GridRow Min)> Match(GridRow[] maxima, GridRow[] minima)
    {
        if (maxima.Length == 1)
            return [(maxima[0], minima[0])];
        static IEnumerable<string> Sorted(GridRow[] rows, int column) =>
            rows.Select(row => row.Text(column)).Order(StringComparer.Ordinal);
        int[] shared =
        [
            .. maxima[0]
                .Cells.Select(cell => cell.Column)
                .Where(column =>
                    _labels.Contains(column) && Sorted(maxima, column).SequenceEqual(Sorted(minima, column))
                ),
        ];
        string Key(GridRow row) => string.Join('\n', shared.Select(row.Text));
        return maxima.OrderBy(Key, StringComparer.Ordinal).Zip(minima.OrderBy(Key, StringComparer.Ordinal));
    }

    private Mark? MarkOf(GridRow row)
    {
        foreach (GridCell cell in row.Cells)
        {
            if (cell.Value is not string { Length: <= Limits.NameLength } text || !_labels.Contains(cell.Column))
                continue;
            if (Extreme().Match(text) is not { Success: true } match)
                continue;

            // "Max N" is the state in which N is greatest, with the forces that go with it.
            string rest = WithoutMark(text);
            if (rest.Split(' ', '_').Any(word => TableSchema.AnyLoads.Parse(word).Fields is [{ IsAction: true }, ..]))
                continue;
            bool isOwnCell = rest.Length == 0 && cell.Column != _names;
            bool isPlain = isOwnCell || rest.StartsWith("env", StringComparison.OrdinalIgnoreCase);
            string stem = TableSchema.Fold(isOwnCell && _names is int names ? row.Text(names) : rest);
            return new(row, cell.Column, stem, match.Groups["max"].Success, isPlain, match.Groups["joined"].Success);
        }
        return null;
    }

    [GeneratedRegex(
        @"\(?(?<joined>(?<=\p{L}))?((?<max>m[aá]x)|m[ií]n)(imum|im[oa])?(?!\p{L})\.?\)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Extreme();

    /// <param name="Row">The row that is marked.</param>
    /// <param name="Column">Where the mark is.</param>
    /// <param name="Stem">The case's name without the mark, which both halves share.</param>
    /// <param name="IsMax">Max, rather than Min.</param>
    /// <param name="IsPlain">Whether it can only be an envelope, unlike a load that is called "Wind max".</param>
    /// <param name="IsJoined">Whether it ends a word, which may be any word: EnvMax, but also Admin.</param>
    private sealed record Mark(GridRow Row, int Column, string Stem, bool IsMax, bool IsPlain, bool IsJoined);
}
