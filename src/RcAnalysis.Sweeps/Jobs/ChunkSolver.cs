using System.Text;
using Google.Protobuf;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Core;
using RcAnalysis.Sweeps.Planning;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Sweeps.Jobs;

/// <summary>Solves a run of cases.</summary>
internal class ChunkSolver
{
    private const int MostErrorBytes = 240;

    public virtual SolvedChunk Solve(SweepPlan plan, int chunk, int chunkSize, CancellationToken cancellation)
    {
        int first = chunk * chunkSize,
            count = Math.Min(chunkSize, plan.CaseCount - first),
            passing = 0,
            invalid = 0;
        IMessage request = plan.NewRequest();
        using MemoryStream bytes = new();
        using (CodedOutputStream output = StoredChunk.OpenWriter(bytes))
        {
            for (int index = first; index < first + count; index++)
            {
                cancellation.ThrowIfCancellationRequested();
                SweepResult result = SolveCase(plan, plan.Apply(index, request), cancellation);
                result.Index = index;
                output.WriteMessage(result);
                passing += result.Passes ? 1 : 0;
                invalid += result.Error.Length > 0 ? 1 : 0;
            }
        }
        return new(
            new()
            {
                Chunk = chunk,
                EngineVersion = Engine.Version,
                Results = bytes.ToArray(),
            },
            count,
            passing,
            invalid
        );
    }

    private static SweepResult SolveCase(SweepPlan plan, IMessage request, CancellationToken cancellation)
    {
        try
        {
            SweepResult result = plan.Kind.Solve(request, cancellation);
            if (plan.Definition.Prices is { } prices && result.Quantities is { } used)
            {
                result.Cost =
                    prices.ConcretePerM3 * used.ConcreteM3PerM
                    + prices.SteelPerKg * used.SteelKgPerM
                    + prices.FormworkPerM2 * used.FormworkM2PerM;
            }
            return result;
        }
        catch (Exception error) when (error is RefusalException or NotConvergedException)
        {
            string text = error.Message;
            while (Encoding.UTF8.GetByteCount(text) > MostErrorBytes)
                text = text[..Math.Min(text.Length - 1, MostErrorBytes)];
            return new() { Error = text };
        }
    }
}
