using System.CommandLine;
using RcAnalysis.Analyses;
using RcAnalysis.Cli.Commands;
using RcAnalysis.Documents.Reports;

namespace RcAnalysis.Cli.Output;

/// <summary>Where a frame's results go: the screen, a workbook and a report.</summary>
internal sealed class FrameOutput
{
    private const int RowsOnScreen = 30;

    private readonly Option<OutputFormat> _format = CommonOptions.Format();
    private readonly Option<string?> _report = CommonOptions.Report();
    private readonly Option<string?> _workbook = new("--output")
    {
        Description = "Also write a workbook, with a row for each member",
        HelpName = "FILE.xlsx",
    };

    public void AddTo(Command command)
    {
        foreach (Option option in (Option[])[_format, _workbook, _report])
            command.Add(option);
    }

    /// <summary>Before any work is done.</summary>
    public void Check(ParseResult parsed, string? export = null)
    {
        OutputFile.RequireExtension(_report.Name, parsed.GetValue(_report), ".html", ".htm");
        OutputFile.RequireExtension(_workbook.Name, parsed.GetValue(_workbook), ".xlsx");
        if (
            export is { Length: > 0 }
            && parsed.GetValue(_workbook) is { } path
            && Path.GetFullPath(path).Equals(Path.GetFullPath(export), StringComparison.OrdinalIgnoreCase)
        )
            throw new Analyses.Input.RefusalException(_workbook.Name, "would overwrite the export.");
    }

    /// <summary>Gives the exit code.</summary>
    public async Task<int> WriteAsync(
        ParseResult parsed,
        FrameRequest frame,
        FrameResponse results,
        CancellationToken cancellation
    )
    {
        TextWriter output = parsed.InvocationConfiguration.Output;
        OutputFormat format = parsed.GetValue(_format);
        if (format == OutputFormat.Json)
            JsonOutput.Write(output, results);
        else if (format == OutputFormat.Csv)
            WriteCsv(parsed.Csv(), results.Members);
        else
            FrameReport.Table(parsed.Screen(), results, RowsOnScreen);
        if (parsed.GetValue(_workbook) is { } workbook)
        {
            await using FileStream file = File.Create(workbook);
            await FrameWorkbook.WriteAsync(file, results, parsed.AskedWording(), cancellation);
        }
        if (parsed.GetValue(_report) is { } report)
            await File.WriteAllTextAsync(report, FrameReport.Html(frame, results, parsed.AskedWording()), cancellation);
        if (results.Members.Any(member => member.Verdict == Verdict.Refused))
            return ExitCode.BadInput;
        return results.Members.All(member => FrameReport.IsSettled(member.Verdict))
            ? ExitCode.Success
            : ExitCode.LoadFails;
    }

    private static void WriteCsv(CsvOutput output, IEnumerable<MemberResult> members) =>
        output.Write(
            members,
            new("name", member => member.Name),
            new("section", member => member.Section),
            new("verdict", member => member.Verdict.WireName()),
            new("utilization", member => member.HasUtilization ? member.Utilization : null),
            new("load_case", member => member.LoadCase),
            new("station_mm", member => member.HasStationMm ? member.StationMm : null),
            new("check", member => member.Check.WireName()),
            new("governing", member => member.Governing),
            new("row_count", member => member.RowCount),
            new("has_envelope", member => member.HasEnvelope),
            new("findings", member => string.Join(' ', member.Findings.Select(finding => finding.Rule.WireName()))),
            new("notes", member => string.Join(' ', FrameReport.NotesOf(member))) { IsWorded = true },
            new("bars", member => FrameReport.BarsOf(member.Bars)) { IsWorded = true },
            new("end_bars", member => FrameReport.BarsOf(member.EndBars)) { IsWorded = true }
        );
}
