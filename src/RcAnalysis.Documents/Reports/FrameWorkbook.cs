using RcAnalysis.Analyses.Input;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace RcAnalysis.Documents.Reports;

/// <summary>A frame's results as a workbook. Text is stored as text, so a name is never run as a formula.</summary>
internal static class FrameWorkbook
{
    private static (string Header, double Width, Func<MemberResult, object?> Cell)[] ColumnsIn(Wording wording) =>
        [
            ("Member", 22, member => member.Name),
            ("Section", 16, member => member.Section),
            ("Verdict", 14, member => wording.Text(FrameReport.VerdictOf(member.Verdict))),
            ("Utilization", 12, member => member.HasUtilization ? member.Utilization : null),
            ("Case", 16, member => member.LoadCase),
            ("Station mm", 13, member => member.HasStationMm ? member.StationMm / wording.Units.For("mm").Size : null),
            ("Check", 12, member => wording.Text(member.Check.Words())),
            ("Limit", 18, member => wording.Text(FrameReport.LimitOf(member))),
            ("Rows", 8, member => (double)member.RowCount),
            ("Envelope", 11, member => member.HasEnvelope ? wording.Text("yes") : null),
            ("Notes", 60, member => wording.Text(string.Join(' ', FrameReport.NotesOf(member)))),
            ("Findings", 60, member =>
                string.Join(' ', member.Findings.Select(finding => $"{finding.Clause}: {wording.Text(finding)}"))
            ),
            ("Bottom; top; stirrups", 36, member => wording.Text(FrameReport.BarsOf(member.Bars))),
            ("At the ends", 36, member => wording.Text(FrameReport.BarsOf(member.EndBars))),
        ];

    public static async Task WriteAsync(
        Stream output,
        FrameResponse results,
        Wording wording,
        CancellationToken cancellation
    )
    {
        var columns = ColumnsIn(wording);
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(output, cancellationToken: cancellation);
        StyleId bold = book.AddStyle(new() { Font = { Bold = true } });
        StyleId alarm = book.AddStyle(new() { Font = { Bold = true, Color = System.Drawing.Color.Firebrick } });
        WorksheetOptions layout = new()
        {
            FrozenRows = 1,
            AutoFilter = new($"A1:{Tables.GridRow.Letter(columns.Length - 1)}{results.Members.Count + 1}"),
        };
        foreach ((int i, var column) in columns.Index())
            layout.Column(i + 1).Width = column.Width;
        await book.StartWorksheetAsync(wording.Text("Members"), layout, cancellation);
        await book.AddRowAsync(
            columns.Select(column => CellOf(wording.Heading(column.Header), bold)).ToArray(),
            cancellation
        );
        foreach (MemberResult member in FrameReport.WorstFirst(results.Members))
        {
            StyleId? style = FrameReport.IsSettled(member.Verdict) ? null : alarm;
            await book.AddRowAsync(
                columns
                    .Select(column => CellOf(column.Cell(member), column.Header == "Verdict" ? style : null))
                    .ToArray(),
                cancellation
            );
        }

        FrameSummary summary = results.Summary;
        string[] basis =
        [
            FrameReport.Counts(results.Members),
            CodeCatalogue.NameOf(summary.Rules.Code),
            Page.BasisOf(summary.Rules),
            .. summary.TableAccount,
            Page.NotCheckedLine(summary.NotChecked),
            $"RcAnalysis {summary.EngineVersion}",
        ];
        await book.StartWorksheetAsync(wording.Text("Basis"), token: cancellation);
        foreach (string line in basis)
            await book.AddRowAsync(new[] { CellOf(wording.Text(line), null) }, cancellation);
        await book.FinishAsync(cancellation);
    }

    private static SpreadCheetah.Cell CellOf(object? value, StyleId? style) =>
        value is double number
            ? new(number, style)
            : new(value is string { Length: > 0 } text ? FieldScope.Quote(text, 30_000) : null, style);
}
