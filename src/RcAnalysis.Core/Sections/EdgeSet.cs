using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NetTopologySuite.Geometries;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>
/// Sums of stress (S) and tangent modulus (E) times 1, v, u and their products, over an area or over bars.
/// </summary>
internal struct Sums<T>
    where T : unmanaged, ILanes<T>
{
    public T S,
        SV,
        SU,
        E,
        EV,
        EU,
        EVV,
        EUV,
        EUU;

    /// <summary>Adds the lanes, with v in the place of y and u in that of x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AddTo(ref Response total) =>
        total = new(
            total.Force + new Vec3(Total(S), Total(SV), Total(SU)),
            total.Tangent + new Sym3(Total(E), Total(EV), Total(EU), Total(EVV), Total(EUV), Total(EUU))
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Total(T lanes) =>
        typeof(T) == typeof(Wide)
            ? System.Numerics.Vector.Sum(Unsafe.BitCast<T, System.Numerics.Vector<double>>(lanes))
            : Unsafe.BitCast<T, double>(lanes);
}

/// <summary>
/// The edges of one material, about the centroid. With v along the strain's gradient and u across it, the stress
/// depends on v alone, so Green's theorem turns ∫σ·uᵃ·vᵇ dA into ∮σ·uᵃ⁺¹/(a + 1)·vᵇ dv. Each edge is clipped to each
/// branch of the law.
/// </summary>
internal sealed class EdgeSet
{
    private readonly double[] _x0,
        _y0,
        _x1,
        _y1;

    public EdgeSet(IEnumerable<Coordinate[]> rings, SectionPoint origin)
    {
        Coordinate[][] all = [.. rings];

        // Padding edges have no length, and add nothing.
        int padded = (all.Sum(ring => ring.Length - 1) + Wide.Count - 1) / Wide.Count * Wide.Count;
        (_x0, _y0, _x1, _y1) = (new double[padded], new double[padded], new double[padded], new double[padded]);
        foreach (Coordinate[] ring in all)
        {
            for (int i = 1; i < ring.Length; i++, Count++)
            {
                (_x0[Count], _y0[Count], _x1[Count], _y1[Count]) = (
                    ring[i - 1].X - origin.X,
                    ring[i - 1].Y - origin.Y,
                    ring[i].X - origin.X,
                    ring[i].Y - origin.Y
                );
            }
        }
    }

    public int Count { get; }

    /// <summary>
    /// Adds the response in the frame (u, v), where v = sin·x + cos·y and the strain is <c>strain + curvature·v</c>.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Add<T>(StressLaw law, double strain, double curvature, double sin, double cos, ref Response total)
        where T : unmanaged, ILanes<T>
    {
        ReadOnlySpan<T> x0 = Lanes<T>(_x0),
            y0 = Lanes<T>(_y0),
            x1 = Lanes<T>(_x1),
            y1 = Lanes<T>(_y1);
        Sums<T> sums = default;
        Unsafe.SkipInit(out Run<T> edge);
        for (int i = 0; i * T.Count < Count; i++)
        {
            edge.U = cos * x0[i] - sin * y0[i];
            edge.V = sin * x0[i] + cos * y0[i];
            edge.DU = cos * x1[i] - sin * y1[i] - edge.U;
            edge.DV = sin * x1[i] + cos * y1[i] - edge.V;
            edge.Strain = strain + curvature * edge.V;
            edge.Change = curvature * edge.DV;
            AddEdge(law.Branches, edge, ref sums);
        }
        sums.AddTo(ref total);
    }

    private static ReadOnlySpan<T> Lanes<T>(double[] values)
        where T : unmanaged => MemoryMarshal.Cast<double, T>(values.AsSpan());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void AddEdge<T>(LawBranch[] branches, in Run<T> edge, ref Sums<T> sums)
        where T : unmanaged, ILanes<T>
    {
        // An edge of constant strain counts as rising by a hair, which puts all of it in the branch that holds that
        // strain.
        T perChange = 1 / T.Select(T.Abs(edge.Change) > 1e-200, edge.Change, 1e-200);
        T previous = T.Select(perChange > 0, 0, 1);
        for (int k = 0; k < branches.Length; k++)
        {
            T next = T.Min(
                T.Max(((k + 1 < branches.Length ? branches[k + 1].Start : 1e50) - edge.Strain) * perChange, 0),
                1
            );
            T length = T.Abs(next - previous),
                middle = (next + previous) * 0.5;
            previous = next;
            if (branches[k] is PolynomialBranch { IsZero: true } || !T.Any(length > 0))
                continue;
            AddPiece(branches[k], edge, middle, length, ref sums);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void AddPiece<T>(LawBranch branch, in Run<T> edge, T middle, T length, ref Sums<T> sums)
        where T : unmanaged, ILanes<T>
    {
        T strain = edge.Strain + middle * edge.Change,
            change = length * edge.Change;
        T s0,
            s1,
            s2,
            e0,
            e1,
            e2,
            e3;
        if (T.Count > 1 || branch is PolynomialBranch)
        {
            PolynomialBranch p = (PolynomialBranch)branch;
            T secant = p.C1 + p.C2 * strain,
                stress = p.C0 + strain * secant,
                bend = p.C2 * change * change;
            e0 = secant + p.C2 * strain;
            (e1, e2, e3) = (change * (p.C2 / 6), e0 * (1.0 / 12), change * (p.C2 / 40));
            (s0, s1, s2) = (stress + bend * (1.0 / 12), e2 * change, stress * (1.0 / 12) + bend * (1.0 / 80));
        }
        else
        {
            RunMoments m = branch.Integrate(Unsafe.BitCast<T, double>(strain), Unsafe.BitCast<T, double>(change));
            (s0, s1, s2, e0, e1, e2, e3) = (m.S0, m.S1, m.S2, m.E0, m.E1, m.E2, m.E3);
        }

        // With u = um + du·τ: the integrals of u, u·τ and u·τ², from which every sum follows.
        T u = edge.U + middle * edge.DU,
            du = length * edge.DU,
            v = edge.V + middle * edge.DV,
            dv = length * edge.DV;
        T su0 = (u * s0 + du * s1) * dv,
            su1 = (u * s1 + du * s2) * dv;
        sums.S += su0;
        sums.SV += v * su0 + dv * su1;
        sums.SU += (u * su0 + du * su1) * 0.5;

        T eu0 = (u * e0 + du * e1) * dv,
            eu1 = (u * e1 + du * e2) * dv,
            eu2 = (u * e2 + du * e3) * dv;
        T euu0 = u * eu0 + du * eu1,
            euu1 = u * eu1 + du * eu2,
            euv0 = v * eu0 + dv * eu1;
        sums.E += eu0;
        sums.EV += euv0;
        sums.EU += euu0 * 0.5;
        sums.EVV += v * euv0 + dv * (v * eu1 + dv * eu2);
        sums.EUV += (v * euu0 + dv * euu1) * 0.5;
        sums.EUU += (u * euu0 + du * euu1) * (1.0 / 3);
    }

    /// <summary>An edge's start, and the changes to its end.</summary>
    private struct Run<T>
    {
        public T U,
            V,
            Strain,
            DU,
            DV,
            Change;
    }
}
