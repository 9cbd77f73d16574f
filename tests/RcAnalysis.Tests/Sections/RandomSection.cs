using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Tests.Sections;

/// <summary>
/// A star-shaped polygon, often concave, hollow, thin, prestressed or composite, with steel anywhere in it.
/// </summary>
internal sealed record RandomSection(int Seed, SectionRegion[] Regions, SectionBar[] Bars, bool Gross)
{
    public CrossSection Section { get; } = new(Regions, Bars, Gross);

    public static IEnumerable<RandomSection> Many(int count) =>
        Enumerable
            .Range(0, count * Effort)
            .SelectMany(seed =>
                seed % 2 == 0 ? [Create(seed), WithBlock(seed + 1_000_000)] : (RandomSection[])[Create(seed)]
            )
            .Where(sample => new SectionSolver(new Integrator(sample.Section)).CarriesItsPrestress);

    public static RandomSection Create(int seed) =>
        Create(seed, DesignCode.Nbr2014, DesignCode.Nbr2023, DesignCode.Eurocode2004);

    public static RandomSection WithBlock(int seed) =>
        Create(seed, DesignCode.Aci2019, DesignCode.AciMetric2019, DesignCode.Aashto2014, DesignCode.Aashto2020);

    /// <summary>φ, under a code that has one.</summary>
    public double FactorAt(Vec3 plane) => Section.Reduction?.FactorAt(plane) ?? 1;

    private static RandomSection Create(int seed, params DesignCode[] codes)
    {
        Random random = new(seed);
        DesignRules rules = new(random.Pick(codes));
        bool hasBlock = rules.Sections.Block is not null;
        double fck = random.Pick(20.0, 30, 45, 50, 60, 90),
            size = random.LogBetween(150, 1500),
            aspect = random.LogBetween(1, 6);
        ConcreteMaterial concrete =
            random.Next(5) == 0 && !hasBlock
                ? new(fck, rules.GammaC, CompressionLaws.Bilinear(rules.PeakStress(fck), fck), null)
                : new(fck, rules);
        SteelMaterial steel =
            random.Next(5) == 0
                ? new(SteelLaws.Multilinear(435, 200_000, (0.05, 1.08)), 0.045)
                : new(random.Pick(250.0, 500, 600), rules);

        int sides = random.Next(3, 11);
        SectionPoint[] outline =
            seed % 3 == 0
                ?
                [
                    new(size * aspect, size),
                    new(-size * aspect, size),
                    new(-size * aspect, -size),
                    new(size * aspect, -size),
                ]
                :
                [
                    .. Enumerable
                        .Range(0, sides)
                        .Select(i =>
                            (
                                Angle: Math.Tau * (i + random.Between(-0.2, 0.2)) / sides,
                                Radius: size * random.Between(0.4, 1)
                            )
                        )
                        .Select(p => new SectionPoint(
                            aspect * p.Radius * Math.Cos(p.Angle),
                            p.Radius * Math.Sin(p.Angle)
                        )),
                ];
        SectionPoint Toward(SectionPoint p, double share) => new(p.X * share, p.Y * share);
        SectionPoint[] core = [.. outline.Select(p => Toward(p, 0.3))];
        SectionRegion[] regions = random.Next(6) switch
        {
            0 => [new(outline, concrete) { Holes = [core] }],
            1 =>
            [
                new(outline, concrete),
                new(
                    core,
                    random.Next(2) == 0 && !hasBlock
                        ? new SteelMaterial(355, rules)
                        : new ConcreteMaterial(random.Pick(25, 70), rules)
                ),
            ],
            _ => [new(outline, concrete)],
        };

        double ratio = random.LogBetween(0.0005, 0.08),
            area = new CrossSection(regions, []).Area;
        SectionPoint[] places =
            random.Next(2) == 0
                ? [.. outline.Select(p => Toward(p, 0.85))]
                :
                [
                    .. Enumerable
                        .Range(0, random.Next(1, 14))
                        .Select(_ =>
                        {
                            int i = random.Next(outline.Length);
                            (SectionPoint a, SectionPoint b, double t) = (
                                outline[i],
                                outline[(i + 1) % outline.Length],
                                random.Pick(0, 0.5, random.NextDouble())
                            );
                            return Toward(
                                new(a.X + t * (b.X - a.X), a.Y + t * (b.Y - a.Y)),
                                random.Pick(0.9, random.Between(0.4, 0.98))
                            );
                        }),
                ];
        SectionBar[] bars = [.. places.Select(p => new SectionBar(p, ratio * area / places.Length, steel))];
        if (random.Next(6) == 0)
            bars[0] = new(places[0], 0.002 * area, new(1700, rules, 195_000, 0.02)) { Prestrain = 0.005 };
        return new(seed, regions, bars, random.Next(2) == 0);
    }

    /// <summary>
    /// A plane whose forces lie on the surface. Half are close to uniform tension or to the squash load.
    /// </summary>
    public Vec3 UltimatePlane(Random random)
    {
        double angle = random.Next(4) == 0 ? 90 * random.Next(4) : random.Between(0, 360);
        double place =
            random.Next(2) == 0 ? random.Between(-1, 1) : random.Pick(-1, 1) * (1 - random.LogBetween(1e-6, 0.6));
        Vec3 unit = ContourSolver.Direction(angle);
        unit = (1 - Math.Abs(place)) / Math.Sqrt(3 * Section.Layout.Inertia.Quadratic(unit) / Section.Area) * unit;
        return Section.Limits.Ultimate(unit with { Axial = place }, out _);
    }

    /// <summary>Half in any direction, and half a hair or more away from a point of the surface.</summary>
    public SectionActions Load(Random random)
    {
        Sym3 inertia = Section.Layout.Inertia;
        Vec3 any = new(
            random.Between(-1, 2) * inertia.AA,
            random.Between(-1, 1) * Math.Sqrt(inertia.AA * inertia.XX),
            random.Between(-1, 1) * Math.Sqrt(inertia.AA * inertia.YY)
        );
        return Section.ToReference(
            random.Next(2) == 0
                ? 10 * any
                : new Integrator(Section).At(UltimatePlane(random)).Force + random.LogBetween(1e-10, 0.1) * any
        );
    }

    public override string ToString() => $"Seed {Seed}";
}
