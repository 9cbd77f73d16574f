using static RcAnalysis.Documents.Reports.Cell;
using static RcAnalysis.Documents.Reports.Page;

namespace RcAnalysis.Documents.Reports;

/// <summary>A frame's results as tables, and as a report.</summary>
internal static class FrameReport
{
    private static readonly Verdict[] Gravity =
    [
        V1.Verdict.Fails,
        V1.Verdict.Refused,
        V1.Verdict.Unassigned,
        V1.Verdict.Incomplete,
        V1.Verdict.Passes,
        V1.Verdict.Skipped,
    ];

    public static IEnumerable<MemberResult> WorstFirst(IEnumerable<MemberResult> members) =>
        members
            .OrderBy(member => Array.IndexOf(Gravity, member.Verdict))
            .ThenByDescending(member => member.Utilization);

    /// <summary>Whether the member leaves its engineer nothing to do.</summary>
    public static bool IsSettled(Verdict verdict) => verdict is V1.Verdict.Passes or V1.Verdict.Skipped;

    /// <summary>Only a settled one is in small letters.</summary>
    public static string VerdictOf(Verdict verdict) =>
        IsSettled(verdict) ? verdict.Words() : verdict.Words().ToUpperInvariant();

    public static string LimitOf(MemberResult member) =>
        member.Governing.EndsWith("UNSPECIFIED", StringComparison.Ordinal) ? "" : EnumNames.Words(member.Governing);

    public static string BarsOf(BarLabels? bars) =>
        bars is null
            ? ""
            : string.Join(
                "; ",
                ((string[])[bars.Bottom, bars.Top, bars.Side, bars.Stirrups]).Where(label => label.Length > 0)
            );

    /// <summary>What qualifies a member's verdict, a sentence for each.</summary>
    public static IEnumerable<string> NotesOf(MemberResult member)
    {
        if (member.Problem.Length > 0)
            yield return member.Problem;
        foreach (Unchecked left in member.Unchecked)
            yield return $"NOT CHECKED. {left.Message}";
        foreach (Unchecked waived in member.Waived)
            yield return $"Checked elsewhere. {waived.Message}";
    }

    /// <summary>Members that pass are shown only while there is room.</summary>
    public static void Table(Page page, FrameResponse results, int mostRows)
    {
        page.Heading("Frame", results.Summary.Rules);
        page.TableAccount(results.Summary.TableAccount);
        MemberResult[] shown = [.. WorstFirst(results.Members).Take(mostRows)];
        (string Header, Func<MemberResult, Cell> Cell)[] columns =
        [
            ("<Member", member => Own(member.Name)),
            ("<Section", member => Own(member.Section)),
            ("<Verdict", member => VerdictOf(member.Verdict)),
            ("Utilization", member => member.HasUtilization ? Utilization(member.Utilization) : ""),
            ("<Case", member => Own(member.LoadCase)),
            ("Station mm", member => member.HasStationMm ? Number(member.StationMm, 0) : ""),
            ("<Check", member => member.Check.Words()),
            ("<Limit", member => LimitOf(member)),
            ("<Envelope", member => member.HasEnvelope ? "yes" : ""),
            ("Findings", member => member.Findings.Count > 0 ? $"{member.Findings.Count}" : ""),
            ("<Bottom; top; stirrups", member => BarsOf(member.Bars)),
            ("<At the ends", member => BarsOf(member.EndBars)),
        ];
        var used = columns.Where(column => shown.Any(member => !column.Cell(member).IsEmpty)).ToArray();
        page.Table(
            [.. used.Select(column => column.Header)],
            shown.Select(member => used.Select(column => column.Cell(member)).ToArray())
        );
        if (shown.Length < results.Members.Count)
            page.Line(
                $"Only the worst {shown.Length} of {results.Members.Count} members are shown. The workbook has them all."
            );
        WriteNotes(page, shown.SelectMany(NotesOf, (member, note) => (member, page.Wording.Text(note))), mostRows);
        if (shown.Any(member => member.Findings.Count > 0))
            page.Line("Findings (they do not change a verdict):");
        WriteNotes(
            page,
            shown.SelectMany(member => member.Findings, (member, finding) => (member, page.Describe(finding))),
            mostRows / 2
        );
        page.Line();
        page.NotChecked(results.Summary.NotChecked);
        page.Conclusion(results.Members.All(member => IsSettled(member.Verdict)), Counts(results.Members));
    }

    public static string Counts(IReadOnlyCollection<MemberResult> members)
    {
        IEnumerable<string> counts = Gravity
            .Select(verdict => (Verdict: verdict, Count: members.Count(member => member.Verdict == verdict)))
            .Where(item => item.Count > 0)
            .Select(item => $"{VerdictOf(item.Verdict)}: {item.Count}");
        return $"Of {members.Count} members, {string.Join("; ", counts)}.";
    }

    public static string Html(FrameRequest? frame, FrameResponse results, Wording wording)
    {
        HtmlPage page = new(frame ?? new(), wording);
        Table(page, results, HtmlPage.MostRows);
        return page.ToString();
    }

    /// <summary>Members that share a note share its line.</summary>
    private static void WriteNotes(Page page, IEnumerable<(MemberResult Member, string Note)> notes, int most)
    {
        IGrouping<string, string>[] groups = [.. notes.GroupBy(item => item.Note, item => item.Member.Name)];
        foreach (IGrouping<string, string> group in groups.Take(most))
            page.Note(
                string.Join(", ", group.Take(6)) + (group.Count() > 6 ? $", … ({group.Count()})" : ""),
                group.Key
            );
        if (groups.Length > most)
            page.Line($"The workbook has {groups.Length - most} more of these.");
    }
}
