using System.Globalization;
using System.Text.RegularExpressions;
using ExcelNumberFormat;

namespace RcAnalysis.Documents.Tables;

/// <summary>The number formats that change what a cell means: a date, or a unit such as <c>0.0 "tf"</c>.</summary>
internal sealed partial class CellFormats
{
    private const int LongestFormat = 255;
    private const int LastDate = 2_956_000;

    private readonly Dictionary<int, Meaning> _custom = [];
    private readonly List<Meaning> _styles = [];

    public bool CountsFrom1904 { get; set; }

    public void Read(XmlPart styles)
    {
        int Id() => int.Parse(styles.Attribute("numFmtId") ?? "0", CultureInfo.InvariantCulture);
        while (styles.NextElement())
        {
            if (styles.Name is not ("numFmts" or "cellXfs"))
                continue;
            int? inside = styles.Inside;
            while (styles.NextElement(inside))
            {
                if (styles.Name == "numFmt")
                    _custom[Id()] = MeaningOf(styles.Attribute("formatCode") ?? "");
                if (styles.Name == "xf")
                    _styles.Add(_custom.GetValueOrDefault(Id(), new(IsBuiltInDate(Id()), null)));
            }
        }
    }

    /// <summary>The number, or text where the sheet shows something else.</summary>
    public object Apply(double number, int style)
    {
        Meaning meaning = style >= 0 && style < _styles.Count ? _styles[style] : default;
        if (meaning.Unit is not null)
            return new NumberWithUnit(number, meaning.Unit);
        if (!meaning.IsDate || number is not (>= 0 and < LastDate))
            return number;
        return DateTime
            .FromOADate(number + (CountsFrom1904 ? 1462 : 0))
            .ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
    }

    /// <summary>ECMA-376, 18.8.30.</summary>
    private static bool IsBuiltInDate(int id) =>
        id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    private static Meaning MeaningOf(string code)
    {
        if (code.Length > LongestFormat)
            return default;
        string literal = string.Concat(
                Literals().Matches(code.Split(';')[0]).Select(match => match.Groups["text"].Value)
            )
            .Trim();
        if (TableUnits.Find(literal) is { IsAction: true })
            return new(false, literal);
        NumberFormat format = new(code);
        return new(format.IsDateTimeFormat || format.IsTimeSpanFormat, null);
    }

    [GeneratedRegex("""["](?<text>[^"]*)["]|\\(?<text>.)""")]
    private static partial Regex Literals();

    private readonly record struct Meaning(bool IsDate, string? Unit);
}

/// <summary>A spreadsheet's number, whose format shows a force's or a moment's unit after it.</summary>
internal sealed record NumberWithUnit(double Value, string Unit)
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Value} {Unit}");
}
