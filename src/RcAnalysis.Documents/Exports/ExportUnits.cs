using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Documents.Exports;

/// <summary>Units for the columns that state none, and where they come from.</summary>
internal sealed record UnitSet(string Force, string Moment, string Length)
{
    /// <summary>From "kN,m", "tonf-m", "KN, m, C" or "kip,kip-in,ft"; null for anything else.</summary>
    public static UnitSet? Parse(string text)
    {
        string[] parts = text.Split(
            text.Contains(',', StringComparison.Ordinal) ? [','] : ['-', '.', '·', ' ', '*', '/'],
            StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
        );
        string? Part(Quantity quantity) => Array.Find(parts, part => TableUnits.Find(part)?.Quantity == quantity);
        bool isKnown = parts.All(part => part is "C" or "F" || TableUnits.Find(part) is not null);
        return isKnown && Part(Quantity.Force) is { } force && Part(Quantity.Length) is { } length
            ? new(force, Part(Quantity.Moment) ?? $"{force}·{length}", length)
            : null;
    }

    public bool IsSameAs(UnitSet other) =>
        ((Quantity[])[Quantity.Force, Quantity.Moment, Quantity.Length]).All(quantity =>
            TableUnits.Find(Of(quantity)) == TableUnits.Find(other.Of(quantity))
        );

    public string Of(Quantity quantity) =>
        quantity == Quantity.Force ? Force
        : quantity == Quantity.Moment ? Moment
        : Length;
}

/// <summary>The unit of each column of a table. A program's export is never taken to be in kN.</summary>
internal sealed class ExportUnits(ExportHeader header, GridRow? below, UnitSet? byDefault, bool needsUnits)
{
    private static readonly UnitSet Ours = new("kN", "kN·m", "mm");

    private readonly SortedSet<string> _used = new(StringComparer.Ordinal);

    /// <summary>The units that were asked for so far, for the account.</summary>
    public string Used => string.Join(", ", _used);

    /// <summary>Whether our own table's stations had no unit, and were taken as mm.</summary>
    public bool AssumesMillimetres { get; private set; }

    /// <summary>Whether a row holds a unit under each force.</summary>
    public static bool IsRowOfUnits(GridRow row, ExportHeader header) =>
        header.Forces.All(column =>
            column < 0
            || (
                row[column] is string { Length: > 0 } text
                && !TableNumbers.IsNumber(text)
                && text != header.Row.Text(column)
            )
        ) && header.Forces.Any(column => TableUnits.Find(StatedUnits.Bare(row.Text(column))) is { IsAction: true });

    /// <summary>Into kN, kN·m or mm.</summary>
    public double FactorOf(int column, Quantity quantity)
    {
        string unit = StatedFor(column)
            ?? byDefault?.Of(quantity)
            ?? Assumed(quantity)
            ?? throw new RefusalException(
                "units",
                $"is required, such as kN,m or kip,ft: the export gives none for {header.Row.Quoted(column)}."
            );
        _used.Add(FieldScope.Quote(unit));
        return TableUnits.Find(unit) is { } known && known.Quantity == quantity
            ? known.Factor
            : throw new RefusalException(
                header.Row.Place(column),
                $"{header.Row.Quoted(column)} is in \"{FieldScope.Quote(unit)}\", which is not a known unit for it."
            );
    }

    /// <summary>Only in our own layout, and for forces only if none of them is in another unit.</summary>
    private string? Assumed(Quantity quantity)
    {
        bool IsForeign(int column) =>
            column >= 0 && StatedFor(column) is { } unit && TableUnits.Find(unit)?.Factor != 1;
        if (needsUnits || header.Layout.Id != Program.Own || header.Forces.Any(IsForeign))
            return null;
        AssumesMillimetres |= quantity == Quantity.Length;
        return Ours.Of(quantity);
    }

    private string? StatedFor(int column)
    {
        if (header.UnitOf(column) is { Length: > 0 } own)
            return own;
        if (below?.Text(column) is { Length: > 0 } under)
            return StatedUnits.Bare(under);

        // RFEM names a unit once, above the first column of a group.
        string group =
            header.Layout.Id == Program.Rfem
                ? $"{header.Above?.Cells.LastOrDefault(cell => cell.Column <= column).Value}"
                : "";
        return TableSchema.AnyLoads.Parse(group).Unit is { Length: > 0 } over ? over : null;
    }
}
