using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace RcAnalysis.Core.Numerics;

/// <summary>A choice by a mask in one instruction. Without AVX-512, the portable form takes three.</summary>
internal static class Masks
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Select(
        Vector128<double> mask,
        Vector128<double> whenTrue,
        Vector128<double> whenFalse
    ) =>
        Avx.IsSupported
            ? Sse41.BlendVariable(whenFalse, whenTrue, mask)
            : Vector128.ConditionalSelect(mask, whenTrue, whenFalse);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Select(
        Vector256<double> mask,
        Vector256<double> whenTrue,
        Vector256<double> whenFalse
    ) =>
        Avx.IsSupported
            ? Avx.BlendVariable(whenFalse, whenTrue, mask)
            : Vector256.ConditionalSelect(mask, whenTrue, whenFalse);
}
