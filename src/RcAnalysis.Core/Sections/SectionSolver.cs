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

    /// <summary>Where the ray starts, about the centroid, if that is not at zero load.</summary>
    internal Vec3? Origin { get; init; }
}

/// <summary>
/// Checks loads on a section. A result never depends on earlier calls. Use one instance for each thread.
/// </summary>
public sealed class SectionSolver
{
    private double? _axialCompression;
    private double? _axialTension;
    private UltimateGrid? _grid;
    private double? _nominalCompression;
    private double? _nominalTension;
    private bool? _carriesItsPrestress;

    /// <summary>Prepares a section for checks.</summary>
    /// <param name="section">A section with some steel inside it.</param>
    /// <param name="cancellation">Stops any check that is under way.</param>
    /// <exception cref="ArgumentException">The section has no steel.</exception>
    public SectionSolver(CrossSection section, CancellationToken cancellation = default)
        : this(new Integrator(section, cancellation))
    {
        Require.That(section.IsReinforced, "The section needs a bar or a steel region inside it.");
    }

    internal SectionSolver(Integrator integrator) => Integrator = integrator;

    internal Integrator Integrator { get; }

    internal CrossSection Section => Integrator.Section;

    internal bool CarriesItsPrestress =>
        _carriesItsPrestress ??= !Section.IsPrestressed || Equilibrium.Carry(Integrator, default) is not null;

    /// <summary>With any φ.</summary>
    internal double UniformTension => Uniform(-1);

    /// <summary>With any φ, and without a cap.</summary>
    internal double UniformCompression => Uniform(1);

    /// <summary>The top of the surface.</summary>
    internal double GreatestCompression =>
        Math.Min(UniformCompression, Section.Reduction?.Cap ?? double.PositiveInfinity);

    /// <summary>
    /// The capacity along a load's ray, to 1e-9 and without allocating. Where the prestress fails the section without a
    /// load, the ray starts at the centre of the contour at the load's axial force.
    /// </summary>
    /// <param name="load">Any finite load.</param>
    /// <exception cref="NotConvergedException">No ultimate plane was found.</exception>
    public SectionCapacity Check(SectionActions load)
    {
        Require.Finite(load.Axial + load.MomentX + load.MomentY, nameof(load));
        Vec3 forces = Section.ToCentroid(load);
        return Capped(CarriesItsPrestress ? FromZero(forces) : FromContourCentre(forces), forces.Axial);
    }

    /// <summary>The moment over the moment capacity in its direction, at constant axial force.</summary>
    /// <param name="load">Any finite load.</param>
    /// <returns>Null where the contour at that axial force does not enclose zero moment.</returns>
    /// <exception cref="NotConvergedException">No ultimate plane was found.</exception>
    public double? MomentUtilization(SectionActions load) => AtConstantForce(load, Check(load))?.Utilization;

    /// <summary>For forces about the centroid.</summary>
    internal double Utilization(Vec3 forces) => Capped(FromZero(forces), forces.Axial).Utilization;

    /// <summary>
    /// The capacity for a load's moment at its axial force; null where the contour there does not enclose zero moment.
    /// </summary>
    internal SectionCapacity? AtConstantForce(SectionActions load, in SectionCapacity alongRay)
    {
        if (!CarriesAlone(load.Axial))
            return null;
        Vec3 axial = Section.ToCentroid(new(load.Axial, 0, 0));
        Vec3 moment = new(0, load.MomentX, load.MomentY);
        Vec3? guess = alongRay.Utilization is > 0.7 and < 1.4 && alongRay.Plane.Bending > 0 ? alongRay.Plane : null;
        if (Section.Reduction is not { IsNominal: false })
            return Along(axial, moment, guess);
        return CarriesItsPrestress
            ? new FactoredRays(this).AtConstantForce(axial, moment, alongRay)
            : new FactoredRays(this).Between(axial, moment);
    }

    /// <summary>With any φ, and without a cap.</summary>
    internal SectionCapacity FromZero(Vec3 forces, Vec3? guess = null)
    {
        if (Section.Reduction is not { IsNominal: false } reduction)
            return Along(default, forces, guess);
        SectionCapacity nominal = Along(default, forces, guess, isFactored: true);
        return nominal with { Utilization = nominal.Utilization / reduction.FactorAt(nominal.Plane) };
    }

    /// <summary>The magnitude of the greatest N in the sense of a given one, without φ, a cap or a moment.</summary>
    internal double NominalAxialCapacity(double sense) =>
        sense >= 0
            ? _nominalCompression ??= 1 / Along(default, Section.ToCentroid(new(1, 0, 0)), null).Utilization
            : _nominalTension ??= 1 / Along(default, Section.ToCentroid(new(-1, 0, 0)), null).Utilization;

    private SectionCapacity Capped(in SectionCapacity capacity, double axial)
    {
        if (Section.Reduction is not { } reduction)
            return capacity;
        double start = capacity.Origin?.Axial ?? 0;
        double share = (axial - start) / (reduction.Cap - start);
        return share > capacity.Utilization
            ? capacity with
            {
                Utilization = share,
                Limit = StrainLimit.AxialCap,
            }
            : capacity;
    }

    private bool CarriesAlone(double axial)
    {
        if (!CarriesItsPrestress)
        {
            if (Section.Reduction is not null)
                return Check(new(axial, 0, 0)).Utilization < 1 - 1e-6;
            return Equilibrium.Load(Integrator, Section.ToCentroid(new(axial, 0, 0))) is { } state
                && Section.Limits.At(state.Plane).Ratio < 1 - 1e-6;
        }
        double most =
            axial >= 0
                ? _axialCompression ??= Math.Min(1 / Check(new(1, 0, 0)).Utilization, UniformCompression)
                : _axialTension ??= Math.Min(1 / Check(new(-1, 0, 0)).Utilization, -UniformTension);
        return Math.Abs(axial) < most * (1 - 1e-9);
    }

    /// <summary>The load's own plane gives the verdict, and the ray from the centre only says by how much.</summary>
    private SectionCapacity FromContourCentre(Vec3 forces)
    {
        ContourSolver contour = new(this);
        Vec3? centre = ContourCentre.At(contour, forces.Axial);
        if (
            centre is null
            || (Section.Reduction is not { IsNominal: false } && Equilibrium.Load(Integrator, centre.Value) is null)
        )
        {
            // Past either end of the range of N there is no contour, so the one halfway between them serves.
            centre = ContourCentre.At(contour, (contour.Tension + contour.Compression) / 2)
                ?? throw new NotConvergedException("The section has no contour to measure the load from.");
        }
        SectionCapacity capacity = Section.Reduction is { IsNominal: false }
            ? new FactoredRays(this).Between(centre.Value, forces - centre.Value)
            : Along(centre.Value, forces - centre.Value, null);
        bool passes = Section.Reduction is { IsNominal: false } reduction
            ? capacity.Utilization <= 1
                && Equilibrium.Load(Integrator, 1 / reduction.FactorAt(capacity.Plane) * forces) is not null
            : Equilibrium.Load(Integrator, forces) is not null;
        double utilization = passes ? Math.Min(capacity.Utilization, 1) : Math.Max(capacity.Utilization, 1 + 1e-9);
        return capacity with { Utilization = utilization, Origin = centre };
    }

    private double Uniform(int sign)
    {
        Vec3 plane = Section.Limits.Ultimate(new(sign, 0, 0), out _);
        return (Section.Reduction?.FactorAt(plane) ?? 1) * Integrator.At(plane).Force.Axial;
    }

    /// <summary>Without φ or a cap.</summary>
    internal SectionCapacity Along(Vec3 origin, Vec3 load, Vec3? guess, bool isFactored = false)
    {
        double size = Math.Abs(load.Axial) + Math.Abs(load.AboutX) + Math.Abs(load.AboutY);
        if (size < 1e-100)
            return default;
        Vec3 direction = 1 / size * load;
        RayHit hit = Section.Softens
            ? RaySolver.Nearest(Integrator, origin, direction, (_grid ??= new(Integrator)).StartsFor(origin, direction))
            : RaySolver.Solve(Integrator, origin, direction, size, guess, isFactored);
        if (!(hit.Factor > 0 && double.IsFinite(hit.Factor)))
            throw new NotConvergedException("The section has no capacity in this direction.");
        return new()
        {
            Utilization = size / hit.Factor,
            Plane = hit.Plane,
            Limit = Section.Limits.At(hit.Plane).Limit,
        };
    }
}
