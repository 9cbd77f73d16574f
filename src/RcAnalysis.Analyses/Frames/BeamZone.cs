using System.Runtime.InteropServices;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Frames;

/// <summary>The loads on one of a beam's sections.</summary>
internal sealed class ZoneLoads
{
    public List<BeamActions> Actions { get; } = [];

    public List<ZoneLoad> Rest { get; } = [];

    public void Clear()
    {
        Actions.Clear();
        Rest.Clear();
    }

    public void Add(LoadState state, in Station station, double peak)
    {
        double lateral = Math.Max(Math.Abs(station.High.MomentY), Math.Abs(station.Low.MomentY));
        foreach (double axial in station.Axials)
        {
            foreach (double moment in station.MomentsX())
            {
                Actions.Add(new(moment, station.Torsion, station.Shear) { Axial = axial, PeakMoment = peak });
                Rest.Add(new(new(state, station.Place), lateral, station.ShearX));
            }
        }
    }

    public IEnumerable<BeamLoad> ToMessages() =>
        Actions.Select(
            (actions, i) =>
            {
                BeamLoad load = actions.ToMessage();
                load.Name = Rest[i].Origin.Name;
                return load;
            }
        );
}

/// <summary>What goes with a beam's load. A beam is symmetric about y, so the lateral moment is a magnitude.</summary>
internal readonly record struct ZoneLoad(LoadOrigin Origin, double MomentY, double ShearX);

/// <summary>One of a beam's sections, ready to check.</summary>
internal sealed class BeamZone
{
    /// <summary>On the sum of each force's own utilization, since the surface is only nearly convex.</summary>
    private const double BoundMargin = 1.15;

    private readonly BeamProblem _problem;
    private readonly BeamSolver _solver;
    private readonly NegligibleActions _negligible;
    private readonly Lazy<(SectionSolver Solver, double[] PerUnit)?> _asSection;
    private readonly List<RuleBreach> _breaches = [];
    private readonly CancellationToken _cancellation;

    public BeamZone(BeamSection section, BeamProblem problem, CancellationToken cancellation)
    {
        Section = section;
        _problem = problem;
        _solver = problem.CreateSolver();
        _cancellation = cancellation;
        _negligible = new(
            new BeamOutline(problem.Beam, hogging: false).Area,
            2 * (problem.Beam.Width + problem.Beam.Height),
            problem.Beam.Fck
        );
        _asSection = new(AsSection);
    }

    public BeamSection Section { get; }

    /// <summary>Gives its greatest utilization.</summary>
    public double Check(ZoneLoads loads, MemberCheck kind, MemberLedger ledger)
    {
        ReadOnlySpan<BeamActions> actions = CollectionsMarshal.AsSpan(loads.Actions);
        ReadOnlySpan<ZoneLoad> rest = CollectionsMarshal.AsSpan(loads.Rest);
        Span<BeamCapacity> capacities = stackalloc BeamCapacity[Math.Min(_problem.BatchSize, actions.Length)];
        _solver.AddBreaches(_breaches);
        double worst = 0;
        for (int first = 0; first < actions.Length; first += capacities.Length)
        {
            _cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<BeamActions> batch = actions.Slice(first, Math.Min(capacities.Length, actions.Length - first));
            _solver.Check(batch, capacities);
            for (int i = 0; i < batch.Length; i++)
            {
                ref readonly ZoneLoad load = ref rest[first + i];
                worst = Math.Max(worst, capacities[i].Utilization);
                if (ledger.Note(capacities[i].Utilization, load.Origin, kind))
                    ledger.Result.Governing = ((Constraint)capacities[i].Governing).WireName();
                _solver.AddBreaches(_solver.AsChecked(batch[i]), capacities[i], _breaches);
                ledger.LeaveShear(load.ShearX, _negligible.Shear(batch[i].Axial), load.Origin);
            }
            ledger.Take(_breaches);
        }
        return worst;
    }

    /// <summary>A load that cannot be the member's worst is not solved, unless its diagram is wanted.</summary>
    public void CheckWeakAxis(ZoneLoads loads, MemberLedger ledger)
    {
        for (int i = 0; i < loads.Actions.Count; i++)
        {
            ZoneLoad load = loads.Rest[i];
            if (load.MomentY == 0)
                continue;
            if (_asSection.Value is not var (solver, perUnit))
            {
                ledger.Leave(
                    UncheckedAction.WeakAxis,
                    "Its bars cannot be placed inside its concrete, so its weak axis is not checked."
                );
                return;
            }
            SectionActions forces = new(loads.Actions[i].Axial, loads.Actions[i].Moment, load.MomentY);
            double bound =
                Math.Abs(forces.Axial) * perUnit[forces.Axial > 0 ? 0 : 1]
                + Math.Abs(forces.MomentX) * perUnit[forces.MomentX > 0 ? 2 : 3]
                + forces.MomentY * perUnit[4];
            if (bound <= ledger.Worst && !ledger.IsDetailed)
                continue;
            SectionCapacity capacity = solver.Check(forces);
            if (ledger.Note(capacity.Utilization, load.Origin, MemberCheck.WeakAxis))
                ledger.Result.Governing = ((Limit)capacity.Limit).WireName();
        }
    }

    /// <summary>With a bound on the utilization for a unit of each force alone: at the least φ, and with a margin.</summary>
    private (SectionSolver, double[])? AsSection()
    {
        CrossSection section;
        try
        {
            section = BeamSketch.AsSection(_problem.Beam, _problem.Rules);
        }
        catch (ArgumentException)
        {
            return null;
        }
        SectionSolver solver = new(section, _cancellation);
        double Bound(SectionActions unit)
        {
            SectionCapacity capacity = solver.Check(unit);
            double atLeastFactor = section.Reduction is { } reduction
                ? reduction.FactorAt(capacity.Plane) / reduction.Least
                : 1;
            return BoundMargin * atLeastFactor * capacity.Utilization;
        }
        return (
            solver,
            [Bound(new(1, 0, 0)), Bound(new(-1, 0, 0)), Bound(new(0, 1, 0)), Bound(new(0, -1, 0)), Bound(new(0, 0, 1))]
        );
    }
}
