using System.Globalization;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Reports;

/// <summary>
/// Output for people, on a terminal or in a report. All text is plain: nothing that a user wrote is read as markup.
/// </summary>
internal abstract class Page
{
    public static string Number(double value, int decimals = 1) =>
        (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    /// <summary>Rounded up, so that a failing load never shows as 1.000.</summary>
    public static string Utilization(double value) => Number(value > 1 ? Math.Max(value, 1.001) : value, 3);

    public static string Verdict(bool passes) => passes ? "passes" : "FAILS";

    public static string LoadName(int index, string name) => $"Load {index + 1} {FieldScope.Quote(name)}".TrimEnd();

    public static string LoadNumbers(IReadOnlyCollection<int> indexes) =>
        string.Join(", ", indexes.Take(8).Select(index => index + 1)) + (indexes.Count > 8 ? ", …" : "");

    public abstract void Line(string text = "");

    /// <summary>The sentence that a reader must not miss.</summary>
    public virtual void Conclusion(bool passes, string text) => Line(text);

    public void Heading(string subject, Rules rules, string detail = "") =>
        Title(subject, $"{CodeCatalogue.NameOf(rules.Code)}, {rules.Basis.Words()} basis{detail}", rules);

    public void UnfactoredHeading(string subject, Rules rules) =>
        Title(subject, $"{CodeCatalogue.NameOf(rules.Code)}, without safety factors", new() { Code = rules.Code });

    /// <summary>A header that starts with "&lt;" marks a column of text, which is set to the left.</summary>
    public abstract void Table(string[] headers, IEnumerable<string[]> rows);

    /// <summary>Named values. Those that are empty are left out.</summary>
    public void Values(params (string Name, string Value, string Unit)[] values) =>
        Table(
            ["<Quantity", "Value", "<"],
            values
                .Where(value => value.Value.Length > 0)
                .Select(value => (string[])[value.Name, value.Value, value.Unit])
        );

    public virtual void TableAccount(IReadOnlyCollection<string> lines)
    {
        if (lines.Count > 0)
            Table(["<How the loads were read"], lines.Select(line => (string[])[line]));
    }

    /// <summary>A sentence about something whose name is a user's own.</summary>
    public virtual void Note(string subject, string text) => Line($"  {subject}: {text}");

    public void Findings(IReadOnlyCollection<Finding> findings)
    {
        if (findings.Count == 0)
            return;
        Line("Findings (they do not change a verdict):");
        foreach (Finding finding in findings)
        {
            string loads = LoadNumbers(finding.LoadIndexes);
            Line($"  {finding.Clause}  {finding.Message}{(loads.Length > 0 ? $" Loads: {loads}." : "")}");
        }
        Line();
    }

    public void NotChecked(IReadOnlyCollection<Omission> omissions)
    {
        if (omissions.Count > 0)
            Line($"Not checked: {string.Join("; ", omissions.Select(Omissions.Describe))}.");
    }

    public void Summary(IEnumerable<bool> verdicts, double worst)
    {
        bool[] all = [.. verdicts];
        int failing = all.Count(passes => !passes);
        Conclusion(
            failing == 0,
            $"{(failing == 0 ? "Every load passes" : $"{failing} of {all.Length} loads FAIL")}. The greatest utilization is {Utilization(worst)}."
        );
    }

    protected abstract void Title(string subject, string basis, Rules rules);
}
