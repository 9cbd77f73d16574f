using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>
/// Finds what a beam carries along any ray of moment, torsion, shear and axial force. Immutable, and safe to share
/// between threads.
/// </summary>
public sealed class BeamSolver
{
    private const string MustBeFinite = "A load must be finite.";

    private readonly DesignRules _rules;
    private readonly TrussOptions _options;
    private readonly IBeamCode _code;
    private readonly double _heldAxial;
    private Trusses _trusses;

    /// <summary>Prepares a beam for solving.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="rules">A code that covers beams.</param>
    /// <param name="options">Choices about the truss.</param>
    /// <exception cref="ArgumentException">The beam is impossible, or the code lacks an option.</exception>
    public BeamSolver(Beam beam, DesignRules rules, TrussOptions options = default)
        : this(beam, rules, options, heldAxial: 0) { }

    private BeamSolver(Beam beam, DesignRules rules, TrussOptions options, double heldAxial)
    {
        _code = rules.Standard.Beams ?? throw new ArgumentException($"{rules.Standard.Name} is not covered for beams.");
        beam.Validate(_code.GreatestFck);
        options.Validate(_code, beam, rules);
        Beam = beam;
        _rules = rules;
        _options = options;
        _heldAxial = heldAxial;
    }

    /// <summary>The beam that is solved.</summary>
    public Beam Beam { get; }

    internal bool HasStrain => _code.HasStrain;

    /// <summary>The capacity along one load's ray.</summary>
    /// <param name="load">Any finite load. Its axial force and peak moment grow along the ray with the rest.</param>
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
            Check(loads, results, Scalar.Count);
        else if (Vector512.IsHardwareAccelerated && loads.Length > 2 * Wide.Count)
            Check(loads, results, Wide512.Count);
        else if (Vector256.IsHardwareAccelerated && loads.Length > Wide.Count)
            Check(loads, results, Wide256.Count);
        else
            Check(loads, results, Wide.Count);
    }

    /// <summary>The detailing rules that the beam breaks whatever its load.</summary>
    public IReadOnlyList<RuleBreach> FindBreaches()
    {
        List<RuleBreach> found = [];
        AddBreaches(found);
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

    internal void AddBreaches(List<RuleBreach> found) => TrussFor(default).FindSectionBreaches(found);

    internal void AddBreaches(BeamActions load, in BeamCapacity capacity, List<RuleBreach> found) =>
        TrussFor(load).FindLoadBreaches(load, capacity.CotTheta > 0 ? capacity.CotTheta : 1, found);

    /// <summary>The same beam under an axial force that stays as it is, and with no torsion neglected.</summary>
    internal BeamSolver ForSurface(double axial) =>
        axial == 0 && !_options.NeglectSmallTorsion
            ? this
            : new(Beam, _rules, _options with { NeglectSmallTorsion = false }, axial);

    /// <summary>
    /// The greatest tension, which is negative, and compression that the beam carries alone: upright, and turned over
    /// too if asked.
    /// </summary>
    internal (double Least, double Most) AxialRange(bool turnedOverToo)
    {
        // A moment too small to matter turns the beam over.
        double Capacity(double sign, double moment) => 1 / Check(new(moment, 0, 0) { Axial = sign }).Utilization;
        double Limit(double sign) =>
            sign * Math.Min(Capacity(sign, 0), turnedOverToo ? Capacity(sign, -1e-12) : double.PositiveInfinity);
        return (Limit(-1), Limit(1));
    }

    /// <summary>Whether the beam carries an axial force alone, with something to spare.</summary>
    internal bool Carries(double axial, bool turnedOverToo)
    {
        if (axial == 0)
            return true;
        (double least, double most) = AxialRange(turnedOverToo);
        return axial > least * (1 - 1e-5) && axial < most * (1 - 1e-5);
    }

    /// <summary>A load without any torsion that the options neglect.</summary>
    internal BeamActions AsChecked(BeamActions load) =>
        _options.NeglectSmallTorsion && Math.Abs(load.Torsion) < _code.TorsionThreshold(Beam, _rules, load.Axial)
            ? load with
            {
                Torsion = 0,
            }
            : load;

    internal Truss TrussFor(BeamActions load) => TrussAt(PlaceOf(load));

    internal DesignRules Rules => _rules;

    internal Ray<Scalar> RayOf(BeamActions load) => load.AsRay(load.Hogs(Beam.Height), Beam.Height);

    internal Truss CreateTruss(BentBeam beam, Recorder working) => _code.CreateTruss(beam, _rules, _options, working);

    internal void Check(ReadOnlySpan<BeamActions> loads, Span<BeamCapacity> results, int lanes)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(results.Length, loads.Length);
        if (_options.NeglectSmallTorsion)
            SolveWithoutSmallTorsion(loads, results, lanes);
        else
            Solve(loads, results, lanes);
    }

    private void SolveWithoutSmallTorsion(ReadOnlySpan<BeamActions> loads, Span<BeamCapacity> results, int lanes)
    {
        Span<BeamActions> batch = stackalloc BeamActions[128];
        for (int first = 0; first < loads.Length; first += batch.Length)
        {
            int count = Math.Min(batch.Length, loads.Length - first);
            for (int i = 0; i < count; i++)
                batch[i] = AsChecked(loads[first + i]);
            Solve(batch[..count], results[first..], lanes);
        }
    }

    private void Solve(ReadOnlySpan<BeamActions> loads, Span<BeamCapacity> results, int lanes)
    {
        int needed = 0;
        int usual = 1 << PlaceOf(default);
        foreach (ref readonly BeamActions load in loads)
        {
            Require.That(double.IsFinite(load.Moment + load.Torsion + load.Shear), MustBeFinite);
            needed |= load.Moment >= 0 && !load.HasAxialOrPeak ? usual : 1 << CheckedPlaceOf(load);
        }
        for (; needed != 0; needed &= needed - 1)
            TrussAt(BitOperations.TrailingZeroCount(needed)).Solve(loads, results, lanes, _options.UseSqp);
    }

    private int CheckedPlaceOf(in BeamActions load)
    {
        Require.That(double.IsFinite(load.Axial + load.PeakMoment), MustBeFinite);
        Require.That(
            load.PeakMoment == 0 || load.HasValidPeak(Beam.Height),
            "A peak moment is at least the moment's magnitude."
        );
        return PlaceOf(load);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOf(in BeamActions load)
    {
        BentBeam bent = BentBeam.By(load, Beam, _heldAxial);
        return (bent.Hogging ? 1 : 0) + (bent.UnderAxialOrPeak ? 2 : 0);
    }

    /// <summary>Each is made when a load first needs it. Two threads may both make one, to the same effect.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Truss TrussAt(int place) => _trusses[place] ??= CreateTrussAt(place);

    private Truss CreateTrussAt(int place)
    {
        BentBeam bent = new(Beam, Hogging: place % 2 == 1, UnderAxialOrPeak: place >= 2, _heldAxial);
        Require.That(
            !(bent.UnderAxialOrPeak && _options.Research),
            "The research formulation takes no axial force or peak moment."
        );
        return CreateTruss(bent, default);
    }

    [InlineArray(Length)]
    private struct Trusses
    {
        public const int Length = 4;
        private Truss? _first;
    }
}
