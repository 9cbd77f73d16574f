using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>The strain limit that an ultimate plane reaches.</summary>
public enum StrainLimit
{
    /// <summary>No load, so no limit.</summary>
    None = 0,

    /// <summary>The most compressed concrete is at εcu.</summary>
    ConcreteCrushing = 1,

    /// <summary>In a fully compressed section, the concrete at depth (1 − εc2/εcu)·h is at εc2.</summary>
    ConcretePivot = 2,

    /// <summary>A bar or a steel region is at its ultimate strain.</summary>
    SteelStrain = 3,

    /// <summary>No strain, but ACI 318's or AASHTO's cap on the axial force.</summary>
    AxialCap = 4,
}

/// <summary>
/// How near a plane is to the ultimate state, at which <see cref="Ratio"/> is 1, with the ratio's gradient.
/// </summary>
internal readonly record struct LimitState(double Ratio, Vec3 Gradient, StrainLimit Limit);

/// <summary>
/// The one definition of the ultimate state. Each limit is a strain over its allowance, so the ratio is proportional to
/// the plane, and dividing any plane by it gives an ultimate one.
/// </summary>
internal sealed class UltimateLimits
{
    private readonly (Vec3[] Hull, double PerUltimate, double PerPeak, double PivotDepth)[] _concretes;
    private readonly Vec3[] _steel;

    public UltimateLimits(CrossSection section)
    {
        _concretes =
        [
            .. section
                .Bodies.Where(body => body.Material is ConcreteMaterial)
                .Select(body => (body.Hull, Law: ((ConcreteMaterial)body.Material).Compression))
                .Select(c =>
                    (
                        c.Hull,
                        1 / c.Law.UltimateStrain,
                        1 / c.Law.PeakStrain,
                        1 - c.Law.PeakStrain / c.Law.UltimateStrain
                    )
                ),
        ];

        // A steel region is limited in compression too, since no concrete may be there to crush first.
        _steel =
        [
            .. section.Bars.Select(bar =>
                -1 / (bar.Steel.UltimateStrain - bar.Prestrain) * bar.Centre.LeverFrom(section.Centroid)
            ),
            .. section
                .Bodies.Where(body => body.Material is SteelMaterial)
                .SelectMany(body =>
                    body.Hull.SelectMany(lever =>
                        (Vec3[])[-1 / body.Material.UltimateStrain * lever, 1 / body.Material.UltimateStrain * lever]
                    )
                ),
        ];
    }

    public LimitState At(Vec3 plane)
    {
        double ratio = double.NegativeInfinity;
        int worst = 0;
        for (int i = 0; i < _steel.Length; i++)
        {
            double value = _steel[i].Dot(plane);
            if (value > ratio)
                (ratio, worst) = (value, i);
        }
        LimitState state = new(ratio, _steel.Length > 0 ? _steel[worst] : default, StrainLimit.SteelStrain);
        if (_concretes.Length == 0)
            return state;

        (Vec3 top, Vec3 bottom) = ConcreteExtremes(plane);
        foreach ((Vec3[] hull, double perUltimate, double perPeak, double pivotDepth) in _concretes)
        {
            Vec3 fibre = _concretes.Length == 1 ? top : Extremes(hull, plane).Top;
            Vec3 crushing = perUltimate * fibre,
                pivot = perPeak * (fibre - pivotDepth * (top - bottom));
            if (crushing.Dot(plane) > state.Ratio)
                state = new(crushing.Dot(plane), crushing, StrainLimit.ConcreteCrushing);
            if (pivot.Dot(plane) > state.Ratio)
                state = new(pivot.Dot(plane), pivot, StrainLimit.ConcretePivot);
        }
        return state;
    }

    /// <summary>
    /// The ultimate plane in the same direction. Its limit state is the given plane's, at a ratio of 1.
    /// </summary>
    public Vec3 Ultimate(Vec3 plane, out LimitState state)
    {
        LimitState found = At(plane);
        state = found with { Ratio = 1 };
        return 1 / found.Ratio * plane;
    }

    /// <summary>
    /// For each kind of limit, the strain that comes nearest to it and its allowance. A bar's prestrain is taken off
    /// the allowance.
    /// </summary>
    public IEnumerable<(StrainLimit Limit, double Strain, double Allowance)> Explain(Vec3 plane)
    {
        (Vec3 top, Vec3 bottom) = _concretes.Length > 0 ? ConcreteExtremes(plane) : default;
        return _concretes
            .SelectMany(c =>
                Extremes(c.Hull, plane).Top is var fibre
                    ? ((StrainLimit Limit, Vec3 Gradient)[])
                        [
                            (StrainLimit.ConcreteCrushing, c.PerUltimate * fibre),
                            (StrainLimit.ConcretePivot, c.PerPeak * (fibre - c.PivotDepth * (top - bottom))),
                        ]
                    : []
            )
            .Concat(_steel.Select(gradient => (Limit: StrainLimit.SteelStrain, Gradient: gradient)))
            .GroupBy(item => item.Limit, (_, items) => items.MaxBy(item => item.Gradient.Dot(plane)))
            .Select(item =>
                (
                    item.Limit,
                    item.Gradient.Dot(plane) / Math.Abs(item.Gradient.Axial),
                    1 / Math.Abs(item.Gradient.Axial)
                )
            );
    }

    /// <summary>
    /// The strains at the centroid that are admissible with a curvature. Empty, with least above most, when none is.
    /// </summary>
    public (double Least, double Most) AxialStrainRange(Vec3 curvature)
    {
        // Each limit is linear in that strain, so from far outside the range every Newton step lands on one limit, and
        // the last on the range.
        double End(double strain, int side)
        {
            for (int i = 0; i < 100 && At(curvature with { Axial = strain }) is { Ratio: > 1 + 1e-13 } state; i++)
            {
                if (state.Gradient.Axial * side <= 0)
                    return -side * double.PositiveInfinity;
                strain -= (state.Ratio - 1) / state.Gradient.Axial;
            }
            return strain;
        }
        return (End(-10, -1), End(10, 1));
    }

    /// <summary>The levers of the most and the least compressed of some points.</summary>
    public static (Vec3 Top, Vec3 Bottom) Extremes(ReadOnlySpan<Vec3> levers, Vec3 plane)
    {
        double most = double.NegativeInfinity,
            least = double.PositiveInfinity;
        int top = 0,
            bottom = 0;
        for (int i = 0; i < levers.Length; i++)
        {
            double strain = plane.AboutX * levers[i].AboutX + plane.AboutY * levers[i].AboutY;
            if (strain > most)
                (most, top) = (strain, i);
            if (strain < least)
                (least, bottom) = (strain, i);
        }
        return (levers[top], levers[bottom]);
    }

    private (Vec3 Top, Vec3 Bottom) ConcreteExtremes(Vec3 plane)
    {
        (Vec3 top, Vec3 bottom) = Extremes(_concretes[0].Hull, plane);
        for (int i = 1; i < _concretes.Length; i++)
        {
            (Vec3 higher, Vec3 lower) = Extremes(_concretes[i].Hull, plane);
            (top, bottom) = Extremes([top, bottom, higher, lower], plane);
        }
        return (top, bottom);
    }
}
