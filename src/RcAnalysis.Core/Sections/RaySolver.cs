using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>The ultimate plane whose forces are <c>origin + Factor·direction</c>.</summary>
internal readonly record struct RayHit(double Factor, Vec3 Plane);

/// <summary>Finds where a ray of loads, from a point that the section carries, meets the ultimate state.</summary>
internal static class RaySolver
{
    private const int NewtonBudget = 24;
    private const double Tolerance = 1e-10;

    /// <summary>
    /// The ray's hit. <paramref name="given"/> is the factor of the load that is being checked. If that load
    /// <paramref name="isFactored"/>, the nominal one is larger by the hit's 1/φ.
    /// </summary>
    public static RayHit Solve(
        Integrator integrator,
        Vec3 origin,
        Vec3 direction,
        double given,
        Vec3? guess = null,
        bool isFactored = false
    )
    {
        RayHit hit = ByNewton(integrator, origin, direction, guess ?? FirstGuess(integrator.Section, direction))
            ?? ByBracketing(integrator, origin, direction);
        if (isFactored)
            given /= integrator.Section.Reduction!.FactorAt(hit.Plane);

        // The surface can fold, so that a ray leaves it, enters and leaves again: by about 1 % near the squash load
        // with one-sided steel, and by more in tension with unlike steels. A load that passes must not lie in that gap.
        bool isNarrow =
            given > (integrator.Section.HasUnlikeSteels ? 0 : 0.9) * hit.Factor && given < (1 - 1e-8) * hit.Factor;
        return
            isNarrow
            && Equilibrium.Minimize(integrator, origin + given * direction, null, hit.Plane) is { } own
            && integrator.Section.Limits.At(own.Plane).Ratio > 1 + 1e-9
            ? ByBracketing(integrator, origin, direction, own)
            : hit;
    }

    /// <summary>
    /// For a section that softens: the nearest hit that Newton's method finds from any of some starts.
    /// </summary>
    public static RayHit Nearest(Integrator integrator, Vec3 origin, Vec3 direction, IEnumerable<Vec3> starts) =>
        starts
            .Append(FirstGuess(integrator.Section, direction))
            .Select(start => ByNewton(integrator, origin, direction, start))
            .Where(hit => hit is not null)
            .MinBy(hit => hit!.Value.Factor)
        ?? ByBracketing(integrator, origin, direction);

    /// <summary>
    /// Under a given work of the ray's direction, the plane of least energy has its forces on the ray. That work is
    /// raised until the plane is ultimate. It is slow and sure, for where the tangent is singular: near uniform tension
    /// and the squash load.
    /// </summary>
    public static RayHit ByBracketing(
        Integrator integrator,
        Vec3 origin,
        Vec3 direction,
        PlaneState? knownOutside = null
    )
    {
        CrossSection section = integrator.Section;
        Vec3 normal = section.Compliance * direction,
            push = 1 / section.Limits.At(normal).Ratio * normal;
        PlaneState rest = Equilibrium.Carry(integrator, origin)
            ?? throw new NotConvergedException("The section does not carry the start of the load's ray.");
        PlaneState Settle(Vec3 start) => Equilibrium.Minimize(integrator, origin, direction, start)!.Value;
        double Excess(in PlaneState state) => section.Limits.At(state.Plane).Ratio - 1;
        double Factor(in PlaneState state) => (state.Force - origin).Dot(normal) / direction.Dot(normal);
        double Work(in PlaneState state) => (state.Plane - rest.Plane).Dot(direction);
        if (Excess(rest) >= 0)
            return new(0, rest.Plane);

        // A block has no stress at small strains, where there would be nothing to settle.
        double first =
            section.Reduction is not null && section.Limits.At(push).Limit != StrainLimit.SteelStrain ? 0.6 : 0.01;
        PlaneState inside = rest,
            outside = knownOutside ?? Settle(rest.Plane + first * push);
        for (int i = 0; Excess(outside) <= 0; i++)
        {
            if (i > 100)
                throw new NotConvergedException("The section reaches no ultimate state along this load.");
            (inside, outside) = (
                outside,
                Settle(outside.Plane + (section.Softens ? 0.5 : 1.5) * (outside.Plane - rest.Plane))
            );
        }

        RootBracket bracket = new(Work(inside), Excess(inside), Work(outside), Excess(outside));
        for (int i = 0; i < RootBracket.MaxSteps; i++)
        {
            bool level =
                Math.Abs(Factor(outside) - Factor(inside)) <= Tolerance / 10 * Factor(inside) && !section.Softens;
            if (
                level
                || Excess(inside) > -1e-12
                || Excess(outside) < 1e-12
                || bracket.Width <= 1e-13 * bracket.Positive
            )
                break;
            double work = bracket.Next();
            PlaneState trial = Settle(
                inside.Plane
                    + (work - bracket.Negative) / (bracket.Positive - bracket.Negative) * (outside.Plane - inside.Plane)
            );
            bracket.Accept(work, Excess(trial));
            if (Excess(trial) <= 0)
                inside = trial;
            else
                outside = trial;
        }

        // Where yielding lets many planes carry the same forces, the two ends can differ, and every plane between them
        // carries those too.
        Vec3 between = outside.Plane;
        for (int i = 0; i < 50 && section.Limits.At(between) is { Ratio: > 1 + 1e-14 } limit; i++)
        {
            between -=
                (limit.Ratio - 1) / limit.Gradient.Dot(outside.Plane - inside.Plane) * (outside.Plane - inside.Plane);
        }
        return new(Excess(outside) < 1e-12 ? Factor(outside) : Factor(inside), section.Limits.Ultimate(between, out _));
    }

    /// <summary>
    /// The gross elastic plane, shifted as cracking would shift it. The weights were tuned for the fewest steps, and do
    /// not affect a result.
    /// </summary>
    private static Vec3 FirstGuess(CrossSection section, Vec3 direction)
    {
        Vec3 elastic = section.Compliance * direction;
        double bending = Math.Sqrt(section.Layout.Inertia.Quadratic(elastic with { Axial = 0 }) / section.Area);
        return elastic with { Axial = (elastic.Axial < 0 ? 0.15 : 1.4) * elastic.Axial - 0.85 * bending };
    }

    /// <summary>Newton's method over the ultimate planes. Null when it does not converge within its budget.</summary>
    private static RayHit? ByNewton(Integrator integrator, Vec3 origin, Vec3 direction, Vec3 guess)
    {
        CrossSection section = integrator.Section;
        Sym3 inertia = section.Layout.Inertia,
            compliance = section.Compliance;
        Vec3 normal = compliance * direction;
        double length = direction.Dot(normal);
        Vec3 plane = section.Limits.Ultimate(guess, out LimitState limit);
        Response response = integrator.At(plane);
        for (long last = integrator.Count + NewtonBudget; integrator.Count < last; )
        {
            Vec3 force = response.Force - origin;
            double along = force.Dot(normal) / length,
                size = Math.Sqrt(compliance.Quadratic(force));
            double error = Math.Sqrt(compliance.Quadratic(force - along * direction)) / size,
                reach = Math.Sqrt(inertia.Quadratic(plane));

            // A little stiffness, which vanishes with the error, keeps the step finite where the steel has yielded.
            Sym3 tangent = response.Tangent + (0.003 * error + 1e-12) * size / reach * inertia;
            Vec3 g = limit.Gradient,
                first = new(-g.AboutX / g.Axial, 1, 0),
                second = new(-g.AboutY / g.Axial, 0, 1);
            Vec3 a = tangent * first,
                b = tangent * second;
            double determinant = a.Cross(b).Dot(direction),
                factor = a.Cross(b).Dot(force) / determinant;
            Vec3 step =
                -force.Cross(b).Dot(direction) / determinant * first
                - a.Cross(force).Dot(direction) / determinant * second;
            if (along > 0 && error <= 1e-13)
                return new(along, plane);
            if (along > 0 && error <= Tolerance && Math.Abs(factor - along) <= 5 * Tolerance * along)
                return new(factor, plane);
            if (!double.IsFinite(factor))
                return null;

            step = Math.Min(1, reach / Math.Sqrt(inertia.Quadratic(step))) * step;
            Vec3 target = factor * direction,
                from = plane;
            for (double share = 1; ; )
            {
                plane = section.Limits.Ultimate(from + share * step, out limit);
                response = integrator.At(plane);

                // The energy's slope along the move: a large positive one means that it went well past the solution.
                double before = (force - target).Dot(plane - from),
                    after = (response.Force - origin - target).Dot(plane - from);
                if (!(before < 0 && after > -5 * before) || error < 1e-6 || integrator.Count >= last)
                    break;
                share *= Math.Max(before / (before - after), 0.3);
            }
        }
        return null;
    }
}
