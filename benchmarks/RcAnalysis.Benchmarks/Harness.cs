using System.Diagnostics;
using Google.Protobuf;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Benchmarks;

/// <summary>Timing for comparisons whose baseline may be another process.</summary>
internal static class Harness
{
    public const string Scratch = "artifacts/benchmark-data";

    public static T Example<T>(string name)
        where T : IMessage, new() => RequestReader.Read<T>(File.ReadAllBytes(Path.Combine("examples", name)));

    /// <summary>
    /// Median seconds for a call of each action, after a warm-up. They take turns, so a busy machine slows them alike.
    /// </summary>
    public static double[] Seconds(params Action[] actions) =>
        [.. Rounds(11, 0.04, actions).Select(times => times.Order().ElementAt(5))];

    /// <summary>
    /// The same, as the mean of many more turns. On a shared machine that flips between two speeds, a median flips too.
    /// </summary>
    public static double[] MeanSeconds(int turns, double secondsEach, params Action[] actions) =>
        [.. Rounds(turns, secondsEach, actions).Select(times => times.Average())];

    /// <summary>
    /// An empty folder among the build's artifacts, which are on a real disk as a temporary folder may not be.
    /// </summary>
    public static string NewFolder() =>
        Directory.CreateDirectory(Path.Combine(Scratch, Guid.NewGuid().ToString("N"))).FullName;

    public static long AllocatedBytes(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    public static void Header(params string[] titles)
    {
        Console.WriteLine();
        Row(titles);
        Row([.. titles.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>For each action, the seconds for a call in each turn.</summary>
    private static IEnumerable<double[]> Rounds(int turns, double secondsEach, Action[] actions)
    {
        foreach (Action action in actions)
            Round(action, 0.5);
        double[][] rounds =
        [
            .. Enumerable.Range(0, turns).Select(_ => actions.Select(action => Round(action, secondsEach)).ToArray()),
        ];
        return actions.Select((_, i) => rounds.Select(round => round[i]).ToArray());
    }

    private static double Round(Action action, double seconds)
    {
        Stopwatch watch = Stopwatch.StartNew();
        int calls = 0;
        for (; watch.Elapsed.TotalSeconds < seconds; calls++)
            action();
        return watch.Elapsed.TotalSeconds / calls;
    }
}
