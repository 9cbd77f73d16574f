using System.Numerics;
using System.Runtime.Intrinsics;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Codes.Aashto;
using RcAnalysis.Core.Codes.Nbr6118;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>Finds what a beam carries along any ray of moment, torsion and shear. Immutable, and safe to share between threads.</summary>
public sealed class BeamSolver
{
    private readonly Truss _sagging;
    private readonly Truss _hogging;
    private readonly bool _useSqp;

    /// <summary>Prepares a beam for solving.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="rules">NBR 6118 or AASHTO.</param>
    /// <param name="options">Choices about the truss.</param>
    /// <exception cref="ArgumentException">The beam is impossible, or the code lacks an option.</exception>
    public BeamSolver(Beam beam, DesignRules rules, TrussOptions options = default)
    {
        Require.That(rules.IsNbr || rules.Code == DesignCode.Aashto2014, "Beams are covered under NBR 6118 and AASHTO only.");
        Require.That(!options.Research || rules.IsNominal, "The research formulation needs the nominal basis.");
        beam.Validate(rules.IsNbr ? Nbr.GreatestFck : AashtoClauses.GreatestFc);
        Truss Create(bool hogging) => rules.IsNbr ? new NbrTruss(beam, rules, options, hogging) : new AashtoTruss(beam, rules, options, hogging);
        (Beam, _sagging, _hogging, _useSqp) = (beam, Create(false), Create(true), options.UseSqp);
    }

    /// <summary>The beam that is solved.</summary>
    public Beam Beam { get; }

    /// <summary>The capacity along one load's ray.</summary>
    /// <param name="load">Any finite load.</param>
    /// <exception cref="NotConvergedException">The SQP method did not converge.</exception>
    public BeamCapacity Check(BeamActions load)
    {
        BeamCapacity result = default;
        Check(new ReadOnlySpan<BeamActions>(in load), new Span<BeamCapacity>(ref result));
        return result;
    }

    /// <summary>The capacities along many rays, solved across vector lanes without allocating. Each equals its single check exactly.</summary>
    /// <param name="loads">Any finite loads.</param>
    /// <param name="results">Receives one result for each load.</param>
    /// <exception cref="NotConvergedException">The SQP method did not converge.</exception>
    public void Check(ReadOnlySpan<BeamActions> loads, Span<BeamCapacity> results)
    {
        if (_useSqp || loads.Length == 1 || !Vector.IsHardwareAccelerated) Check<Scalar>(loads, results);
        else if (Vector512.IsHardwareAccelerated && loads.Length > 2 * Wide.Count) Check<Wide512>(loads, results);
        else Check<Wide>(loads, results);
    }

    /// <summary>The detailing rules that the beam breaks whatever its load.</summary>
    public IReadOnlyList<RuleBreach> FindBreaches()
    {
        List<RuleBreach> found = [];
        _sagging.FindSectionBreaches(found);
        return found;
    }

    /// <summary>The further detailing rules that the beam breaks under a load.</summary>
    /// <param name="load">The load.</param>
    /// <param name="capacity">That load's check, for its strut angle.</param>
    public IReadOnlyList<RuleBreach> FindBreaches(BeamActions load, in BeamCapacity capacity)
    {
        List<RuleBreach> found = [];
        AddBreaches(load, capacity, found);
        return found;
    }

    internal void AddBreaches(BeamActions load, in BeamCapacity capacity, List<RuleBreach> found) =>
        TrussFor(load).FindLoadBreaches(load, capacity.CotTheta > 0 ? capacity.CotTheta : 1, found);

    internal Truss TrussFor(BeamActions load) => load.Hogs(Beam.Height) ? _hogging : _sagging;

    /// <summary>The load as the truss sees it: turned over if it hogs, without signs, and without rounding noise.</summary>
    internal Ray<Scalar> RayOf(BeamActions load) =>
        new(load.Hogs(Beam.Height) ? -load.Moment : Math.Max(load.Moment, 0), Math.Abs(load.Torsion), Math.Abs(load.Shear));

    /// <summary>Both sides of each constraint at capacity.</summary>
    internal IEnumerable<(BeamConstraint Constraint, BranchText Text, double Demand, double Resistance)> Explain(BeamActions load, BeamCapacity capacity)
    {
        if (capacity.Governing == BeamConstraint.None) return [];
        Truss truss = TrussFor(load);
        TrussState<Scalar> state = default;
        truss.Evaluate(RayOf(load).Scaled(1 / capacity.Utilization), capacity.FreeX, capacity.FreeY, ref state);
        return Enumerable.Range(0, Branch.Count)
            .Where(branch => double.IsFinite(state.Resistance[branch].Value))
            .GroupBy(truss.ConstraintOf, (_, branches) => branches.MaxBy(branch => state.Utilization(branch).Value))
            .OrderBy(truss.ConstraintOf)
            .Select(branch => (truss.ConstraintOf(branch), truss.Describe(branch), state.Demand[branch].Value, state.Resistance[branch].Value));
    }

    internal void Check<T>(ReadOnlySpan<BeamActions> loads, Span<BeamCapacity> results) where T : unmanaged, ILanes<T>
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(results.Length, loads.Length);
        bool anyNegative = false;
        foreach (BeamActions load in loads)
        {
            Require.That(double.IsFinite(load.Moment + load.Torsion + load.Shear), "A load must be finite.");
            anyNegative |= load.Moment < 0;
        }
        RayBatch<T>.Solve(_sagging, Beam.Height, _useSqp, loads, results);
        if (anyNegative) RayBatch<T>.Solve(_hogging, Beam.Height, _useSqp, loads, results);
    }
}
