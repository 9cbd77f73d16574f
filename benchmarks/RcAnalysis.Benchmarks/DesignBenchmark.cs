using System.Diagnostics;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Beams.Design;
using RcAnalysis.Core.Codes;
using RcAnalysis.Tests.Beams;

namespace RcAnalysis.Benchmarks;

/// <summary>A design for 20 loads from a standard catalogue, against checking every candidate.</summary>
internal static class DesignBenchmark
{
    private const int Count = 1000;
    private const int Sampled = 200;

    public static Task RunAsync()
    {
        DesignBrief[] briefs = [.. Enumerable.Range(0, Count).Select(seed => RandomBrief.Create(seed, 20))];
        foreach (DesignBrief brief in briefs[..200])
            Measure(brief);
        Trial[] trials = [.. briefs.Select(Measure)];
        Header(
            "Code",
            "Outlines",
            "With no design",
            "Candidates, median",
            "Median",
            "Worst",
            "Of checking all: median",
            "Worst"
        );
        foreach (IGrouping<string, Trial> family in trials.GroupBy(trial => trial.Family))
            Summarise(family.Key, [.. family]);
        Summarise("All", trials);
        int over = trials.Count(trial => trial.Share > 0.01);
        double total = trials.Sum(trial => trial.Seconds);
        Console.WriteLine(
            $"\nAll {Count:N0} took {total:F1} s, and {over} cost more than 1 % of checking every candidate."
        );
        return Task.CompletedTask;
    }

    private static void Summarise(string name, Trial[] trials) =>
        Row(
            name,
            $"{trials.Length:N0}",
            $"{trials.Count(trial => !trial.HasDesign)}",
            $"{Median(trials, trial => trial.Candidates):N0}",
            $"{1e3 * Median(trials, trial => trial.Seconds):F1} ms",
            $"{1e3 * trials.Max(trial => trial.Seconds):F0} ms",
            $"{100 * Median(trials, trial => trial.Share):F4} %",
            $"{100 * trials.Max(trial => trial.Share):F2} %"
        );

    private static double Median(Trial[] trials, Func<Trial, double> value) =>
        trials.Select(value).Order().ElementAt(trials.Length / 2);

    /// <summary>With the required areas, or with the obstacle and the sizes that would do.</summary>
    private static Trial Measure(DesignBrief brief)
    {
        Stopwatch watch = Stopwatch.StartNew();
        BeamDesigner designer = new(brief, 5, CancellationToken.None);

        if (designer.Cages.Length > 0)
        {
            designer.FindRequired();
        }
        else
        {
            designer.FindObstacle();
            designer.FindLeastHeight(double.MaxValue);
            designer.FindLeastWidth(double.MaxValue);
        }
        double seconds = watch.Elapsed.TotalSeconds;
        (double candidates, double secondsForAll) = CheckEveryCandidate(brief);
        return new(
            brief.Rules.Standard.Family,
            designer.Cages.Length > 0,
            seconds,
            candidates,
            seconds / secondsForAll
        );
    }

    /// <summary>Timed on a sample. Only the candidates whose chords meet their own rules are counted.</summary>
    private static (double Candidates, double Seconds) CheckEveryCandidate(DesignBrief brief)
    {
        CageFamily[] families = [.. CageFamily.AllOf(brief, new(int.MaxValue, CancellationToken.None))];
        double candidates = families.Sum(family =>
            1.0 * family.Bottom.Length * family.Top.Length * family.Side.Length * family.Spacings.Length
        );
        Random random = new(0);
        List<RuleBreach> breaches = [];
        BeamCapacity[] results = new BeamCapacity[brief.Loads.Length];
        Stopwatch watch = Stopwatch.StartNew();
        for (int i = 0; i < Sampled; i++)
        {
            CageFamily family = random.Pick(families);
            CageIndex cage = family.Whole.Heaviest;
            for (int part = 0; part < CagePart.Count; part++)
                cage[part] = random.Next(cage[part] + 1);
            BeamSolver solver = brief.SolverFor(brief.BeamOf(family.CageAt(cage)));
            solver.Check(brief.Loads, results);
            breaches.Clear();
            solver.AddBreaches(breaches);
            for (int load = 0; load < results.Length; load++)
                solver.AddBreaches(brief.Loads[load], results[load], breaches);
        }
        return (candidates, candidates * watch.Elapsed.TotalSeconds / Sampled);
    }

    private sealed record Trial(string Family, bool HasDesign, double Seconds, double Candidates, double Share);
}
