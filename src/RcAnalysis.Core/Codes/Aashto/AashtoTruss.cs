using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Codes.Aashto.AashtoClauses;

namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>
/// AASHTO LRFD 2014's general procedure (5.8.2, 5.8.3). The code computes εs from the load. In the research formulation
/// the free variable x carries εs from its computed value up to 0.006.
/// </summary>
internal sealed class AashtoTruss : Truss
{
    private readonly double _perStretchedStiffness;
    private readonly double _perOtherStiffness;
    private readonly double _torsionAsShear;
    private readonly double _torsionOnStrut;

    public AashtoTruss(Beam beam, DesignRules rules, TrussOptions options, bool hogging) : base(hogging)
    {
        Require.That(options is { StrutAngleDeg: null, WallThickness: null, ShearModelI: false }, "AASHTO has no strut angle, wall or shear model to choose.");
        (Beam, Research) = (beam, options.Research);
        BeamChord stretched = beam.Stretched(hogging), other = beam.Other(hogging);
        BeamStirrups stirrups = beam.Stirrups;
        double b = beam.Width, h = beam.Height, d = beam.Depth(hogging), inset = 2 * stirrups.AxisDistance;
        var flexure = Flexure(beam.Fck, b, d, stretched.Area, stretched.Fyk, beam.SteelModulus);
        double phi = rules.IsNominal ? 1 : 0.9;
        FlexurePhi = rules.IsNominal ? 1 : flexure.Phi;
        FlexureYieldsSteel = flexure.Yields;
        MomentResistance = Research ? double.PositiveInfinity : FlexurePhi * flexure.Moment;

        // 5.8.2.9
        ShearDepth = Math.Max(Math.Max(0.9 * d, 0.72 * h), Research ? 0 : d - flexure.Block / 2);
        // 5.8.2.8
        ShearYield = rules.IsNominal ? stirrups.Fyk : Math.Min(stirrups.Fyk, 520);
        double torsionYield = rules.IsNominal ? stirrups.Fyk : Math.Min(stirrups.Fyk, 420);
        double flowArea = 0.85 * (b - inset) * (h - inset), perimeter = 2 * (b + h) - 4 * inset;

        PerPhi = 1 / phi;
        _torsionAsShear = 0.9 * perimeter / (2 * flowArea);
        PullPerTorsion = _torsionAsShear / (2 * phi);
        LegAreaPerTorsion = 1 / (2 * flowArea * torsionYield * phi);
        LegAreaPerShear = 1 / (stirrups.Legs * ShearDepth * ShearYield);
        LegAreaSupplied = stirrups.LegArea / stirrups.Spacing;
        StrutResistance = phi * 0.25 * beam.Fck * b * ShearDepth;
        double crushingTorsion = phi * CrushingTorsion(beam.Fck, (b - inset) * (h - inset), perimeter);
        _torsionOnStrut = rules.IsNominal ? _torsionAsShear : Math.Max(_torsionAsShear, StrutResistance / crushingTorsion);
        (StretchedForce, OtherForce) = (stretched.Area * stretched.Fyk, other.Area * other.Fyk);
        _perStretchedStiffness = 1 / (beam.SteelModulus * stretched.Area);
        _perOtherStiffness = 1 / (beam.SteelModulus * other.Area);

        // 5.8.3.3-3
        bool hasMinimumStirrups = StirrupRatio >= MinimumStirrupRatio(beam.Fck, ShearYield);
        double sizeEffect = hasMinimumStirrups ? 1 : SizeEffect(beam.Fck, ShearDepth, beam.Aggregate);
        UnstrainedConcreteShear = 0.083 * sizeEffect * 4.8 * Math.Sqrt(beam.Fck) * b * ShearDepth;
    }

    public Beam Beam { get; }
    public bool Research { get; }
    public double PerPhi { get; }
    public double FlexurePhi { get; }

    /// <summary>φf·Mn; infinite where it is not checked.</summary>
    public double MomentResistance { get; }

    /// <summary>dv.</summary>
    public double ShearDepth { get; }

    /// <summary>fyv.</summary>
    public double ShearYield { get; }

    /// <summary>0.45·ph/(2Ao·φ).</summary>
    public double PullPerTorsion { get; }

    /// <summary>1/(2Ao·fyt·φ).</summary>
    public double LegAreaPerTorsion { get; }

    /// <summary>1/(n·dv·fyv).</summary>
    public double LegAreaPerShear { get; }

    /// <summary>A₁/s.</summary>
    public double LegAreaSupplied { get; }

    /// <summary>Vc at εs = 0.</summary>
    public double UnstrainedConcreteShear { get; }

    public double StrutResistance { get; }
    public double StretchedForce { get; }
    public double OtherForce { get; }

    public double StirrupRatio => Beam.Stirrups.Legs * LegAreaSupplied / Beam.Width;

    /// <summary>The Vs that the stirrups supply at cot θ = 1, without torsion.</summary>
    public double StirrupShear => LegAreaSupplied / LegAreaPerShear;

    /// <summary>The Vs that each unit of torsion takes from them, in the two outer legs.</summary>
    public double StirrupShearPerTorsion => 2 * LegAreaPerTorsion * ShearYield * ShearDepth;

    public override bool HasFreeX => Research;

    public override bool HasFreeY => false;

    public override bool StopsAtFirstFailure => !Research;

    protected override bool FlexureYieldsSteel { get; }

    /// <summary>5.8.2.1-6: Veq.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T EquivalentShear<T>(in Ray<T> load) where T : unmanaged, ILanes<T>
    {
        T torsion = load.Torsion * _torsionAsShear;
        return T.Sqrt(load.Shear * load.Shear + torsion * torsion);
    }

    /// <summary>Veq, with torsion counted at no less than its share of the crushing limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T StrutShear<T>(in Ray<T> load) where T : unmanaged, ILanes<T>
    {
        T torsion = load.Torsion * _torsionOnStrut;
        return T.Sqrt(load.Shear * load.Shear + torsion * torsion);
    }

    public override bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity) =>
        _torsionOnStrut > _torsionAsShear && load.Torsion != 0 && capacity.IsActive(BeamConstraint.Strut);

    /// <summary>5.8.3.4.2-4: εs before its cap. The other chord's strain counts too, as in CSA A23.3.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ComputedStrain<T>(in Ray<T> load, T equivalentShear) where T : unmanaged, ILanes<T>
    {
        T bending = load.Moment * (1 / ShearDepth);
        if (Research) return (bending + equivalentShear) * _perStretchedStiffness;
        return T.Max(
            (T.Max(bending, load.Shear) + equivalentShear) * _perStretchedStiffness,
            T.Min(equivalentShear - bending, load.Torsion * _torsionAsShear) * _perOtherStiffness);
    }

    /// <summary>5.8.3.3-3 with 5.8.3.4.2-1: Vc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ConcreteShear<T>(T strain) where T : unmanaged, ILanes<T> => UnstrainedConcreteShear / (1 + SofteningPerStrain * strain);

    public override void Evaluate<T>(in Ray<T> load, T x, T y, ref TrussState<T> state)
    {
        T equivalentShear = EquivalentShear(load);
        T strain = T.Min(ComputedStrain(load, equivalentShear), GreatestStrain);
        if (Research) strain += x * (GreatestStrain - strain);
        (state.CotTheta, state.WallThickness, state.Strain) = (CotTheta(strain), default, strain);

        // 5.8.3.3-2
        state.Demand[Branch.Strut] = StrutShear(load);
        state.Resistance[Branch.Strut] = StrutResistance;
        // 5.7.3.2.1
        state.Demand[Branch.Flexure] = load.Moment;
        state.Resistance[Branch.Flexure] = MomentResistance;
        EvaluateSteel(load, ref state);
    }

    public override Optimum<T> Maximize<T>(in Ray<T> ray) =>
        Research ? new AashtoFreeStrain<T>(this, ray).Find() : new(new AashtoFirstFailure<T>(this, ray).Find(), default, default);

    public override void FindSectionBreaches(List<RuleBreach> found) => AashtoBeamDetailing.CheckSection(this, found);

    public override void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found) => AashtoBeamDetailing.CheckLoad(this, load, found);

    public override BranchText Describe(int branch) => branch switch
    {
        Branch.Strut when _torsionOnStrut > _torsionAsShear =>
            new("5.8.3.3, with ACI 318 22.7.7.1", "√(V² + (φ·0.25·f'c·b·dv·τ/τmax)²)", "φ·0.25·f'c·b·dv", "kN", 1e-3),
        Branch.Strut => new("5.8.3.3", "Veq", "φ·0.25·f'c·b·dv", "kN", 1e-3),
        Branch.StirrupsInTorsion or Branch.Stirrups => new("5.8.3.6.1", "max(V/φ − Vc, 0)/(n·dv·fyv) + T/(φ·2Ao·fyt)", "cot θ·A₁/s", "mm²/m", 1e3),
        Branch.StretchedChord => new("5.8.3.6.3", "H + M/(φf·dv)", "As·fy", "kN", 1e-3),
        Branch.OtherChord => new("5.8.3.6.3", Research ? "H − M/dv" : "min(H − M/dv, Hmax)", "A's·fy", "kN", 1e-3),
        _ => new("5.7.3.2", "M", "φf·Mn", "kN·m", 1e-6),
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EvaluateSteel<T>(in Ray<T> load, ref TrussState<T> state) where T : unmanaged, ILanes<T>
    {
        // 5.8.3.3-4 and 5.8.3.6.2-1
        T cot = state.CotTheta, shear = load.Shear * PerPhi;
        T beyondConcrete = shear - ConcreteShear(state.Strain), forTorsion = load.Torsion * LegAreaPerTorsion;
        state.Demand[Branch.StirrupsInTorsion] = forTorsion;
        state.Demand[Branch.Stirrups] = beyondConcrete * LegAreaPerShear + forTorsion;
        state.Resistance[Branch.StirrupsInTorsion] = state.Resistance[Branch.Stirrups] = cot * LegAreaSupplied;

        // 5.8.3.6.3-1
        T stirrupShear = T.Max(Research ? beyondConcrete : T.Min(cot * StirrupShear - load.Torsion * StirrupShearPerTorsion, shear), 0);
        T fromShear = shear - stirrupShear * 0.5, fromTorsion = load.Torsion * PullPerTorsion;
        T pull = cot * T.Sqrt(fromShear * fromShear + fromTorsion * fromTorsion), bending = load.Moment * (1 / ShearDepth);
        state.Demand[Branch.StretchedChord] = pull + bending * (1 / FlexurePhi);
        state.Resistance[Branch.StretchedChord] = StretchedForce;
        state.Demand[Branch.OtherChord] = T.Max(Research ? pull - bending : T.Min(pull - bending, cot * fromTorsion), 0);
        state.Resistance[Branch.OtherChord] = OtherForce;
    }
}
