namespace RcAnalysis.Analyses.Input;

/// <summary>The range of a number, and how to explain a value outside it.</summary>
internal readonly record struct Allowed(double Least, double Most, string Unit = "")
{
    /// <summary>
    /// Units that people type by mistake, with the factor that would put the value right, likeliest first.
    /// </summary>
    private static readonly (string Unit, double Factor, string Name)[] Slips =
    [
        ("mm", 10, "centimetres"),
        ("mm", 1000, "metres"),
        ("mm²", 100, "cm²"),
        ("mm²", 1e6, "m²"),
        ("MPa", 1e-6, "Pa"),
        ("MPa", 1e-3, "kPa"),
        ("MPa", 0.006895, "psi"),
        ("MPa", 0.0981, "kgf/cm²"),
        ("MPa", 10, "kN/cm²"),
        ("MPa", 1000, "GPa"),
        ("°", 180 / Math.PI, "radians"),
        ("strain", 1e-3, "‰ or %"),
    ];

    private string Suffix =>
        Unit is "" or "strain" ? ""
        : Unit == "°" ? Unit
        : " " + Unit;

    public string Text => $"{Least:#,0.######} to {Most:#,0.######}{Suffix}";

    /// <summary>The guess is about a number that was typed in the contract's unit, and misleads about any other.</summary>
    public static string WithoutSlip(string description) =>
        description.IndexOf(": is this in ", StringComparison.Ordinal) is >= 0 and int at
            ? description[..at] + "."
            : description;

    public bool Contains(double value) => value >= Least && value <= Most;

    public string Explain(double value)
    {
        if (!double.IsFinite(value))
            return $"{value} is not a finite number. Allowed: {Text}.";
        Allowed range = this;
        // A value near the range is too strong or too weak, however it would read in another unit.
        bool isNear = Unit == "MPa" && value < 1.5 * Most && value > Least / 1.5;
        string? slip = isNear
            ? null
            : Slips.FirstOrDefault(s => s.Unit == range.Unit && value > 0 && range.Contains(value * s.Factor)).Name;
        if (slip == "centimetres" && value < 2)
            slip = "metres";
        string shown = $"{value:G6}{Suffix}";
        return slip is null ? $"{shown} is outside {Text}." : $"{shown} is outside {Text}: is this in {slip}?";
    }
}
