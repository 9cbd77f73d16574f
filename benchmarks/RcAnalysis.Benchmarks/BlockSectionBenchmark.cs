using System.Diagnostics;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Core;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Benchmarks;

/// <summary>A million random checks under ACI 318, where the block and φ make kinks, against Eurocode 2's.</summary>
internal static class BlockSectionBenchmark
{
    private const int Checks = 200_000;
    private const int Batch = 1000;

    public static Task RunAsync()
    {
        Header("Section", "Checks", "Not converged", "ACI", "Over EC2", "With the moment at constant N", "Over EC2");
        foreach (string name in (string[])["rectangle", "aci-tied", "circle", "ell", "hollow-pier"])
        {
            SectionSolver[] solvers = [SolverFor(name, Code.Aci31819), SolverFor(name, Code.Ec22004)];
            double[] alongRay = new double[2];
            double[] whole = new double[2];
            int failures = 0;

            // The codes take turns, so a busy machine slows them alike.
            foreach (SectionActions[] loads in SectionBenchmark.Loads(solvers[0].Section, Checks).Chunk(Batch))
            {
                foreach ((int i, SectionSolver solver) in solvers.Index())
                {
                    alongRay[i] += Time(loads, load => solver.Check(load), ref failures);
                    whole[i] += Time(loads, load => solver.MomentUtilization(load), ref failures);
                }
            }
            Row(
                name,
                $"{Checks:N0}",
                $"{failures}",
                $"{alongRay[0] / Checks * 1e6:F1} µs",
                $"{alongRay[0] / alongRay[1]:F2}",
                $"{whole[0] / Checks * 1e6:F1} µs",
                $"{whole[0] / whole[1]:F2}"
            );
        }
        return Task.CompletedTask;
    }

    private static SectionSolver SolverFor(string name, Code code)
    {
        SectionCheckRequest request = Example<SectionCheckRequest>($"sections/{name}.check.json");
        request.Rules = new() { Code = code };
        return SectionCheckAnalysis.Read(request).Problem.CreateSolver(default);
    }

    private static double Time(SectionActions[] loads, Action<SectionActions> solve, ref int failures)
    {
        long start = Stopwatch.GetTimestamp();
        foreach (SectionActions load in loads)
        {
            try
            {
                solve(load);
            }
            catch (NotConvergedException)
            {
                failures++;
            }
        }
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
