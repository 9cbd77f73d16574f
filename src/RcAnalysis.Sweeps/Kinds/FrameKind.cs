using Google.Protobuf;
using RcAnalysis.Analyses.Frames;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Sweeps.Kinds;

/// <summary>Each case is a frame of one member.</summary>
internal sealed class FrameKind : SweepKind
{
    /// <summary>Room for a verdict with its findings in words.</summary>
    private const int ResultBytes = 3000;

    public override CaseWeight Weigh(IMessage request)
    {
        FrameRequest frame = (FrameRequest)request;
        FrameMember member = frame.Members[0];
        FrameSection? section = FrameAnalysis.SectionOf(frame, member) is int index ? frame.Sections[index] : null;
        double eachCase = section?.Column is null ? 5 : 10_000;
        double design = section?.Beam?.Catalogue is null ? 0 : 20_000;
        return new(200 + design + member.Cases.Sum(rows => eachCase + 5.0 * rows.AxialKn.Count), ResultBytes);
    }

    public override SweepResult Solve(IMessage request, CancellationToken cancellation)
    {
        FrameRequest frame = (FrameRequest)request;
        MemberResult member = FrameAnalysis.Read(frame, cancellation).Check(frame.Members[0]);
        SweepResult result = new()
        {
            Passes = member.Verdict == Verdict.Passes,
            Governing = member.Governing,
            Findings = { RulesOf(member.Findings) },
            Error = member.Verdict == Verdict.Refused ? FieldScope.Quote(member.Problem, 100) : "",
            Member = member,
        };
        if (member.HasUtilization)
            result.Utilization = member.Utilization;
        return result;
    }
}
