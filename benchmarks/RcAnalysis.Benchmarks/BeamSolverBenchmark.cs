using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Benchmarks;

/// <summary>A 256-point surface with tags and gains on one thread, against SciPy's SLSQP on the same rays.</summary>
internal static class BeamSolverBenchmark
{
    public static async Task RunAsync()
    {
        Header("Beam", "Code", "Formulation", "SciPy", "Default", "Ratio", "1 lane", $"{Wide.Count} lanes", "Its ratio", "SQP", "Bytes a ray", "SciPy's r less ours");
        foreach ((string name, string file) in new[] { ("S1 to S7", "s1-s7-nbr"), ("Spandrel", "spandrel") })
        {
            Beam beam = BeamSurfaceAnalysis.Read(Example<BeamSurfaceRequest>($"beams/{file}.surface.json")).Problem.Beam;
            foreach (DesignCode code in new[] { DesignCode.Nbr2014, DesignCode.Aashto2014 })
            {
                await CompareAsync(name, beam, new(code, nominal: true), research: false);
                await CompareAsync(name, beam, new(code, nominal: true), research: true);
            }
        }
    }

    private static async Task CompareAsync(string name, Beam beam, DesignRules rules, bool research)
    {
        BeamActions[] rays = new BeamActions[256];
        BeamCapacity[] points = new BeamCapacity[256];
        BeamSolver solver = new(beam, rules, new() { Research = research });
        void Whole(bool sqp) => new BeamSurface(new(beam, rules, new() { Research = research, UseSqp = sqp })).Solve(0, rays, points);
        Whole(sqp: false);
        using Process python = await StartSciPyAsync(beam, rules, research, rays);
        JsonNode scipy = null!;
        void Baseline()
        {
            python.StandardInput.WriteLine();
            scipy = JsonNode.Parse(python.StandardOutput.ReadLine()!)!;
        }
        double[] times = MeanSeconds(
            turns: 20,
            secondsEach: 0.1,
            () => solver.Check<Scalar>(rays, points),
            () => solver.Check<Wide>(rays, points),
            () => Whole(sqp: true),
            Baseline,
            () => Whole(sqp: false));
        double oneLane = times[0], oneRegister = times[1], sqp = times[2], baseline = times[3], whole = times[4];
        python.StandardInput.Close();
        long bytes = AllocatedBytes(() => solver.Check(rays, points));

        double[] errors = [.. points.Select((point, i) => (double)scipy[i]! * point.Utilization - 1)];
        Row(name, rules.Standard.Family, research ? "research" : "code", $"{baseline * 1e3:F0} ms", $"{whole * 1e6:F1} µs", $"{baseline / whole:N0}",
            $"{oneLane * 1e6:F0} µs", $"{oneRegister * 1e6:F1} µs", $"{baseline / oneRegister:N0}", $"{sqp * 1e3:F0} ms", $"{bytes / 256.0:G2}", $"{errors.Min():0e0} to {errors.Max():0e0}");
    }

    private static async Task<Process> StartSciPyAsync(Beam beam, DesignRules rules, bool research, BeamActions[] rays)
    {
        Process python = Process.Start(new ProcessStartInfo("/usr/bin/python3", "benchmarks/slsqp_baseline.py")
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { ["OPENBLAS_NUM_THREADS"] = "1" },
        })!;
        await python.StandardInput.WriteLineAsync(JsonSerializer.Serialize(new
        {
            nbr = rules.Code == DesignCode.Nbr2014,
            research,
            b = beam.Width,
            h = beam.Height,
            d = beam.Depth(hogging: false),
            c1 = beam.Corner,
            c2 = beam.Stirrups.AxisDistance,
            bottom = beam.Bottom.Area,
            top = beam.Top.Area,
            leg = beam.Stirrups.LegArea,
            s = beam.Stirrups.Spacing,
            fc = beam.Fck,
            fy = beam.Bottom.Fyk,
            fyw = beam.Stirrups.Fyk,
            es = beam.SteelModulus,
            rays = rays.Select(ray => new[] { ray.Moment, ray.Torsion, ray.Shear }),
        }));
        return python;
    }
}
