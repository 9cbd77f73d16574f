using System.Numerics;
using System.Runtime.Intrinsics;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>
/// Finds what a beam carries along any ray of moment, torsion and shear. Immutable, and safe to share between threads.
/// </summary>
public sealed class BeamSolver
{
    private readonly DesignRules _rules;
    private readonly TrussOptions _options;
    private readonly IBeamCode _code;
    private readonly Truss _sagging;

    /// <summary>Prepares a beam for solving.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="rules">A code that covers beams.</param>
    /// <param name="options">Choices about the truss.</param>
    /// <exception cref="ArgumentException">The beam is impossible, or the code lacks an option.</exception>
    public BeamSolver(Beam beam, DesignRules rules, TrussOptions options = default)
    {
        _code = rules.Standard.Beams ?? throw new ArgumentException($"{rules.Standard.Name} is not covered for beams.");
        beam.Validate(_code.GreatestFck);
        options.Validate(_code, beam, rules);
        Beam = beam;
        _rules = rules;
        _options = options;
        _sagging = CreateTruss(hogging: false, default);
    }

    /// <summary>The beam that is solved.</summary>
    public Beam Beam { get; }

    /// <summary>Made when a load first hogs. Two threads may both make it, to the same effect.</summary>
    private Truss Hogging => field ??= CreateTruss(hogging: true, default);

    /// <summary>The capacity along one load's ray.</summary>
    /// <param name="load">Any finite load.</param>
    /// <exception cref="NotConvergedException">The SQP method did not converge.</exception>
    public BeamCapacity Check(BeamActions load)
    {
        BeamCapacity result = default;
        Check(new ReadOnlySpan<BeamActions>(in load), new Span<BeamCapacity>(ref result));
        return result;
    }

    /// <summary>
    /// The capacities along many rays, solved across vector lanes without allocating. Each equals its single check
    /// exactly.
    /// </summary>
    /// <param name="loads">Any finite loads.</param>
    /// <param name="results">Receives one result for each load.</param>
    /// <exception cref="NotConvergedException">The SQP method did not converge.</exception>
    public void Check(ReadOnlySpan<BeamActions> loads, Span<BeamCapacity> results)
    {
        if (_options.UseSqp || loads.Length == 1 || !Vector.IsHardwareAccelerated)
            Check<Scalar>(loads, results);
        else if (Vector512.IsHardwareAccelerated && loads.Length > 2 * Wide.Count)
            Check<Wide512>(loads, results);
        else if (Vector256.IsHardwareAccelerated && loads.Length > Wide.Count)
            Check<Wide256>(loads, results);
        else
            Check<Wide>(loads, results);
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

    internal Truss TrussFor(BeamActions load) => load.Hogs(Beam.Height) ? Hogging : _sagging;

    internal Ray<Scalar> RayOf(BeamActions load) => load.AsRay(load.Hogs(Beam.Height));

    internal Truss CreateTruss(bool hogging, Recorder working) =>
        _code.CreateTruss(new(Beam, hogging), _rules, _options, working);

    internal void Check<T>(ReadOnlySpan<BeamActions> loads, Span<BeamCapacity> results)
        where T : unmanaged, ILanes<T>
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(results.Length, loads.Length);
        bool anyNegative = false;
        foreach (BeamActions load in loads)
        {
            Require.That(double.IsFinite(load.Moment + load.Torsion + load.Shear), "A load must be finite.");
            anyNegative |= load.Moment < 0;
        }
        _sagging.Solve<T>(loads, results, _options.UseSqp);
        if (anyNegative)
            Hogging.Solve<T>(loads, results, _options.UseSqp);
    }
}
