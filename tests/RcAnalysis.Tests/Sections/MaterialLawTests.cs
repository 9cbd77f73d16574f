using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;
using RcAnalysis.Core.Sections.Geometry;

namespace RcAnalysis.Tests.Sections;

/// <summary>
/// Each law against its formula, written out again here: at every strain, and over a section against a fibre mesh.
/// </summary>
public class MaterialLawTests
{
    private static readonly DesignRules Nominal = new(DesignCode.Eurocode2004, nominal: true);

    private static readonly Dictionary<string, (string Json, Func<double, double> Stress)> Concretes = new()
    {
        ["parabola"] = ("'fckMpa': 30", Parabola),
        ["C70 parabola"] = ("'fckMpa': 70", e =>
            e <= 0 ? 0 : 70 * (1 - Math.Pow(Math.Max(1 - e / 0.002415876924, 0), 1.43744))
        ),
        ["C70 bilinear"] = ("'fckMpa': 70, 'bilinear': {}", e => 70 * Math.Clamp(e / 0.002025, 0, 1)),
        ["Hognestad"] = ("'fckMpa': 30, 'hognestad': {'softening': 0.2}", e =>
            e <= 0.002 ? Parabola(e) : 30 - 6 * (e - 0.002) / 0.0015
        ),
        ["Saenz"] = ("'fckMpa': 30, 'modulusMpa': 33000, 'saenz': {'peakStrain': 0.002}", e =>
            e <= 0 ? 0 : 33_000 * e / (1 + 0.2 * (e / 0.002) + Math.Pow(e / 0.002, 2))
        ),

        // Table 3.1 for C30: εc1 = 0.7·38^0.31 ‰, Ecm = 32.837 GPa, so k = 2.4846.
        ["Sargin"] = ("'fckMpa': 30, 'sargin': {}", e =>
            e / 0.00216187687 is > 0 and var n ? 30 * (2.48460186 * n - n * n) / (1 + 0.48460186 * n) : 0
        ),
        ["points"] = (
            "'fckMpa': 30, 'points': {'points': [{}, {'strain': 0.001, 'stressMpa': 25}, {'strain': 0.002, 'stressMpa': 30}, {'strain': 0.004, 'stressMpa': 20}]}",
            e =>
                e <= 0 ? 0
                : e < 0.001 ? 25_000 * e
                : e < 0.002 ? 20 + 5000 * e
                : 40 - 5000 * e
        ),
        ["brittle"] = (InTension("BRITTLE'"), e => e >= 0 ? Parabola(e)
            : e > -1e-4 ? 30_000 * e
            : 0),
        ["NBR tension"] = (InTension("NBR_BILINEAR'"), e => e >= 0 ? Parabola(e)
            : e > -0.9e-4 ? 30_000 * e
            : e > -1.5e-4 ? -2.7 + 0.3 * (e + 0.9e-4) / 0.6e-4
            : 0),
        ["Carreira and Chu"] = (InTension("CARREIRA_CHU'"), e =>
            e >= 0 ? Parabola(e) : -3 * 2.34383224 * (-e / 1e-4) / (1.34383224 + Math.Pow(-e / 1e-4, 2.34383224))
        ),
        ["Vecchio and Collins"] = (InTension("VECCHIO_COLLINS', 'alpha': 0.7"), e => e >= 0 ? Parabola(e)
            : e > -1e-4 ? 30_000 * e
            : -2.1 / (1 + Math.Sqrt(-500 * e))),
    };

    public static TheoryData<string> Names => [.. Concretes.Keys];

    [Theory, MemberData(nameof(Names))]
    public void Concrete_follows_its_formula_on_every_branch(string name)
    {
        ConcreteMaterial concrete = Read(Concretes[name].Json);
        for (double strain = -0.004003; strain < concrete.UltimateStrain; strain += 1e-5)
        {
            Near(Concretes[name].Stress(strain), concrete.StressAt(strain), 2e-4, strain);
            Near(
                (concrete.StressAt(strain + 1e-10) - concrete.StressAt(strain - 1e-10)) / 2e-10,
                concrete.Law.At(strain).Modulus,
                0.1,
                strain
            );
        }
    }

    [Theory, MemberData(nameof(Names))]
    public void A_hollow_section_matches_a_fibre_mesh_and_its_tangent_matches_differences(string name)
    {
        Integrator integrator = new(
            new(
                [
                    new(Outlines.Rectangle(400, 600, -200, -300), Read(Concretes[name].Json))
                    {
                        Holes = [Outlines.Rectangle(200, 300, -100, -150)],
                    },
                ],
                []
            )
        );
        foreach (Vec3 plane in (Vec3[])[new(2e-4, 6e-6, 3e-6), new(-1e-4, -5e-7, 7e-7), new(1.9e-3, 1e-6, 1e-7)])
        {
            Vec3 mesh = FibreMesh.Forces(
                400,
                600,
                (x, y) => Math.Abs(x) > 100 || Math.Abs(y) > 150,
                Concretes[name].Stress,
                plane
            );
            SectionPropertyTests.AssertSameForces(integrator.Section, mesh, integrator.At(plane).Force, 2e-4);
            SectionPropertyTests.AssertTangentMatchesDifferences(integrator, plane);
        }
    }

    [Theory]
    [InlineData("'fykMpa': 500", 0.001, 200)]
    [InlineData("'fykMpa': 500", 0.03, 500)]
    [InlineData("'fykMpa': 500, 'gammaS': 1.25", 0.03, 400)]
    [InlineData("'fykMpa': 500, 'hardening': {'ratio': 1.2, 'strain': 0.0525}", 0.0275, 550)]
    [InlineData("'fykMpa': 500, 'hardening': {'ratio': 1.2, 'strain': 0.02}", 0.03, 600)]
    [InlineData(
        "'fykMpa': 500, 'trilinear': {'first': {'ratio': 1.1, 'strain': 0.0125}, 'second': {'ratio': 1.2, 'strain': 0.0525}}",
        0.0075,
        525
    )]
    [InlineData(
        "'fykMpa': 500, 'trilinear': {'first': {'ratio': 1.1, 'strain': 0.0125}, 'second': {'ratio': 1.2, 'strain': 0.0525}}",
        0.0325,
        575
    )]
    // r = 0.1, m = (1.5·16 − 7)/0.15 = 113.33; at a = 0.05: 7.6667/5 + 0.05·(−53.333)/32 = 1.45.
    [InlineData(
        "'fykMpa': 400, 'curvedHardening': {'onsetStrain': 0.01, 'peak': {'ratio': 1.5, 'strain': 0.11}}",
        0.009,
        400
    )]
    [InlineData(
        "'fykMpa': 400, 'curvedHardening': {'onsetStrain': 0.01, 'peak': {'ratio': 1.5, 'strain': 0.11}}",
        0.06,
        580
    )]
    [InlineData(
        "'fykMpa': 400, 'curvedHardening': {'onsetStrain': 0.01, 'peak': {'ratio': 1.5, 'strain': 0.11}}",
        0.1099999,
        600
    )]
    public void Steel_has_this_stress_both_ways(string json, double strain, double stress)
    {
        SteelMaterial steel = ReadSteel(json);
        Close(stress, steel.StressAt(strain), 1e-9);
        Close(-stress, steel.StressAt(-strain), 1e-9);
        Near(
            (steel.StressAt(-strain + 1e-8) - steel.StressAt(-strain - 1e-8)) / 2e-8,
            steel.Law.At(-strain).Modulus,
            0.01
        );
    }

    [Fact]
    public void Steel_by_points_keeps_tension_and_compression_apart()
    {
        SteelMaterial frp = ReadSteel("'gammaS': 1.25, 'points': {'tension': [{'strain': 0.015, 'stressMpa': 2500}]}");
        Close(-1000, frp.StressAt(-0.0075), 1e-12);
        Assert.Equal((0, 0.015), (frp.StressAt(0.002), frp.UltimateStrain));
    }

    private static double Parabola(double e) => e <= 0 ? 0 : 30 * (1 - Math.Pow(Math.Max(1 - e / 0.002, 0), 2));

    private static string InTension(string model) =>
        $"'fckMpa': 30, 'modulusMpa': 30000, 'tension': {{'strengthMpa': 3, 'model': 'TENSION_MODEL_{model}}}";

    private static ConcreteMaterial Read(string json) =>
        Checked(scope =>
            new ConcreteReader(Parse<Concrete>($"{{{json.Replace('\'', '"')}}}"), Nominal, scope).Read(
                SectionUse.Capacity
            )
        );

    private static SteelMaterial ReadSteel(string json) =>
        Checked(scope => SteelReader.Read(Parse<Steel>($"{{{json.Replace('\'', '"')}}}"), Nominal, scope));

    private static T Checked<T>(Func<FieldScope, T?> read)
    {
        FieldScope scope = new();
        T? material = read(scope);
        scope.ThrowIfRefused();
        return material!;
    }
}
