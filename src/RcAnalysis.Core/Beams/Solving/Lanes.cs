using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>One lane of a wide value.</summary>
internal static class Lanes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double At<T>(ref T value, int lane)
        where T : unmanaged, ILanes<T> => ref Unsafe.Add(ref Unsafe.As<T, double>(ref value), lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Get<T>(in T value, int lane)
        where T : unmanaged, ILanes<T> => At(ref Unsafe.AsRef(in value), lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ray<Scalar> Get<T>(in Ray<T> ray, int lane)
        where T : unmanaged, ILanes<T> =>
        new(Get(ray.Moment, lane), Get(ray.Torsion, lane), Get(ray.Shear, lane))
        {
            Axial = Get(ray.Axial, lane),
            Peak = Get(ray.Peak, lane),
        };
}
