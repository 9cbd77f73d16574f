using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>A section's capacity along one load's ray. The default value is that of no load.</summary>
public readonly record struct SectionCapacity
{
    /// <summary>The load over the capacity along its ray; 0 for no load. The load passes at 1 or below.</summary>
    public double Utilization { get; internal init; }

    /// <summary>The strain limit that is reached at capacity.</summary>
    public StrainLimit Limit { get; internal init; }

    /// <summary>The ultimate plane, about the centroid.</summary>
    internal Vec3 Plane { get; init; }
}

/// <summary>Checks loads on a section. A result never depends on earlier calls. Use one instance for each thread.</summary>
public sealed class SectionSolver
{
    private double? _axialCompression;
    private double? _axialTension;
    private UltimateGrid? _grid;

    /// <summary>Prepares a section for checks.</summary>
    /// <param name="section">A section with some steel inside it.</param>
    /// <param name="cancellation">Stops any check that is under way.</param>
    /// <exception cref="ArgumentException">The section has no steel, or its prestress alone fails it.</exception>
    public SectionSolver(CrossSection section, CancellationToken cancellation = default) : this(new Integrator(section, cancellation))
    {
        Require.That(section.IsReinforced, "The section needs a bar or a steel region inside it.");
        Require.That(CarriesItsPrestress, "The prestress alone fails the section.");
    }

    internal SectionSolver(Integrator integrator) => Integrator = integrator;

    internal Integrator Integrator { get; }

    internal CrossSection Section => Integrator.Section;

    internal bool CarriesItsPrestress => !Section.IsPrestressed || Equilibrium.Carry(Integrator, default) is not null;

    internal double UniformTension => Uniform(-1);

    internal double UniformCompression => Uniform(1);

    /// <summary>The capacity along a load's ray, to 1e-9 and without allocating.</summary>
    /// <param name="load">Any finite load.</param>
    /// <exception cref="NotConvergedException">No ultimate plane was found.</exception>
    public SectionCapacity Check(SectionActions load)
    {
        Require.Finite(load.Axial + load.MomentX + load.MomentY, nameof(load));
        return Along(default, Section.ToCentroid(load), null);
    }

    /// <summary>The moment over the moment capacity in its direction, at constant axial force.</summary>
    /// <param name="load">Any finite load.</param>
    /// <returns>Null where the contour at that axial force does not enclose zero moment.</returns>
    /// <exception cref="NotConvergedException">No ultimate plane was found.</exception>
    public double? MomentUtilization(SectionActions load) => MomentUtilization(load, Check(load));

    /// <summary>For forces about the centroid.</summary>
    internal double Utilization(Vec3 forces) => Along(default, forces, null).Utilization;

    internal double? MomentUtilization(SectionActions load, in SectionCapacity alongRay)
    {
        double most = load.Axial >= 0
            ? _axialCompression ??= Math.Min(1 / Check(new(1, 0, 0)).Utilization, UniformCompression)
            : _axialTension ??= Math.Min(1 / Check(new(-1, 0, 0)).Utilization, -UniformTension);
        if (Math.Abs(load.Axial) >= most * (1 - 1e-9)) return null;
        Vec3 moment = new(0, load.MomentX, load.MomentY);
        return Along(Section.ToCentroid(new(load.Axial, 0, 0)), moment, alongRay.Utilization is > 0.7 and < 1.4 && alongRay.Plane.Bending > 0 ? alongRay.Plane : null).Utilization;
    }

    private double Uniform(int sign) => Integrator.At(Section.Limits.Ultimate(new(sign, 0, 0), out _)).Force.Axial;

    private SectionCapacity Along(Vec3 origin, Vec3 load, Vec3? guess)
    {
        double size = Math.Abs(load.Axial) + Math.Abs(load.AboutX) + Math.Abs(load.AboutY);
        if (size < 1e-100) return default;
        Vec3 direction = 1 / size * load;
        RayHit hit = Section.Softens
            ? RaySolver.Nearest(Integrator, origin, direction, (_grid ??= new(Integrator)).StartsFor(origin, direction))
            : RaySolver.Solve(Integrator, origin, direction, size, guess);
        if (!(hit.Factor > 0 && double.IsFinite(hit.Factor))) throw new NotConvergedException("The section has no capacity in this direction.");
        return new() { Utilization = size / hit.Factor, Plane = hit.Plane, Limit = Section.Limits.At(hit.Plane).Limit };
    }
}
