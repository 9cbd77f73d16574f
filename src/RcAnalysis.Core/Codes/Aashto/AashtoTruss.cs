using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Beams.Measure;

namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>
/// AASHTO LRFD's constraints on a beam, by the general procedure (5.8.2, 5.8.3). The code computes εs from the load.
/// In the research formulation, the free variable x sets it.
/// </summary>
internal readonly struct AashtoTruss : ITrussDefinition
{
    private const int Strut = 0,
        StirrupsInTorsion = 1,
        Stirrups = 2,
        StretchedChord = 3,
        OtherChord = 4,
        Flexure = 5;

    /// <summary>cot 50°.</summary>
    private const double LeastCot = 0.839;

    private readonly BentBeam _beam;
    private readonly bool _isResearch,
        _steelYields;
    private readonly double b,
        n,
        ph,
        rootFc,
        fyv,
        K,
        φVn,
        φMn;
    private readonly double _legAreaPerLength,
        _stretchedStrength,
        _otherStrength;

    /// <summary>How many times Vt the struts feel, by the crushing limit; 1 where that asks no more.</summary>
    private readonly double _crushingFactor;

    private readonly Divisor φ,
        φf,
        dv,
        Ao,
        EsAs,
        EsAsOther,
        _shearPerLegArea,
        _torsionPerLegArea;

    public AashtoTruss(BentBeam bent, DesignRules rules, TrussOptions options, Recorder w)
    {
        _beam = bent;
        _isResearch = options.Research;
        Beam beam = bent.Beam;
        BeamStirrups stirrups = beam.Stirrups;
        b = beam.Width;
        n = stirrups.Legs;
        double h = beam.Height;
        double d = bent.NoteDepth(w);
        double fc = beam.Fck;
        double fy = bent.Stretched.Fyk;
        double Es = beam.SteelModulus;
        double As = w.Note(bent.Stretched.Area, "As", "the stretched chord's area", Area, "");
        double AsOther = w.Note(bent.Other.Area, "A's", "the other chord's area", Area, "");
        rootFc = Math.Sqrt(fc);
        _legAreaPerLength = w.Note(
            stirrups.LegArea / stirrups.Spacing,
            "A₁/s",
            "one leg's area over the spacing",
            AreaPerLength,
            ""
        );
        _stretchedStrength = As * fy;
        _otherStrength = AsOther * bent.Other.Fyk;
        EsAs = Es * As;
        EsAsOther = Es * AsOther;

        double c = w.Note(AashtoLrfd.NeutralAxis(fc, b, d, As, fy, Es), "c", "As·fs/(α₁·f'c·β₁·b)", Length, "5.7.3.1");
        double a = w.Note(AashtoLrfd.β1(fc) * c, "a", "β₁·c", Length, "5.7.2.2");
        double εt = w.Note(AashtoLrfd.εt(c, d), "εt", "0.003·(d − c)/c", Ratio, "5.7.2.1");
        double Mn = w.Note(
            AashtoLrfd.α1(fc) * fc * b * a * (d - a / 2),
            "Mn",
            "α₁·f'c·b·a·(d − a/2)",
            Moment,
            "5.7.3.2"
        );
        _steelYields = εt >= fy / Es;
        φf = w.Note(
            rules.IsNominal ? 1 : AashtoLrfd.φf(εt, fy / Es, AashtoLrfd.εtl(fy)),
            "φf",
            "0.75 to 0.9 in design, by εt",
            Ratio,
            "5.5.4.2"
        );
        φ = w.Note(rules.IsNominal ? 1 : 0.9, "φ", "0.9 in design", Ratio, "5.5.4.2");
        φMn = φf.Value * Mn;

        dv = _isResearch
            ? w.Note(Math.Max(0.9 * d, 0.72 * h), "dv", "max(0.9d, 0.72h)", Length, "5.8.2.9")
            : w.Note(
                Math.Max(Math.Max(0.9 * d, 0.72 * h), d - a / 2),
                "dv",
                "max(0.9d, 0.72h, d − a/2)",
                Length,
                "5.8.2.9"
            );
        double c2 = stirrups.AxisDistance;
        double Aoh = w.Note((b - 2 * c2) * (h - 2 * c2), "Aoh", "(b − 2c₂)·(h − 2c₂)", Area, "5.8.3.6.2");
        Ao = w.Note(0.85 * Aoh, "Ao", "0.85·Aoh", Area, "5.8.3.6.2");
        ph = w.Note(2 * (b + h) - 8 * c2, "ph", "2(b + h) − 8c₂", Length, "5.8.2.1");
        fyv = w.Note(
            rules.IsNominal ? stirrups.Fyk : Math.Min(stirrups.Fyk, 520),
            "fyv",
            "at most 520 MPa in design",
            Stress,
            "5.8.2.8"
        );
        double fyt = w.Note(
            rules.IsNominal ? stirrups.Fyk : Math.Min(stirrups.Fyk, 420),
            "fyt",
            "at most 420 MPa in design",
            Stress,
            "5.8.2.8"
        );
        _shearPerLegArea = n * dv.Value * fyv;
        _torsionPerLegArea = φ.Value * 2 * Ao.Value * fyt;
        K =
            beam.StirrupRatio >= AashtoLrfd.MinimumStirrupRatio(fc, fyv)
                ? w.Note(1, "K", "1, with the minimum stirrups", Ratio, "5.8.3.4.2")
                : w.Note(
                    1300 / (1000 + AashtoLrfd.Sxe(fc, dv.Value, beam.Aggregate)),
                    "K",
                    "1300/(1000 + sxe)",
                    Ratio,
                    "5.8.3.4.2"
                );
        φVn = φ.Value * w.Note(0.25 * fc * b * dv.Value, "Vn", "0.25·f'c·b·dv", Force, "5.8.3.3");

        _crushingFactor = 1;
        if (rules.IsNominal)
            return;
        double τmax = w.Note(AashtoLrfd.τmax(fc), "τmax", "min(0.25·f'c, 0.83·√f'c)", Stress, "ACI 318 22.7.7.1");
        double Tmax = w.Note(
            φ.Value * τmax * 1.7 * Aoh * Aoh / ph,
            "Tmax",
            "φ·τmax·1.7·Aoh²/ph",
            Moment,
            "ACI 318 22.7.7.1"
        );
        _crushingFactor = Math.Max(1, φVn / (0.45 * ph * Tmax / Ao.Value));
    }

    /// <summary>The research formulation does not check M against Mn.</summary>
    public int BranchCount => _isResearch ? 5 : 6;

    public bool HasFreeX => _isResearch;

    public bool HasFreeY => false;

    public double UsualX => 1;

    public bool StopsAtFirstFailure => !_isResearch;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Evaluate<T, TWorking>(in Ray<T> load, T x, T y, ref TrussState<T> state, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        AashtoClauses<T, TWorking> clause = new(working);
        T Vt = clause.Vt(load.Torsion, ph, Ao);
        T Veq = clause.Veq(load.Shear, Vt);
        T bending = clause.ChordForce(load.Moment, dv);
        T εs = _isResearch
            ? clause.Freeεs(bending, Veq, EsAs, x)
            : clause.εs(bending, load.Shear, Vt, Veq, EsAs, EsAsOther);
        state.Describe(clause.Cotθ(εs), default, εs);

        T onStruts = Vt * _crushingFactor;
        state.Limit(Strut, _crushingFactor > 1 ? T.Sqrt(load.Shear * load.Shear + onStruts * onStruts) : Veq, φVn);
        state.Limit(Flexure, load.Moment, φMn);
        EvaluateSteel(load, Vt, bending, ref state, clause);
    }

    public T ConstantOf<T, TWorking>(in Ray<T> ray, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking => default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Part PartOf(int branch) =>
        branch switch
        {
            Strut => Part.Strut,
            StirrupsInTorsion or Stirrups => Part.Stirrups,
            OtherChord => Part.OtherChord,
            Flexure when !_steelYields => Part.CompressedChord,
            _ => Part.StretchedChord,
        };

    public BranchText Describe(int branch) =>
        branch switch
        {
            Strut when _crushingFactor > 1 => new(
                "5.8.3.3, with ACI 318 22.7.7.1",
                "√(V² + (φ·Vn·T/Tmax)²)",
                "φ·0.25·f'c·b·dv",
                Force
            ),
            Strut => new("5.8.3.3", "Veq", "φ·0.25·f'c·b·dv", Force),
            StirrupsInTorsion or Stirrups => new(
                "5.8.3.6.1",
                "max(V/φ − Vc, 0)/(n·dv·fyv) + T/(φ·2Ao·fyt)",
                "cot θ·A₁/s",
                AreaPerLength
            ),
            StretchedChord => new("5.8.3.6.3", "H + M/(φf·dv)", "As·fy", Force),
            OtherChord => new("5.8.3.6.3", _isResearch ? "H − M/dv" : "min(H − M/dv, Ht)", "A's·fy", Force),
            _ => new("5.7.3.2", "M", "φf·Mn", Moment),
        };

    /// <summary>
    /// H grows more slowly than the load, as θ steepens or as Vs starts, and so M/dv can overtake it. In the research
    /// formulation H itself can fall, since the same x gives a steeper θ under a greater load.
    /// </summary>
    public bool CanRecover(int branch) => branch == OtherChord || (_isResearch && branch == StretchedChord);

    public T MayRecover<T>(in Ray<T> load, in TrussState<T> state)
        where T : unmanaged, ILanes<T>
    {
        AashtoClauses<T, Silent> clause = default;
        T Vt = clause.Vt(load.Torsion, ph, Ao);

        // Ht caps the demand, and only rises along a ray.
        if (!_isResearch)
            return (load.Moment > 0) & (clause.Ht(state.CotTheta, Vt, φ) > _otherStrength * (1 + 1e-6));

        // H rises most slowly where Vs starts, and at the steepest θ.
        T slowestRise = LeastCot * (2 * load.Shear * load.Shear + Vt * Vt) * 0.25;
        T isActive = state.Utilization(OtherChord) > 0.999;
        return isActive & (slowestRise < load.Moment / dv * T.Sqrt(load.Shear * load.Shear + Vt * Vt * 0.25));
    }

    public bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity) =>
        _crushingFactor > 1 && load.Torsion != 0 && capacity.IsActive(BeamConstraint.Strut);

    public void FindSectionBreaches(List<RuleBreach> found) => AashtoBeamDetailing.CheckSection(_beam.Beam, fyv, found);

    public void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found)
    {
        AashtoClauses<Scalar, Silent> clause = default;
        double vu = clause.Veq(load.Shear, clause.Vt(load.Torsion, ph, Ao)).Value / (φ.Value * b * dv.Value);
        AashtoBeamDetailing.CheckLoad(_beam, vu, dv.Value, φ.Value, found);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EvaluateSteel<T, TWorking>(
        in Ray<T> load,
        T Vt,
        T bending,
        ref TrussState<T> state,
        AashtoClauses<T, TWorking> clause
    )
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        T cotθ = state.CotTheta;
        T V = load.Shear / φ;
        T Vc = clause.Vc(clause.β(K, state.Strain), rootFc, b, dv.Value);
        T forTorsion = load.Torsion / _torsionPerLegArea;
        T supplied = cotθ * _legAreaPerLength;
        state.Limit(StirrupsInTorsion, forTorsion, supplied);
        state.Limit(Stirrups, (V - Vc) / _shearPerLegArea + forTorsion, supplied);

        T Vs = _isResearch ? clause.VsAsNeeded(V, Vc) : clause.Vs(supplied, forTorsion, n, fyv, dv.Value, V);
        T Ht = clause.Ht(cotθ, Vt, φ);
        T H = clause.H(Ht, cotθ, V, Vs);
        state.Limit(StretchedChord, H + bending / φf, _stretchedStrength);

        // This check is CSA A23.3's. The code formulation asks no more of the chord than torsion alone does.
        state.Limit(OtherChord, _isResearch ? H - bending : T.Min(H - bending, Ht), _otherStrength);
    }
}
