using System.Globalization;
using System.Text.RegularExpressions;

namespace RcAnalysis.Documents.Tables;

/// <summary>
/// Reads a cell as a number under each decimal mark. Thousands must come in threes, so most cells allow only one
/// reading.
/// </summary>
internal static partial class TableNumbers
{
    public static (double? WithPoint, double? WithComma) Readings(object cell)
    {
        if (cell is double number)
            return (number, number);
        if (cell is NumberWithUnit shown)
            return (shown.Value, shown.Value);
        string text = (string)cell;
        if (text.Length is 0 or > 64)
            return default;
        text = text.Replace('−', '-').Replace('–', '-');
        if (text is ['(', .. var inside, ')'])
            text = "-" + inside;
        string swapped = string.Concat(
            text.Select(c =>
                c switch
                {
                    '.' => ',',
                    ',' => '.',
                    _ => c,
                }
            )
        );
        return (WithPoint(text), WithPoint(swapped));
    }

    public static bool IsNumber(object cell) => Readings(cell) is not (null, null);

    private static double? WithPoint(string text) =>
        Number().IsMatch(text)
        && double.Parse(Separators().Replace(text, ""), NumberStyles.Float, CultureInfo.InvariantCulture) is var value
        && double.IsFinite(value)
            ? value
            : null;

    [GeneratedRegex(
        @"^[+-]?((([0-9]+|[1-9][0-9]{0,2}([, \u00A0\u202F\u2009'’][0-9]{3})+)(\.[0-9]*)?)|\.[0-9]+)([eE][+-]?[0-9]{1,3})?\z"
    )]
    private static partial Regex Number();

    [GeneratedRegex(@"[, \u00A0\u202F\u2009'’]")]
    private static partial Regex Separators();
}
