using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>
/// A coarse grid of ultimate planes. A law that softens or cracks leaves no convex problem and can fold the surface
/// anywhere, so Newton's method is started from every part of the grid that comes near a ray.
/// </summary>
internal sealed class UltimateGrid
{
    private const int Angles = 24;
    private const int Levels = 48;
    private const int MostStarts = 8;

    private readonly CrossSection _section;
    private readonly (Vec3 Plane, Vec3 Force)[] _points;

    public UltimateGrid(Integrator integrator)
    {
        _section = integrator.Section;
        _points =
        [
            .. Enumerable
                .Range(0, Angles * Levels)
                .Select(i =>
                {
                    // Cosine spacing crowds the levels toward uniform tension and compression, where the folds are.
                    double place = double.CosPi((i / Angles + 0.5) / Levels);
                    Vec3 unit = ContourSolver.Direction(360.0 * i / Angles);
                    unit =
                        0.5
                        * (1 - Math.Abs(place))
                        / Math.Sqrt(_section.Layout.Inertia.Quadratic(unit) / _section.Area)
                        * unit;
                    Vec3 plane = _section.Limits.Ultimate(unit with { Axial = place }, out _);
                    return (plane, integrator.At(plane).Force);
                }),
        ];
    }

    /// <summary>
    /// The planes whose forces point more nearly along the ray than their neighbours' do, best first.
    /// </summary>
    public IEnumerable<Vec3> StartsFor(Vec3 origin, Vec3 direction)
    {
        Vec3 normal = _section.Compliance * direction;
        double[] cosines =
        [
            .. _points.Select(point =>
                (point.Force - origin).Dot(normal) / Math.Sqrt(_section.Compliance.Quadratic(point.Force - origin))
            ),
        ];
        bool Beats(int i, int other) => other < 0 || other >= cosines.Length || cosines[i] >= cosines[other];
        bool IsPeak(int i) =>
            Beats(i, i - Angles)
            && Beats(i, i + Angles)
            && Beats(i, i - i % Angles + (i + 1) % Angles)
            && Beats(i, i - i % Angles + (i + Angles - 1) % Angles);
        return Enumerable
            .Range(0, cosines.Length)
            .Where(i => cosines[i] > 0 && IsPeak(i))
            .OrderByDescending(i => cosines[i])
            .Take(MostStarts)
            .Select(i => _points[i].Plane);
    }
}
