using System.Collections.Concurrent;
using Grpc.Net.Client;
using RcAnalysis.Analyses.Frames;
using RcAnalysis.Documents.Exports;

namespace RcAnalysis.Cli;

/// <summary>
/// Checks members while they are still being read, in batches on every core or on a server. Only a few batches wait at a
/// time, so memory follows the members and not the file.
/// </summary>
internal sealed class FrameRun(FrameRequest frame, GrpcChannel? channel, CancellationToken cancellation)
{
    private const int RowsInBatch = 4000;
    private const int MembersInBatch = 32;

    private readonly Queue<Task<MemberResult[]>> _running = [];
    private readonly ConcurrentBag<FrameAnalysis> _idle = [];
    private readonly List<MemberResult> _results = [];
    private List<FrameMember> _batch = [];
    private int _rows;

    public int DoneCount => _results.Count;

    /// <summary>The frame without its members and its account, sharing the rest.</summary>
    public static FrameRequest PartOf(FrameRequest frame, IEnumerable<FrameMember> members) =>
        new()
        {
            Rules = frame.Rules,
            Sections = { frame.Sections },
            Skip = { frame.Skip },
            Detail = frame.Detail,
            Members = { members },
        };

    public void Add(FrameMember member)
    {
        _batch.Add(member);
        _rows += ExportDocuments.RowsOf(member);
        if (_rows >= RowsInBatch || _batch.Count >= MembersInBatch)
            Start();
    }

    public void Forget()
    {
        Finish();
        _results.Clear();
    }

    public IReadOnlyList<MemberResult> Finish()
    {
        if (_batch.Count > 0)
            Start();
        WaitUntilAtMost(0);
        return _results;
    }

    private void Start()
    {
        List<FrameMember> batch = _batch;
        _batch = [];
        _rows = 0;
        _running.Enqueue(channel is null ? Task.Run(() => Solve(batch), cancellation) : SendAsync(batch, channel));
        WaitUntilAtMost(channel is null ? 2 * Environment.ProcessorCount : 1);
    }

    private void WaitUntilAtMost(int running)
    {
        while (_running.Count > running)
            _results.AddRange(_running.Dequeue().GetAwaiter().GetResult());
    }

    /// <summary>An analysis keeps its sections' solvers, so it is used again, by one thread at a time.</summary>
    private MemberResult[] Solve(List<FrameMember> batch)
    {
        FrameAnalysis analysis = _idle.TryTake(out FrameAnalysis? idle) ? idle : new(frame, cancellation);
        MemberResult[] results = [.. batch.Select(analysis.Check)];
        _idle.Add(analysis);
        return results;
    }

    private async Task<MemberResult[]> SendAsync(List<FrameMember> batch, GrpcChannel server) =>
        await new FrameService.FrameServiceClient(server)
            .CheckFrame(PartOf(frame, batch), cancellationToken: cancellation)
            .Replies()
            .SelectMany(reply => reply.Members)
            .ToArrayAsync(cancellation);
}
