using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Beams.Solving;
using RcAnalysis.Core.Codes;
using RcAnalysis.Tests.Beams;

namespace RcAnalysis.Benchmarks;

/// <summary>Flanged and hollow beams under each code, on one thread.</summary>
internal static class RealBeamBenchmark
{
    private static readonly DesignCode[] Codes =
    [
        DesignCode.Nbr2023,
        DesignCode.Eurocode2004,
        DesignCode.AciMetric2019,
        DesignCode.Aashto2020,
    ];

    private static readonly Beam Tee = new()
    {
        Width = 350,
        Height = 700,
        Fck = 30,
        TopFlange = new(Width: 1200, Thickness: 150),
        Bottom = new(Area: 2454, AxisDistance: 52, Fyk: 500),
        Top = new(Area: 603, AxisDistance: 48, Fyk: 500),
        Side = new(Area: 452, Fyk: 500),
        Stirrups = new(LegArea: 78.5, Spacing: 125, AxisDistance: 35, Fyk: 500),
    };

    private static readonly Beam Box = new()
    {
        Width = 1500,
        Height = 1400,
        Fck = 35,
        TopFlange = new(Width: 3000, Thickness: 200),
        Hollow = new(Web: 250, Top: 200, Bottom: 200),
        Bottom = new(Area: 12_000, AxisDistance: 70, Fyk: 500),
        Top = new(Area: 4000, AxisDistance: 60, Fyk: 500),
        Side = new(Area: 2400, Fyk: 500),
        Stirrups = new(LegArea: 201, Spacing: 125, AxisDistance: 45, Fyk: 500),
    };

    public static Task RunAsync()
    {
        Header(
            "Beam",
            "Code",
            "SciPy",
            "Surface",
            "Ratio",
            "SciPy's r less ours",
            "8 loads",
            "With N, over that",
            "1 load",
            "With N, over that"
        );
        foreach (DesignCode code in Codes)
        {
            Compare("Tee", Tee, code);
            Compare("Box", Box, code);
        }
        return Task.CompletedTask;
    }

    /// <summary>
    /// Ten million rays of the tests' random beams. A third are rays of a surface, most at a held axial force.
    /// </summary>
    public static Task RunRandomRaysAsync()
    {
        const int LoadsEach = 64;
        BeamCapacity[] results = new BeamCapacity[LoadsEach];
        long rays = 0;
        int failures = 0;
        for (int seed = 0; rays < 10_000_000; seed++)
        {
            RandomBeam sample = RandomBeam.Real(seed, LoadsEach);
            bool isSurface = seed % 3 == 0;
            BeamSolver solver = isSurface ? sample.Solver.ForSurface(sample.HeldAxial()) : sample.Solver;
            BeamActions[] loads = isSurface
                ? [.. sample.Loads.Select(load => load with { Axial = 0, PeakMoment = 0 })]
                : sample.Loads;
            try
            {
                solver.Check(loads, results);
                failures += results.Count(result => !double.IsFinite(result.Utilization));
            }
            catch (Core.NotConvergedException)
            {
                Console.Error.WriteLine($"Not converged: {sample}");
                failures++;
            }
            rays += LoadsEach;
        }
        Header("Rays", "Solved again by bracketing", "Failures to converge");
        Row($"{rays:N0}", $"{BracketingSolver.Count:N0}", $"{failures}");
        return Task.CompletedTask;
    }

    private static void Compare(string name, Beam beam, DesignCode code)
    {
        BeamActions[] rays = new BeamActions[256];
        BeamCapacity[] points = new BeamCapacity[256];
        DesignRules nominal = new(code, nominal: true);
        void Surface() => new BeamSurface(new(beam, nominal)).Solve(0, rays, points);
        Surface();
        Dictionary<string, object> shape = new()
        {
            ["family"] = nominal.Standard.Family,
            ["box"] = beam.Hollow is not null,
            ["bw"] = beam.WebWidth,
            ["bf"] = beam.TopFlange!.Value.Width,
            ["tf"] = beam.TopFlange.Value.Thickness,
            ["side"] = beam.SideArea,
        };
        using SciPyBaseline scipy = new("slsqp_real_beams.py", beam, rays, shape);
        double[] surface = MeanSeconds(turns: 10, secondsEach: 0.2, scipy.Solve, Surface);
        double[] checks = TimeChecks(beam, new(code), rays);
        Row(
            name,
            nominal.Standard.Name,
            $"{surface[0] * 1e3:F0} ms",
            $"{surface[1] * 1e6:F1} µs",
            $"{surface[0] / surface[1]:N0}",
            scipy.Difference(points),
            $"{checks[0] * 1e6:F2} µs",
            $"{checks[1] / checks[0]:F1}",
            $"{checks[2] * 1e6:F2} µs",
            $"{checks[3] / checks[2]:F1}"
        );
    }

    /// <summary>
    /// Eight loads and then one, each without and with N, set-up included. N is up to 0.3 of the range either way.
    /// </summary>
    private static double[] TimeChecks(Beam beam, DesignRules rules, BeamActions[] rays)
    {
        Random random = new(1);
        BeamActions[] plain = [.. rays.Select(ray => ray.Scaled(0.5))];
        random.Shuffle(plain);
        (double tension, double compression) = new BeamSolver(beam, rules).AxialRange(turnedOverToo: false);
        BeamActions[] withAxial =
        [
            .. plain.Select(load =>
                load with
                {
                    Axial = 0.3 * random.NextDouble() * (random.Next(2) == 0 ? tension : compression),
                }
            ),
        ];
        BeamCapacity[] results = new BeamCapacity[8];
        Action Check(BeamActions[] loads, int count)
        {
            int next = 0;
            return () =>
            {
                next = (next + 8) % loads.Length;
                new BeamSolver(beam, rules).Check(loads.AsSpan(next, count), results);
            };
        }
        return MeanSeconds(
            turns: 100,
            secondsEach: 0.002,
            Check(plain, 8),
            Check(withAxial, 8),
            Check(plain, 1),
            Check(withAxial, 1)
        );
    }
}
