using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>
/// The ultimate plane with a given axial force and direction of curvature. The planes of one direction run from uniform
/// tension (place −1) through pure curvature (0) to uniform compression (1), and those ends always bracket the force.
/// Forces include any φ.
/// </summary>
internal sealed class ContourSolver(SectionSolver solver)
{
    private readonly Integrator _integrator = solver.Integrator;

    public double Squash { get; } = solver.UniformCompression;

    public double Tension { get; } = solver.UniformTension;

    /// <summary>Uniform compression, or the cap where that is less.</summary>
    public double Compression { get; } = solver.GreatestCompression;

    /// <summary>A unit curvature: 0° compresses the top, and 90° the right.</summary>
    public static Vec3 Direction(double angleDeg) =>
        double.SinCosPi(angleDeg / 180) is var (sin, cos) ? new(0, cos, sin) : default;

    /// <summary>Whether an axial force is within the range, as it might be typed from a printed one.</summary>
    public bool Admits(double axial) =>
        axial >= Tension * (1 + 1e-7) && axial <= Compression + 1e-7 * Math.Abs(Compression);

    /// <summary>
    /// Points at equal angles from 0°. Each starts from where its neighbours lead, which does not change its result.
    /// </summary>
    public IEnumerable<(double AngleDeg, PlaneState State)> Contour(double axial, int count)
    {
        double place = 1.6 * (axial - Tension) / (Squash - Tension) - 0.8,
            trend = 0;
        for (int i = 0; i < count; i++)
        {
            double angle = 360.0 * i / count,
                next = Math.Abs(place + trend) < 1 ? place + trend : place;
            PlaneState state = Solve(axial, angle, ref next);
            (place, trend) = (next, i == 0 ? 0 : next - place);
            yield return (angle, state);
        }
    }

    public PlaneState Solve(double axial, double angleDeg)
    {
        double place = 0;
        return Solve(axial, angleDeg, ref place);
    }

    private PlaneState Solve(double axial, double angleDeg, ref double place)
    {
        CrossSection section = _integrator.Section;
        Vec3 unit = Direction(angleDeg);
        unit = 0.5 / Math.Sqrt(section.Layout.Inertia.Quadratic(unit) / section.Area) * unit;
        double tolerance = 1e-10 * Math.Min(Math.Abs(Compression), Math.Max(-Tension, Math.Abs(axial))),
            low = -1,
            high = 1,
            lastStep = 2;
        bool atEnd = axial <= Tension + tolerance || axial >= Squash - tolerance;
        if (atEnd)
            place = axial < (Tension + Compression) / 2 ? -1 : 1;
        for (int i = 0; i < RootBracket.MaxSteps; i++)
        {
            Vec3 plane = section.Limits.Ultimate(
                ((1 - Math.Abs(place)) * unit) with
                {
                    Axial = place,
                },
                out LimitState limit
            );
            Response response = Factored(_integrator.At(plane), plane);
            double excess = response.Force.Axial - axial;
            if (atEnd || Math.Abs(excess) <= tolerance || high - low < 1e-15)
                return new(plane, response);
            if (excess < 0)
                low = place;
            else
                high = place;

            // Newton's step keeps the governing limit: the curvature changes, and the axial strain with it.
            Vec3 along = unit with { Axial = -limit.Gradient.Dot(unit) / limit.Gradient.Axial };
            double slope = (response.Tangent * along).Axial;
            if (section.Reduction is { } reduction)
                slope += response.Force.Axial / reduction.FactorAt(plane) * reduction.GradientAt(plane).Dot(along);
            Vec3 moved = plane - excess / slope * along;
            double curvature = (moved with { Axial = 0 }).Dot(unit) / unit.Dot(unit),
                next = moved.Axial / (Math.Abs(moved.Axial) + curvature);
            if (!(curvature > 0 && next > low && next < high) || (i >= 6 && Math.Abs(next - place) > lastStep / 2))
                next = (low + high) / 2;
            (lastStep, place) = (Math.Abs(next - place), next);
        }
        throw new NotConvergedException("No ultimate plane was found at this axial force.");
    }

    private Response Factored(Response nominal, Vec3 plane) =>
        _integrator.Section.Reduction?.FactorAt(plane) is double factor
            ? new(factor * nominal.Force, factor * nominal.Tangent)
            : nominal;
}
