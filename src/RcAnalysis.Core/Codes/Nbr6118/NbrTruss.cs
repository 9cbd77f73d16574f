using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Beams.Measure;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>
/// NBR 6118's constraints on a beam: 17.4, 17.5 and 17.7. The free variable x sets cot θ, and y the wall thickness he.
/// </summary>
internal readonly struct NbrTruss : ITrussDefinition
{
    private const int StirrupsInTorsion = Branch.Own;

    private readonly BentBeam _beam;
    private readonly DesignRules _rules;
    private readonly Chords _chords;
    private readonly NbrBox? _box;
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
        _blockStress;
    private readonly Divisor z,
        αv2fcd,
        VRd2At45,
        _legsLever,
        _blockModulus;

    public NbrTruss(Nbr nbr, BentBeam bent, DesignRules rules, TrussOptions options, Recorder w)
    {
        _beam = bent;
        _rules = rules;
        _isResearch = options.Research;
        _isModelI = options.ShearModelI;
        Beam beam = bent.Beam;
        BeamStirrups stirrups = beam.Stirrups;
        b = beam.Width;
        h = beam.Height;
        double bw = beam.WebWidth;
        double d = bent.NoteDepth(w);
        c1 = w.Note(beam.Corner, "c₁", "the corner bars' axis distance", Length, "17.5.1.4.1");
        FreeRange wall = NbrBeams.WallRange(beam);
        _he = options.WallThickness is double he ? FreeRange.Fixed(Math.Clamp(he, wall.Least, wall.Most)) : wall;
        _cotθ = options.CotTheta(1, Math.Sqrt(3));
        if (beam.Hollow is not null)
            _box = new(Tube.Of(bent, wall.Most, 2 * c1).Noted(w, "17.5.1.4.2"), beam.TorsionLegs);

        double fck = beam.Fck;
        double fcd = w.Note(fck / rules.GammaC, "fcd", "fck/γc", Stress, "12.3.3");
        fctm = w.Note(nbr.Fctm(fck), "fctm", "0.3·fck^(2/3), in MPa, up to C50", Stress, "8.2.5");
        double αv2 = w.Note(Nbr.αv2(fck), "αv2", "1 − fck/(250 MPa)", Ratio, "17.4.2.2");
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
        _stirrupFlow = fywd * w.Note(stirrups.LegArea / stirrups.Spacing, "A₁/s", "A₁/s", AreaPerLength, "");
        _legsLever = stirrups.Legs * 0.9 * d;
        Vc0 = w.Note(0.6 * 0.7 * fctm / rules.GammaC * bw * d, "Vc0", "0.6·(0.7·fctm/γc)·bw·d", Force, "17.4.2.2");
        VRd2At45 = w.Note(0.27 * αv2 * fcd * bw * d, "VRd2,45°", "0.27·αv2·fcd·bw·d", Force, "17.4.2.2");

        _blockStress = nbr.BlockStress(fck, rules);
        if (w.IsOn && !_isResearch)
            w.Note(_blockStress / fcd, "αc·ηc", "the block's factors, by fck", Ratio, "17.2.2");
        f1 = _isResearch
            ? w.Note(rules.AlphaCc * fcd, "f₁", "αcc·fcd", Stress, "17.2.2")
            : w.Note(_blockStress, "f₁", "αc·ηc·fcd", Stress, "17.2.2");
        f2 = _isResearch
            ? w.Note(0.6 * fcd, "f₂", "0.6·fcd", Stress, "17.7.1.4")
            : w.Note(0.6 * αv2 * fcd, "f₂", "0.6·αv2·fcd", Stress, "17.7.1.4");
        BlockRule block = new(f1, Nbr.λb(fck), ConcreteStrains.Ultimate(fck));
        ChordStresses fy = new(
            fyd,
            Nbr.Fyd(bent.Other.Fyk, rules),
            beam.Side is { } side ? Nbr.Fyd(side.Fyk, rules) : 0
        );
        _chords = new(
            bent,
            block,
            fy,
            options.CountCompressedBars,
            Nbr.ξ(fck) * d,
            null,
            "17.2.2",
            _isResearch ? default : w
        );
        z = _isResearch ? w.Note(Math.Min(0.9 * d, 0.8 * h), "z", "min(0.9d, 0.8h)", Length, "17.2.2") : _chords.z;
        double Mmax = _isResearch
            ? w.Note(f1 * b * 2 * (d - z.Value) * z.Value, "Mmax", "f₁·b·2(d − z)·z", Moment, "17.2.2")
            : _chords.Mmax;
        _blockModulus = Mmax / f1;

        double Mref = w.Note(0.9 * d * _chords.StretchedStrength, "Mref", "0.9d·As·fyd", Moment, "17.7.1.4");
        double thickest = w.Note(
            _box?.Tube.Thinnest ?? wall.Most,
            "he,max",
            "the thickest wall that may be chosen",
            Length,
            "17.5.1.4.1"
        );
        w.Note(wall.Least, "he,min", "the thinnest wall that may be chosen", Length, "17.5.1.4.1");
        double Tref = w.Note(
            0.5 * αv2 * fcd * (b - wall.Least) * (h - wall.Least) * thickest,
            "Tref",
            "0.5·αv2·fcd·(b − he,min)·(h − he,min)·he,max",
            Moment,
            "17.7.1.4"
        );
        MrefOverTref = Mref / Tref;
    }

    public int BranchCount => _chords.BranchCount;

    public bool HasFreeX => _cotθ.IsFree;

    public bool HasFreeY => _he.IsFree;

    public double UsualX => 0.4;

    public bool HasPlateaus => _beam.UnderAxialOrPeak;

    public bool StopsAtFirstFailure => _beam.UnderAxialOrPeak;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Evaluate<T, TWorking>(in Ray<T> load, T x, T y, ref TrussState<T> state, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        NbrTrussClauses<T, TWorking> clause = new(working);
        T cotθ = working.NoteAngle(_cotθ.At(x), "chosen, from 30° to 45°", "17.4.2.3");
        T he = working.Note(_he.At(y), "he", "chosen, from 2c₁ to A/u", Length, "17.5.1.4.1");
        state.Describe(cotθ, he, default);

        T q,
            τ,
            ue,
            onStruts,
            perLeg;
        if (_box is { } box)
        {
            q = clause.Flow(load.Torsion, box.Area);
            τ = clause.τ(q, box.Compressed);
            ue = box.Tube.Perimeter;
            onStruts = T.Max(load.Shear / VRd2At45 + q / box.Web / αv2fcd * 4, q / box.Thinnest / αv2fcd * 4);
            perLeg = q / box.TorsionLegs;
        }
        else
        {
            T t = clause.Inset(he, c1);
            T Ae = clause.Ae(b, h, t);
            τ = clause.τ(load.Torsion, Ae, he);
            perLeg = q = clause.Flow(τ, he);
            ue = clause.Ue(b, h, t);
            onStruts = load.Shear / VRd2At45 + clause.OverTRd2At45(τ, αv2fcd, Ae, he);
        }
        T sin2θ = clause.Sin2θ(cotθ);
        state.Limit(Branch.Strut, onStruts, sin2θ);

        T VRd2 = clause.VRd2(VRd2At45.Value, sin2θ);
        T Vc = _isModelI ? clause.VcInModelI(Vc0) : clause.VcInModelII(Vc0, VRd2, load.Shear);
        T supplied = _stirrupFlow * cotθ;
        state.Limit(StirrupsInTorsion, perLeg, supplied);
        state.Limit(Branch.Stirrups, (load.Shear - Vc) / _legsLever + perLeg, supplied);

        T Ht = clause.Ht(cotθ, q, ue);
        T Hv = clause.Hv(Ht, cotθ, load.Shear);
        if (_beam.UnderAxialOrPeak)
        {
            EvaluateUnderAxial(load, Vc, Ht, Hv, τ, ref state, working);
            return;
        }
        T bending = clause.ChordForce(load.Moment, z);
        _chords.Limit(bending, bending, Ht, Hv, ref state);
        if (_isResearch)
            state.Demand[Branch.OtherChord] = Ht + Hv - bending;
        LimitCompressedChord(load.Moment, τ, load.Constant, ref state, clause);
    }

    /// <summary>λ, where no axial force changes it.</summary>
    public T ConstantOf<T, TWorking>(in Ray<T> ray, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking =>
        _beam.UnderAxialOrPeak
            ? default
            : new NbrTrussClauses<T, TWorking>(working).λ(ray.Moment, ray.Torsion, MrefOverTref);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Part PartOf(int branch) => Branch.PartOf(branch, own: Part.Stirrups);

    public BranchText Describe(int branch) =>
        branch switch
        {
            Branch.Strut when _box is not null => new(
                "17.7.2.2",
                "max(V/VRd2,45° + 4q/(tw·αv2·fcd), 4q/(tmin·αv2·fcd))",
                "sin 2θ",
                Ratio
            ),
            Branch.Strut => new("17.7.2.2", "V/VRd2,45° + T/TRd2,45°", "sin 2θ", Ratio),
            StirrupsInTorsion or Branch.Stirrups => new(
                "17.7.2.3",
                $"max(V − {(_beam.UnderAxialOrPeak ? "kN·" : "")}Vc, 0)/(n·0.9d) + {(_box is null ? "T/(2Ae)" : "q/nT")}",
                "fywd·cot θ·A₁/s",
                ForcePerLength
            ),
            Branch.OtherChord when _isResearch => new("17.7.1.3", "H − M/z", "A's·fyd", Force),
            Branch.CompressedChord => new("17.7.1.4", "σ/2 + √(σ²/4 + τ²)", "λ·f₁ + (1 − λ)·f₂", Stress)
            {
                IsOurs = true,
            },
            _ => _chords.Describe(
                branch,
                PartOf(branch) == Part.StretchedChord ? "17.7.1.2" : "17.7.1.3",
                "fyd",
                "M/z",
                "M/z"
            ),
        };

    /// <summary>z changes with N. At a constant tension, a growing moment also gives back Vc, and moves λ.</summary>
    public bool CanRecover(int branch) =>
        _beam.UnderAxialOrPeak
        && (Branch.IsChord(branch) || (_beam.HeldAxial != 0 && branch is Branch.Stirrups or Branch.CompressedChord));

    public T MayRecover<T>(in Ray<T> load, in TrussState<T> state)
        where T : unmanaged, ILanes<T> => _beam.UnderAxialOrPeak ? !default(T) : default;

    public bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity) => false;

    public void FindSectionBreaches(List<RuleBreach> found) => NbrBeamDetailing.CheckSection(_beam, fctm, found);

    public void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found)
    {
        NbrTrussClauses<Scalar, Silent> clause = default;
        double VRd2 = clause.VRd2(VRd2At45.Value, clause.Sin2θ(cotTheta)).Value;
        NbrBeamDetailing.CheckStirrups(_beam, Math.Abs(load.Shear) / VRd2, found);
        NbrBeamDetailing.CheckBars(_beam, _rules, fctm, _blockStress, load, found);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EvaluateUnderAxial<T, TWorking>(
        in Ray<T> load,
        T Vc,
        T Ht,
        T Hv,
        T τ,
        ref TrussState<T> state,
        TWorking working
    )
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        NbrTrussClauses<T, TWorking> clause = new(working);
        _chords.Bend(load, out Bending<T> bending, working);
        T kN = clause.kN(load.Moment, bending.N, _chords.Eccentricity, fctm * _chords.GrossArea);
        state.Demand[Branch.Stirrups] = (load.Shear - kN * Vc) / _legsLever + state.Demand[StirrupsInTorsion];
        _chords.NoteForces(bending, working);
        _chords.Limit(bending, Ht, Hv, ref state, working);
        T moment = T.Max(bending.Ms, 0);
        LimitCompressedChord(moment, τ, clause.λ(moment, load.Torsion, MrefOverTref), ref state, clause);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LimitCompressedChord<T, TWorking>(
        T moment,
        T τ,
        T λ,
        ref TrussState<T> state,
        NbrTrussClauses<T, TWorking> clause
    )
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking =>
        state.Limit(
            Branch.CompressedChord,
            clause.PrincipalStress(clause.σ(moment, _blockModulus), τ),
            f2 + λ * (f1 - f2)
        );

    /// <summary>A box's tube, which is not free.</summary>
    private sealed class NbrBox(Tube tube, int torsionLegs)
    {
        public readonly Tube Tube = tube;
        public readonly Divisor Area = tube.Area,
            Web = tube.Web,
            Thinnest = tube.Thinnest,
            Compressed = tube.Compressed,
            TorsionLegs = torsionLegs;
    }
}
