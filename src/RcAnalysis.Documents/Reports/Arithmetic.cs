using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace RcAnalysis.Documents.Reports;

/// <summary>
/// Writes a formula again with the numbers of the lines above it, and works it out. The numbers are shown only if they
/// give the line's result, so a report never prints arithmetic that is not what the solver did.
/// </summary>
internal sealed partial class Arithmetic(Wording wording)
{
    /// <summary>In N and mm.</summary>
    private static readonly Dictionary<string, double> Sizes = new()
    {
        ["kN"] = 1e3,
        ["kN·m"] = 1e6,
        ["kN·m²"] = 1e9,
        ["mm²/m"] = 1e-3,
        ["1/m"] = 1e-3,
        ["‰"] = 1e-3,
        ["°"] = Math.PI / 180,
        ["psi"] = KnownUnits.Find("psi")!.Value.Factor,
    };

    private static readonly Dictionary<string, Func<List<double>, double>> Functions = new()
    {
        ["max"] = values => values.Max(),
        ["min"] = values => values.Min(),
        ["clamp"] = values => Math.Min(Math.Max(values[0], values[1]), values[^1]),
        ["√"] = values => Math.Sqrt(values[0]),
        ["tan "] = values => Math.Tan(values[0]),
        ["sin "] = values => Math.Sin(values[0]),
        ["cos "] = values => Math.Cos(values[0]),
    };

    private readonly Dictionary<string, (double Value, string Unit)> _known = new() { ["π"] = (Math.PI, "") };
    private readonly StringBuilder _written = new();
    private string _rest = "";

    public void Define(string symbol, double value, string unit) => _known[symbol] = (value, unit);

    /// <summary>Empty for a formula that is words, or whose remark after a comma is what applies.</summary>
    public string NumbersOf(string formula, double result, string unit)
    {
        foreach (string side in formula.Split(" = "))
        {
            _rest = side.Replace("cot² θ", "cot θ²", StringComparison.Ordinal);
            _written.Clear();
            double value = Sum();
            bool isWhole = _rest.Length == 0 || _rest.StartsWith(", ", StringComparison.Ordinal);
            double expected = result * Sizes.GetValueOrDefault(unit, 1);

            if (isWhole && Math.Abs(value - expected) <= 1e-6 * Math.Abs(expected) + 1e-12)
                return _written.ToString();

            // A demand that comes out negative counts as none.
            if (isWhole && expected == 0 && value < 0)
                return $"max({_written}{(wording.IsPortuguese ? ";" : ",")} 0)";
        }
        return "";
    }

    /// <summary>With its unit, as the reader has it.</summary>
    public string Amount(double value, string unit)
    {
        ShownUnit shown = wording.Units.For(unit);
        return UnitSystem.Figures(value / shown.Size).Replace('-', '−') + (unit is "" or "°" ? unit : $" {shown.Name}");
    }

    private bool Take(string text)
    {
        if (!_rest.StartsWith(text, StringComparison.Ordinal))
            return false;
        _rest = _rest[text.Length..];
        _written.Append(
            text switch
            {
                "·" => " × ",
                "/" => " / ",
                ", " when wording.IsPortuguese => "; ",
                _ => text,
            }
        );
        return true;
    }

    private double Sum()
    {
        double value = Take("−") ? -Product() : Product();
        while (true)
        {
            if (Take(" + "))
                value += Product();
            else if (Take(" − "))
                value -= Product();
            else
                return value;
        }
    }

    private double Product()
    {
        double value = Power();
        while (!double.IsNaN(value))
        {
            // A factor may follow a number without a sign, as in 0.9d.
            if (_rest is [var next, ..] && (next == '(' || char.IsLetter(next)))
                _rest = "·" + _rest;
            if (Take("·"))
                value *= Power();
            else if (Take("/"))
                value /= Power();
            else
                break;
        }
        return value;
    }

    private double Power()
    {
        double value = Operand();
        return Take("²") ? value * value
            : Take("^") ? Math.Pow(value, Operand())
            : value;
    }

    /// <summary>NaN for what is not understood.</summary>
    private double Operand()
    {
        string? symbol = _known
            .Keys.Where(name => _rest.StartsWith(name, StringComparison.Ordinal))
            .MaxBy(name => name.Length);
        if (symbol is not null && !(_rest.Length > symbol.Length && char.IsLetterOrDigit(_rest[symbol.Length])))
            return Substitute(symbol);
        if (Literal().Match(_rest) is { Success: true } literal)
        {
            string unit = literal.Groups[2].Value.Trim();
            double number = double.Parse(literal.Groups[1].Value, CultureInfo.InvariantCulture);
            _rest = _rest[literal.Length..];
            _written.Append(unit.Length == 0 ? literal.Value : Amount(number, unit));
            return number * Sizes.GetValueOrDefault(unit, 1);
        }
        Func<List<double>, double>? function = Functions.FirstOrDefault(known => Take(known.Key)).Value;
        if (!Take("("))
            return function is null ? double.NaN : function([Operand()]);
        List<double> values = [Sum()];
        while (function is not null && Take(", "))
            values.Add(Sum());
        return Take(")") && !values.Exists(double.IsNaN) ? function?.Invoke(values) ?? values[0] : double.NaN;
    }

    private double Substitute(string symbol)
    {
        (double value, string unit) = _known[symbol];
        _rest = _rest[symbol.Length..];

        // A fractional power of a strength is empirical, and holds in MPa only.
        string amount = symbol == "π" ? symbol : Amount(value, _rest.StartsWith('^') ? "" : unit);
        bool needsBrackets = value < 0 || (_rest.StartsWith('²') && unit.Length > 0);
        _written.Append(needsBrackets ? $"({amount})" : amount);
        return value * Sizes.GetValueOrDefault(unit, 1);
    }

    [GeneratedRegex(@"^(\d+(?:\.\d+)?)(°| MPa| psi| mm)?")]
    private static partial Regex Literal();
}
