using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Beams.Solving;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;
using CoreTruss = RcAnalysis.Core.Beams.Truss;

namespace RcAnalysis.Tests.Beams;

public class BeamPropertyTests
{
    private static readonly BeamConstraint[] Constraints = Enum.GetValues<BeamConstraint>()[1..];

    [Fact]
    public void The_two_solvers_agree()
    {
        foreach (RandomBeam sample in RandomBeam.Many(300))
        {
            BeamSolver sqp = new(sample.Beam, sample.Rules, sample.Options with { UseSqp = true });
            foreach (BeamActions load in sample.Loads)
                Close(sqp.Check(load).Utilization, sample.Solver.Check(load).Utilization, 1e-6, (sample, load));
        }
    }

    [Fact]
    public void A_dense_search_never_beats_the_default()
    {
        foreach (RandomBeam sample in RandomBeam.Many(300))
        {
            foreach (BeamActions load in sample.Loads)
            {
                CoreTruss truss = sample.Solver.TrussFor(load);
                BeamCapacity capacity = sample.Solver.Check(load);
                Ray<Scalar> atCapacity = sample.Solver.RayOf(load).Scaled(1 / capacity.Utilization);
                if (truss.StopsAtFirstFailure)
                {
                    Assert.True(
                        Steps(1000).All(r => Worst(truss, atCapacity.Scaled(r), 0, 0) <= 1 + 1e-9),
                        $"An earlier failure: {sample} {load}"
                    );
                    Assert.True(Worst(truss, atCapacity.Scaled(1 + 1e-6), 0, 0) > 1, $"Not a failure: {sample} {load}");
                    continue;
                }

                // The whole range, and then ever closer around the optimum.
                double[] Around(double at, bool free) =>
                    !free
                        ? [0]
                        :
                        [
                            .. Steps(24),
                            .. Enumerable
                                .Range(2, 14)
                                .SelectMany(i => (double[])[at - Math.Pow(0.4, i), at + Math.Pow(0.4, i)])
                                .Append(at)
                                .Where(v => v is >= 0 and <= 1),
                        ];
                double[] xs = Around(capacity.FreeX, truss.HasFreeX),
                    ys = Around(capacity.FreeY, truss.HasFreeY);
                foreach (double r in sample.IsNbr ? [1 + 1e-6] : Steps(60).Select(s => (1 + 1e-6) * Math.Pow(8, s * s)))
                {
                    Assert.True(
                        xs.All(x => ys.All(y => Worst(truss, atCapacity.Scaled(r), x, y) > 1)),
                        $"Beaten by {r}: {sample} {load}"
                    );
                }
            }
        }
    }

    /// <summary>
    /// Rays on which a chord fails and then recovers, early or narrowly. The SQP's scan of the ray is the second
    /// method.
    /// </summary>
    [Theory]
    [InlineData(63)]
    [InlineData(667)]
    [InlineData(1271)]
    [InlineData(78_537)]
    public void A_chord_that_recovers_is_not_missed(int seed)
    {
        RandomBeam sample = RandomBeam.Create(seed, 64);
        BeamSolver sqp = new(sample.Beam, sample.Rules, sample.Options with { UseSqp = true });
        foreach (BeamActions load in sample.Loads)
            Close(sqp.Check(load).Utilization, sample.Solver.Check(load).Utilization, 1e-6, (sample, load));
    }

    [Fact]
    public void Every_point_is_feasible_and_tagged_and_checks_at_one()
    {
        foreach (RandomBeam sample in RandomBeam.Many(400, 0))
        {
            BeamSurface surface = new(sample.Solver, 9, includeHogging: true);
            BeamActions[] rays = new BeamActions[surface.Count];
            BeamCapacity[] points = new BeamCapacity[surface.Count],
                again = new BeamCapacity[surface.Count];
            surface.Solve(0, rays, points);
            sample.Solver.Check([.. rays.Zip(points, (ray, point) => ray.Scaled(1 / point.Utilization))], again);
            foreach ((BeamCapacity point, BeamCapacity check) in points.Zip(again))
            {
                Near(1, Constraints.Max(point.UtilizationOf), 1e-9, sample);
                Near(1, check.Utilization, 1e-8, sample);
                Assert.True(point.IsActive(point.Governing));
                Assert.True(
                    Constraints.All(c =>
                        point.GainOf(c) is >= 0 and < 1e9 && (point.IsActive(c) || point.GainOf(c) == 0)
                    )
                );
                Assert.InRange(point.StrutAngleDeg, sample.IsNbr ? 30 : 29, sample.IsNbr ? 45 : 50);
            }
        }
    }

    [Fact]
    public void Gains_match_finite_differences()
    {
        const double Relaxation = 2e-5;
        int compared = 0,
            kinked = 0;
        foreach (RandomBeam sample in RandomBeam.Many(160, 5))
        {
            foreach (BeamActions load in sample.Loads)
            {
                BeamCapacity capacity = sample.Solver.Check(load);
                double Factor(BeamConstraint constraint, double by) =>
                    new SqpTrussSolver(
                        new Relaxed(sample.Solver.TrussFor(load), constraint, 1 + by),
                        sample.Solver.RayOf(load)
                    )
                        .Maximize()
                        .Factor.Value;
                foreach (BeamConstraint constraint in Constraints.Where(capacity.IsActive))
                {
                    double once = Factor(constraint, Relaxation),
                        twice = Factor(constraint, 2 * Relaxation);
                    double gain = (once * capacity.Utilization - 1) / Relaxation,
                        further = (twice / once - 1) / Relaxation;

                    // Where the active set changes within the step, a difference is not a derivative.
                    if (Math.Abs(further - gain) > 1e-3)
                        kinked++;
                    else
                        Near(gain, capacity.GainOf(constraint), 2e-3, (sample, load, constraint));
                    compared++;
                }
            }
        }
        Assert.True(kinked < compared / 50, $"{kinked} of {compared} could not be compared.");
    }

    [Fact]
    public void Every_vector_width_gives_the_same_bits()
    {
        foreach (RandomBeam sample in RandomBeam.Many(400, 19))
        {
            (double, BeamConstraint, double, double)[] Solve<T>()
                where T : unmanaged, ILanes<T>
            {
                BeamCapacity[] results = new BeamCapacity[sample.Loads.Length];
                sample.Solver.Check<T>(sample.Loads, results);
                return [.. results.Select(r => (r.Utilization, r.Governing, r.StrutAngleDeg, r.GainOf(r.Governing)))];
            }
            Assert.Equal(Solve<Scalar>(), Solve<Wide>());
            Assert.Equal(Solve<Scalar>(), Solve<Wide256>());
            Assert.Equal(Solve<Scalar>(), Solve<Wide512>());
        }
    }

    [Fact]
    public void Hogging_is_sagging_turned_over()
    {
        foreach (RandomBeam sample in RandomBeam.Many(100))
        {
            BeamSolver turned = new(
                sample.Beam with
                {
                    Top = sample.Beam.Bottom,
                    Bottom = sample.Beam.Top,
                },
                sample.Rules,
                sample.Options
            );
            foreach (BeamActions load in sample.Loads.Where(load => load.Hogs(sample.Beam.Height)))
            {
                BeamCapacity hogging = sample.Solver.Check(load),
                    sagging = turned.Check(load with { Moment = -load.Moment });
                Assert.Equal(sagging.Utilization, hogging.Utilization);
                Assert.Equal(
                    sagging.UtilizationOf(BeamConstraint.BottomChord),
                    hogging.UtilizationOf(BeamConstraint.TopChord)
                );
            }
        }
    }

    [Fact]
    public void Solving_allocates_nothing()
    {
        foreach (RandomBeam sample in Enumerable.Range(0, 8).Select(seed => RandomBeam.Create(seed, 256)))
        {
            BeamCapacity[] results = new BeamCapacity[256];
            long Allocated()
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                sample.Solver.Check(sample.Loads, results);
                return GC.GetAllocatedBytesForCurrentThread() - before;
            }
            Assert.Equal(0, Math.Min(Allocated(), Math.Min(Allocated(), Allocated())));
        }
    }

    private static IEnumerable<double> Steps(int count) =>
        Enumerable.Range(0, count + 1).Select(i => (double)i / count);

    private static double Worst(CoreTruss truss, Ray<Scalar> load, double x, double y)
    {
        TrussState<Scalar> state = default;
        truss.Evaluate(load, x, y, ref state);
        double worst = 0;
        for (int branch = 0; branch < truss.BranchCount; branch++)
            worst = Math.Max(worst, state.Utilization(branch).Value);
        return worst;
    }

    /// <summary>A truss with one limit raised, with only what the SQP asks of it.</summary>
    private sealed class Relaxed(CoreTruss inner, BeamConstraint constraint, double limit) : CoreTruss(inner.Beam)
    {
        public override int BranchCount => inner.BranchCount;

        public override bool HasFreeX => inner.HasFreeX;

        public override bool HasFreeY => inner.HasFreeY;

        public override bool StopsAtFirstFailure => inner.StopsAtFirstFailure;

        public override Part PartOf(int branch) => inner.PartOf(branch);

        public override bool CanRecover(int branch) => inner.CanRecover(branch);

        public override void Evaluate(in Ray<Scalar> load, Scalar x, Scalar y, ref TrussState<Scalar> state)
        {
            inner.Evaluate(load, x, y, ref state);
            for (int branch = 0; branch < BranchCount; branch++)
            {
                if (inner.ConstraintOf(branch) == constraint)
                    state.Resistance[branch] *= limit;
            }
        }

        public override void Record(
            in Ray<Scalar> load,
            Scalar x,
            Scalar y,
            ref TrussState<Scalar> state,
            Recorder working
        ) => throw new NotSupportedException();

        public override void Solve<T>(ReadOnlySpan<BeamActions> loads, Span<BeamCapacity> results, bool useSqp) =>
            throw new NotSupportedException();

        public override bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity) =>
            throw new NotSupportedException();

        public override BranchText Describe(int branch) => throw new NotSupportedException();

        public override void FindSectionBreaches(List<RuleBreach> found) => throw new NotSupportedException();

        public override void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found) =>
            throw new NotSupportedException();
    }
}
