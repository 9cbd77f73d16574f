using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Beams.Measure;

namespace RcAnalysis.Core.Codes.Aashto;

internal static class AashtoClauses
{
    private const double TanOfMiddleAngle = 0.8243363858174958;

    /// <summary>
    /// 5.8.3.4.2-3: cot(29° + 3500·εs). The angle is within 10.5° of 39.5°, where a Padé approximant of the tangent is
    /// right to 1e-15 and, unlike Math.Tan, runs in vector lanes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T CotTheta<T>(T εs)
        where T : unmanaged, ILanes<T>
    {
        T x = (εs - AashtoLrfd.GreatestStrain / 2) * (3500 * Math.PI / 180);
        T x2 = x * x;
        T sin = x * (945 + x2 * (x2 - 105));
        T cos = 945 + x2 * (15 * x2 - 420);
        return (cos - TanOfMiddleAngle * sin) / (TanOfMiddleAngle * cos + sin);
    }
}

/// <summary>
/// The clauses of the general procedure that depend on the load. Each notes its value in the working.
/// </summary>
internal readonly struct AashtoClauses<T, TWorking>(TWorking working, AashtoArticles articles)
    where T : unmanaged, ILanes<T>
    where TWorking : struct, IWorking
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Torsion as a shear.</summary>
    [MethodImpl(Inline)]
    public T Vt(T Tu, double ph, in Divisor Ao) =>
        working.Note(0.45 * ph * Tu / Ao, "Vt", "0.9·ph·T/(2Ao)", Force, articles.Torsion);

    [MethodImpl(Inline)]
    public T Veq(T Vu, T Vt) => working.Note(T.Sqrt(Vu * Vu + Vt * Vt), "Veq", "√(V² + Vt²)", Force, articles.Torsion);

    [MethodImpl(Inline)]
    public T VtInBox(T Tu, double d, in Divisor Ao) =>
        working.Note(Tu * d / Ao, "Vt", "T·d/Ao", Force, articles.Torsion);

    [MethodImpl(Inline)]
    public T VeqInBox(T Vu, T Vt) => working.Note(Vu + Vt, "Veq", "V + Vt", Force, articles.Torsion);

    [MethodImpl(Inline)]
    public T ChordForce(T Mu, in Divisor dv) => working.Note(Mu / dv, "M/dv", "M/dv", Force, articles.Strain);

    /// <summary>The other chord's strain counts too, as in CSA A23.3.</summary>
    [MethodImpl(Inline)]
    public T εs(T bending, T Vu, T Vt, T Veq, in Divisor EsAs, in Divisor EsAsOther) =>
        working.Note(
            T.Min(
                T.Max((T.Max(bending, Vu) + Veq) / EsAs, T.Min(Veq - bending, Vt) / EsAsOther),
                AashtoLrfd.GreatestStrain
            ),
            "εs",
            "max((max(M/dv, V) + Veq)/EAs, min(Veq − M/dv, Vt)/EA's), at most 0.006",
            Ratio,
            articles.Strain
        );

    /// <summary>
    /// With an axial force. The standard doubles εs at once when tension cracks the section, and our ramp reaches 2
    /// there.
    /// <paramref name="cracking"/> is that tension, 0.63·√f'c·Ac.
    /// </summary>
    [MethodImpl(Inline)]
    public T εs(
        T force,
        T Vu,
        T Vt,
        T Veq,
        in Bending<T> bending,
        in Divisor EsAs,
        in Divisor EsAsOther,
        double cracking
    )
    {
        T stretched = (T.Max(force, Vu) + Veq - bending.N * 0.5) / EsAs;
        T other = (T.Min(Veq - bending.Relief, Vt) + bending.Pull) / EsAsOther;
        T cracked = working.Note(
            T.Min(T.Max(bending.N * (-2 / cracking), 1), 2),
            "kε",
            "−2N/(0.63·√f'c·Ac), from 1 to 2",
            Ratio,
            articles.Strain
        );
        return working.Note(
            T.Min(T.Max(T.Max(stretched, other) * cracked, 0), AashtoLrfd.GreatestStrain),
            "εs",
            "kε·max((max(M/dv, V) + Veq − N/2)/EAs, (min(Veq − C⁺, Vt) + C⁻)/EA's), from 0 to 0.006",
            Ratio,
            articles.Strain
        );
    }

    /// <summary>
    /// In the research formulation, the free variable carries εs down from 0.006 to its computed value.
    /// </summary>
    [MethodImpl(Inline)]
    public T Freeεs(T bending, T Veq, in Divisor EsAs, T free) =>
        working.Note(
            AashtoLrfd.GreatestStrain - free * T.Max(AashtoLrfd.GreatestStrain - (bending + Veq) / EsAs, 0),
            "εs",
            "chosen, from (M/dv + Veq)/(Es·As) to 0.006",
            Ratio,
            articles.Strain
        );

    [MethodImpl(Inline)]
    public T Cotθ(T εs) => working.NoteAngle(AashtoClauses.CotTheta(εs), "29° + 3500°·εs", articles.Strain);

    [MethodImpl(Inline)]
    public T β(double K, T εs) =>
        working.Note(K * 4.8 / (1 + 750 * εs), "β", "K·4.8/(1 + 750·εs)", Ratio, articles.Strain);

    [MethodImpl(Inline)]
    public T Vc(T β, double rootFc, double bw, double dv) =>
        working.Note(0.083 * rootFc * bw * dv * β, "Vc", "0.083·β·√f'c·bw·dv", Force, articles.Shear);

    /// <summary>What torsion leaves of the stirrups. It takes the two outer legs.</summary>
    [MethodImpl(Inline)]
    public T Vs(T supplied, T forTorsion, double n, double fyv, double dv, T V) =>
        working.Note(
            T.Max(T.Min((n * supplied - forTorsion - forTorsion) * (fyv * dv), V), 0),
            "Vs",
            "clamp((n·cot θ·A₁/s − T/(φ·Ao·fyt))·fyv·dv, 0, V/φ)",
            Force,
            articles.Shear
        );

    [MethodImpl(Inline)]
    public T VsAsNeeded(T V, T Vc) => working.Note(T.Max(V - Vc, 0), "Vs", "max(V/φ − Vc, 0)", Force, articles.Shear);

    /// <summary>Torsion's pull on one chord.</summary>
    [MethodImpl(Inline)]
    public T Ht(T cotθ, T Vt, in Divisor φ) =>
        working.Note(cotθ * Vt / φ * 0.5, "Ht", "cot θ·0.45·ph·T/(2Ao·φ)", Force, articles.Chords);

    [MethodImpl(Inline)]
    public T HtInBox(T cotθ, T Tu, double ph, in Divisor Ao, in Divisor φ) =>
        working.Note(
            T.Max(cotθ, 1) * Tu / Ao / φ * (ph / 4),
            "Ht",
            "max(cot θ, 1)·ph·T/(4Ao·φ)",
            Force,
            articles.Chords
        );

    [MethodImpl(Inline)]
    public T HInBox(T Ht, T cotθ, T V, T Vs) =>
        working.Note(Ht + cotθ * (V - Vs * 0.5), "H", "Ht + cot θ·(V/φ − Vs/2)", Force, articles.Chords);

    /// <summary>The truss's pull on one chord.</summary>
    [MethodImpl(Inline)]
    public T H(T Ht, T cotθ, T V, T Vs)
    {
        T fromShear = cotθ * (V - Vs * 0.5);
        return working.Note(
            T.Sqrt(Ht * Ht + fromShear * fromShear),
            "H",
            "√(Ht² + cot² θ·(V/φ − Vs/2)²)",
            Force,
            articles.Chords
        );
    }
}
