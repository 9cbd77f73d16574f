using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>Gathers loads into vector lanes, solves and tags them together, and scatters the results.</summary>
internal struct RayBatch<T, TDefinition>
    where T : unmanaged, ILanes<T>
    where TDefinition : struct, ITrussDefinition
{
    /// <summary>In newtons. Below this a load is no load, and its ray could not be normalised.</summary>
    private const double Negligible = 1e-100;

    private const int CacheLine = 64;

    private Ray<T> _loads;
    private Ray<T> _ray;
    private T _utilization;
    private GeneralSolver<T, TDefinition> _solver;

    public static void Solve(
        Truss<TDefinition> truss,
        bool useSqp,
        ReadOnlySpan<BeamActions> loads,
        Span<BeamCapacity> results
    )
    {
        // The stack is aligned to 16 bytes only, and a vector that straddles two cache lines costs double.
        Span<byte> scratch = stackalloc byte[Unsafe.SizeOf<RayBatch<T, TDefinition>>() + CacheLine];
        int padding = (int)(Unsafe.ByteOffset(ref scratch[0], ref Unsafe.NullRef<byte>()) & (CacheLine - 1));
        ref RayBatch<T, TDefinition> batch = ref Unsafe.As<byte, RayBatch<T, TDefinition>>(ref scratch[padding]);
        Span<int> indexes = stackalloc int[T.Count];
        RoughCapacities rough = truss.Beam.RoughCapacities();
        for (int next = 0; next < loads.Length; )
        {
            int count = batch.Gather(truss, loads, results, ref next, indexes);
            if (count == 0)
                return;
            batch.SolveLanes(truss, rough, useSqp);
            batch.Scatter(indexes[..count], results);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyLane(in PerConstraint<T> source, int lane, ref PerConstraint<double> target)
    {
        target[0] = Lanes.Get(source[0], lane);
        target[1] = Lanes.Get(source[1], lane);
        target[2] = Lanes.Get(source[2], lane);
        target[3] = Lanes.Get(source[3], lane);
        target[4] = Lanes.Get(source[4], lane);
    }

    /// <summary>Fills the lanes with the next loads that are this truss's, and returns how many there are.</summary>
    private int Gather(
        Truss truss,
        ReadOnlySpan<BeamActions> loads,
        Span<BeamCapacity> results,
        ref int next,
        Span<int> indexes
    )
    {
        int count = 0;
        ref readonly BentBeam beam = ref truss.Beam;
        int index = next;
        for (; index < loads.Length && count < T.Count; index++)
        {
            ref readonly BeamActions load = ref loads[index];
            if (!beam.Takes(load))
                continue;
            double moment = double.MaxNative(beam.Hogging ? -load.Moment : load.Moment, 0);
            double torsion = Math.Abs(load.Torsion);
            double shear = Math.Abs(load.Shear);
            if (moment + torsion + shear + Math.Abs(load.Axial) < Negligible)
            {
                results[index] = default;
                continue;
            }
            if (beam.UnderAxialOrPeak)
                Set(count, load.AsRay(beam.Hogging, beam.Beam.Height));
            else
                Set(count, moment, torsion, shear);
            indexes[count++] = index;
        }
        next = index;
        for (int spare = count; spare < T.Count && count > 0; spare++)
            Set(spare, Lanes.Get(_loads, 0));
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int lane, double moment, double torsion, double shear)
    {
        Lanes.At(ref _loads.Moment, lane) = moment;
        Lanes.At(ref _loads.Torsion, lane) = torsion;
        Lanes.At(ref _loads.Shear, lane) = shear;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int lane, in Ray<Scalar> ray)
    {
        Set(lane, ray.Moment.Value, ray.Torsion.Value, ray.Shear.Value);
        Lanes.At(ref _loads.Axial, lane) = ray.Axial.Value;
        Lanes.At(ref _loads.Peak, lane) = ray.Peak.Value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SolveLanes(Truss<TDefinition> truss, in RoughCapacities rough, bool useSqp)
    {
        // Each ray is scaled to about its capacity, so the solvers start from a factor of 1.
        T moment = _loads.Moment / rough.Moment;
        T torsion = _loads.Torsion / rough.Torsion;
        T shear = _loads.Shear / rough.Shear;
        T axial = truss.Beam.UnderAxialOrPeak ? truss.Beam.RoughShareOf(_loads.Axial) : default;
        T size = T.Sqrt(moment * moment + torsion * torsion + shear * shear + axial * axial);
        _loads.Constant = truss.Definition.ConstantOf(_loads, default(Silent));
        _loads.ScaleInto(ref _ray, 1 / size, truss.Beam.UnderAxialOrPeak);
        _solver.Given = size;
        if (useSqp)
            _solver.SolveBySqp(truss, _ray);
        else
            _solver.Solve(truss, _ray);
        _utilization = size / (_solver.Point.Factor * _solver.Tags.Correction);
    }

    private readonly void Scatter(ReadOnlySpan<int> indexes, Span<BeamCapacity> results)
    {
        ref readonly Tagging<T> tags = ref _solver.Tags;
        ref readonly TrussState<T> state = ref _solver.At.Here;
        for (int lane = 0; lane < indexes.Length; lane++)
        {
            ref BeamCapacity result = ref results[indexes[lane]];
            result.Utilization = Lanes.Get(_utilization, lane);
            result.ActiveBits = double.ConvertToIntegerNative<int>(Lanes.Get(tags.ActiveBits, lane));
            result.Governing = (BeamConstraint)double.ConvertToIntegerNative<int>(Lanes.Get(tags.Governing, lane));
            result.CotTheta = Lanes.Get(state.CotTheta, lane);
            result.WallThickness = Lanes.Get(state.WallThickness, lane);
            result.LongitudinalStrain = Lanes.Get(state.Strain, lane);
            result.FreeX = Lanes.Get(_solver.Point.X, lane);
            result.FreeY = Lanes.Get(_solver.Point.Y, lane);
            CopyLane(tags.Utilizations, lane, ref result.Utilizations);
            CopyLane(tags.Gains, lane, ref result.Gains);
        }
    }
}
