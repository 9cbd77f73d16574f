using System.Globalization;

namespace RcAnalysis.Documents.Reports;

/// <summary>What a table's cell holds, before it is put into a reader's language and units.</summary>
internal readonly record struct Cell
{
    private enum Kind
    {
        Words,
        Number,
        Own,
        Clause,
    }

    private Kind Is { get; init; }

    private string? Text { get; init; }

    private double Value { get; init; }

    /// <summary>Null for a number that is shown to its significant figures.</summary>
    private int? Decimals { get; init; }

    private int Significant { get; init; }

    /// <summary>Null for its column's.</summary>
    private string? Unit { get; init; }

    private string? Mark { get; init; }

    public bool IsEmpty => Is != Kind.Number && string.IsNullOrEmpty(Text);

    public bool IsAlarm => Is == Kind.Words && Text is "FAILS" or "REFUSED" or "UNASSIGNED" or "INCOMPLETE";

    /// <summary>The product's own words.</summary>
    public static implicit operator Cell(string words) => new() { Text = words };

    public static Cell Number(double value, int decimals = 1) =>
        new()
        {
            Is = Kind.Number,
            Value = value,
            Decimals = decimals,
        };

    public static Cell Figures(double value, int figures = 4) =>
        new()
        {
            Is = Kind.Number,
            Value = value,
            Significant = figures,
        };

    /// <summary>A user's text, or a symbol, which is never changed.</summary>
    public static Cell Own(string text) => new() { Is = Kind.Own, Text = text };

    /// <summary>Its points are not decimal ones.</summary>
    public static Cell Clause(string text, bool isOurs = false) =>
        new()
        {
            Is = Kind.Clause,
            Text = text,
            Mark = isOurs ? Page.OursMark : "",
        };

    public Cell In(string unit) => this with { Unit = unit };

    public string Show(Wording wording, string columnUnit = "")
    {
        string unit = Unit ?? columnUnit;
        if (Is == Kind.Own)
            return Text!;
        if (Is == Kind.Clause)
            return (Wording.IsOnlySymbols(Text!) ? Text : wording.Text(Text!)) + Mark;
        if (Is != Kind.Number)
            return wording.Text(wording.Units.ConvertNumbers(Text ?? "", unit));
        ShownUnit shown = wording.Units.For(unit);
        double value = Value / shown.Size;
        return wording.Decimals(
            Decimals + shown.MoreDecimals is int decimals
                ? (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture)
                : UnitSystem.Figures(value, Significant)
        );
    }

    public override string ToString() => Show(Wording.Plain);
}
