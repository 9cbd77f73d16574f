using System.Reflection;
using System.Runtime.Loader;

namespace RcAnalysis.Benchmarks;

/// <summary>This build against another, loaded beside it and run in turn.</summary>
internal static class ReleaseBenchmark
{
    public static void Run(string otherBuild)
    {
        AssemblyLoadContext context = new("other");
        foreach (string project in new[] { "Core", "Contracts", "Analyses" })
            context.LoadFromAssemblyPath(Path.GetFullPath($"RcAnalysis.{project}.dll", Path.GetFullPath(otherBuild)));
        Assembly twin = context.LoadFromAssemblyPath(typeof(ReleaseWorkloads).Assembly.Location);
        MethodInfo all = twin.GetType(typeof(ReleaseWorkloads).FullName!)!.GetMethod(nameof(ReleaseWorkloads.All))!;
        var others = (IEnumerable<(string[] Labels, Action[] Jobs)>)all.Invoke(null, null)!;

        Header(
            "Beam, mm",
            "Code",
            "Formulation",
            "Surface",
            "Ratio",
            "8 loads",
            "Ratio",
            "1 load",
            "Ratio",
            "CheckLoads",
            "Ratio"
        );
        foreach (((string[] labels, Action[] ours), (_, Action[] theirs)) in ReleaseWorkloads.All().Zip(others))
        {
            double[] times = MeanSeconds(turns: 120, secondsEach: 0.003, [.. ours, .. theirs]);
            string[] Compared(int job) => [$"{times[job] * 1e6:F2} µs", $"{times[job] / times[job + ours.Length]:F2}"];
            Row([.. labels, .. Enumerable.Range(0, ours.Length).SelectMany(Compared)]);
        }
    }
}
