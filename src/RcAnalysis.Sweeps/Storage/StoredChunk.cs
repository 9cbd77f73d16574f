using Google.Protobuf;

namespace RcAnalysis.Sweeps.Storage;

/// <summary>The results of a run of cases, stored as one row: a row for each case would cost more than solving it.</summary>
internal sealed class StoredChunk
{
    public int Chunk { get; init; }
    public string EngineVersion { get; init; } = "";
    public byte[] Results { get; init; } = [];

    public IEnumerable<SweepResult> Read()
    {
        using CodedInputStream input = new(Results);
        while (!input.IsAtEnd)
        {
            SweepResult result = new() { EngineVersion = EngineVersion };
            input.ReadMessage(result);
            yield return result;
        }
    }
}

/// <summary>A chunk that is ready to store, with what it adds to its sweep's counts.</summary>
internal sealed record SolvedChunk(StoredChunk Stored, int Done, int Passing, int Invalid);
