using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>Gathers loads into vector lanes, solves and tags them together, and scatters the results.</summary>
internal static class RayBatch<T> where T : unmanaged, ILanes<T>
{
    /// <summary>In newtons. Below this a load is no load, and its ray could not be normalised.</summary>
    private const double Negligible = 1e-100;
    private const int CacheLine = 64;

    /// <summary>Solves the loads that bend the beam this truss's way, and leaves the others' results alone.</summary>
    public static void Solve(Truss truss, double height, bool useSqp, ReadOnlySpan<BeamActions> loads, Span<BeamCapacity> results)
    {
        // The stack is aligned to 16 bytes only, and a vector that straddles two cache lines costs double.
        Span<byte> scratch = stackalloc byte[Unsafe.SizeOf<Tagging<T>>() + CacheLine];
        int padding = (int)(Unsafe.ByteOffset(ref scratch[0], ref Unsafe.NullRef<byte>()) & (CacheLine - 1));
        ref Tagging<T> tagging = ref Unsafe.As<byte, Tagging<T>>(ref scratch[padding]);
        Span<int> indexes = stackalloc int[T.Count];
        Span<T> gathered = stackalloc T[3];
        Span<double> lanes = MemoryMarshal.Cast<T, double>(gathered);
        for (int next = 0; next < loads.Length;)
        {
            int count = 0;
            for (; next < loads.Length && count < T.Count; next++)
            {
                BeamActions load = loads[next];
                if (load.Hogs(height) != truss.Hogging) continue;
                double m = double.MaxNative(truss.Hogging ? -load.Moment : load.Moment, 0), t = Math.Abs(load.Torsion), v = Math.Abs(load.Shear);
                if (m + t + v < Negligible)
                {
                    results[next] = default;
                    continue;
                }
                (lanes[count], lanes[T.Count + count], lanes[2 * T.Count + count]) = (m, t, v);
                indexes[count++] = next;
            }
            if (count == 0) return;
            for (int spare = count; spare < T.Count; spare++)
            {
                (lanes[spare], lanes[T.Count + spare], lanes[2 * T.Count + spare]) = (lanes[0], lanes[T.Count], lanes[2 * T.Count]);
            }

            T size = (gathered[0] + gathered[1]) * (1 / height) + gathered[2];
            Ray<T> ray = new Ray<T>(gathered[0], gathered[1], gathered[2]).Scaled(1 / size);
            Optimum<T> optimum = useSqp ? SolveBySqp(truss, ray) : truss.Maximize(ray);
            tagging.Compute(truss, ray, optimum);
            Scatter(tagging, size / optimum.Factor, optimum.X, optimum.Y, indexes[..count], results);
        }
    }

    private static Optimum<T> SolveBySqp(Truss truss, in Ray<T> ray)
    {
        Optimum<Scalar> found = new SqpTrussSolver(truss, new(Lane(ray.Moment, 0), Lane(ray.Torsion, 0), Lane(ray.Shear, 0))).Maximize();
        return new(found.Factor.Value, found.X.Value, found.Y.Value);
    }

    private static void Scatter(in Tagging<T> tagging, in T utilization, in T x, in T y, ReadOnlySpan<int> indexes, Span<BeamCapacity> results)
    {
        for (int lane = 0; lane < indexes.Length; lane++)
        {
            ref BeamCapacity result = ref results[indexes[lane]];
            result.Utilization = Lane(utilization, lane);
            result.ActiveBits = double.ConvertToIntegerNative<int>(Lane(tagging.ActiveBits, lane));
            result.Governing = (BeamConstraint)double.ConvertToIntegerNative<int>(Lane(tagging.Governing, lane));
            result.CotTheta = Lane(tagging.State.CotTheta, lane);
            result.WallThickness = Lane(tagging.State.WallThickness, lane);
            result.LongitudinalStrain = Lane(tagging.State.Strain, lane);
            result.FreeX = Lane(x, lane);
            result.FreeY = Lane(y, lane);
            CopyLane(tagging.Utilizations, lane, ref result.Utilizations);
            CopyLane(tagging.Gains, lane, ref result.Gains);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyLane(in PerConstraint<T> source, int lane, ref PerConstraint<double> target)
    {
        target[0] = Lane(source[0], lane);
        target[1] = Lane(source[1], lane);
        target[2] = Lane(source[2], lane);
        target[3] = Lane(source[3], lane);
        target[4] = Lane(source[4], lane);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Lane(in T value, int lane) => Unsafe.Add(ref Unsafe.As<T, double>(ref Unsafe.AsRef(in value)), lane);
}
