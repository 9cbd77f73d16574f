using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Codes.Aashto.AashtoClauses;

namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>
/// The structured solver for AASHTO with εs free, where every φ is 1. More strain helps everything but the stirrups, so the
/// best εs is the largest that they allow. Either the beam fails at εs = 0.006, in closed form, or the optimum lies on the
/// stirrups' limit r(εs), along which both chords and the least admissible εs tighten steadily as εs falls.
/// </summary>
internal readonly struct AashtoFreeStrain<T> where T : unmanaged, ILanes<T>
{
    private const double Step = 1e-10;

    private readonly AashtoTruss _truss;
    private readonly Ray<T> _ray;
    private readonly T _strainPerLoad;
    private readonly T _strutLimit;
    private readonly T _bending;
    private readonly T _fromTorsion;

    public AashtoFreeStrain(AashtoTruss truss, in Ray<T> ray)
    {
        T equivalentShear = truss.EquivalentShear(ray);
        _truss = truss;
        _ray = ray;
        _strainPerLoad = truss.ComputedStrain(ray, equivalentShear);
        _strutLimit = truss.StrutResistance / equivalentShear;
        _bending = ray.Moment * (1 / truss.ShearDepth);
        _fromTorsion = ray.Torsion * truss.PullPerTorsion;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Optimum<T> Find()
    {
        T strain = GreatestStrain;
        OnStirrupLimit(strain, out T stirrups, out _);
        T r = LargestAtGreatestStrain(T.Min(stirrups, _strutLimit));
        T onStirrups = (r >= stirrups) & (r * _strainPerLoad < GreatestStrain);
        if (T.Any(onStirrups))
        {
            strain = T.Select(onStirrups, FollowStirrups(onStirrups), strain);
            OnStirrupLimit(strain, out stirrups, out _);
            r = T.Select(onStirrups, T.Min(stirrups, _strutLimit), r);
        }

        T least = T.Min(r * _strainPerLoad, GreatestStrain);
        T x = T.Select(strain < GreatestStrain, T.Max(strain - least, 0) / T.Max(GreatestStrain - least, 1e-300), 1);
        T heldByStrut = onStirrups & (r < stirrups);
        return new(r, T.Any(heldByStrut) ? RelieveOtherChord(r, x, heldByStrut) : x, default);
    }

    /// <summary>V − Vs/2 is min(V, (V + Vc)/2), so a chord holds where either form does. For the other chord that can be two intervals.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T LargestAtGreatestStrain(T limit)
    {
        T cot = CotTheta<Scalar>(GreatestStrain).Value, concrete = _truss.ConcreteShear<Scalar>(GreatestStrain).Value;
        T plainPull = cot * T.Sqrt(_ray.Shear * _ray.Shear + _fromTorsion * _fromTorsion);
        Line<T> fromShear = new(cot * concrete * 0.5, cot * _ray.Shear * 0.5), fromTorsion = new(0, cot * _fromTorsion);
        T stretched = Cone.Exit(fromShear, fromTorsion, new(_truss.StretchedForce, -_bending));
        limit = T.Min(limit, T.Max(stretched, _truss.StretchedForce / (plainPull + _bending)));

        T plain = _truss.OtherForce / T.Max(plainPull - _bending, 1e-300);
        T relieved = Cone.Exit(fromShear, fromTorsion, new(_truss.OtherForce, _bending));
        T x = fromShear.Value + fromShear.Slope * limit, y = fromTorsion.Slope * limit, z = _truss.OtherForce + _bending * limit;
        T holds = (plain >= limit) | (x * x + y * y <= z * z);
        return T.Select(holds, limit, T.Select(relieved <= limit, T.Max(plain, relieved), plain));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T FollowStirrups(T lanes)
    {
        GuardedNewton<T> newton = new(GreatestStrain / 3, lanes, 0, GreatestStrain, 1e-10);
        for (int i = 0; i < GuardedNewton<T>.MaxSteps && T.Any(newton.Running); i++)
        {
            OnStirrupLimit(newton.X, out T r, out T excess);
            OnStirrupLimit(newton.X + Step, out T nextR, out T nextExcess);
            T toChords = excess * Step / T.Max(excess - nextExcess, 1e-300);
            T toLeastStrain = (r * _strainPerLoad - newton.X) * Step / (Step + (r - nextR) * _strainPerLoad);
            newton.Advance(T.Max(toChords, toLeastStrain));
        }
        return newton.X;
    }

    /// <summary>The load factor that the stirrups allow at a strain, and the worse chord's excess force there, for each unit of it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void OnStirrupLimit(T strain, out T r, out T excess)
    {
        AashtoTruss truss = _truss;
        T cot = CotTheta(strain), concrete = truss.ConcreteShear(strain);
        T supplied = truss.LegAreaSupplied * cot, forTorsion = _ray.Torsion * truss.LegAreaPerTorsion;
        T perLoad = T.Max(forTorsion / supplied, (forTorsion + _ray.Shear * truss.LegAreaPerShear) / (supplied + concrete * truss.LegAreaPerShear));
        T fromShear = T.Min(_ray.Shear, (_ray.Shear + concrete * perLoad) * 0.5);
        r = 1 / perLoad;
        excess = cot * T.Sqrt(fromShear * fromShear + _fromTorsion * _fromTorsion)
            - T.Min(truss.StretchedForce * perLoad - _bending, truss.OtherForce * perLoad + _bending);
    }

    /// <summary>
    /// The strain that suits the steel's own, higher limit leaves it slack at the strut's, except that the other chord may
    /// fail there and recover later. Then the strain is raised until that chord and the stirrups are used alike.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T RelieveOtherChord(T r, T x, T lanes)
    {
        Ray<T> load = _ray.Scaled(r);
        TrussState<T> state = default;
        _truss.Evaluate(load, x, default, ref state);
        lanes &= state.Utilization(Branch.OtherChord) >= Tagging<T>.ActiveAbove;
        if (!T.Any(lanes)) return x;

        T low = x, high = 1;
        for (int i = 0; i < 50; i++)
        {
            T middle = (low + high) * 0.5;
            _truss.Evaluate(load, middle, default, ref state);
            T raise = state.Utilization(Branch.OtherChord) > T.Max(state.Utilization(Branch.Stirrups), state.Utilization(Branch.StirrupsInTorsion));
            (low, high) = (T.Select(raise, middle, low), T.Select(raise, high, middle));
        }
        return T.Select(lanes, high, x);
    }
}
