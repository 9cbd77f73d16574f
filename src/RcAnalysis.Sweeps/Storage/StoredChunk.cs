using System.IO.Compression;
using Google.Protobuf;

namespace RcAnalysis.Sweeps.Storage;

/// <summary>
/// The results of a run of cases, stored as one row: a row for each case would cost more than solving it.
/// </summary>
internal sealed class StoredChunk
{
    public int Chunk { get; init; }
    public string EngineVersion { get; init; } = "";
    public byte[] Results { get; init; } = [];

    /// <summary>
    /// Dispose of it to finish the bytes. Gzip costs less here than PostgreSQL's own compression would there, and adds
    /// a checksum.
    /// </summary>
    public static CodedOutputStream OpenWriter(Stream bytes) =>
        new(new GZipStream(bytes, CompressionLevel.Fastest, leaveOpen: true), 64 << 10);

    public IEnumerable<SweepResult> Read()
    {
        using CodedInputStream input = new(new GZipStream(new MemoryStream(Results), CompressionMode.Decompress));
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
