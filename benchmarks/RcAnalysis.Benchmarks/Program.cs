using RcAnalysis.Benchmarks;

Dictionary<string, Func<Task>> benchmarks = new()
{
    ["beams"] = BeamSolverBenchmark.RunAsync,
    ["real-beams"] = RealBeamBenchmark.RunAsync,
    ["random-rays"] = RealBeamBenchmark.RunRandomRaysAsync,
    ["design"] = DesignBenchmark.RunAsync,
    ["transport"] = TransportBenchmark.RunAsync,
    ["sweeps"] = SweepBenchmark.RunAsync,
    ["sections"] = SectionBenchmark.RunAsync,
    ["block-sections"] = BlockSectionBenchmark.RunAsync,
    ["columns"] = ColumnBenchmark.RunAsync,
    ["frames"] = FrameBenchmark.RunAsync,
    ["many-loads"] = FrameBenchmark.RunLoadsAsync,
    ["load"] = LoadBenchmark.RunAsync,
};
if (args is ["torsion-tests", var path] && File.Exists(path))
{
    TorsionTests.Run(path);
    return 0;
}
if (args is ["release", var build] && Directory.Exists(build))
{
    ReleaseBenchmark.Run(build);
    return 0;
}
if (args.Length == 0 || !args.All(benchmarks.ContainsKey))
{
    Console.Error.WriteLine(
        $"From the repository's root, name one or more of: {string.Join(", ", benchmarks.Keys)}. Or give torsion-tests and the path of their file, or release and the folder of its build."
    );
    return 2;
}
foreach (string name in args)
    await benchmarks[name]();
if (Directory.Exists(Scratch))
    Directory.Delete(Scratch, recursive: true);
return 0;
