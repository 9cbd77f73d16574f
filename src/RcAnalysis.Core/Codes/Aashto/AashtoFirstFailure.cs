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
        _concreteLimit = T.Min(truss.StrutResistance / truss.StrutShear(ray), truss.MomentResistance / T.Abs(ray.Moment));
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
            T step = ChordsStep(r, angle, T.Min(StirrupsStep(r, angle, strain, strainRate), _concreteLimit - r));
            T meetsCap = belowCap & (r + step > capLoad);
            r = T.Select(running, T.Select(meetsCap, capLoad, r + step), r);
            running &= meetsCap | (step > 1e-6 * r);
        }
        return r;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T StirrupsStep(T r, in Line<T> cot, T strain, T strainRate)
    {
        AashtoTruss truss = _truss;
        T concrete = truss.ConcreteShear(strain), concreteLoss = concrete * concrete * strainRate * (SofteningPerStrain / truss.UnstrainedConcreteShear);
        T forTorsion = _ray.Torsion * truss.LegAreaPerTorsion, shear = _ray.Shear * truss.PerPhi;
        T spare = truss.LegAreaSupplied * cot.Value - r * forTorsion, rate = T.Abs(forTorsion - truss.LegAreaSupplied * cot.Slope);
        T spareWithShear = spare - (r * shear - concrete) * truss.LegAreaPerShear, rateWithShear = rate + (shear + concreteLoss) * truss.LegAreaPerShear;
        T torsionFirst = spare * rateWithShear < spareWithShear * rate;
        return T.Select(torsionFirst, spare, spareWithShear) / T.Select(torsionFirst, rate, rateWithShear);
    }

    /// <summary>Shortens a step to the first failure of either chord.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ChordsStep(T r, in Line<T> cot, T step)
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
        step = T.Min(step, Exit(ample, scant, fromTorsion, new(truss.StretchedForce - r * factored, -factored)));

        // The other chord fails only while both Hmax and H − M/dv exceed its strength.
        T mayFail = fromTorsion.Value + fromTorsion.Slope * step > truss.OtherForce;
        if (!T.Any(mayFail)) return step;
        Line<T> strength = new(truss.OtherForce + r * bending, bending);
        T fromShear = T.Max(ample.Value, scant.Value);
        T exceeded = fromShear * fromShear + fromTorsion.Value * fromTorsion.Value > strength.Value * strength.Value;
        T other = T.Max((truss.OtherForce - fromTorsion.Value) / fromTorsion.Slope, T.Select(exceeded, 0, Exit(ample, scant, fromTorsion, strength)));
        return T.Select(mayFail, T.Min(step, other), step);
    }

    /// <summary>Once <paramref name="scant"/> is the larger it stays so, and most rays need only one of the two crossings.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T Exit(in Line<T> ample, in Line<T> scant, in Line<T> fromTorsion, in Line<T> strength)
    {
        T isScant = scant.Value > ample.Value;
        Line<T> larger = new(T.Max(scant.Value, ample.Value), T.Select(isScant, scant.Slope, ample.Slope));
        T exit = Cone.Exit(larger, fromTorsion, strength);
        T overtaken = !isScant & ((scant.Slope - ample.Slope) * exit > ample.Value - scant.Value);
        if (!T.Any(overtaken)) return exit;
        return T.Select(overtaken, Cone.Exit(scant, fromTorsion, strength), exit);
    }
}
