using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Beams.Measure;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>
/// NBR 6118's constraints on a beam: 17.4, 17.5 and 17.7. The free variable x sets cot θ, and y the wall thickness he.
/// </summary>
internal readonly struct NbrTruss : ITrussDefinition
{
    private const int Strut = 0,
        StirrupsInTorsion = 1,
        Stirrups = 2,
        StretchedChord = 3,
        OtherChord = 4,
        CompressedChord = 5;

    private readonly Nbr _nbr;
    private readonly BentBeam _beam;
    private readonly DesignRules _rules;
    private readonly bool _isResearch,
        _isModelI;
    private readonly FreeRange _cotθ,
        _he;
    private readonly double b,
        h,
        c1,
        fctm,
        f1,
        f2,
        Vc0,
        MrefOverTref;
    private readonly double _stirrupFlow,
        _stretchedStrength,
        _otherStrength;
    private readonly Divisor z,
        αv2fcd,
        VRd2At45,
        _legsLever,
        _blockModulus;

    public NbrTruss(Nbr nbr, BentBeam bent, DesignRules rules, TrussOptions options, Recorder w)
    {
        _nbr = nbr;
        _beam = bent;
        _rules = rules;
        _isResearch = options.Research;
        _isModelI = options.ShearModelI;
        Beam beam = bent.Beam;
        BeamStirrups stirrups = beam.Stirrups;
        b = beam.Width;
        h = beam.Height;
        double d = bent.NoteDepth(w);
        c1 = w.Note(beam.Corner, "c₁", "the corner bars' axis distance", Length, "17.5.1.4.1");
        FreeRange wall = NbrBeams.WallRange(beam);
        _he = options.WallThickness is double he ? FreeRange.Fixed(Math.Clamp(he, wall.Least, wall.Most)) : wall;
        _cotθ = options.CotTheta(1, Math.Sqrt(3));

        double fck = beam.Fck;
        double fcd = w.Note(fck / rules.GammaC, "fcd", "fck/γc", Stress, "12.3.3");
        fctm = w.Note(nbr.Fctm(fck), "fctm", "0.3·fck^(2/3) up to C50", Stress, "8.2.5");
        double αv2 = w.Note(Nbr.αv2(fck), "αv2", "1 − fck/250", Ratio, "17.4.2.2");
        αv2fcd = αv2 * fcd;
        double fyd = w.Note(
            Nbr.Fyd(bent.Stretched.Fyk, rules),
            "fyd",
            "fyk/γs, at most 435 MPa in design",
            Stress,
            "17.5.1.6"
        );
        double fywd = w.Note(
            Nbr.Fyd(stirrups.Fyk, rules),
            "fywd",
            "fywk/γs, at most 435 MPa in design",
            Stress,
            "17.4.2.2"
        );
        _stretchedStrength = w.Note(bent.Stretched.Area, "As", "the stretched chord's area", Area, "") * fyd;
        _otherStrength =
            w.Note(bent.Other.Area, "A's", "the other chord's area", Area, "") * Nbr.Fyd(bent.Other.Fyk, rules);
        _stirrupFlow =
            fywd
            * w.Note(stirrups.LegArea / stirrups.Spacing, "A₁/s", "one leg's area over the spacing", AreaPerLength, "");
        _legsLever = stirrups.Legs * 0.9 * d;
        Vc0 = w.Note(0.6 * 0.7 * fctm / rules.GammaC * b * d, "Vc0", "0.6·(0.7·fctm/γc)·b·d", Force, "17.4.2.2");
        VRd2At45 = w.Note(0.27 * αv2 * fcd * b * d, "VRd2,45°", "0.27·αv2·fcd·b·d", Force, "17.4.2.2");

        double a;
        if (_isResearch)
        {
            f1 = w.Note(rules.AlphaCc * fcd, "f₁", "αcc·fcd", Stress, "17.2.2");
            f2 = w.Note(0.6 * fcd, "f₂", "0.6·fcd", Stress, "17.7.1.4");
            z = w.Note(Math.Min(0.9 * d, 0.8 * h), "z", "min(0.9d, 0.8h)", Length, "17.2.2");
            a = w.Note(2 * (d - z.Value), "a", "2(d − z)", Length, "17.2.2");
        }
        else
        {
            f1 = w.Note(nbr.BlockStress(fck, rules), "f₁", "αc·ηc·fcd", Stress, "17.2.2");
            f2 = w.Note(0.6 * αv2 * fcd, "f₂", "0.6·αv2·fcd", Stress, "17.7.1.4");
            a = w.Note(Nbr.λb(fck) * Nbr.ξ(fck) * d, "a", "λb·ξ·d, the deepest ductile block", Length, "14.6.4.3");
            z = w.Note(
                d - Math.Min(_stretchedStrength / (f1 * b), a) / 2,
                "z",
                "d − min(As·fyd/(f₁·b), a)/2",
                Length,
                "17.2.2"
            );
        }
        _blockModulus = (d - a / 2) * b * a;
        double Mref = w.Note(0.9 * d * _stretchedStrength, "Mref", "0.9d·As·fyd", Moment, "17.7.1.4");
        double Tref = w.Note(
            0.5 * αv2 * fcd * (b - wall.Least) * (h - wall.Least) * wall.Most,
            "Tref",
            "0.5·αv2·fcd·(b − he,min)·(h − he,min)·he,max",
            Moment,
            "17.7.1.4"
        );
        MrefOverTref = Mref / Tref;
    }

    public int BranchCount => 6;

    public bool HasFreeX => _cotθ.IsFree;

    public bool HasFreeY => _he.IsFree;

    public double UsualX => 0.4;

    public bool StopsAtFirstFailure => false;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Evaluate<T, TWorking>(in Ray<T> load, T x, T y, ref TrussState<T> state, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        NbrTrussClauses<T, TWorking> clause = new(working);
        T cotθ = working.NoteAngle(_cotθ.At(x), "chosen, from 30° to 45°", "17.4.2.3");
        T he = working.Note(_he.At(y), "he", "chosen, from 2c₁ to A/u", Length, "17.5.1.4.1");
        state.Describe(cotθ, he, default);
        T t = clause.Inset(he, c1);
        T Ae = clause.Ae(b, h, t);
        T τ = clause.τ(load.Torsion, Ae, he);
        T q = clause.Flow(τ, he);

        T sin2θ = clause.Sin2θ(cotθ);
        state.Limit(Strut, load.Shear / VRd2At45 + clause.OverTRd2At45(τ, αv2fcd, Ae, he), sin2θ);

        T VRd2 = clause.VRd2(VRd2At45.Value, sin2θ);
        T Vc = _isModelI ? clause.VcInModelI(Vc0) : clause.VcInModelII(Vc0, VRd2, load.Shear);
        T supplied = _stirrupFlow * cotθ;
        state.Limit(StirrupsInTorsion, q, supplied);
        state.Limit(Stirrups, (load.Shear - Vc) / _legsLever + q, supplied);
        EvaluateChords(load, q, τ, clause.Ue(b, h, t), ref state, clause);
    }

    public T ConstantOf<T, TWorking>(in Ray<T> ray, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking =>
        new NbrTrussClauses<T, TWorking>(working).λ(ray.Moment, ray.Torsion, MrefOverTref);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Part PartOf(int branch) =>
        branch switch
        {
            Strut => Part.Strut,
            StirrupsInTorsion or Stirrups => Part.Stirrups,
            StretchedChord => Part.StretchedChord,
            OtherChord => Part.OtherChord,
            _ => Part.CompressedChord,
        };

    public BranchText Describe(int branch) =>
        branch switch
        {
            Strut => new("17.7.2.2", "V/VRd2,45° + T/TRd2,45°", "sin 2θ", Ratio),
            StirrupsInTorsion or Stirrups => new(
                "17.7.2.3",
                "max(V − Vc, 0)/(n·0.9d) + T/(2Ae)",
                "fywd·cot θ·A₁/s",
                ForcePerLength
            ),
            StretchedChord => new("17.7.1.2", "H + M/z", "As·fyd", Force),
            OtherChord => new("17.7.1.3", _isResearch ? "H − M/z" : "min(H − M/z, Ht)", "A's·fyd", Force),
            _ => new("17.7.1.4", "σ/2 + √(σ²/4 + τ²)", "λ·f₁ + (1 − λ)·f₂", Stress),
        };

    public bool CanRecover(int branch) => false;

    public T MayRecover<T>(in Ray<T> load, in TrussState<T> state)
        where T : unmanaged, ILanes<T> => default;

    public bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity) => false;

    public void FindSectionBreaches(List<RuleBreach> found) => NbrBeamDetailing.CheckSection(_beam.Beam, fctm, found);

    public void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found)
    {
        NbrTrussClauses<Scalar, Silent> clause = default;
        double VRd2 = clause.VRd2(VRd2At45.Value, clause.Sin2θ(cotTheta)).Value;
        NbrBeamDetailing.CheckStirrups(_beam, Math.Abs(load.Shear) / VRd2, found);
        NbrBeamDetailing.CheckBars(
            _beam,
            _rules,
            fctm,
            _isResearch ? _nbr.BlockStress(_beam.Beam.Fck, _rules) : f1,
            load,
            found
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EvaluateChords<T, TWorking>(
        in Ray<T> load,
        T q,
        T τ,
        T ue,
        ref TrussState<T> state,
        NbrTrussClauses<T, TWorking> clause
    )
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        T Ht = clause.Ht(state.CotTheta, q, ue);
        T H = clause.H(Ht, state.CotTheta, load.Shear);
        T bending = clause.ChordForce(load.Moment, z);
        state.Limit(StretchedChord, H + bending, _stretchedStrength);

        // The standard asks no more of this chord than torsion alone does.
        state.Limit(OtherChord, _isResearch ? H - bending : T.Min(H - bending, Ht), _otherStrength);

        T σ1 = clause.PrincipalStress(clause.σ(load.Moment, _blockModulus), τ);
        T λ = load.Constant;
        state.Limit(CompressedChord, σ1, f2 + λ * (f1 - f2));
    }
}
