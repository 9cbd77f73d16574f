using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Materials;

/// <summary>
/// A continuous stress-strain law for every strain, compression positive. It is all that a solver knows of a material,
/// so a new law is only a new list of branches.
/// </summary>
internal sealed class StressLaw
{
    private readonly PolynomialBranch[]? _fewPolynomials;

    /// <summary>Joins two halves, each given in magnitudes from 0 upward. The tension half is mirrored.</summary>
    public StressLaw(IEnumerable<LawBranch> compression, IEnumerable<LawBranch> tension)
    {
        LawBranch[] pulled = [.. tension],
            pushed = [.. compression];
        Branches =
        [
            .. pulled
                .Select(
                    (branch, i) =>
                        Mirror(branch, i + 1 < pulled.Length ? -pulled[i + 1].Start : double.NegativeInfinity)
                )
                .Reverse(),
            .. pushed,
        ];
        _fewPolynomials =
            Branches.Length <= 8 && Branches.All(branch => branch is PolynomialBranch)
                ? [.. Branches.Cast<PolynomialBranch>()]
                : null;
    }

    /// <summary>A half that carries nothing.</summary>
    public static IEnumerable<LawBranch> Nothing => [new PolynomialBranch(0, 0)];

    /// <summary>In order of strain, from −∞.</summary>
    public LawBranch[] Branches { get; }

    /// <summary>Whether <see cref="At{T}"/> works on more than one lane.</summary>
    public bool SuitsLanes => _fewPolynomials is not null;

    public (double Stress, double Modulus) At(double strain)
    {
        int low = 0;
        for (int high = Branches.Length; high - low > 1; )
        {
            int middle = (low + high) / 2;
            if (strain >= Branches[middle].Start)
                low = middle;
            else
                high = middle;
        }
        return Branches[low].At(strain);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void At<T>(T strain, out T stress, out T modulus)
        where T : unmanaged, ILanes<T>
    {
        if (T.Count == 1)
        {
            (double, double) single = At(Unsafe.BitCast<T, double>(strain));
            (stress, modulus) = (single.Item1, single.Item2);
            return;
        }
        T c0 = default,
            c1 = default,
            c2 = default;
        foreach (PolynomialBranch branch in _fewPolynomials!)
        {
            T reached = strain >= branch.Start;
            (c0, c1, c2) = (
                T.Select(reached, branch.C0, c0),
                T.Select(reached, branch.C1, c1),
                T.Select(reached, branch.C2, c2)
            );
        }
        T secant = c1 + strain * c2;
        (stress, modulus) = (c0 + strain * secant, secant + strain * c2);
    }

    private static LawBranch Mirror(LawBranch branch, double start) =>
        branch is PolynomialBranch p
            ? new PolynomialBranch(start, 0.0 - p.C0, p.C1, 0.0 - p.C2)
            : new CurveBranch(start, strain =>
                branch.At(-strain) is var (stress, modulus) ? (-stress, modulus) : default
            );
}
