using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Codes;

/// <summary>A resistance factor in bending that rises with the stretched bars' strain, from εy to εtl.</summary>
internal sealed record StrainFactor(
    double Least,
    double Most,
    double YieldStrain,
    double TensionControlledStrain,
    string Clause
)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T εt)
        where T : unmanaged, ILanes<T>
    {
        T share = (εt - YieldStrain) * (1 / (TensionControlledStrain - YieldStrain));
        return Least + (Most - Least) * T.Min(T.Max(share, 0), 1);
    }
}
