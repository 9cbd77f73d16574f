using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Tests.Beams;

/// <summary>A beam from far beyond good practice, so that every branch of the solvers is reached.</summary>
internal sealed record RandomBeam(int Seed, Beam Beam, DesignRules Rules, TrussOptions Options, BeamActions[] Loads)
{
    public BeamSolver Solver { get; } = new(Beam, Rules, Options);

    public bool IsNbr => Rules.Code is DesignCode.Nbr2014 or DesignCode.Nbr2023;

    public static IEnumerable<RandomBeam> Many(int count, int loads = 8) =>
        Enumerable.Range(0, count * Effort).Select(seed => Create(seed, loads));

    public static RandomBeam Create(int seed, int loads)
    {
        Random random = new(seed);
        double b = random.LogBetween(130, 1200),
            h = random.LogBetween(200, 2000),
            fyk = random.Pick(250.0, 420, 500, 600, 700);
        BeamChord Chord(double least) =>
            new(b * h * random.LogBetween(least, 0.04), random.Between(30, 60), random.Next(4) == 0 ? 300 : fyk);
        BeamChord bottom = Chord(0.001);
        Beam beam = new()
        {
            Width = b,
            Height = h,
            Bottom = bottom,
            Top = random.Next(5) == 0 ? bottom : Chord(0.0002),
            Stirrups = new(
                b * 100 * random.LogBetween(0.0002, 0.015),
                100,
                random.Between(15, 30),
                random.Pick(250.0, 420, 600),
                random.Pick(2, 2, 3, 4)
            ),
            Fck = random.LogBetween(12, 90),
        };
        bool research = seed % 4 >= 2,
            nbr = seed % 2 == 0;
        DesignRules rules = new(
            nbr ? random.Pick(DesignCode.Nbr2014, DesignCode.Nbr2023) : DesignCode.Aashto2014,
            research || random.Next(3) == 0
        );
        TrussOptions options = (nbr ? random.Next(10) : -1) switch
        {
            0 => new() { Research = research, ShearModelI = true },
            1 => new() { Research = research, StrutAngleDeg = random.Between(30, 45) },
            _ => new() { Research = research },
        };

        BeamSurface surface = new(new(beam, rules, options), 1);
        double Share() =>
            random.Next(6) switch
            {
                0 => 0,
                1 => random.LogBetween(0.001, 1),
                _ => random.NextDouble(),
            };
        return new(
            seed,
            beam,
            rules,
            options,
            [
                .. Enumerable
                    .Range(0, int.MaxValue)
                    .Select(_ => new BeamActions(
                        Share() * (random.Next(4) == 0 ? -surface.HoggingCapacity : surface.Capacities.Moment),
                        Share() * surface.Capacities.Torsion * random.Pick(1, -1),
                        Share() * surface.Capacities.Shear * random.Pick(1, -1)
                    ))
                    .Where(load => load != default)
                    .Take(loads),
            ]
        );
    }

    public override string ToString() => $"Seed {Seed}";
}
