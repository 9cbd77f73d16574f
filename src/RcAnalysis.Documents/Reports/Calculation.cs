namespace RcAnalysis.Documents.Reports;

/// <summary>A hand calculation: its inputs, and then a line for each value with its clause, formula, numbers and result.</summary>
internal sealed class Calculation(Page page)
{
    private readonly Arithmetic _arithmetic = new(page.Wording);
    private readonly List<Cell[]> _lines = [];

    public static HandValue Step(
        string symbol,
        string meaning,
        double value,
        string unit = "",
        string clause = "",
        string formula = ""
    ) =>
        new()
        {
            Symbol = symbol,
            Meaning = meaning,
            Value = value,
            Unit = unit,
            Clause = clause,
            Formula = formula,
        };

    public static void Write(Page page, string title, IEnumerable<HandValue> values)
    {
        Calculation calculation = new(page);
        foreach (HandValue value in values)
            calculation.Add(
                value.Symbol,
                value.Formula,
                value.Value,
                value.Unit,
                Cell.Clause(value.Clause),
                value.Meaning
            );
        calculation.Write(title);
    }

    public void Add(string symbol, string formula, double value, string unit, Cell clause, string meaning = "")
    {
        Cell numbers = Numbers(formula, value, unit);
        Cell result = Amount(value, unit);
        _arithmetic.Define(symbol, value, unit);
        if (formula.Split(" = ") is [var alias, _] && alias.All(char.IsLetter))
            _arithmetic.Define(alias, value, unit);
        string text = string.Join(
            ": ",
            ((string[])[meaning, formula]).Where(part => part.Length > 0).Select(part => page.Wording.Text(part))
        );
        _lines.Add([clause, Cell.Own(symbol), Cell.Own(text), numbers == result ? "" : numbers, result]);
    }

    public Cell Numbers(string formula, double value, string unit) =>
        Cell.Own(page.Wording.Decimals(_arithmetic.NumbersOf(formula, value, unit)));

    public Cell Amount(double value, string unit) => Cell.Own(page.Wording.Decimals(_arithmetic.Amount(value, unit)));

    /// <summary>Without the lines that an earlier calculation has too.</summary>
    public void Write(string title, Calculation? earlier = null)
    {
        if (_lines.Count == 0)
            return;
        page.Subheading(title);
        Cell[][] own = [.. _lines.Where(line => earlier?._lines.Exists(other => other.SequenceEqual(line)) != true)];
        if (own.Length < _lines.Count)
            page.Line("The lines that are the same as in the first working are left out.");
        page.Table(["<Clause", "<Symbol", "<Formula", "<Numbers", "Result"], own);
    }
}
