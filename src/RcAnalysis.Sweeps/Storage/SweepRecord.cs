using Google.Protobuf.WellKnownTypes;

namespace RcAnalysis.Sweeps.Storage;

/// <summary>A row of the sweeps table. Times are Unix milliseconds.</summary>
internal sealed record SweepRecord
{
    public string Id { get; init; } = "";
    public string Owner { get; init; } = "";
    public string? RequestId { get; init; }
    public string DisplayName { get; init; } = "";
    public string Fields { get; init; } = "";
    public int HasPrices { get; init; }
    public SweepState State { get; init; }
    public string Problem { get; init; } = "";
    public int CaseCount { get; init; }
    public int ChunkSize { get; init; }
    public int NextChunk { get; init; }
    public int DoneCount { get; init; }
    public int PassingCount { get; init; }
    public int InvalidCount { get; init; }
    public long CreateTime { get; init; }
    public long StartTime { get; init; }
    public long? EndTime { get; init; }

    public int ChunkCount => (CaseCount + ChunkSize - 1) / ChunkSize;

    public bool HasEnded => EndTime is not null;

    public Sweep ToMessage(long now)
    {
        static Timestamp Time(long milliseconds) => DateTimeOffset.FromUnixTimeMilliseconds(milliseconds).ToTimestamp();
        Sweep sweep = new()
        {
            Id = Id,
            RequestId = RequestId ?? "",
            DisplayName = DisplayName,
            State = State,
            CaseCount = CaseCount,
            DoneCount = DoneCount,
            PassingCount = PassingCount,
            InvalidCount = InvalidCount,
            Fields = { Fields.Split(' ', StringSplitOptions.RemoveEmptyEntries) },
            CreateTime = Time(CreateTime),
            StartTime = Time(StartTime),
            EndTime = EndTime is long end ? Time(end) : null,
            Problem = Problem,
            HasPrices = HasPrices != 0,
        };
        if (State == SweepState.Running && DoneCount > 0)
            sweep.RemainingSeconds = Math.Max(now - StartTime, 0) / 1e3 * (CaseCount - DoneCount) / DoneCount;
        return sweep;
    }
}
