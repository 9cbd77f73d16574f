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
        if (TryPlain(text) is { } plain)
            return plain;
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

    /// <summary>Most cells are digits with at most a point, which is a decimal mark unless three digits follow it.</summary>
    private static (double?, double?)? TryPlain(string text)
    {
        ReadOnlySpan<char> digits = text.AsSpan(text[0] == '-' ? 1 : 0);
        int point = digits.IndexOfAnyExceptInRange('0', '9');
        ReadOnlySpan<char> fraction = digits[(point + 1)..];
        if (
            fraction.IsEmpty
            || (
                point >= 0
                && (digits[point] != '.' || fraction.Length == 3 || fraction.ContainsAnyExceptInRange('0', '9'))
            )
        )
            return null;
        double number = double.Parse(text, CultureInfo.InvariantCulture);
        return (number, point < 0 ? number : null);
    }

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
