using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Service;

/// <summary>A section of linear materials, both cracked and whole. Forces and planes are about the centroid.</summary>
internal sealed class ElasticSection
{
    /// <summary>Beyond any strain that an allowed load can give, so that no law ends.</summary>
    private const double Endless = 1e12;

    private readonly Integrator _cracked;
    private readonly Response _whole;

    public ElasticSection(
        CrossSection section,
        Func<ConcreteMaterial, double> modulus,
        bool countsBarsUncracked,
        CancellationToken cancellation
    )
    {
        ConcreteMaterial Concrete(ConcreteMaterial given) =>
            new(given.Fck, 1, new(Linear(modulus(given)), Endless, Endless), null);

        // FRP and strand that take no compression still take none.
        SteelMaterial Steel(SteelMaterial given) =>
            new(Linear(given.Modulus), Endless, Linear(given.Law.At(0).Modulus));

        Cracked = section.WithMaterials(Concrete, Steel);
        _cracked = new(Cracked, cancellation);

        // At zero strain a law has the stiffness of its compressed side, which for concrete is the whole section's.
        _whole = _cracked.At(default);
        if (!countsBarsUncracked)
            _whole = _whole with { Tangent = new Integrator(Cracked.WithoutBars()).At(default).Tangent };
    }

    public CrossSection Cracked { get; }

    /// <summary>
    /// EI along a unit moment, about the centroid of whatever is stiff. It is near 0 where only bars in one line are left.
    /// </summary>
    public double StiffnessOf(Sym3 tangent, Vec3 unit) => 1 / (tangent + 1e-12 * _whole.Tangent).Solve(unit).Dot(unit);

    public double UncrackedStiffness(Vec3 unit) => StiffnessOf(_whole.Tangent, unit);

    public Vec3 UncrackedPlane(Vec3 forces) => _whole.Tangent.Solve(forces - _whole.Force);

    public PlaneState Solve(Vec3 forces) =>
        Equilibrium.Minimize(_cracked, forces, null, UncrackedPlane(forces))
        ?? throw new NotConvergedException("No strain plane in equilibrium was found.");

    private static LawBranch[] Linear(double modulus) =>
        [.. PolynomialBranch.Through((0, 0), (Endless, modulus * Endless))];
}
