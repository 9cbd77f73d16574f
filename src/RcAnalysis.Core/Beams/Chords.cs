using System.Runtime.CompilerServices;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Beams.Measure;

namespace RcAnalysis.Core.Beams;

/// <summary>The design stresses of the longitudinal bars.</summary>
internal readonly record struct ChordStresses(double Stretched, double Other, double Side);

/// <summary>What M and N do to a section.</summary>
internal struct Bending<T>
    where T : unmanaged, ILanes<T>
{
    public T N,
        Ms,
        φf;

    /// <summary>The stretched chord's force, over φf.</summary>
    public T F;

    /// <summary>C⁺ relieves the other chord, and C⁻ pulls it.</summary>
    public T Relief,
        Pull;

    /// <summary>The most that shear may add to the stretched chord, by the peak moment.</summary>
    public T Headroom;
}

/// <summary>
/// The chords of the truss, which every code shares: bending, axial force, side bars and the peak moment.
/// </summary>
internal sealed class Chords
{
    /// <summary>Above this share of fck·Ac, the member is a column.</summary>
    public const double MostCompression = 0.25;

    /// <summary>The symbols of its working that no standard defines.</summary>
    public static readonly string[] OwnSymbols = ["Rmax", "Hs"];

    private readonly BentBeam _beam;
    private readonly StrainFactor? _factor;
    private readonly string _clause;
    private readonly double _greatestForce,
        _otherStrength,
        _sideStrength;
    private readonly double _eccentricity,
        _axialLimit;
    private readonly Divisor _couple;
    private StressBlock _block;

    /// <summary>
    /// Without <paramref name="greatestDepth"/>, xmax is the balanced depth. Without <paramref name="factor"/>, φf is
    /// 1.
    /// </summary>
    public Chords(
        BentBeam beam,
        BlockRule rule,
        ChordStresses fy,
        bool countsBars,
        double? greatestDepth,
        StrainFactor? factor,
        string clause,
        Recorder w
    )
    {
        _beam = beam;
        _factor = factor;
        _clause = clause;
        double As = beam.Stretched.Area;
        double AsOther = beam.Other.Area;
        StretchedStrength = As * fy.Stretched;
        bool isFactored = fy.Stretched != beam.Stretched.Fyk;
        _otherStrength = AsOther * fy.Other;
        if (beam.Beam.Side is { } side)
            _sideStrength = w.Note(
                side.Area * fy.Side / 2,
                "Rmax",
                isFactored
                    ? "Aside·fyd/2, the most that side bars take from a chord"
                    : "Aside·fy/2, the most that side bars take from a chord",
                Force,
                ""
            );
        BranchCount =
            beam.UnderAxialOrPeak ? Branch.Axial + 1
            : _sideStrength > 0 ? Branch.StretchedWithoutTorsion + 1
            : Branch.CompressedChord + 1;

        if (w.IsOn)
            NoteBlock(rule, isFactored, w);
        _block = new(beam, rule, countsBars ? AsOther : 0, fy.Other);
        GreatestDepth = w.Note(
            greatestDepth ?? _block.BalancedDepth(As, fy.Stretched),
            "xmax",
            "the deepest neutral axis",
            Length,
            clause
        );
        (_greatestForce, Mmax) = _block.At(GreatestDepth);
        w.Note(
            Mmax,
            "Mmax",
            _block.IsRectangle(GreatestDepth)
                ? "f₁·bf·λb·xmax·(d − λb·xmax/2)"
                : "the block's moment about As, at xmax",
            Moment,
            clause
        );
        double compression = double.MinNative(StretchedStrength, _greatestForce);
        bool isAtZero = beam.UnderAxialOrPeak;
        bool isRectangle = w.IsOn && _block.IsRectangle(_block.DepthUnder(compression));
        double x = w.Note(
            _block.DepthUnder(compression),
            isAtZero ? "x₀" : "x",
            isRectangle ? "min(Fy/(f₁·bf·λb), xmax)" : "where the compression equals Fy, at most xmax",
            Length,
            clause
        );
        z = w.Note(
            _block.At(x).Moment / compression,
            isAtZero ? "z₀" : "z",
            !isRectangle ? "from As to the compression's centroid"
                : isAtZero ? "d − λb·x₀/2"
                : "d − λb·x/2",
            Length,
            clause
        );
        φf = factor is null || isAtZero ? 1 : FactorAt<Scalar, Recorder>(x, w).Value;
        if (!beam.UnderAxialOrPeak)
            return;

        GrossArea = w.Note(beam.Outline.Area, "Ac", "the gross area", Area, "");
        _eccentricity = beam.Depth - w.Note(beam.Outline.Centroid, "yc", "the depth of its centroid", Length, "");
        _couple = beam.Depth - beam.Other.AxisDistance;
        _axialLimit = MostCompression * beam.Beam.Fck * GrossArea;
    }

    public int BranchCount { get; }

    public double StretchedStrength { get; }

    /// <summary>xmax.</summary>
    public double GreatestDepth { get; }

    public double Mmax { get; }

    /// <summary>Without axial force.</summary>
    public double z { get; }

    /// <summary>Of a truss that is not <see cref="BentBeam.UnderAxialOrPeak"/>.</summary>
    public double φf { get; }

    /// <summary>Ac, of a truss that is.</summary>
    public double GrossArea { get; }

    /// <summary>d − yc, likewise.</summary>
    public double Eccentricity => _eccentricity;

    /// <summary>The truss's pull that the other chord and the side bars hold together.</summary>
    public double OtherCapacity => _otherStrength + _sideStrength;

    /// <summary>The stretched bars' stress at xmax.</summary>
    public double SteelStress(double fy) =>
        Math.Min(fy, _beam.Beam.SteelModulus * StrainAt<Scalar>(GreatestDepth).Value);

    /// <summary>εt at the moment capacity under an axial force.</summary>
    public double SteelStrain(double axial) =>
        StrainAt<Scalar>(_block.DepthUnder(Compression<Scalar>(axial).Value)).Value;

    /// <summary>
    /// Without N or a peak moment. The truss pulls each chord by Ht for torsion, and by Hv more for shear.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Limit<T>(T F, T relief, T Ht, T Hv, ref TrussState<T> state)
        where T : unmanaged, ILanes<T>
    {
        T twist = Ht - _sideStrength;
        state.Limit(Branch.StretchedChord, F + Hv + twist, StretchedStrength);

        // No more is asked of this chord than torsion alone does.
        state.Limit(Branch.OtherChord, T.Min(Hv - relief, 0) + twist, _otherStrength);
        if (_sideStrength > 0)
            state.Limit(Branch.StretchedWithoutTorsion, F + Hv, StretchedStrength);
    }

    /// <summary>With them. What the peak moment takes from one chord is asked of the other.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Limit<T, TWorking>(in Bending<T> bending, T Ht, T Hv, ref TrussState<T> state, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        T kept = T.Min(Hv, bending.Headroom);
        working.Note(Ht + kept, "Hs", "Ht + min(H − Ht, what Mp − M adds to F), or H without Mp", Force, _clause);
        T twist = Ht - _sideStrength;
        T stretched = bending.F + kept;
        T other = T.Min(Hv - bending.Relief, Hv - kept + T.Max(-bending.N, 0)) + bending.Pull / bending.φf;
        state.Limit(Branch.StretchedChord, stretched + twist, StretchedStrength);
        state.Limit(Branch.OtherChord, other + twist, _otherStrength);
        state.Limit(Branch.StretchedWithoutTorsion, stretched, StretchedStrength);
        state.Limit(Branch.OtherWithoutTorsion, other, _otherStrength);
        state.Limit(Branch.Axial, bending.N, _axialLimit);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Bend<T, TWorking>(in Ray<T> load, out Bending<T> bending, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        T N = bending.N = working.Note(load.Axial + _beam.HeldAxial, "N", "positive in compression", Force, "");
        T compression = Compression(N);
        T x = working.Note(
            _block.DepthUnder(compression),
            "x",
            _factor is null
                ? "(Fy + N)/(f₁·bf·λb), or as deep as another block needs, from 0 to xmax"
                : "where the compression equals Fy + N/φ, from 0 to xmax",
            Length,
            _clause
        );
        T perLever = compression / _block.At(x).Moment;
        working.Note(1 / perLever, "z", "d − λb·x/2, or to the centroid of another block", Length, _clause);
        bending.φf = _factor is null ? 1 : FactorAt(x, working);
        T Ms = bending.Ms = working.Note(load.Moment + N * _eccentricity, "Ms", "M + N·(d − yc)", Moment, _clause);
        T pushing = T.Max(Ms, 0);
        bending.Pull = working.Note(T.Max(-Ms, 0) / _couple, "C⁻", "max(−Ms, 0)/(d − d')", Force, _clause);
        bending.Relief = pushing * T.Min(perLever, 1 / z);
        T F = pushing * perLever - bending.Pull - N;
        bending.F = _factor is null ? F : F / bending.φf;
        bending.Headroom = T.Max(load.Peak - load.Moment, 0) * perLever;
    }

    /// <summary>For a code that takes <see cref="Bend"/>'s forces as they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteForces<T, TWorking>(in Bending<T> bending, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        working.Note(
            bending.F,
            "F",
            _factor is null ? "max(Ms, 0)/z − C⁻ − N" : "(max(Ms, 0)/z − C⁻ − N)/φf",
            Force,
            _clause
        );
        working.Note(bending.Relief, "C⁺", "max(Ms, 0)/max(z, z₀)", Force, _clause);
    }

    /// <summary>
    /// For a chord or the axial limit. <paramref name="pull"/> and <paramref name="relief"/> are the code's F and C⁺
    /// without N.
    /// </summary>
    public BranchText Describe(int branch, string clause, string fy, string pull, string relief)
    {
        if (branch == Branch.Axial)
            return new("ours: beyond it, a column", "N", "0.25·fck·Ac", Force) { IsOurs = true };
        bool isStretched = Branch.PartOf(branch, default) == Part.StretchedChord;
        string demand = (isStretched, _beam.UnderAxialOrPeak) switch
        {
            (true, false) => $"H + {pull}",
            (false, false) => $"min(H − {relief}, Ht)",
            (true, true) => "F + Hs",
            (false, true) => $"min(H − C⁺, Ht + H − Hs + max(−N, 0)) + C⁻{(_factor is null ? "" : "/φf")}",
        };
        if (_sideStrength > 0)
            demand += " − min(Rmax, Ht)";
        return new(clause, demand, isStretched ? $"As·{fy}" : $"A's·{fy}", Force) { IsOurs = !isStretched };
    }

    private void NoteBlock(BlockRule rule, bool isFactored, Recorder w)
    {
        w.Note(_beam.Outline.FaceWidth, "bf", "the width of the compressed face", Length, "");
        w.Note(rule.DepthRatio, "λb", "the block's depth over x", Ratio, _clause);
        w.Note(rule.UltimateStrain, "εcu", "the strain at which concrete crushes", Ratio, _clause);
        w.Note(StretchedStrength, "Fy", isFactored ? "As·fyd" : "As·fy", Force, _clause);
    }

    /// <summary>C at the moment capacity. Its floor keeps z at d when N leaves the block nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Compression<T>(T N)
        where T : unmanaged, ILanes<T>
    {
        if (_factor is not null)
            N *= T.Select(N > 0, 1 / _factor.Least, 1 / _factor.Most);
        return T.Min(T.Max(StretchedStrength + N, 1e-10 * _greatestForce), _greatestForce);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T StrainAt<T>(T x)
        where T : unmanaged, ILanes<T> => _block.Rule.UltimateStrain * (_beam.Depth / x - 1);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T FactorAt<T, TWorking>(T x, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        T εt = working.Note(T.Min(StrainAt(x), 1), "εt", "εcu·(d/x − 1)", Ratio, _clause);
        return working.Note(_factor!.At(εt), "φf", "by εt, from εy to εtl", Ratio, _factor.Clause);
    }
}
