using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Codes.Aashto.AashtoClauses;

namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>
/// The structured solver for AASHTO with εs computed: the first failure along the ray, although the other chord may recover.
/// Up to the cap on εs, cot θ and Vc are convex in r, and both components of the chords' pull H are concave. Their tangents
/// therefore overstate every demand further along the ray, so stepping to the tangents' first failure can never pass the
/// real one, however narrow. It converges quadratically from below.
/// </summary>
internal readonly struct AashtoFirstFailure<T> where T : unmanaged, ILanes<T>
{
    private const int MaxSteps = 200;

    private readonly AashtoTruss _truss;
    private readonly Ray<T> _ray;
    private readonly T _strainPerLoad;
    private readonly T _concreteLimit;

    public AashtoFirstFailure(AashtoTruss truss, in Ray<T> ray)
    {
        T equivalentShear = truss.EquivalentShear(ray);
        _truss = truss;
        _ray = ray;
        _strainPerLoad = truss.ComputedStrain(ray, equivalentShear);
        _concreteLimit = T.Min(truss.StrutResistance / equivalentShear, truss.MomentResistance / T.Abs(ray.Moment));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public T Find()
    {
        T r = 0, running = r <= 0, capLoad = GreatestStrain / _strainPerLoad;
        for (int i = 0; i < MaxSteps && T.Any(running); i++)
        {
            T belowCap = r < capLoad;
            T strain = T.Min(r * _strainPerLoad, GreatestStrain), strainRate = T.Select(belowCap, _strainPerLoad, 0);
            T cot = CotTheta(strain);
            Line<T> angle = new(cot, -(1 + cot * cot) * AnglePerStrain * strainRate);
            T step = T.Min(T.Min(StirrupsStep(r, angle, strain, strainRate), ChordsStep(r, angle)), _concreteLimit - r);
            T meetsCap = belowCap & (r + step > capLoad);
            r = T.Select(running, T.Select(meetsCap, capLoad, r + step), r);
            running &= meetsCap | (step > 1e-8 * r);
        }
        return r;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T StirrupsStep(T r, in Line<T> cot, T strain, T strainRate)
    {
        AashtoTruss truss = _truss;
        T concrete = truss.ConcreteShear(strain), concreteLoss = concrete * SofteningPerStrain * strainRate / (1 + SofteningPerStrain * strain);
        T forTorsion = _ray.Torsion * truss.LegAreaPerTorsion, shear = _ray.Shear * truss.PerPhi;
        T spare = truss.LegAreaSupplied * cot.Value - r * forTorsion, rate = T.Abs(forTorsion - truss.LegAreaSupplied * cot.Slope);
        return T.Min(spare / rate, (spare - (r * shear - concrete) * truss.LegAreaPerShear) / (rate + (shear + concreteLoss) * truss.LegAreaPerShear));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ChordsStep(T r, in Line<T> cot)
    {
        AashtoTruss truss = _truss;
        T reach = r * cot.Value, reachRate = cot.Value + r * cot.Slope;
        T torsion = _ray.Torsion * truss.PullPerTorsion, halfShear = _ray.Shear * (truss.PerPhi / 2);
        Line<T> fromTorsion = new(torsion * reach, torsion * reachRate);

        // cot θ·(V* − Vs/2) is the larger of these: Vs = V*, or Vs = what torsion leaves of the stirrups.
        T demand = halfShear + halfShear + _ray.Torsion * (truss.StirrupShearPerTorsion / 2), supply = truss.StirrupShear * cot.Value;
        Line<T> ample = new(halfShear * reach, halfShear * reachRate);
        Line<T> scant = new(demand * reach - supply * cot.Value * 0.5, demand * reachRate - supply * cot.Slope);

        T bending = _ray.Moment * (1 / truss.ShearDepth), factored = bending * (1 / truss.FlexurePhi);
        T stretched = Exit(ample, scant, fromTorsion, new(truss.StretchedForce - r * factored, -factored));

        // The other chord fails only while both Hmax and H − M/dv exceed its strength.
        T other = (truss.OtherForce - fromTorsion.Value) / fromTorsion.Slope;
        if (T.Any(other < stretched))
        {
            Line<T> strength = new(truss.OtherForce + r * bending, bending);
            T fromShear = T.Max(ample.Value, scant.Value);
            T exceeded = fromShear * fromShear + fromTorsion.Value * fromTorsion.Value > strength.Value * strength.Value;
            other = T.Max(other, T.Select(exceeded, 0, Exit(ample, scant, fromTorsion, strength)));
        }
        return T.Min(stretched, other);
    }

    /// <summary>A crossing where <paramref name="scant"/> is negative is not real, and <paramref name="ample"/> fails before it could be.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T Exit(in Line<T> ample, in Line<T> scant, in Line<T> fromTorsion, in Line<T> strength)
    {
        T first = Cone.Exit(ample, fromTorsion, strength), second = Cone.Exit(scant, fromTorsion, strength);
        return T.Select(scant.Value + scant.Slope * second > 0, T.Min(first, second), first);
    }
}
