using Google.Protobuf.Collections;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Core;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Analyses.Frames;

/// <summary>FrameService.CheckFrame. One thread at a time.</summary>
internal sealed class FrameAnalysis
{
    public const int MostMembers = 100_000;

    private const int MostSections = 5000;
    private const int MembersInMessage = 16;

    private readonly FrameRequest _frame;
    private readonly DesignRules _rules;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<int, IMemberChecker> _checkers = [];

    /// <summary>Checks all of a frame but its members, and the sections' own contents.</summary>
    public FrameAnalysis(FrameRequest frame, CancellationToken cancellation)
    {
        FieldScope scope = new();
        DesignRules? rules = RulesMapping.Read(frame.Rules, scope, standard =>
            standard is { Beams: not null, Sections: not null }
        );
        scope.TableAccount(frame.TableAccount);
        CheckPatterns(frame.Skip, "skip", 1000, scope);
        if (scope.Count("sections", frame.Sections.Count, 0, MostSections))
            CheckSections(frame.Sections, scope);
        scope.ThrowIfRefused();
        _frame = frame;
        _rules = rules!;
        _cancellation = cancellation;
    }

    public FrameSummary Summary =>
        new()
        {
            Rules = RulesMapping.Echo(_rules),
            EngineVersion = Engine.Version,
            TableAccount = { _frame.TableAccount },
            NotChecked = { Omissions.OfFrame(_rules) },
        };

    public static FrameAnalysis Read(FrameRequest request, CancellationToken cancellation = default)
    {
        FrameAnalysis analysis = new(request, cancellation);
        FieldScope scope = new();
        if (scope.Count("members", request.Members.Count, 1, MostMembers))
        {
            foreach ((int i, FrameMember member) in request.Members.Index())
            {
                FieldScope at = scope.At("members", i);
                at.Label("name", member.Name);
                at.Label("section", member.Section);
                if (member.Name.Length == 0)
                    at.Missing("name", "");
            }
        }
        scope.ThrowIfRefused();
        return analysis;
    }

    public static IEnumerable<FrameResponse> Run(FrameRequest request, CancellationToken cancellation = default)
    {
        FrameAnalysis analysis = Read(request, cancellation);
        return request
            .Members.Chunk(MembersInMessage)
            .Select(
                (members, i) =>
                    new FrameResponse
                    {
                        Summary = i == 0 ? analysis.Summary : null,
                        Members = { members.Select(analysis.Check) },
                    }
            );
    }

    /// <summary>Null for none.</summary>
    public static int? SectionOf(FrameRequest frame, FrameMember member)
    {
        int? named = null;
        for (int i = 0; i < frame.Sections.Count; i++)
        {
            if (frame.Sections[i].Members.Any(pattern => NamePattern.Matches(pattern, member.Name)))
                return i;
            if (frame.Sections[i].Name.Equals(member.Section, StringComparison.OrdinalIgnoreCase))
                named = i;
        }
        return named;
    }

    public MemberResult Check(FrameMember member)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (SectionOf(_frame, member) is not int index)
            return Unassigned(member);
        FrameSection section = _frame.Sections[index];
        string place = "";
        try
        {
            MemberForces forces = new(member);
            place = $"sections[{index}].{(section.Beam is null ? "column" : "beam")}.";
            MemberLedger ledger = new(
                new()
                {
                    Name = member.Name,
                    Section = section.Name,
                    RowCount = forces.RowCount,
                    HasEnvelope = forces.HasEnvelope,
                },
                _frame.Detail
            );
            if (forces.HalfEnvelope is { } half)
                ledger.Leave(
                    UncheckedAction.HalfEnvelope,
                    $"Case {half} is an envelope, and lacks a Min row for each Max row."
                );
            return CheckerOf(index).Check(forces, ledger);
        }
        catch (Exception error) when (error is RefusalException or NotConvergedException)
        {
            string problem = error is RefusalException ? place + error.Message : error.Message;
            return new()
            {
                Name = member.Name,
                Section = section.Name,
                Verdict = Verdict.Refused,
                Problem = problem,
            };
        }
    }

    private static void CheckPatterns(RepeatedField<string> patterns, string name, int most, FieldScope at)
    {
        if (
            at.Count(name, patterns.Count, 0, most)
            && patterns.Any(pattern => pattern.Length is 0 or > Limits.NameLength)
        )
            at.Refuse(name, $"has a pattern that is empty, or longer than {Limits.NameLength} characters.");
    }

    private static void CheckSections(IList<FrameSection> sections, FieldScope scope)
    {
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach ((int i, FrameSection section) in sections.Index())
        {
            FieldScope at = scope.At("sections", i);
            at.Label("name", section.Name);
            if (section.Name.Length == 0)
                at.Missing("name", "");
            else if (!names.Add(section.Name))
                at.Refuse("name", "is another section's too.");
            CheckPatterns(section.Members, "members", 10_000, at);
            if (section.KindCase == FrameSection.KindOneofCase.None)
                at.Refuse("", "needs a beam or a column.");
            IEnumerable<UncheckedAction> waived = section.Beam?.CheckedElsewhere
                ?? section.Column?.CheckedElsewhere
                ?? [];
            if (waived.Any(action => action is <= UncheckedAction.Unspecified or > UncheckedAction.WeakAxis))
                at.At(section.Beam is null ? "column" : "beam")
                    .Refuse("checked_elsewhere", "can waive an action, but not rows that the table lacks.");
        }
    }

    private MemberResult Unassigned(FrameMember member)
    {
        MemberResult result = new()
        {
            Name = member.Name,
            Section = member.Section,
            Verdict = Verdict.Skipped,
        };
        if (_frame.Skip.Any(pattern => NamePattern.Matches(pattern, member.Name)))
            return result;
        result.Verdict = Verdict.Unassigned;
        result.Problem =
            member.Section.Length > 0
                ? $"No section matches it, and none is named {member.Section}."
                : "No section matches it.";
        return result;
    }

    private IMemberChecker CheckerOf(int index)
    {
        if (_checkers.TryGetValue(index, out IMemberChecker? known))
            return known;
        FrameSection section = _frame.Sections[index];
        return _checkers[index] = section.Beam is { } beam
            ? new BeamMemberChecker(beam, _frame.Rules, _cancellation)
            : new ColumnMemberChecker(section.Column, _frame.Rules, _rules, _cancellation);
    }
}
