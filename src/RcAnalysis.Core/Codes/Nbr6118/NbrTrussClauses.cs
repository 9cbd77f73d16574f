using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Beams.Measure;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>
/// The clauses of 17.4, 17.5 and 17.7 that depend on the load or on the truss. Each notes its value in the working.
/// </summary>
internal readonly struct NbrTrussClauses<T, TWorking>(TWorking working)
    where T : unmanaged, ILanes<T>
    where TWorking : struct, IWorking
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public T Sin2θ(T cotθ) =>
        working.Note((cotθ + cotθ) / (1 + cotθ * cotθ), "sin 2θ", "2·cot θ/(1 + cot² θ)", Ratio, "17.4.2.3");

    /// <summary>The shear flow runs in the middle of the wall, but never outside the corner bars.</summary>
    [MethodImpl(Inline)]
    public T Inset(T he, double c1) => working.Note(T.Max(he, 2 * c1), "t", "max(he, 2c₁)", Length, "17.5.1.4.1");

    [MethodImpl(Inline)]
    public T Ae(double b, double h, T t) => working.Note((b - t) * (h - t), "Ae", "(b − t)·(h − t)", Area, "17.5.1.5");

    [MethodImpl(Inline)]
    public T Ue(double b, double h, T t) =>
        working.Note(2 * (b + h) - 4 * t, "ue", "2(b + h) − 4t", Length, "17.5.1.6");

    [MethodImpl(Inline)]
    public T τ(T Tsd, T Ae, T he) => working.Note(Tsd / ((Ae + Ae) * he), "τ", "T/(2·Ae·he)", Stress, "17.7.1.4");

    [MethodImpl(Inline)]
    public T Flow(T τ, T he) => working.Note(τ * he, "q", "τ·he = T/(2Ae)", ForcePerLength, "17.5.1.6");

    /// <summary>In a box.</summary>
    [MethodImpl(Inline)]
    public T Flow(T Tsd, in Divisor Ae) => working.Note(Tsd / Ae * 0.5, "q", "T/(2Ae)", ForcePerLength, "17.5.1.6");

    /// <summary>In a box's compressed slab.</summary>
    [MethodImpl(Inline)]
    public T τ(T q, in Divisor tc) => working.Note(q / tc, "τ", "q/min(he, the compressed slab)", Stress, "17.7.1.4");

    /// <summary>
    /// What tension leaves of Vc. The standard drops it at once when the neutral axis leaves the section, where the
    /// first ramp ends. The second is ours, so that a frame program's stray kilonewton does not take it all.
    /// </summary>
    [MethodImpl(Inline)]
    public T kN(T Msd, T Nsd, double eccentricity, double fctmAc)
    {
        T tension = T.Max(-Nsd, 1e-200);
        T byMoment = eccentricity > 0 ? Msd / (tension * eccentricity) - 1 : 0;
        T byStress = 1 - tension * (1 / (0.1 * fctmAc));
        return working.Note(
            T.Min(T.Max(T.Max(byMoment, byStress), 0), 1),
            "kN",
            "in tension, the larger of M/(|N|·(d − yc)) − 1 and 1 − |N|/(0.1·fctm·Ac), from 0 to 1",
            Ratio,
            "17.4.2.2"
        );
    }

    /// <summary>The shear that crushes the struts.</summary>
    [MethodImpl(Inline)]
    public T VRd2(double VRd2At45, T sin2θ) =>
        working.Note(VRd2At45 * sin2θ, "VRd2", "0.27·αv2·fcd·bw·d·sin 2θ", Force, "17.4.2.3");

    /// <summary>
    /// T over the torsion that crushes struts at 45°. At any other angle, that torsion is sin 2θ times as much.
    /// </summary>
    [MethodImpl(Inline)]
    public T OverTRd2At45(T τ, in Divisor αv2fcd, T Ae, T he)
    {
        working.Note(0.5 * αv2fcd.Value * Ae * he, "TRd2,45°", "0.5·αv2·fcd·Ae·he", Moment, "17.5.1.5");
        return 4 * τ / αv2fcd;
    }

    [MethodImpl(Inline)]
    public T VcInModelI(double Vc0) => working.Note<T>(Vc0, "Vc", "Vc0", Force, "17.4.2.2");

    /// <summary>The concrete's share falls to 0 as the shear nears VRd2.</summary>
    [MethodImpl(Inline)]
    public T VcInModelII(double Vc0, T VRd2, T Vsd) =>
        working.Note(
            Vc0 * T.Min(T.Max((VRd2 - Vsd) / (VRd2 - Vc0), 0), 1),
            "Vc",
            "Vc0·clamp((VRd2 − V)/(VRd2 − Vc0), 0, 1)",
            Force,
            "17.4.2.3"
        );

    /// <summary>Torsion's pull on one chord.</summary>
    [MethodImpl(Inline)]
    public T Ht(T cotθ, T q, T ue) => working.Note(cotθ * q * ue * 0.5, "Ht", "cot θ·q·ue/2", Force, "17.5.1.6");

    /// <summary>Shear's pull on one chord. With Ht, it makes H.</summary>
    [MethodImpl(Inline)]
    public T Hv(T Ht, T cotθ, T Vsd)
    {
        T fromShear = cotθ * Vsd * 0.5;
        working.Note(Ht + fromShear, "H", "Ht + cot θ·V/2", Force, "17.4.2.3");
        return fromShear;
    }

    [MethodImpl(Inline)]
    public T ChordForce(T Msd, in Divisor z) => working.Note(Msd / z, "M/z", "M/z", Force, "17.2.2");

    /// <summary>The stress in the deepest ductile block.</summary>
    [MethodImpl(Inline)]
    public T σ(T Msd, in Divisor blockModulus) =>
        working.Note(Msd / blockModulus, "σ", "f₁·M/Mmax, with max(Ms, 0) for M under N", Stress, "17.7.1.4");

    /// <summary>
    /// How much of the load is bending. The standard leaves the compressed chord's limit open, and this blend is
    /// Almeida's.
    /// </summary>
    [MethodImpl(Inline)]
    public T λ(T Msd, T Tsd, double MrefOverTref)
    {
        T torsion = Tsd * MrefOverTref;
        return working.Note(
            Msd / T.Max(T.Sqrt(Msd * Msd + torsion * torsion), 1e-300),
            "λ",
            "(M/Mref)/√((M/Mref)² + (T/Tref)²)",
            Ratio,
            "17.7.1.4"
        );
    }

    [MethodImpl(Inline)]
    public T PrincipalStress(T σ, T τ)
    {
        T half = σ * 0.5;
        return working.Note(half + T.Sqrt(half * half + τ * τ), "σ₁", "σ/2 + √(σ²/4 + τ²)", Stress, "17.7.1.4");
    }
}
