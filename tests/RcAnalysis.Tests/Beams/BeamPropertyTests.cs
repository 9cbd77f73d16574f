using RcAnalysis.Core;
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
    public void The_sqp_never_beats_the_default_and_nearly_always_agrees()
    {
        int compared = 0;
        int behind = 0;
        foreach (RandomBeam sample in RandomBeam.Many(300))
        {
            BeamSolver sqp = new(sample.Beam, sample.Rules, sample.Options with { UseSqp = true });
            foreach (BeamActions load in sample.Loads)
            {
                double utilization = sample.Solver.Check(load).Utilization;
                if (!load.HasAxialOrPeak)
                {
                    Close(sqp.Check(load).Utilization, utilization, 1e-6, (sample, load));
                    continue;
                }

                // With N or Mp the problem has local optima, and kinks on which the SQP may give up.
                double found = double.PositiveInfinity;
                if (Record.Exception(() => found = sqp.Check(load).Utilization) is { } error)
                    Assert.IsType<NotConvergedException>(error);
                Assert.True(found >= utilization * (1 - 1e-6), $"Beaten, {found} to {utilization}: {sample} {load}");
                if (found > utilization * (1 + 1e-6))
                    behind++;
                compared++;
            }
        }
        Assert.True(behind < compared / 100, $"The SQP fell short on {behind} of {compared}.");
    }

    [Fact]
    public void A_dense_search_never_beats_the_default_and_finds_no_earlier_failure()
    {
        foreach (RandomBeam sample in RandomBeam.Many(300))
        {
            foreach (BeamActions load in sample.Loads)
                SearchDensely(sample, sample.Solver, load);
            if (sample.HeldAxial() is not 0 and double axial)
            {
                BeamSolver holding = sample.Solver.ForSurface(axial);
                IEnumerable<BeamActions> rays = sample
                    .Loads.Select(load => load with { Axial = 0, PeakMoment = 0 })
                    .Where(ray => ray != default);
                foreach (BeamActions ray in rays)
                    SearchDensely(sample, holding, ray);
            }
        }
    }

    [Fact]
    public void No_pass_is_given_to_a_load_that_breaks_a_constraint()
    {
        int passes = 0;
        foreach (RandomBeam sample in RandomBeam.Many(300, 40))
        {
            foreach (BeamActions load in sample.Loads)
            {
                BeamCapacity capacity = sample.Solver.Check(load);
                if (capacity.Utilization > 1)
                    continue;
                double worst = Worst(
                    sample.Solver.TrussFor(load),
                    sample.Solver.RayOf(load),
                    capacity.FreeX,
                    capacity.FreeY
                );

                // With εs free, the truss that carries the capacity need not be the one for a lesser load.
                Assert.True(worst <= 1 + 1e-9 || sample.Options.Research, $"{worst}: {sample} {load}");
                passes++;
            }
        }
        Assert.True(passes > 5000);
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
    public void A_sharp_peak_under_a_held_tension_is_not_stepped_over()
    {
        RandomBeam sample = RandomBeam.Real(5987, 16);
        BeamSolver holding = sample.Solver.ForSurface(sample.HeldAxial());
        IEnumerable<BeamActions> rays = sample.Loads.Select(load => load with { Axial = 0, PeakMoment = 0 });
        foreach (BeamActions ray in rays.Where(ray => ray != default))
            SearchDensely(sample, holding, ray);
    }

    [Fact]
    public void Every_point_is_feasible_and_tagged_and_checks_at_one()
    {
        // In the last one, a rising chord hides the peak of the stirrups.
        foreach (RandomBeam sample in RandomBeam.Many(400, 0).Append(RandomBeam.Real(3087, 0)))
        {
            BeamSurface surface = BeamSurface.AtAxialForce(sample.Solver, sample.HeldAxial(), 9, includeHogging: true);
            BeamActions[] rays = new BeamActions[surface.Count];
            BeamCapacity[] points = new BeamCapacity[surface.Count],
                again = new BeamCapacity[surface.Count];
            surface.Solve(0, rays, points);
            surface.Solver.Check([.. rays.Zip(points, (ray, point) => ray.Scaled(1 / point.Utilization))], again);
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
                Assert.InRange(point.StrutAngleDeg, sample.AngleRange.Least, sample.AngleRange.Most);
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
                    double once = double.NaN,
                        twice = double.NaN;
                    if (
                        Record.Exception(() =>
                            (once, twice) = (Factor(constraint, Relaxation), Factor(constraint, 2 * Relaxation))
                        ) is
                        { } error
                    )
                    {
                        Assert.True(
                            error is NotConvergedException && load.HasAxialOrPeak,
                            $"{error.Message} {sample} {load}"
                        );
                    }
                    double gain = (once * capacity.Utilization - 1) / Relaxation,
                        further = (twice / once - 1) / Relaxation;

                    // Where the active set changes within the step, a difference is not a derivative.
                    if (!(Math.Abs(further - gain) <= 1e-3))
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
                sample.Solver.Check(sample.Loads, results, T.Count);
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
            BeamSolver turned = new(TurnedOver(sample.Beam), sample.Rules, sample.Options);
            foreach (BeamActions load in sample.Loads.Where(load => load.Hogs(sample.Beam.Height)))
            {
                BeamCapacity hogging = sample.Solver.Check(load),
                    sagging = turned.Check(load with { Moment = -load.Moment });
                Close(sagging.Utilization, hogging.Utilization, sample.IsReal ? 1e-7 : 0, (sample, load));
                Near(
                    sagging.UtilizationOf(BeamConstraint.BottomChord),
                    hogging.UtilizationOf(BeamConstraint.TopChord),
                    sample.IsReal ? 1e-5 : 0,
                    (sample, load)
                );
            }
        }
    }

    [Fact]
    public void Solving_allocates_nothing()
    {
        foreach (RandomBeam sample in RandomBeam.Many(14, 256))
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

    private static Beam TurnedOver(Beam beam) =>
        beam with
        {
            Top = beam.Bottom,
            Bottom = beam.Top,
            TopFlange = beam.BottomFlange,
            BottomFlange = beam.TopFlange,
            Hollow = beam.Hollow is { } box ? box with { Top = box.Bottom, Bottom = box.Top } : null,
        };

    private static void SearchDensely(RandomBeam sample, BeamSolver solver, BeamActions load)
    {
        CoreTruss truss = solver.TrussFor(load);
        BeamCapacity capacity = solver.Check(load);
        Ray<Scalar> atCapacity = solver.RayOf(load).Scaled(1 / capacity.Utilization);
        string where = $"{sample} {load}, holding {truss.Beam.HeldAxial}";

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
        double[] xs = Around(capacity.FreeX, truss.HasFreeX);
        double[] ys = Around(capacity.FreeY, truss.HasFreeY);
        bool Fails(double r, double x, double y) => Worst(truss, atCapacity.Scaled(r), x, y) > 1;
        if (truss.StopsAtFirstFailure)
        {
            Assert.True(
                Steps(1000).All(r => Worst(truss, atCapacity.Scaled(r), capacity.FreeX, capacity.FreeY) <= 1 + 1e-9),
                $"An earlier failure: {where}"
            );
            Assert.True(
                xs.All(x =>
                    ys.All(y => Fails(1 + 1e-6, x, y) || FailsEarlier(r => Worst(truss, atCapacity.Scaled(r), x, y)))
                ),
                $"Beaten: {where}"
            );
            return;
        }
        bool canRecover = Enumerable.Range(0, truss.BranchCount).Any(truss.CanRecover);
        foreach (double r in canRecover ? Steps(60).Select(s => (1 + 1e-6) * Math.Pow(8, s * s)) : [1 + 1e-6])
        {
            Assert.True(xs.All(x => ys.All(y => Fails(r, x, y))), $"Beaten by {r}: {where}");
        }
    }

    /// <summary>The best truss may just clear a sharp peak, so its neighbours' peaks are climbed.</summary>
    private static bool FailsEarlier(Func<double, double> worst)
    {
        double[] samples = [.. Steps(4000).Select(worst)];
        bool IsPeak(int i) => samples[i] > 0.9 && samples[i] > samples[i - 1] && samples[i] >= samples[i + 1];
        return samples.Max() > 1
            || Enumerable
                .Range(1, 3999)
                .Where(IsPeak)
                .Any(i => worst(Search.Peak(worst, (i - 1) / 4000.0, (i + 1) / 4000.0, 50)) > 1);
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

        public override bool HasPlateaus => inner.HasPlateaus;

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

        public override void Solve(
            ReadOnlySpan<BeamActions> loads,
            Span<BeamCapacity> results,
            int lanes,
            bool useSqp
        ) => throw new NotSupportedException();

        public override bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity) =>
            throw new NotSupportedException();

        public override BranchText Describe(int branch) => throw new NotSupportedException();

        public override void FindSectionBreaches(List<RuleBreach> found) => throw new NotSupportedException();

        public override void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found) =>
            throw new NotSupportedException();
    }
}
