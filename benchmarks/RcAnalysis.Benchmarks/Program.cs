using RcAnalysis.Benchmarks;

Dictionary<string, Func<Task>> benchmarks = new()
{
    ["beams"] = BeamSolverBenchmark.RunAsync,
    ["transport"] = TransportBenchmark.RunAsync,
};
if (args.Length == 0 || !args.All(benchmarks.ContainsKey))
{
    Console.Error.WriteLine($"From the repository's root, name one or more of: {string.Join(", ", benchmarks.Keys)}");
    return 2;
}
foreach (string name in args) await benchmarks[name]();
return 0;
