using System.CommandLine;
using Google.Protobuf.WellKnownTypes;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Cli.Commands;
using RcAnalysis.Documents.Reports;
using static RcAnalysis.Documents.Reports.Cell;
using static RcAnalysis.Documents.Reports.Page;

namespace RcAnalysis.Cli.Output;

/// <summary>
/// Sweeps and their results. JSON and CSV are written as they arrive, so their size is not limited by memory.
/// </summary>
internal static class SweepOutput
{
    private const int MostTableRows = 200;

    public static string Status(Sweep sweep)
    {
        string state =
            sweep.State == SweepState.Scheduled ? $"Scheduled for {Time(sweep.StartTime)}" : sweep.State.ToString();
        string invalid = sweep.InvalidCount > 0 ? $", {sweep.InvalidCount:N0} impossible" : "";
        string left = sweep.HasRemainingSeconds
            ? $", {(int)(sweep.RemainingSeconds / 60)}:{(int)sweep.RemainingSeconds % 60:00} left"
            : "";
        return $"{state}: {sweep.DoneCount:N0} of {sweep.CaseCount:N0} cases, {sweep.PassingCount:N0} pass{invalid}{left}. {sweep.Problem}".TrimEnd();
    }

    public static void List(ParseResult parsed, OutputFormat format, ListSweepsResponse list)
    {
        string[] headers = ["<id", "<name", "<state", "cases", "done", "passing", "invalid", "<created"];
        IEnumerable<string[]> rows = list.Sweeps.Select(s =>
            (string[])
                [
                    s.Id,
                    s.DisplayName,
                    s.State.Words(),
                    $"{s.CaseCount}",
                    $"{s.DoneCount}",
                    $"{s.PassingCount}",
                    $"{s.InvalidCount}",
                    Time(s.CreateTime),
                ]
        );
        if (format == OutputFormat.Json)
            JsonOutput.Write(parsed.InvocationConfiguration.Output, list);
        else if (format == OutputFormat.Table)
            parsed.Screen().Table(headers, rows.Select(row => row.Select(Own).ToArray()));
        else
            foreach (string[] row in rows.Prepend([.. headers.Select(header => header.TrimStart('<'))]))
                parsed.Csv().WriteRow(row);
    }

    public static void Results(ParseResult parsed, OutputFormat format, Sweep sweep, IEnumerable<SweepResult> results)
    {
        if (format == OutputFormat.Json)
            JsonOutput.WriteList(parsed.InvocationConfiguration.Output, "results", results);
        else if (format == OutputFormat.Csv)
            Csv(parsed.Csv(), sweep, results);
        else
            Table(parsed.Screen(), sweep, [.. results.Take(MostTableRows + 1)]);
    }

    private static string Time(Timestamp time) => $"{time.ToDateTimeOffset().ToLocalTime():yyyy-MM-dd HH:mm zzz}";

    private static Cell Shown(string field, Value value) =>
        value.HasStringValue ? Own(value.StringValue)
        : field.EndsWith(".diameter_mm", StringComparison.Ordinal) && FileSpellings.BarOf(value.NumberValue) is { } bar
            ? Own(bar)
        : Figures(value.NumberValue, 6);

    private static object Plain(Value value) => value.HasStringValue ? value.StringValue : value.NumberValue;

    private static void Csv(CsvOutput output, Sweep sweep, IEnumerable<SweepResult> results) =>
        output.Write(
            results,
            [
                new("index", r => r.Index),
                new("name", r => r.Name),
                .. sweep.Fields.Select((field, i) => new CsvColumn<SweepResult>(field, r => Plain(r.Values[i]))),
                new("utilization", r => r.HasUtilization ? r.Utilization : null),
                new("passes", r => r.HasPasses ? r.Passes : null),
                new("governing", r => r.Governing),
                new("findings", r => string.Join(' ', r.Findings.Select(EnumNames.WireName))),
                new("concrete_m3_per_m", r => r.Quantities?.ConcreteM3PerM),
                new("steel_kg_per_m", r => r.Quantities?.SteelKgPerM),
                new("formwork_m2_per_m", r => r.Quantities?.FormworkM2PerM),
                new("cost", r => r.HasCost ? r.Cost : null),
                new("moment_capacity_knm", r => r.Capacities?.MomentKnm),
                new("torsion_capacity_knm", r => r.Capacities?.TorsionKnm),
                new("shear_capacity_kn", r => r.Capacities?.ShearKn),
                new("error", r => r.Error) { IsWorded = true },
                new("engine_version", r => r.EngineVersion),
                new("remarks", r => string.Join(' ', r.Remarks.Select(EnumNames.WireName))),
                .. BeamCsv.LabelColumns<SweepResult>(r => r.Bars),
                new("verdict", r => r.Member?.Verdict.WireName()),
            ]
        );

    private static void Table(Screen screen, Sweep sweep, SweepResult[] results)
    {
        (string Header, Func<SweepResult, Cell> Cell)[] all =
        [
            ("Case", r => $"{r.Index}"),
            ("<Name", r => Own(r.Name)),
            .. sweep.Fields.Select(
                (field, i) =>
                    (
                        field.Replace("section.", "", StringComparison.Ordinal),
                        (Func<SweepResult, Cell>)(r => Shown(field, r.Values[i]))
                    )
            ),
            ("<Bottom", r => r.Bars?.Bottom ?? ""),
            ("<Top", r => r.Bars?.Top ?? ""),
            ("<Each side", r => r.Bars?.Side ?? ""),
            ("<Stirrups", r => r.Bars?.Stirrups ?? ""),
            ("Utilization", r => r.HasUtilization ? Utilization(r.Utilization) : ""),
            ("<Verdict", r => r.Member is { } member ? FrameReport.VerdictOf(member.Verdict)
                : r.HasPasses ? Verdict(r.Passes)
                : ""),
            ("<Governed by", r => EnumNames.Words(r.Governing)),
            ("M₀ kN·m", r => r.Capacities is { } c ? Number(c.MomentKnm) : ""),
            ("T₀ kN·m", r => r.Capacities is { } c ? Number(c.TorsionKnm) : ""),
            ("V₀ kN", r => r.Capacities is { } c ? Number(c.ShearKn) : ""),
            ("Steel kg/m", r => r.Quantities is { } q ? Number(q.SteelKgPerM) : ""),
            ("Cost/m", r => r.HasCost ? Number(r.Cost, 2) : ""),
            ("<Rules broken", r => string.Join("; ", r.Findings.Select(EnumNames.Words))),
            ("<Remarks", r => string.Join("; ", r.Remarks.Select(EnumNames.Words))),
            ("<Error", r => r.Error),
        ];
        var shown = all.Where(column => results.Any(r => !column.Cell(r).IsEmpty)).ToArray();
        if (results.Length == 0)
            screen.Line("No case matches.");
        else
            screen.Table(
                [.. shown.Select(column => column.Header)],
                results.Take(MostTableRows).Select(r => shown.Select(column => column.Cell(r)).ToArray())
            );
        if (results.Length > MostTableRows)
            screen.Line($"Only the first {MostTableRows} are shown. Use --cheapest N, or --format csv for all.");
    }
}
