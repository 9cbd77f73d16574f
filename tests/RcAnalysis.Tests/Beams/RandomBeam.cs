using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Tests.Beams;

/// <summary>A beam from far beyond good practice, so that every branch of the solvers is reached.</summary>
internal sealed record RandomBeam(int Seed, Beam Beam, DesignRules Rules, TrussOptions Options, BeamActions[] Loads)
{
    public BeamSolver Solver { get; } = new(Beam, Rules, Options);

    public bool IsReal { get; init; }

    public (double Least, double Most) AngleRange =>
        Rules.Code switch
        {
            DesignCode.Nbr2014 or DesignCode.Nbr2023 => (30, 45),
            DesignCode.Aashto2014 or DesignCode.Aashto2020 => (29, 50),
            DesignCode.Eurocode2004 => (21.8, 45),
            _ => (30, 60),
        };

    public static IEnumerable<RandomBeam> Many(int count, int loads = 8) =>
        Enumerable.Range(0, count * Effort).SelectMany(seed => new[] { Create(seed, loads), Real(seed, loads) });

    /// <summary>A plain rectangle under M, T and V, in either formulation.</summary>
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

    /// <summary>
    /// Any shape under any code, with side bars, and with N of either sign and a peak moment in some of its loads.
    /// </summary>
    public static RandomBeam Real(int seed, int loads)
    {
        Random random = new(~seed);
        Beam beam = Create(seed, 0).Beam;
        double b = beam.Width;
        double h = beam.Height;
        BeamFlange? Flange(int oneIn) =>
            random.Next(oneIn) > 0 ? null : new(b * random.LogBetween(1, 6), h * random.Between(0.05, 0.3));
        bool isBox = random.Next(3) == 0;
        beam = beam with
        {
            TopFlange = Flange(2),
            BottomFlange = Flange(4),
            Hollow = isBox
                ? new(b * random.Between(0.08, 0.45), h * random.Between(0.05, 0.35), h * random.Between(0.05, 0.35))
                : null,
            Side = random.Next(2) == 0 ? new(b * h * random.LogBetween(0.0003, 0.02), random.Pick(300.0, 500)) : null,
            Stirrups = beam.Stirrups with { Legs = isBox ? random.Pick(2, 4) : beam.Stirrups.Legs },
        };
        DesignRules rules = new(Enum.GetValues<DesignCode>()[seed % 7], nominal: random.Next(4) == 0);
        bool fixesAngle = rules.Standard.Beams!.Choices.StrutAngleDeg is not null && random.Next(8) == 0;
        TrussOptions options = new()
        {
            CountCompressedBars = random.Next(3) == 0,
            StrutAngleDeg = fixesAngle ? random.Between(30, 45) : null,
        };

        BeamSolver solver = new(beam, rules, options);
        BeamSurface surface = new(solver, 1);
        (double tension, double compression) = solver.AxialRange(turnedOverToo: false);
        double Share() =>
            random.Next(6) switch
            {
                0 => 0,
                1 => random.LogBetween(0.001, 1),
                _ => random.NextDouble(),
            };
        BeamActions Load()
        {
            double moment = Share() * (random.Next(4) == 0 ? -surface.HoggingCapacity : surface.Capacities.Moment);
            double peak = Math.Abs(moment) + random.Pick(0, Share() * 0.3 * surface.Capacities.Moment);
            return new(
                moment,
                Share() * surface.Capacities.Torsion,
                Share() * surface.Capacities.Shear * random.Pick(1, -1)
            )
            {
                Axial = Share() * random.Pick(0, tension, compression),
                PeakMoment = random.Next(3) == 0 ? peak : 0,
            };
        }
        IEnumerable<BeamActions> all = Enumerable
            .Range(0, int.MaxValue)
            .Select(_ => Load())
            .Where(load => load with { PeakMoment = 0 } != default);
        return new(seed, beam, rules, options, [.. all.Take(loads)]) { IsReal = true };
    }

    /// <summary>For a surface: 0, or a force of either sign that the beam carries either way up.</summary>
    public double HeldAxial()
    {
        if (!IsReal)
            return 0;
        Random random = new(Seed);
        (double tension, double compression) = Solver.AxialRange(turnedOverToo: true);
        return random.Pick(0, tension, compression) * random.Between(0.01, 0.98);
    }

    public override string ToString() => $"{(IsReal ? "Real" : "Plain")} seed {Seed}";
}
