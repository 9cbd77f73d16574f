using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Reports;

/// <summary>
/// Output for people, on a terminal or in a report. It is given English in the contract's units, and shows the reader's.
/// All text is plain: nothing that a user wrote is read as markup.
/// </summary>
internal abstract class Page(Wording wording)
{
    public const string OursMark = "†";

    public Wording Wording => wording;

    /// <summary>Rounded up, so that a failing load never shows as 1.000.</summary>
    public static Cell Utilization(double value) => Cell.Number(value > 1 ? Math.Max(value, 1.001) : value, 3);

    public static string Verdict(bool passes) => passes ? "passes" : "FAILS";

    /// <summary>The name is in quotes, which keep it from being translated.</summary>
    public static string LoadLabel(int index, string name) =>
        name.Length == 0 ? $"{index + 1}" : $"{index + 1} \"{FieldScope.Quote(name).Replace('"', '″')}\"";

    public static string LoadNumbers(IReadOnlyCollection<int> indexes) =>
        string.Join(", ", indexes.Take(8).Select(index => index + 1)) + (indexes.Count > 8 ? ", …" : "");

    public Cell UnitName(string unit) => Cell.Own(wording.Units.For(unit).Name);

    public void Line(string text = "") => WriteLine(wording.Text(text));

    public virtual void Subheading(string text) => Line(text);

    /// <summary>The sentence that a reader must not miss.</summary>
    public virtual void Conclusion(bool passes, string text) => Line(text);

    public static string BasisOf(Rules rules) => rules.Basis == Basis.Nominal ? "nominal basis" : "design basis";

    public void Heading(string subject, Rules rules, params string[] details) =>
        WriteTitle(subject, rules, [BasisOf(rules), .. details]);

    public void UnfactoredHeading(string subject, Rules rules) =>
        WriteTitle(subject, new() { Code = rules.Code }, ["without safety factors"]);

    /// <summary>A header that starts with "&lt;" marks a column of text, which is set to the left. One may end in its column's unit.</summary>
    public void Table(string[] headers, IEnumerable<Cell[]> rows)
    {
        TableColumnStyle[] columns =
        [
            .. headers.Select(header => new TableColumnStyle(
                wording.Heading(header.TrimStart('<')),
                header.StartsWith('<'),
                UnitSystem.UnitOf(header)
            )),
        ];
        WriteTable(columns, rows);
    }

    /// <summary>Named values. Those that are empty are left out.</summary>
    public void Values(params (string Name, Cell Value, string Unit)[] values) =>
        Table(
            ["<Quantity", "Value", "<"],
            values
                .Where(value => !value.Value.IsEmpty)
                .Select(value => (Cell[])[value.Name, value.Value.In(value.Unit), UnitName(value.Unit)])
        );

    public virtual void TableAccount(IReadOnlyCollection<string> lines)
    {
        if (lines.Count > 0)
            Table(["<How the loads were read"], lines.Select(line => (Cell[])[line]));
    }

    /// <summary>A sentence that is already worded, about something whose name is a user's own.</summary>
    public void Note(string subject, string worded) => WriteLine($"  {subject}: {worded}");

    public string Describe(Finding finding) =>
        $"{Cell.Clause(finding.Clause, finding.Rule == DetailingRule.UncheckedShear).Show(wording)}  {wording.Text(finding)}";

    public void Findings(IReadOnlyCollection<Finding> findings)
    {
        if (findings.Count == 0)
            return;
        Line("Findings (they do not change a verdict):");
        foreach (Finding finding in findings)
        {
            string loads =
                finding.LoadIndexes.Count > 0 ? wording.Text($" Loads: {LoadNumbers(finding.LoadIndexes)}.") : "";
            WriteLine($"  {Describe(finding)}{loads}");
        }
        Line();
    }

    public static string NotCheckedLine(IEnumerable<Omission> omissions) =>
        $"Not checked: {string.Join("; ", omissions.Select(Omissions.Describe))}.";

    public void NotChecked(IReadOnlyCollection<Omission> omissions)
    {
        if (omissions.Count > 0)
            Line(NotCheckedLine(omissions));
    }

    public void Summary(IEnumerable<bool> verdicts, double worst)
    {
        bool[] all = [.. verdicts];
        int failing = all.Count(passes => !passes);
        string verdict = failing == 0 ? "Every load passes." : $"{failing} of {all.Length} loads FAIL.";
        Conclusion(failing == 0, $"{verdict} The greatest utilization is {Utilization(worst)}.");
    }

    protected abstract void WriteLine(string text);

    protected abstract void WriteTable(TableColumnStyle[] columns, IEnumerable<Cell[]> rows);

    protected abstract void Title(string subject, string basis, Rules rules);

    private void WriteTitle(string subject, Rules rules, string[] details) =>
        Title(
            wording.Text(subject),
            string.Join(", ", details.Prepend(CodeCatalogue.NameOf(rules.Code)).Select(detail => wording.Text(detail))),
            rules
        );
}

/// <summary>A column's title as it is shown, and the contract's unit of its numbers.</summary>
internal readonly record struct TableColumnStyle(string Title, bool IsText, string Unit);
