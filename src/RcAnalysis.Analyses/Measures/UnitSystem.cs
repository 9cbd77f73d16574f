using System.Globalization;
using System.Text.RegularExpressions;

namespace RcAnalysis.Analyses.Measures;

/// <summary>What is shown in place of one of the contract's units.</summary>
/// <param name="Name">As it is printed.</param>
/// <param name="Size">In the contract's unit.</param>
/// <param name="MoreDecimals">What keeps a number about as precise.</param>
internal readonly record struct ShownUnit(string Name, double Size, int MoreDecimals = 0)
{
    public double ToContract(double shown) => Rounded(shown * Size);

    public double FromContract(double value) => Rounded(value / Size);

    /// <summary>To 15 figures, so that 12 in and 304.8 mm are each other exactly.</summary>
    private static double Rounded(double value) =>
        double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}

/// <summary>The units that people read results in. The contract and the mechanics never use any but their own.</summary>
internal sealed partial class UnitSystem(string name, Dictionary<string, ShownUnit> units)
{
    private const double Inch = 25.4;
    private const double Foot = 0.3048;
    private const double Kip = 1000 * KnownUnits.PoundKn;
    private const double Tonne = 9.80665;
    private const string NumberPattern = @"[-−]?\d+(?:,\d{3})*(?:\.\d+)?(?:[eE][-+]?\d+)?";
    private const string UnitPattern = "kN·m²|kN·m|kN/m|kN|mm²/m|mm²|mm⁴|mm|MPa|1/m|kg/m|m³/m|m²/m";

    public static readonly UnitSystem Si = new("si", []);

    public static readonly UnitSystem Us = new(
        "us",
        new()
        {
            ["mm"] = new("in", Inch, 2),
            ["mm²"] = new("in²", Inch * Inch, 2),
            ["mm⁴"] = new("in⁴", Math.Pow(Inch, 4)),
            ["MPa"] = new("ksi", 1000 * Kip / (Inch * Inch), 1),
            ["kN"] = new("kip", Kip),
            ["kN·m"] = new("kip·ft", Kip * Foot),
            ["kN·m²"] = new("kip·ft²", Kip * Foot * Foot),
            ["kN/m"] = new("kip/in", 1000 * Kip / Inch, 2),
            ["mm²/m"] = new("in²/in", 1000 * Inch, 4),
            ["1/m"] = new("1/in", 1000 / Inch, 2),
            ["kg/m"] = new("lb/ft", 0.45359237 / Foot),
            ["m³/m"] = new("ft³/ft", Foot * Foot),
            ["m²/m"] = new("ft²/ft", Foot),
        }
    );

    /// <summary>As in Brazilian offices, which keep stresses in MPa.</summary>
    public static readonly UnitSystem CmTf = new(
        "cm-tf",
        new()
        {
            ["mm"] = new("cm", 10, 1),
            ["mm²"] = new("cm²", 100, 2),
            ["mm⁴"] = new("cm⁴", 1e4),
            ["kN"] = new("tf", Tonne, 1),
            ["kN·m"] = new("tf·m", Tonne, 1),
            ["kN·m²"] = new("tf·m²", Tonne, 1),
            ["kN/m"] = new("tf/m", Tonne, 1),
            ["mm²/m"] = new("cm²/m", 100, 2),
        }
    );

    /// <summary>The ends of fields' names, the longest first.</summary>
    private static readonly (string Suffix, string Unit)[] Suffixes =
    [
        ("_kn_per_m", "kN/m"),
        ("_mm2_per_m", "mm²/m"),
        ("_kg_per_m", "kg/m"),
        ("_m3_per_m", "m³/m"),
        ("_m2_per_m", "m²/m"),
        ("_per_m", "1/m"),
        ("_knm2", "kN·m²"),
        ("_knm", "kN·m"),
        ("_kn", "kN"),
        ("_mm2", "mm²"),
        ("_mm4", "mm⁴"),
        ("_mm", "mm"),
        ("_mpa", "MPa"),
    ];

    public string Name => name;

    public bool IsSi => units.Count == 0;

    public static UnitSystem? Named(string text) =>
        Array.Find([Si, Us, CmTf], system => system.Name.Equals(text, StringComparison.OrdinalIgnoreCase));

    /// <summary>The unit that a heading such as "M, kN·m" or "width_mm" ends in, or "".</summary>
    public static string UnitOf(string heading) =>
        LastUnit().Match(heading) is { Success: true } match ? match.Value : SuffixOf(heading).Unit ?? "";

    /// <summary>To some significant figures, or the whole number, without trailing zeros.</summary>
    public static string Figures(double value, int figures = 4)
    {
        int decimals = value == 0 ? 0 : Math.Clamp(figures - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 12);
        return Math.Abs(value) >= 1e10
            ? value.ToString("0.###e0", CultureInfo.InvariantCulture)
            : (Math.Round(value, decimals) + 0.0).ToString("0.############", CultureInfo.InvariantCulture);
    }

    public ShownUnit For(string unit) => units.GetValueOrDefault(unit, new(unit, 1));

    /// <summary>A heading, with the unit that it ends in exchanged.</summary>
    public string Heading(string heading)
    {
        if (!units.TryGetValue(UnitOf(heading), out ShownUnit shown))
            return heading;
        if (LastUnit().Match(heading) is { Success: true } match)
            return heading[..match.Index] + shown.Name;
        string suffix = SuffixOf(heading).Suffix;
        string plain = shown
            .Name.Replace("1/", "per_", StringComparison.Ordinal)
            .Replace("/", "_per_", StringComparison.Ordinal)
            .Replace("·", "", StringComparison.Ordinal);
        return $"{heading[..^suffix.Length]}_{plain.Replace('²', '2').Replace('³', '3').Replace('⁴', '4')}";
    }

    /// <summary>
    /// Converts each amount in a text, such as "300 × 600 mm". Where a number is one of <paramref name="exact"/> rounded,
    /// that is converted in its place.
    /// </summary>
    public string Convert(string text, IReadOnlyList<double>? exact = null)
    {
        if (IsSi)
            return text;
        List<double> unused = [.. exact ?? []];
        return Amounts()
            .Replace(text, amounts =>
                units.TryGetValue(amounts.Groups["unit"].Value, out ShownUnit shown)
                    ? $"{Numbers().Replace(amounts.Groups["numbers"].Value, number => Convert(number.Value, shown, unused))} {shown.Name}"
                    : amounts.Value
            );
    }

    /// <summary>Converts every number in a text whose unit is printed apart from it.</summary>
    public string ConvertNumbers(string text, string unit) =>
        units.TryGetValue(unit, out ShownUnit shown)
            ? Numbers().Replace(text, number => Convert(number.Value, shown, []))
            : text;

    private static string Convert(string written, ShownUnit shown, List<double> exact)
    {
        double value = double.Parse(
            written.Replace('−', '-'),
            NumberStyles.Float | NumberStyles.AllowThousands,
            CultureInfo.InvariantCulture
        );
        int decimals = written.Contains('.', StringComparison.Ordinal)
            ? written.Length - written.IndexOf('.', StringComparison.Ordinal) - 1
            : 0;
        int known = exact.FindIndex(candidate => Math.Abs(candidate - value) <= 0.5 * Math.Pow(10, -decimals));
        if (known < 0)
            return Figures(
                value / shown.Size,
                Math.Clamp(written.TrimStart('-', '0', '.').Count(char.IsAsciiDigit), 3, 5)
            );
        value = exact[known];
        exact.RemoveAt(known);
        return Figures(value / shown.Size);
    }

    private static (string Suffix, string Unit) SuffixOf(string heading) =>
        Array.Find(Suffixes, known => heading.EndsWith(known.Suffix, StringComparison.Ordinal));

    [GeneratedRegex(NumberPattern)]
    private static partial Regex Numbers();

    [GeneratedRegex(
        $@"(?<![\w.])(?<numbers>{NumberPattern}(?:(?: × |, | to | a | or | ou ){NumberPattern}){{0,3}}\)?) (?<unit>{UnitPattern})(?![\w²⁴/])"
    )]
    private static partial Regex Amounts();

    [GeneratedRegex($"(?<=^|[ <])(?:{UnitPattern})$")]
    private static partial Regex LastUnit();
}
