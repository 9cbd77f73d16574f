using RcAnalysis.Core.Codes;

namespace RcAnalysis.Core.Beams.Design;

/// <summary>What stands in a design's way: a load that the strongest cage does not carry, or else a rule.</summary>
internal sealed record Obstacle
{
    public int? Load { get; init; }

    public BeamConstraint Constraint { get; init; }

    public double Utilization { get; init; }

    public DetailingRule? Rule { get; init; }
}

/// <summary>Explains why no cage is valid, by the strongest real cage that it can find.</summary>
internal sealed class ObstacleFinder(
    DesignBrief brief,
    CriticalLoads loads,
    SearchLog log,
    CancellationToken cancellation
)
{
    private const int Rounds = 2;

    public Obstacle Find(CageFamily[] families)
    {
        Beam? strongest = families
            .GroupBy(family => family.Stirrup)
            .Select(sameSize => Strongest(sameSize.Last()))
            .OfType<Beam>()
            .MinBy(UtilizationOf);
        if (strongest is null)
            return new() { Rule = log.CommonestRule ?? DetailingRule.BottomBarsFit };
        ReadOnlySpan<BeamCapacity> capacities = loads.Check(brief.SolverFor(strongest), loads.All);
        int worst = CriticalLoads.WorstOf(capacities);
        if (capacities[worst].Utilization <= 1)
            return new() { Rule = log.CommonestRule ?? DetailingRule.SideBars };
        return new()
        {
            Load = worst,
            Constraint = capacities[worst].Governing,
            Utilization = capacities[worst].Utilization,
        };
    }

    /// <summary>The heaviest chords lie deepest, so each chord in turn is chosen for the least utilization.</summary>
    private Beam? Strongest(CageFamily family)
    {
        CageIndex best = family.Whole.Heaviest;
        double least = double.PositiveInfinity;
        for (int turn = 0; turn < 2 * Rounds; turn++)
        {
            cancellation.ThrowIfCancellationRequested();
            int part = turn % 2 == 0 ? CagePart.Bottom : CagePart.Top;
            CageIndex trial = best;
            for (trial[part] = family.Whole.Heaviest[part]; trial[part] >= 0; trial[part]--)
            {
                Beam beam = brief.BeamOf(family.CageAt(trial));
                double utilization = DesignBrief.HasCore(beam) ? UtilizationOf(beam) : double.PositiveInfinity;
                if (!(utilization < least))
                    continue;
                least = utilization;
                best = trial;
            }
        }
        return double.IsFinite(least) ? brief.BeamOf(family.CageAt(best)) : null;
    }

    private double UtilizationOf(Beam beam)
    {
        ReadOnlySpan<BeamCapacity> capacities = loads.Check(brief.SolverFor(beam), loads.Critical);
        return capacities[CriticalLoads.WorstOf(capacities)].Utilization;
    }
}
