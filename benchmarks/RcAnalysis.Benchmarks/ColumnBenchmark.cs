using RcAnalysis.Analyses.Columns;
using RcAnalysis.Core.Columns;

namespace RcAnalysis.Benchmarks;

/// <summary>A biaxial analysis with its failure load, on the nominal basis.</summary>
internal static class ColumnBenchmark
{
    public static Task RunAsync()
    {
        Header("Length", "Ends by", "Stations", "Integrations", "Time", "Time for each station, over the first row's");
        double? first = null;
        foreach (
            (double length, int intervals) in new[]
            {
                (7000.0, 24),
                (7000, 48),
                (7000, 96),
                (7000, 384),
                (2000, 24),
                (14_000, 24),
            }
        )
        {
            ColumnRequest request = Example<ColumnRequest>("columns/lobby.column.json");
            (request.Rules.Basis, request.LengthMm) = (Basis.Nominal, length);
            ColumnCheck check = ColumnReader.Read(request);
            GeneralMethod Method() => new(check.Column, check.Model, intervals, default);
            GeneralMethod counted = Method();
            ColumnResult result = counted.Analyze(check.Load);
            double seconds = Seconds(() => Method().Analyze(check.Load))[0];
            first ??= seconds / (intervals + 1);
            Row(
                $"{length / 1000} m",
                result.LosesStability ? "Stability" : "Section",
                $"{intervals + 1}",
                $"{counted.Integrations:N0}",
                $"{seconds * 1e3:F2} ms",
                $"{seconds / (intervals + 1) / first:F2}"
            );
        }
        return Task.CompletedTask;
    }
}
