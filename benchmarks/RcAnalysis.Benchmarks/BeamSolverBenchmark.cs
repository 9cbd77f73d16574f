using RcAnalysis.Analyses.Beams;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Benchmarks;

/// <summary>A 256-point surface with tags and gains on one thread, against SciPy's SLSQP on the same rays.</summary>
internal static class BeamSolverBenchmark
{
    public static Task RunAsync()
    {
        Header(
            "Beam",
            "Code",
            "Formulation",
            "SciPy",
            "Default",
            "Ratio",
            "1 lane",
            $"{Wide.Count} lanes",
            "Its ratio",
            "SQP",
            "Bytes a ray",
            "SciPy's r less ours"
        );
        foreach ((string name, string file) in new[] { ("S1 to S7", "s1-s7-nbr"), ("Spandrel", "spandrel") })
        {
            Beam beam = BeamSurfaceAnalysis
                .Read(Example<BeamSurfaceRequest>($"beams/{file}.surface.json"))
                .Problem.Beam with
            {
                Side = null,
            };
            foreach (DesignCode code in new[] { DesignCode.Nbr2014, DesignCode.Aashto2014 })
            {
                Compare(name, beam, new(code, nominal: true), research: false);
                Compare(name, beam, new(code, nominal: true), research: true);
            }
        }
        return Task.CompletedTask;
    }

    private static void Compare(string name, Beam beam, DesignRules rules, bool research)
    {
        BeamActions[] rays = new BeamActions[256];
        BeamCapacity[] points = new BeamCapacity[256];
        BeamSolver solver = new(beam, rules, new() { Research = research });
        void Whole(bool sqp) =>
            new BeamSurface(new(beam, rules, new() { Research = research, UseSqp = sqp })).Solve(0, rays, points);
        Whole(sqp: false);
        using SciPyBaseline scipy = new(
            "slsqp_baseline.py",
            beam,
            rays,
            new() { ["nbr"] = rules.Code == DesignCode.Nbr2014, ["research"] = research }
        );
        double[] times = MeanSeconds(
            turns: 12,
            secondsEach: 0.1,
            () => solver.Check(rays, points, Scalar.Count),
            () => solver.Check(rays, points, Wide.Count),
            () => Whole(sqp: true),
            scipy.Solve,
            () => Whole(sqp: false)
        );
        double oneLane = times[0],
            oneRegister = times[1],
            sqp = times[2],
            baseline = times[3],
            whole = times[4];
        long bytes = AllocatedBytes(() => solver.Check(rays, points));
        Row(
            name,
            rules.Standard.Family,
            research ? "research" : "code",
            $"{baseline * 1e3:F0} ms",
            $"{whole * 1e6:F1} µs",
            $"{baseline / whole:N0}",
            $"{oneLane * 1e6:F0} µs",
            $"{oneRegister * 1e6:F1} µs",
            $"{baseline / oneRegister:N0}",
            $"{sqp * 1e3:F0} ms",
            $"{bytes / 256.0:G2}",
            scipy.Difference(points)
        );
    }
}
