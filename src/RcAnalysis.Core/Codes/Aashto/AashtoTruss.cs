using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Beams.Measure;

namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>
/// AASHTO LRFD's constraints on a beam, by the general procedure. The code computes εs from the load.
/// In the research formulation, the free variable x sets it.
/// </summary>
internal readonly struct AashtoTruss : ITrussDefinition
{
    /// <summary>
    /// The research formulation has no check of bending alone, and its best εs can lie where Vs starts.
    /// </summary>
    private const int Flexure = Branch.Own,
        StirrupsInTorsion = Branch.Own;

    /// <summary>cot 50°.</summary>
    private const double LeastCot = 0.839;

    private readonly AashtoArticles _articles;
    private readonly BentBeam _beam;
    private readonly Chords _chords;
    private readonly Part _own;
    private readonly bool _isResearch,
        _isBox;
    private readonly double bw,
        d,
        n,
        ph,
        rootFc,
        fyv,
        K,
        φVn;
    private readonly double _legAreaPerLength,
        _flexuralStrength;

    /// <summary>How many times Vt the struts feel, by the crushing limit; 1 where that asks no more.</summary>
    private readonly double _crushingFactor;

    /// <summary>
    /// A unit of torsion in a box's thinnest wall, as a shear on the struts: by the code, and by the crushing limit.
    /// </summary>
    private readonly double _thinWall,
        _thinWallCrushing;

    private readonly Divisor φ,
        φf,
        φfz,
        dv,
        Ao,
        nT,
        EsAs,
        EsAsOther,
        _shearPerLegArea,
        _torsionPerLegArea;

    public AashtoTruss(AashtoLrfd code, BentBeam bent, DesignRules rules, TrussOptions options, Recorder w)
    {
        AashtoArticles articles = _articles = code.Articles;
        _beam = bent;
        _isResearch = options.Research;
        Beam beam = bent.Beam;
        BeamStirrups stirrups = beam.Stirrups;
        _isBox = beam.Hollow is not null;
        bw = beam.WebWidth;
        n = stirrups.Legs;
        nT = beam.TorsionLegs;
        d = bent.NoteDepth(w);
        double fc = beam.Fck;
        double Es = beam.SteelModulus;
        rootFc = w.Note(Math.Sqrt(fc), "√f'c", "√(f'c·1 MPa)", Stress, "");
        _legAreaPerLength = w.Note(stirrups.LegArea / stirrups.Spacing, "A₁/s", "A₁/s", AreaPerLength, "");
        EsAs = Es * (bent.Stretched.Area + beam.SideArea / 2);
        EsAsOther = Es * (bent.Other.Area + beam.SideArea / 2);

        ChordStresses fy = new(bent.Stretched.Fyk, bent.Other.Fyk, beam.Side.GetValueOrDefault().Fyk);
        BlockRule block = new(
            w.Note(
                w.Note(AashtoLrfd.α1(fc), "α₁", "the block's factor, by f'c", Ratio, articles.Flexure) * fc,
                "f₁",
                "α₁·f'c",
                Stress,
                articles.Flexure
            ),
            AashtoLrfd.β1(fc),
            AashtoLrfd.εcu
        );
        _chords = new(
            bent,
            block,
            fy,
            options.CountCompressedBars,
            null,
            rules.IsNominal ? null : code.φf(fy.Stretched, Es),
            articles.Flexure,
            w
        );
        w.Note(EsAs.Value, "EAs", "Es·(As + Aside/2)", Force, articles.Strain);
        w.Note(EsAsOther.Value, "EA's", "Es·(A's + Aside/2)", Force, articles.Strain);
        double fs = w.Note(
            _chords.SteelStress(fy.Stretched),
            "fs",
            "the stretched bars' stress at xmax",
            Stress,
            articles.Flexure
        );
        _own =
            _isResearch ? Part.Stirrups
            : fs >= fy.Stretched * (1 - 1e-12) ? Part.StretchedChord
            : Part.CompressedChord;
        _flexuralStrength = bent.Stretched.Area * fs;
        φf = _chords.φf;
        φfz = _chords.φf * _chords.z;
        φ = w.Note(AashtoLrfd.φ(rules), "φ", "0.9 in design", Ratio, articles.Factors);

        double leastDepth = Math.Max(0.9 * d, 0.72 * beam.Height);
        dv = _isResearch
            ? w.Note(leastDepth, "dv", "max(0.9d, 0.72h)", Length, articles.ShearDepth)
            : w.Note(
                Math.Max(leastDepth, _chords.z),
                "dv",
                bent.UnderAxialOrPeak ? "max(0.9d, 0.72h, z₀)" : "max(0.9d, 0.72h, z)",
                Length,
                articles.ShearDepth
            );
        double Aoh = w.Note(beam.StirrupCore, "Aoh", "(b − 2c₂)·(h − 2c₂)", Area, articles.Flow);
        Ao = w.Note(
            code.Ao(bent),
            "Ao",
            "0.85·Aoh, for a solid in 2014; otherwise inside a tube of wall A/u",
            Area,
            articles.Flow
        );
        ph = w.Note(beam.StirrupPerimeter, "ph", "2(b + h) − 8c₂", Length, articles.Torsion);
        fyv = w.Note(
            rules.IsNominal ? stirrups.Fyk : Math.Min(stirrups.Fyk, 520),
            "fyv",
            "fywk, at most 520 MPa in design",
            Stress,
            articles.StirrupStrength
        );
        double fyt = w.Note(
            rules.IsNominal ? stirrups.Fyk : Math.Min(stirrups.Fyk, 420),
            "fyt",
            "fywk, at most 420 MPa in design",
            Stress,
            articles.StirrupStrength
        );
        _shearPerLegArea = n * dv.Value * fyv;
        _torsionPerLegArea = φ.Value * 2 * Ao.Value * fyt;
        K =
            beam.StirrupRatio >= AashtoLrfd.MinimumStirrupRatio(fc, fyv)
                ? w.Note(1, "K", "1, with the minimum stirrups", Ratio, articles.Strain)
                : w.Note(
                    1300
                        / (
                            1000
                            + w.Note(
                                AashtoLrfd.Sxe(fc, dv.Value, beam.Aggregate),
                                "sxe",
                                "the cracks' spacing, by dv and the aggregate",
                                Length,
                                articles.Strain
                            )
                        ),
                    "K",
                    "1300 mm/(1000 mm + sxe)",
                    Ratio,
                    articles.Strain
                );
        φVn = φ.Value * w.Note(0.25 * fc * bw * dv.Value, "Vn", "0.25·f'c·bw·dv", Force, articles.Shear);
        if (beam.Hollow is { } box)
            _thinWall = φVn / (φ.Value * 2 * Ao.Value * box.Thinnest * 0.25 * fc);

        _crushingFactor = 1;
        if (rules.IsNominal)
            return;
        double τmax = w.Note(AashtoLrfd.τmax(fc), "τmax", "min(0.25·f'c, 0.83·√f'c)", Stress, "ACI 318 22.7.7.1");
        double perWall = φ.Value * τmax * 1.7 * Aoh;
        double Tmax = w.Note(
            perWall * Math.Min(Aoh / ph, beam.Hollow?.Web ?? Aoh),
            "Tmax",
            "φ·τmax·1.7·Aoh·Aoh/ph, or with a thinner web",
            Moment,
            "ACI 318 22.7.7.1"
        );
        _crushingFactor = Math.Max(1, φVn / ((_isBox ? d : 0.45 * ph) * Tmax / Ao.Value));
        if (_isBox)
            _thinWallCrushing = φVn / (perWall * Math.Min(Aoh / ph, beam.Hollow!.Value.Thinnest));
    }

    public int BranchCount => _isResearch ? Branch.OtherChord + 1 : _chords.BranchCount;

    public bool HasFreeX => _isResearch;

    public bool HasFreeY => false;

    public double UsualX => 1;

    public bool HasPlateaus => false;

    public bool StopsAtFirstFailure => !_isResearch;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Evaluate<T, TWorking>(in Ray<T> load, T x, T y, ref TrussState<T> state, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        AashtoClauses<T, TWorking> clause = new(working, _articles);
        T Vt = _isBox ? clause.VtInBox(load.Torsion, d, Ao) : clause.Vt(load.Torsion, ph, Ao);
        T Veq = _isBox ? clause.VeqInBox(load.Shear, Vt) : clause.Veq(load.Shear, Vt);
        state.Limit(Branch.Strut, _isBox || _crushingFactor > 1 ? OnStruts(load, Vt) : Veq, φVn);
        T force = clause.ChordForce(load.Moment, dv);
        if (_beam.UnderAxialOrPeak)
        {
            EvaluateUnderAxial(load, force, Vt, Veq, ref state, working);
            return;
        }

        T εs = _isResearch
            ? clause.Freeεs(force, Veq, EsAs, x)
            : clause.εs(force, load.Shear, Vt, Veq, EsAs, EsAsOther);
        (T Ht, T H) = EvaluateWeb(load, εs, Vt, ref state, clause);

        // The check of the other chord is CSA A23.3's.
        _chords.Limit(force / φf, force, Ht, H - Ht, ref state);
        if (_isResearch)
        {
            state.Demand[Branch.OtherChord] = H - force;
            return;
        }
        state.Limit(Flexure, load.Moment / φfz, _flexuralStrength);
        state.Limit(Branch.CompressedChord, load.Moment, φf.Value * _chords.Mmax);
    }

    public T ConstantOf<T, TWorking>(in Ray<T> ray, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking => default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Part PartOf(int branch) => Branch.PartOf(branch, _own);

    public BranchText Describe(int branch) =>
        branch switch
        {
            Branch.Strut => new(
                _crushingFactor > 1 ? $"{_articles.Shear}, with ACI 318 22.7.7.1" : _articles.Shear,
                StrutFormula,
                "φ·0.25·f'c·bw·dv",
                Force
            )
            {
                IsOurs = _crushingFactor > 1,
            },
            Flexure when !_isResearch => new(
                _articles.Flexure,
                _beam.UnderAxialOrPeak ? "(max(Ms, 0)/z − C⁻ − N)/φf" : "M/(φf·z)",
                "As·fs",
                Force
            ),
            StirrupsInTorsion or Branch.Stirrups => new(
                _articles.Stirrups,
                $"max(V/φ − Vc, 0)/(n·dv·fyv) + T/(φ·2Ao·fyt{(_isBox ? "·nT" : "")})",
                "cot θ·A₁/s",
                AreaPerLength
            ),
            Branch.OtherChord when _isResearch => new(_articles.Chords, "H − M/dv", "A's·fy", Force),
            Branch.CompressedChord => new(_articles.Flexure, _beam.UnderAxialOrPeak ? "Ms" : "M", "φf·Mmax", Moment),
            _ => _chords.Describe(branch, _articles.Chords, "fy", "M/(φf·dv)", "M/dv"),
        };

    /// <summary>
    /// H grows more slowly than the load, as θ steepens or as Vs starts, and so M/dv can overtake it. In the research
    /// formulation H itself can fall, since the same x gives a steeper θ under a greater load. N moves εs, z and φf.
    /// </summary>
    public bool CanRecover(int branch) =>
        _beam.UnderAxialOrPeak
            ? branch is not (Branch.Strut or Branch.Axial)
            : branch == Branch.OtherChord || (_isResearch && branch == Branch.StretchedChord);

    public T MayRecover<T>(in Ray<T> load, in TrussState<T> state)
        where T : unmanaged, ILanes<T>
    {
        if (_beam.UnderAxialOrPeak)
            return !default(T);
        AashtoClauses<T, Silent> clause = new(default, _articles);
        T Vt = clause.Vt(load.Torsion, ph, Ao);

        // Ht caps the demand, and only rises along a ray.
        T Ht = _isBox ? clause.HtInBox(state.CotTheta, load.Torsion, ph, Ao, φ) : clause.Ht(state.CotTheta, Vt, φ);
        if (!_isResearch)
            return (load.Moment > 0) & (Ht > _chords.OtherCapacity * (1 + 1e-6));

        // H rises most slowly where Vs starts, and at the steepest θ.
        T slowestRise = LeastCot * (2 * load.Shear * load.Shear + Vt * Vt) * 0.25;
        T isActive = state.Utilization(Branch.OtherChord) > 0.999;
        return isActive & (slowestRise < load.Moment / dv * T.Sqrt(load.Shear * load.Shear + Vt * Vt * 0.25));
    }

    public bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity)
    {
        if (load.Torsion == 0 || !capacity.IsActive(BeamConstraint.Strut))
            return false;
        if (!_isBox)
            return _crushingFactor > 1;
        double torsion = Math.Abs(load.Torsion);
        double Vt = torsion * d / Ao.Value;
        double byCode = Math.Max(Math.Abs(load.Shear) + Vt, torsion * _thinWall);
        return Math.Max(Math.Abs(load.Shear) + _crushingFactor * Vt, torsion * _thinWallCrushing) > byCode;
    }

    public void FindSectionBreaches(List<RuleBreach> found) =>
        AashtoBeamDetailing.CheckSection(_articles, _beam.Beam, fyv, found);

    public void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found)
    {
        AashtoClauses<Scalar, Silent> clause = new(default, _articles);
        Scalar Veq = _isBox
            ? clause.VeqInBox(Math.Abs(load.Shear), clause.VtInBox(Math.Abs(load.Torsion), d, Ao))
            : clause.Veq(load.Shear, clause.Vt(load.Torsion, ph, Ao));
        AashtoBeamDetailing.CheckLoad(
            _articles,
            _beam,
            Veq.Value / (φ.Value * bw * dv.Value),
            dv.Value,
            φ.Value,
            found
        );
    }

    private string StrutFormula =>
        (_isBox, _crushingFactor > 1) switch
        {
            (false, false) => "Veq",
            (false, true) => "√(V² + (φ·Vn·T/Tmax)²)",
            (true, false) => "Veq, or φ·Vn·T over the thinnest wall's limit",
            (true, true) => "V + φ·Vn·T/Tmax, or φ·Vn·T over the thinnest wall's limit",
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T OnStruts<T>(in Ray<T> load, T Vt)
        where T : unmanaged, ILanes<T>
    {
        T crushing = Vt * _crushingFactor;
        if (_isBox)
            return T.Max(load.Shear + crushing, load.Torsion * double.MaxNative(_thinWall, _thinWallCrushing));
        return T.Sqrt(load.Shear * load.Shear + crushing * crushing);
    }

    /// <summary>Limits the stirrups, and returns the truss's pull on each chord.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T Ht, T H) EvaluateWeb<T, TWorking>(
        in Ray<T> load,
        T εs,
        T Vt,
        ref TrussState<T> state,
        AashtoClauses<T, TWorking> clause
    )
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        T cotθ = clause.Cotθ(εs);
        state.Describe(cotθ, default, εs);
        T V = load.Shear / φ;
        T Vc = clause.Vc(clause.β(K, εs), rootFc, bw, dv.Value);
        T forTorsion = load.Torsion / _torsionPerLegArea;
        T supplied = cotθ * _legAreaPerLength;
        if (_isResearch)
        {
            state.Limit(StirrupsInTorsion, forTorsion, supplied);
            state.Limit(Branch.Stirrups, (V - Vc) / _shearPerLegArea + forTorsion, supplied);
        }
        else
        {
            state.Limit(Branch.Stirrups, T.Max(V - Vc, 0) / _shearPerLegArea + forTorsion / nT, supplied);
        }
        T Vs = _isResearch ? clause.VsAsNeeded(V, Vc) : clause.Vs(supplied, forTorsion, n, fyv, dv.Value, V);
        T Ht = _isBox ? clause.HtInBox(cotθ, load.Torsion, ph, Ao, φ) : clause.Ht(cotθ, Vt, φ);
        return (Ht, _isBox ? clause.HInBox(Ht, cotθ, V, Vs) : clause.H(Ht, cotθ, V, Vs));
    }

    /// <summary>Bending alone keeps the true z. The chords use dv, and the stretched one takes half of N.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EvaluateUnderAxial<T, TWorking>(
        in Ray<T> load,
        T force,
        T Vt,
        T Veq,
        ref TrussState<T> state,
        TWorking working
    )
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        AashtoClauses<T, TWorking> clause = new(working, _articles);
        _chords.Bend(load, out Bending<T> bending, working);
        state.Limit(Flexure, bending.F, _flexuralStrength);
        state.Limit(Branch.CompressedChord, bending.Ms, bending.φf * _chords.Mmax);

        T perφf = 1 / bending.φf;
        bending.F = working.Note((force - bending.N * 0.5) * perφf, "F", "(M/dv − N/2)/φf", Force, _articles.Chords);
        bending.Relief = working.Note(T.Max(bending.Ms, 0) / dv, "C⁺", "max(Ms, 0)/dv", Force, _articles.Chords);
        bending.Headroom = T.Max(load.Peak - load.Moment, 0) / dv * perφf;
        T εs = clause.εs(force, load.Shear, Vt, Veq, bending, EsAs, EsAsOther, 0.63 * rootFc * _chords.GrossArea);
        (T Ht, T H) = EvaluateWeb(load, εs, Vt, ref state, clause);
        _chords.Limit(bending, Ht, H - Ht, ref state, working);
    }
}
