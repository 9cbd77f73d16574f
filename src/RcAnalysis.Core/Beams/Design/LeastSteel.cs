using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Design;

/// <summary>Areas of steel, in mm². The side bars' is of both faces, and the stirrups' is of one leg for each mm.</summary>
internal readonly record struct SteelAreas(double Bottom, double Top, double Side, double LegPerLength);

/// <summary>
/// The areas of least weight that carry the loads, in the places that a valid beam has its steel. No detailing rule
/// applies. Each unknown is a part's weight, as a share of that beam's.
/// </summary>
internal sealed class LeastSteel
{
    /// <summary>A truss needs some steel in every part. So less than this share counts as this much, and is reported as none.</summary>
    private const double Trace = 1e-4;

    private const double Tolerance = 1e-5;
    private const int MostCuts = 1500;

    private readonly DesignBrief _brief;
    private readonly CriticalLoads _loads;
    private readonly Beam _valid;
    private readonly double _whole;
    private readonly double[] _best;
    private readonly CancellationToken _cancellation;

    private LeastSteel(DesignBrief brief, CriticalLoads loads, Beam valid, CancellationToken cancellation)
    {
        _brief = brief;
        _loads = loads;
        _valid = valid;
        _cancellation = cancellation;
        _whole = valid.SteelPerLength;
        _best = new double[CagePart.Count];
        _best[CagePart.Bottom] = valid.Bottom.Area / _whole;
        _best[CagePart.Top] = valid.Top.Area / _whole;
        _best[CagePart.Side] = valid.SideArea / _whole;
        _best[CagePart.Stirrups] = 1 - valid.LongitudinalArea / _whole;
    }

    private static ReadOnlySpan<double> WeightGradient => [1, 1, 1, 1];

    public static SteelAreas Find(DesignBrief brief, CriticalLoads loads, Beam valid, CancellationToken cancellation)
    {
        LeastSteel search = new(brief, loads, valid, cancellation);
        search.Minimise();
        search.Tidy();
        return search.AreasAt(search._best, least: 0);
    }

    private static double Sum(ReadOnlySpan<double> shares) => shares[0] + shares[1] + shares[2] + shares[3];

    private void Minimise()
    {
        // Off centre, so that a symmetrical problem does not stay on the kink where both chords govern.
        Ellipsoid region = new([0.29, 0.23, 0.17, 0.19], radius: 1);
        for (int cut = 0; cut < MostCuts && region.Reach(WeightGradient) > Tolerance * Sum(_best); cut++)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (!CutAtCentre(region))
                return;
        }
    }

    private bool CutAtCentre(Ellipsoid region)
    {
        ReadOnlySpan<double> centre = region.Centre;
        Span<double> gradient = stackalloc double[CagePart.Count];
        for (int part = 0; part < CagePart.Count; part++)
        {
            if (centre[part] >= 0)
                continue;
            gradient[part] = -1;
            return region.Cut(gradient, -centre[part]);
        }
        if (Sum(centre) >= Sum(_best))
            return region.Cut(WeightGradient, Sum(centre) - Sum(_best));
        if (FailingLoad(centre) is not var (load, utilization))
        {
            centre.CopyTo(_best);
            return region.Cut(WeightGradient, 0);
        }

        Span<double> nudged = stackalloc double[CagePart.Count];
        for (int part = 0; part < CagePart.Count; part++)
        {
            centre.CopyTo(nudged);
            double step = Tolerance / 100 * Sum(_best);
            nudged[part] = Math.Max(nudged[part], Trace) + step;
            gradient[part] = (UtilizationAt(nudged, load) - utilization) / step;
        }

        // Where nothing helps a little, as below a code's least stirrups, the way to go is toward the best so far.
        if (!HelpsToward(gradient, centre))
        {
            for (int part = 0; part < CagePart.Count; part++)
                gradient[part] = Math.Min(centre[part] - _best[part], 0);
        }
        return region.Cut(gradient, 0);
    }

    /// <summary>Whether a cut keeps the best point so far, as it must.</summary>
    private bool HelpsToward(ReadOnlySpan<double> gradient, ReadOnlySpan<double> centre)
    {
        double change = 0;
        for (int part = 0; part < CagePart.Count; part++)
            change += gradient[part] * (_best[part] - centre[part]);
        return change < 0;
    }

    /// <summary>Side bars go to the chords if they do as well there, and what is not needed becomes 0.</summary>
    private void Tidy()
    {
        double half = _best[CagePart.Side] / 2 * (1 + Tolerance);
        Take([_best[CagePart.Bottom] + half, _best[CagePart.Top] + half, 0, _best[CagePart.Stirrups]]);
        for (int part = 0; part < CagePart.Count; part++)
        {
            double[] without = [.. _best];
            without[part] = 0;
            Take(without);
        }
    }

    private void Take(ReadOnlySpan<double> shares)
    {
        if (FailingLoad(shares) is null)
            shares.CopyTo(_best);
    }

    private (BeamActions Load, double Utilization)? FailingLoad(ReadOnlySpan<double> shares)
    {
        BeamSolver solver = SolverAt(shares);
        return Failing(solver, _loads.Critical) ?? Failing(solver, _loads.All);
    }

    private (BeamActions Load, double Utilization)? Failing(BeamSolver solver, ReadOnlySpan<BeamActions> some)
    {
        ReadOnlySpan<BeamCapacity> capacities = _loads.Check(solver, some);
        int worst = CriticalLoads.WorstOf(capacities);
        if (capacities[worst].Utilization <= 1)
            return null;
        _loads.Add(some[worst]);
        return (some[worst], capacities[worst].Utilization);
    }

    private double UtilizationAt(ReadOnlySpan<double> shares, BeamActions load) =>
        SolverAt(shares).Check(load).Utilization;

    private SteelAreas AreasAt(ReadOnlySpan<double> shares, double least) =>
        new(
            _whole * Math.Max(shares[CagePart.Bottom], least),
            _whole * Math.Max(shares[CagePart.Top], least),
            _whole * shares[CagePart.Side],
            _whole * Math.Max(shares[CagePart.Stirrups], least) / _valid.StirrupLength
        );

    private BeamSolver SolverAt(ReadOnlySpan<double> shares)
    {
        SteelAreas areas = AreasAt(shares, Trace);
        return _brief.SolverFor(
            _valid with
            {
                Bottom = new(areas.Bottom, _valid.Bottom.AxisDistance, _valid.Bottom.Fyk),
                Top = new(areas.Top, _valid.Top.AxisDistance, _valid.Top.Fyk),
                Side = _brief.SideOf(areas.Side, 0),
                Stirrups = _valid.Stirrups with { LegArea = areas.LegPerLength * _valid.Stirrups.Spacing },
            }
        );
    }
}
