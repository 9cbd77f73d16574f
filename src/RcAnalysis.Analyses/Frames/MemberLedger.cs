using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Analyses.Frames;

/// <summary>Where a load acts: its case, and its place in that case's terms.</summary>
internal readonly record struct LoadOrigin(LoadState State, double Place)
{
    public string Name =>
        FieldScope.Quote(State.Name, 150)
        + (State.Placing == Placing.Distance ? $", x = {Place:0} mm" : $", x/L = {Share:0.##}");

    public double Share => State.Span > 0 ? (Place - State.First) / State.Span : 0;
}

/// <summary>Collects what a member's checks find, and gives its verdict.</summary>
internal sealed class MemberLedger(MemberResult result, bool isDetailed)
{
    private readonly SortedDictionary<UncheckedAction, (double Severity, string Message)> _unchecked = [];
    private readonly UseDiagram? _diagram = isDetailed ? new() : null;
    private readonly RuleBreach[] _breaches = new RuleBreach[64];

    public MemberResult Result => result;

    public bool IsDetailed => isDetailed;

    /// <summary>The greatest utilization so far.</summary>
    public double Worst { get; private set; } = -1;

    /// <summary>Whether it is the worst so far. The caller then says what governs.</summary>
    public bool Note(double utilization, in LoadOrigin origin, MemberCheck check)
    {
        if (check != MemberCheck.Column)
            _diagram?.Add(utilization, origin);
        if (utilization <= Worst)
            return false;
        Worst = utilization;
        result.Utilization = utilization;
        result.LoadCase = origin.State.Name;
        result.Check = check;
        if (origin.State.Placing == Placing.Distance && check != MemberCheck.Column)
            result.StationMm = origin.Place;
        else
            result.ClearStationMm();
        return true;
    }

    /// <summary>Keeps each rule's worst breach, and empties the list.</summary>
    public void Take(List<RuleBreach> breaches)
    {
        static double Severity(in RuleBreach breach) =>
            Math.Max(Math.Abs(breach.Value / breach.Limit), Math.Abs(breach.Limit / breach.Value));
        for (int i = 0; i < breaches.Count; i++)
        {
            ref RuleBreach known = ref _breaches[(int)breaches[i].Rule];
            if (known.Rule == 0 || Severity(breaches[i]) > Severity(known))
                known = breaches[i];
        }
        breaches.Clear();
    }

    public void Leave(UncheckedAction action, string message, double severity = 1)
    {
        if (IsWorse(action, severity))
            _unchecked[action] = (severity, message);
    }

    public void LeaveShear(double shear, double negligible, in LoadOrigin origin)
    {
        if (shear > negligible && IsWorse(UncheckedAction.Shear, shear - negligible))
        {
            Leave(
                UncheckedAction.Shear,
                $"A shear of {shear / Units.Kn:F1} kN in case {origin.State.Name} is above the {negligible / Units.Kn:F1} kN that can be neglected.",
                shear - negligible
            );
        }
    }

    public MemberResult Conclude(IList<UncheckedAction> waived)
    {
        foreach ((UncheckedAction action, (_, string message)) in _unchecked)
            (waived.Contains(action) ? result.Waived : result.Unchecked).Add(
                new Unchecked { Action = action, Message = message }
            );
        result.Findings.Include([.. _breaches.Where(breach => breach.Rule != 0)]);
        if (_diagram is not null)
            result.Diagram.Add(_diagram.Points());
        result.Verdict =
            Worst > 1 || result.Problem.Length > 0 ? Verdict.Fails
            : result.Unchecked.Count > 0 ? Verdict.Incomplete
            : Verdict.Passes;
        return result;
    }

    private bool IsWorse(UncheckedAction action, double severity) =>
        !_unchecked.TryGetValue(action, out var known) || severity > known.Severity;
}
