using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Tests.Sections;

public class SectionPropertyTests
{
    internal static void AssertSameForces(
        CrossSection section,
        Vec3 expected,
        Vec3 actual,
        double tolerance,
        object? context = null
    ) =>
        Assert.True(
            section.Compliance.Quadratic(actual - expected)
                <= tolerance * tolerance * section.Compliance.Quadratic(expected),
            $"Expected {expected}, got {actual}. {context}"
        );

    internal static void AssertTangentMatchesDifferences(Integrator integrator, Vec3 plane, object? context = null)
    {
        Sym3 inertia = integrator.Section.Layout.Inertia;
        foreach (Vec3 unit in (Vec3[])[new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)])
        {
            Vec3 step = 1e-10 * Math.Sqrt(inertia.AA / inertia.Quadratic(unit)) * unit;
            Vec3 error =
                0.5 * (integrator.At(plane + step).Force - integrator.At(plane - step).Force)
                - integrator.At(plane).Tangent * step;

            // As a modulus, against the 20,000 MPa or so of concrete.
            Near(0, Math.Sqrt(integrator.Section.Compliance.Quadratic(error) / inertia.Quadratic(step)), 0.2, context);
        }
    }

    [Fact]
    public void The_tangent_matches_finite_differences_and_lanes_match_scalars()
    {
        foreach (RandomSection sample in RandomSection.Many(500))
        {
            Random random = new(sample.Seed);
            Vec3 plane = random.Between(0.1, 0.99) * sample.UltimatePlane(random);
            AssertTangentMatchesDifferences(new(sample.Section), plane, sample);
            AssertSameForces(
                sample.Section,
                new Integrator(sample.Section) { UsesLanes = false }
                    .At(plane)
                    .Force,
                new Integrator(sample.Section).At(plane).Force,
                1e-11,
                sample
            );
        }
    }

    [Fact]
    public void Results_do_not_change_with_translation_rotation_winding_or_order()
    {
        foreach (RandomSection sample in RandomSection.Many(300))
        {
            Random random = new(sample.Seed);
            (double sin, double cos) = Math.SinCos(random.Between(0, Math.Tau));
            SectionPoint Move(SectionPoint p) => new(cos * p.X - sin * p.Y + 70_000, sin * p.X + cos * p.Y - 200_000);
            SectionPoint[] Redraw(IReadOnlyList<SectionPoint> ring) => [.. ring.Append(ring[0]).Reverse().Select(Move)];
            SectionSolver original = new(sample.Section, Token),
                moved =
                    new(
                        new CrossSection(
                            [
                                .. sample
                                    .Regions.Reverse()
                                    .Select(region => new SectionRegion(Redraw(region.Outline), region.Material)
                                    {
                                        Holes = [.. region.Holes.Select(Redraw)],
                                    }),
                            ],
                            [.. sample.Bars.Reverse().Select(bar => bar with { Centre = Move(bar.Centre) })],
                            sample.Gross
                        ),
                        Token
                    );

            SectionActions[] loads = [.. Enumerable.Range(0, 6).Select(_ => sample.Load(random))];
            double[] forward = [.. loads.Select(load => original.Check(load).Utilization)];
            Assert.Equal(forward, loads.Reverse().Select(load => original.Check(load).Utilization).Reverse());
            foreach ((SectionActions load, double expected) in loads.Zip(forward))
            {
                Close(
                    expected,
                    moved
                        .Check(
                            new(
                                load.Axial,
                                sin * load.MomentY + cos * load.MomentX,
                                cos * load.MomentY - sin * load.MomentX
                            )
                        )
                        .Utilization,
                    1e-7,
                    sample
                );
            }
        }
    }

    [Fact]
    public void A_point_of_a_surface_checks_at_one()
    {
        int points = 0,
            folded = 0;
        foreach (RandomSection sample in RandomSection.Many(200))
        {
            SectionSolver solver = new(sample.Section, Token);
            ContourSolver contour = new(solver);
            foreach (
                double axial in Enumerable
                    .Range(0, 9)
                    .Select(i => double.Lerp(contour.Tension, contour.Compression, i / 8.0))
            )
            {
                foreach ((double angle, PlaneState state) in contour.Contour(axial, 8))
                {
                    Near(axial, state.Force.Axial, 1e-9 * contour.Compression, sample);
                    Near(1, sample.Section.Limits.At(state.Plane).Ratio, 1e-12, sample);
                    SectionCapacity capacity = solver.Check(sample.Section.ToReference(state.Force));
                    points++;
                    if (Math.Abs(capacity.Utilization - 1) <= 1e-8)
                        continue;

                    // Only a fold excuses it: the same ray has another ultimate plane close by.
                    folded++;
                    if (!sample.Section.HasUnlikeSteels)
                        Assert.InRange(capacity.Utilization, 0.98, 1.05);
                    AssertSameForces(
                        sample.Section,
                        1 / capacity.Utilization * state.Force,
                        sample.FactorAt(capacity.Plane) * solver.Integrator.At(capacity.Plane).Force,
                        1e-6,
                        sample
                    );
                }
            }
        }
        TestContext.Current.TestOutputHelper!.WriteLine($"{folded} of {points} points were on a fold.");
        Assert.True(folded < points / 200, $"{folded} of {points} points were on a fold.");
    }

    /// <summary>With an effort of 50 this is a million checks.</summary>
    [Fact]
    public void Every_check_converges_and_a_load_passes_only_if_an_admissible_plane_carries_it()
    {
        foreach (RandomSection sample in RandomSection.Many(410))
        {
            (Random random, SectionSolver solver) = (new(sample.Seed), new(sample.Section, Token));
            for (int i = 0; i < 50; i++)
            {
                SectionActions load = sample.Load(random);
                SectionCapacity capacity = solver.Check(load);
                Near(1, sample.Section.Limits.At(capacity.Plane).Ratio, 1e-9, (sample, i));
                double? moment = solver.AtConstantForce(load, capacity)?.Utilization;
                Assert.True(moment is null or >= 0);
                if (sample.Section.Reduction is not null && moment is not null)
                    Assert.True(
                        moment <= 1 == capacity.Utilization <= 1 || Math.Abs(capacity.Utilization - 1) < 1e-8,
                        $"{sample} {i}: {moment}"
                    );
                Vec3 nominal = 1 / sample.FactorAt(capacity.Plane) * sample.Section.ToCentroid(load);
                if (capacity.Utilization < 1 - 1e-6)
                    Assert.True(
                        Equilibrium.Carry(solver.Integrator, nominal) is not null,
                        $"{sample} {i}: a wrong pass"
                    );
                if (
                    capacity is { Utilization: > 1.05, Limit: not StrainLimit.AxialCap }
                    && !sample.Section.HasUnlikeSteels
                )
                {
                    Assert.True(
                        Equilibrium.Carry(solver.Integrator, nominal) is null,
                        $"{sample} {i}: a wrong failure"
                    );
                }
            }
        }
    }

    [Fact]
    public void A_designed_section_checks_at_one()
    {
        foreach (RandomSection sample in RandomSection.Many(150))
        {
            Random random = new(sample.Seed);
            SectionActions[] loads =
            [
                .. Enumerable
                    .Range(0, 4)
                    .Select(_ =>
                        sample.Section.ToReference(
                            0.97 * new Integrator(sample.Section).At(sample.UltimatePlane(random)).Force
                        )
                    ),
            ];
            if (sample.Section.Reduction is not null)
            {
                SectionSolver solver = new(sample.Section, Token);
                loads =
                [
                    .. loads.Select(load =>
                        sample.Section.ToReference(
                            0.97 / solver.Check(load).Utilization * sample.Section.ToCentroid(load)
                        )
                    ),
                ];
            }
            DesignOutcome design = new ReinforcementDesign(sample.Section, loads, Token).Find();
            double Worst(double scale) =>
                loads.Max(load => new SectionSolver(sample.Section.WithBarScale(scale), Token).Check(load).Utilization);
            if (!design.IsFeasible)
                Assert.Fail($"{sample}: the section as given carries these loads.");
            Assert.InRange(design.Scale, 0, 1);
            bool needsNone = design.Scale * sample.Section.BarArea < 2e-6 * sample.Section.Area;

            // On a fold of the surface the utilization jumps, and the least steel is at the jump.
            bool atJump = !needsNone && Worst(design.Scale * (1 - 1e-8)) > 1;
            Assert.InRange(
                Worst(design.Scale),
                needsNone ? 0
                    : atJump ? 0.99
                    : 1 - 1e-6,
                1
            );
        }
    }

    [Fact]
    public void A_check_allocates_nothing()
    {
        RandomSection sample = RandomSection.Create(3);
        (Random random, SectionSolver solver) = (new(1), new(sample.Section, Token));
        SectionActions[] loads = [.. Enumerable.Range(0, 200).Select(_ => sample.Load(random))];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (SectionActions load in loads)
                solver.Check(load);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
        Assert.Equal(0, Math.Min(Allocated(), Math.Min(Allocated(), Allocated())));
    }
}
