using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>NBR 6118, 17.4, 17.5 and 17.7. The free variable x sets cot θ, and y the wall thickness he.</summary>
internal sealed class NbrTruss : Truss
{
    private readonly double _torsionStressLimit;
    private readonly double _blockStress;
    private readonly double _blockModulus;
    private readonly double _referenceRatio;
    private readonly bool _modelI;

    public NbrTruss(Beam beam, DesignRules rules, TrussOptions options, bool hogging) : base(hogging)
    {
        (Beam, Rules, Research, _modelI) = (beam, rules, options.Research, options.ShearModelI);
        double b = beam.Width, h = beam.Height, d = beam.Depth(hogging);
        double fcd = beam.Fck / rules.GammaC, strutStress = Nbr.StrutEfficiency(beam.Fck) * fcd;
        NbrWall wall = NbrWall.Of(beam);
        (LeastCot, MostCot) = CotRange(options);
        Wall = wall;
        if (options.WallThickness is double thickness)
        {
            Require.That(wall.Admits(thickness), "The wall thickness is outside the range that NBR 6118 allows this beam.");
            thickness = Math.Clamp(thickness, wall.Least, wall.Most);
            Wall = wall with { Least = thickness, Most = thickness };
        }

        Fctm = Nbr.MeanTensileStrength(beam.Fck, rules.Code);
        ConcreteShear = 0.6 * 0.7 * Fctm / rules.GammaC * b * d;
        StrutShear = 0.27 * strutStress * b * d;
        ConcreteShearDecay = _modelI ? 0 : ConcreteShear / StrutShear;
        StrutTorsionStress = 0.5 * strutStress;
        PerLegLever = 1 / (beam.Stirrups.Legs * 0.9 * d);
        StirrupFlow = Nbr.TrussSteelStress(beam.Stirrups.Fyk, rules) * beam.Stirrups.LegArea / beam.Stirrups.Spacing;
        StretchedForce = beam.Stretched(hogging).Area * Nbr.TrussSteelStress(beam.Stretched(hogging).Fyk, rules);
        OtherForce = beam.Other(hogging).Area * Nbr.TrussSteelStress(beam.Other(hogging).Fyk, rules);

        _blockStress = Research ? rules.AlphaCc * fcd : Nbr.BlockStress(beam.Fck, rules);
        _torsionStressLimit = 0.6 * (Research ? fcd : strutStress);
        double block = Research ? 2 * (d - Math.Min(0.9 * d, 0.8 * h)) : Nbr.DuctileBlockRatio(beam.Fck) * d;
        PerLever = 1 / (d - (Research ? block : Math.Min(StretchedForce / (_blockStress * b), block)) / 2);
        _blockModulus = (d - block / 2) * b * block;
        _referenceRatio = 0.9 * d * StretchedForce / (StrutTorsionStress * (b - wall.Least) * (h - wall.Least) * wall.Most);
    }

    public Beam Beam { get; }
    public DesignRules Rules { get; }
    public bool Research { get; }
    public NbrWall Wall { get; }
    public double LeastCot { get; }
    public double MostCot { get; }
    public double Fctm { get; }

    /// <summary>Vc0.</summary>
    public double ConcreteShear { get; }

    /// <summary>VRd2 at 45°.</summary>
    public double StrutShear { get; }

    /// <summary>TRd2 at 45°, over Ae·he.</summary>
    public double StrutTorsionStress { get; }

    /// <summary>1/(n·0.9d).</summary>
    public double PerLegLever { get; }

    /// <summary>1/z.</summary>
    public double PerLever { get; }

    /// <summary>fywd·A₁/s.</summary>
    public double StirrupFlow { get; }

    public double StretchedForce { get; }
    public double OtherForce { get; }

    /// <summary>Vc0/VRd2 at 45° in model II, where Vc falls as V nears VRd2; 0 in model I, where it does not.</summary>
    public double ConcreteShearDecay { get; }

    public override bool HasFreeX => MostCot > LeastCot;

    public override bool HasFreeY => Wall.Most > Wall.Least;

    public override void Evaluate<T>(in Ray<T> load, T x, T y, ref TrussState<T> state)
    {
        T cot = LeastCot + x * (MostCot - LeastCot);
        T wall = Wall.Least + y * (Wall.Most - Wall.Least);
        T inset = T.Max(wall, Wall.LeastInset);
        T flow = load.Torsion / (2 * (Beam.Width - inset) * (Beam.Height - inset));
        T shearStress = flow / wall;
        (state.CotTheta, state.WallThickness, state.Strain) = (cot, wall, default);

        // 17.7.2.2
        T sin2Theta = (cot + cot) / (1 + cot * cot);
        state.Demand[Branch.Strut] = load.Shear * (1 / StrutShear) + shearStress * (2 / StrutTorsionStress);
        state.Resistance[Branch.Strut] = sin2Theta;

        // 17.4.2.3, 17.5.1.6 and 17.7.2.3
        T strutShear = StrutShear * sin2Theta;
        T concreteShare = _modelI ? 1 : T.Min(T.Max((strutShear - load.Shear) / (strutShear - ConcreteShear), 0), 1);
        state.Demand[Branch.StirrupsInTorsion] = flow;
        state.Demand[Branch.Stirrups] = (load.Shear - ConcreteShear * concreteShare) * PerLegLever + flow;
        state.Resistance[Branch.StirrupsInTorsion] = state.Resistance[Branch.Stirrups] = StirrupFlow * cot;

        EvaluateChords(load, cot, flow * (Beam.Width + Beam.Height - inset - inset), shearStress, ref state);
    }

    /// <summary>17.7.1.4 limits the compressed chord's principal stress but leaves the limit open; the blend by λ is Almeida's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T CompressedChordLimit<T>(in Ray<T> load) where T : unmanaged, ILanes<T>
    {
        T torsion = load.Torsion * _referenceRatio;
        T lambda = load.Moment / T.Max(T.Sqrt(load.Moment * load.Moment + torsion * torsion), 1e-300);
        return _torsionStressLimit + lambda * (_blockStress - _torsionStressLimit);
    }

    /// <summary>σ/2 in the compressed chord.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T HalfBendingStress<T>(T moment) where T : unmanaged, ILanes<T> => moment * (0.5 / _blockModulus);

    public override Optimum<T> Maximize<T>(in Ray<T> ray) => NbrOptimum<T>.Find(this, ray);

    public override void FindSectionBreaches(List<RuleBreach> found) => NbrBeamDetailing.CheckSection(this, found);

    public override void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found) =>
        NbrBeamDetailing.CheckLoad(this, load, cotTheta, found);

    public override BranchText Describe(int branch) => branch switch
    {
        Branch.Strut => new("17.7.2.2", "V/VRd2,45° + T/TRd2,45°", "sin 2θ", "", 1),
        Branch.StirrupsInTorsion or Branch.Stirrups => new("17.7.2.3", "max(V − Vc, 0)/(n·0.9d) + T/(2Ae)", "fywd·cot θ·A₁/s", "kN/m", 1),
        Branch.StretchedChord => new("17.7.1.2", "H + M/z", "As·fyd", "kN", 1e-3),
        Branch.OtherChord => new("17.7.1.3", Research ? "H − M/z" : "min(H − M/z, Hmax)", "A's·fyd", "kN", 1e-3),
        _ => new("17.7.1.4", "σ/2 + √(σ²/4 + τ²)", "λ·f₁ + (1 − λ)·f₂", "MPa", 1),
    };

    private static (double Least, double Most) CotRange(TrussOptions options)
    {
        Require.That(!options.ShearModelI || options.StrutAngleDeg is null or 45, "Shear model I fixes the strut angle at 45°.");
        if (options.ShearModelI || options.StrutAngleDeg is 45) return (1, 1);
        if (options.StrutAngleDeg is not double angle) return (1, Math.Sqrt(3));
        double cot = 1 / double.TanPi(Require.Within(angle, 30, 45, nameof(options.StrutAngleDeg)) / 180);
        return (cot, cot);
    }

    /// <summary>17.7.1. The torsion's pull on one chord at 45° is T·ue/(4Ae).</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EvaluateChords<T>(in Ray<T> load, T cot, T torsionPull, T shearStress, ref TrussState<T> state) where T : unmanaged, ILanes<T>
    {
        T pull = cot * (torsionPull + load.Shear * 0.5), bending = load.Moment * PerLever;
        state.Demand[Branch.StretchedChord] = pull + bending;
        state.Resistance[Branch.StretchedChord] = StretchedForce;
        state.Demand[Branch.OtherChord] = T.Max(Research ? pull - bending : T.Min(pull - bending, cot * torsionPull), 0);
        state.Resistance[Branch.OtherChord] = OtherForce;

        T half = HalfBendingStress(load.Moment);
        state.Demand[Branch.Flexure] = half + T.Sqrt(half * half + shearStress * shearStress);
        state.Resistance[Branch.Flexure] = CompressedChordLimit(load);
    }
}
