using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace RcAnalysis.Analyses;

/// <summary>The service's own traces and metrics. They cost nothing until an exporter listens.</summary>
internal static class Telemetry
{
    public const string Name = "RcAnalysis";

    public static readonly ActivitySource Traces = new(Name);

    private static readonly Meter Meter = new(Name);
    private static readonly InstrumentAdvice<double> Seconds = new()
    {
        HistogramBucketBoundaries = [1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30],
    };

    public static readonly Histogram<double> SolveTime = Meter.CreateHistogram(
        "rcanalysis.solve.duration",
        "s",
        "Time to solve a call or a chunk, without waits for the client",
        advice: Seconds
    );
    public static readonly Counter<long> Points = Meter.CreateCounter<long>(
        "rcanalysis.points",
        "{point}",
        "Points streamed"
    );
    public static readonly Gauge<long> QueueDepth = Meter.CreateGauge<long>(
        "rcanalysis.sweep.queue_depth",
        "{case}",
        "Cases of running sweeps that are not solved yet"
    );
    public static readonly Counter<long> ChunkRetries = Meter.CreateCounter<long>(
        "rcanalysis.sweep.chunk_retries",
        "{chunk}",
        "Attempts at a chunk after its first"
    );
}
