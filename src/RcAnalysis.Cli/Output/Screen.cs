using System.Globalization;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;
using Spectre.Console;

namespace RcAnalysis.Cli.Output;

/// <summary>Output for people. All text is plain: nothing that a user wrote is read as markup or as a terminal's escape.</summary>
internal sealed class Screen(TextWriter output)
{
    public static string Number(double value, int decimals = 1) => (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    /// <summary>Rounded up, so that a failing load never shows as 1.000.</summary>
    public static string Utilization(double value) => Number(value > 1 ? Math.Max(value, 1.001) : value, 3);

    public static string Verdict(bool passes) => passes ? "passes" : "FAILS";

    public void Line(string text = "") => output.WriteLine(text);

    public void Heading(string subject, Rules rules, string detail = "")
    {
        string code = rules.Code switch
        {
            Code.Nbr61182014 => "NBR 6118:2014",
            Code.Nbr61182023 => "NBR 6118:2023",
            Code.AashtoLrfd2014 => "AASHTO LRFD 2014",
            _ => "Eurocode 2 (2004)",
        };
        Line($"{subject}: {code}, {rules.Basis.Words()} basis{detail}");
        Line();
    }

    /// <summary>A header that starts with "&lt;" marks a column of text, which is set to the left.</summary>
    public void Table(string[] headers, IEnumerable<string[]> rows)
    {
        string[][] lines = [[.. headers.Select(header => header.TrimStart('<'))], .. rows.Select(row => row.Select(cell => FieldScope.Quote(cell, 200)).ToArray())];
        int[] widths = [.. headers.Select((_, column) => lines.Max(line => line[column].GetCellWidth()))];
        foreach (string[] line in lines.Take(1).Append([.. widths.Select(width => new string('─', width))]).Concat(lines.Skip(1)))
        {
            Line("  " + string.Join("  ", line.Select((cell, i) =>
            {
                string gap = new(' ', widths[i] - cell.GetCellWidth());
                return headers[i].StartsWith('<') ? cell + gap : gap + cell;
            })).TrimEnd());
        }
        Line();
    }

    /// <summary>Named values. Those that are empty are left out.</summary>
    public void Values(params (string Name, string Value, string Unit)[] values) =>
        Table(["<Quantity", "Value", "<"], values.Where(value => value.Value.Length > 0).Select(value => (string[])[value.Name, value.Value, value.Unit]));

    public void Findings(IReadOnlyCollection<Finding> findings)
    {
        if (findings.Count == 0) return;
        Line("Detailing findings (they do not change a verdict):");
        foreach (Finding finding in findings)
        {
            string loads = string.Join(", ", finding.LoadIndexes.Take(8).Select(index => index + 1)) + (finding.LoadIndexes.Count > 8 ? ", …" : "");
            Line($"  {finding.Clause}  {finding.Message}{(loads.Length > 0 ? $" Loads: {loads}." : "")}");
        }
        Line();
    }

    public void Summary(IEnumerable<bool> verdicts, double worst)
    {
        bool[] all = [.. verdicts];
        int failing = all.Count(passes => !passes);
        Line($"{(failing == 0 ? "Every load passes" : $"{failing} of {all.Length} loads FAIL")}. The greatest utilization is {Utilization(worst)}.");
    }
}
