using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>A plane, with what it gives.</summary>
internal readonly record struct PlaneState(Vec3 Plane, Response Response)
{
    public Vec3 Force => Response.Force;
}

/// <summary>
/// Finds a plane in equilibrium as a minimum of the section's strain energy less the load's work. That is convex unless
/// a law softens, so Newton's method with a bracketing line search converges from anywhere, even where every bar has
/// yielded. With softening it stops at the first minimum downhill, which is the stable state that loading reaches.
/// </summary>
internal static class Equilibrium
{
    private const int MaxSteps = 600;

    /// <summary>Past this multiple of the ultimate strains, the load is taken to run away.</summary>
    private const double Runaway = 1000;

    /// <summary>The admissible plane that carries a load about the centroid, or null when there is none.</summary>
    public static PlaneState? Carry(Integrator integrator, Vec3 load, Vec3 start = default) =>
        Minimize(integrator, load, null, start) is { } state
        && integrator.Section.Limits.At(state.Plane).Ratio <= 1 + 1e-9
            ? state
            : null;

    /// <summary>
    /// The same from no load. One long step can pass over the last stable state of a section that softens, so shorter
    /// ones are tried too.
    /// </summary>
    public static PlaneState? Load(Integrator integrator, Vec3 load)
    {
        PlaneState? state = Carry(integrator, load);
        if (state is not null || !integrator.Section.Softens)
            return state;
        const int Steps = 30;
        for (int i = 1; i == 1 || (i <= Steps && state is not null); i++)
            state = Minimize(
                integrator,
                (1 - Math.Pow(1 - (double)i / Steps, 3)) * load,
                null,
                state?.Plane ?? default
            );
        return state is { } last ? Carry(integrator, load, last.Plane) : null;
    }

    /// <summary>
    /// With a <paramref name="held"/> direction, the plane's work on it stays as at the start, and the forces then
    /// differ from the load by a multiple of it. Null when the strains run away.
    /// </summary>
    public static PlaneState? Minimize(Integrator integrator, Vec3 load, Vec3? held, Vec3 start)
    {
        CrossSection section = integrator.Section;
        PlaneState state = new(start, integrator.At(start));
        for (int i = 0; i < MaxSteps; i++)
        {
            Vec3 residual = Unbalanced(section, load - state.Force, held);
            double error = Math.Sqrt(section.Compliance.Quadratic(residual));
            double size = Math.Sqrt(
                Math.Max(section.Compliance.Quadratic(state.Force), section.Compliance.Quadratic(load))
            );

            // Rounding leaves an error in proportion to the stresses inside, which prestress makes larger than their
            // sum. Under a block, a strained section can have no stress at all.
            double floor = section.IsPrestressed || section.Reduction is not null ? 1e-12 * Math.Sqrt(section.Area) : 0;
            if (error <= (i < MaxSteps / 2 ? 1e-12 : 1e-9) * size + floor)
                return state;
            if (held is null && section.Limits.At(state.Plane).Ratio > Runaway)
                return null;

            PlaneState next = SearchLine(integrator, load, held, state, Direction(section, state, residual, held));
            Vec3 moved = next.Plane - state.Plane;
            if (
                section.Layout.Inertia.Quadratic(moved) <= 1e-28 * section.Layout.Inertia.Quadratic(state.Plane)
                && error <= 1e-7 * size + 1e3 * floor
            )
                return next;
            state = next;
        }

        // A load just past the plastic limit runs away slowly.
        if (held is null && section.Limits.At(state.Plane).Ratio > 2)
            return null;
        throw new NotConvergedException("No strain plane in equilibrium was found.");
    }

    private static Vec3 Unbalanced(CrossSection section, Vec3 residual, Vec3? held) =>
        held is Vec3 d
            ? residual - residual.Dot(section.Compliance * d) / section.Compliance.Quadratic(d) * d
            : residual;

    /// <summary>Newton's step, on a tangent that is stiffened just enough to be positive definite.</summary>
    private static Vec3 Direction(CrossSection section, in PlaneState state, Vec3 residual, Vec3? held)
    {
        Sym3 inertia = section.Layout.Inertia,
            tangent = state.Response.Tangent;
        double modulus = 1e-9 * Math.Max(Math.Abs(tangent.AA) / inertia.AA, 1e-3);
        while (!(tangent + modulus / 2 * inertia).IsPositiveDefinite && modulus < 1e15)
            modulus *= 4;
        tangent += modulus * inertia;
        if (held is not Vec3 d)
            return tangent.Solve(residual);

        // Within the two directions that do no work on the held one, made orthogonal so that the tangent's conditioning
        // is all there is.
        Vec3 normal = section.Compliance * d,
            first = section.Compliance * residual;
        first -= first.Dot(d) / normal.Dot(d) * normal;
        Vec3 second = d.Cross(inertia * first);
        second -= second.Dot(tangent * first) / tangent.Quadratic(first) * first;
        return residual.Dot(first) / tangent.Quadratic(first) * first
            + residual.Dot(second) / tangent.Quadratic(second) * second;
    }

    /// <summary>
    /// Moves to where the energy's slope has nearly vanished. A step may at most double the strains, or reach the
    /// ultimate ones.
    /// </summary>
    private static PlaneState SearchLine(Integrator integrator, Vec3 load, Vec3? held, in PlaneState from, Vec3 step)
    {
        CrossSection section = integrator.Section;
        double reach = Math.Max(section.Limits.At(step).Ratio, section.Limits.At(-1 * step).Ratio);
        double longest = Math.Max(section.Limits.At(from.Plane).Ratio, section.Softens ? 0.02 : 1) / reach;
        longest =
            Math.Max(
                longest,
                Math.Sqrt(section.Layout.Inertia.Quadratic(from.Plane) / section.Layout.Inertia.Quadratic(step))
            ) / (section.Softens ? 4 : 1);
        double Slope(in PlaneState at) => Unbalanced(section, at.Force - load, held).Dot(step);

        double initial = Slope(from),
            shorter = 0,
            shorterSlope = initial,
            length = Math.Min(1, longest);
        PlaneState trial = new(from.Plane + length * step, integrator.At(from.Plane + length * step));
        while (Slope(trial) < 0.25 * initial && length < longest && initial < 0)
        {
            (shorter, shorterSlope, length) = (length, Slope(trial), Math.Min(3 * length, longest));
            trial = new(from.Plane + length * step, integrator.At(from.Plane + length * step));
        }

        RootBracket bracket = new(shorter, shorterSlope, length, Slope(trial));
        if (Slope(trial) <= -0.01 * initial)
            return trial;
        for (int i = 0; i < RootBracket.MaxSteps && bracket.Width > 1e-15 * bracket.Positive; i++)
        {
            length = bracket.Next();
            trial = new(from.Plane + length * step, integrator.At(from.Plane + length * step));
            if (Math.Abs(Slope(trial)) <= -0.01 * initial)
                break;
            bracket.Accept(length, Slope(trial));
        }
        return trial;
    }
}
