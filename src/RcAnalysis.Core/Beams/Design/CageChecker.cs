using RcAnalysis.Core.Codes;

namespace RcAnalysis.Core.Beams.Design;

/// <summary>Decides whether one cage is valid, by the same check that any beam gets.</summary>
internal sealed class CageChecker(DesignBrief brief, CriticalLoads loads, SearchLog log)
{
    /// <summary>Between the chords' inner layers.</summary>
    private const double LeastClearGap = 25;

    private readonly List<RuleBreach> _breaches = [];

    public bool IsValid(Cage cage)
    {
        Beam beam = brief.BeamOf(cage);
        if (!CanBeBuilt(cage, beam))
            return false;
        BeamSolver solver = brief.SolverFor(beam);
        _breaches.Clear();
        solver.AddBreaches(_breaches);
        return !HasCurableBreach() && Carries(solver, loads.Critical) && Carries(solver, loads.All);
    }

    private bool CanBeBuilt(Cage cage, Beam beam)
    {
        double gap = beam.Height - beam.Bottom.AxisOf(beam.Bottom.Layers - 1) - beam.Top.AxisOf(beam.Top.Layers - 1);
        double clearGap = gap - (cage.Bottom.Size.Diameter + cage.Top.Size.Diameter) / 2;
        if (clearGap < LeastClearGap || !DesignBrief.HasCore(beam) || beam.LongitudinalArea >= beam.Width * beam.Height)
        {
            log.Note(DetailingRule.TopBarsFit);
            return false;
        }
        bool sideFits = cage.Side.Count == 0 || gap / (cage.Side.Count + 1) >= BarStock.LeastPitch * (1 - 1e-9);
        return sideFits && brief.AdmitsWall(beam);
    }

    /// <summary>A load that turns the beam down becomes critical.</summary>
    private bool Carries(BeamSolver solver, ReadOnlySpan<BeamActions> some)
    {
        log.TakeStep(some.Length / 16);
        ReadOnlySpan<BeamCapacity> capacities = loads.Check(solver, some);
        int worst = CriticalLoads.WorstOf(capacities);
        if (capacities[worst].Utilization > 1)
        {
            loads.Add(some[worst]);
            return false;
        }
        for (int i = 0; i < some.Length; i++)
        {
            _breaches.Clear();
            solver.AddBreaches(solver.AsChecked(some[i]), capacities[i], _breaches);
            if (!HasCurableBreach())
                continue;
            loads.Add(some[i]);
            return false;
        }
        return true;
    }

    private bool HasCurableBreach()
    {
        foreach (RuleBreach breach in _breaches)
        {
            if (DesignBrief.IsIncurable(breach.Rule))
                continue;
            log.Note(breach.Rule);
            return true;
        }
        return false;
    }
}
