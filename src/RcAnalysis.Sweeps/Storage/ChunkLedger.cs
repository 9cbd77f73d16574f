using System.Collections.Concurrent;
using System.Data.Common;
using Dapper;

namespace RcAnalysis.Sweeps.Storage;

internal readonly record struct ChunkId(string SweepId, int Chunk);

/// <summary>
/// One worker's try at a chunk. It is counted when it starts, so that a process that dies is counted too.
/// </summary>
internal sealed class Attempt(ChunkId id, int number)
{
    private int _isExcused;

    public ChunkId Id { get; } = id;

    public int Number { get; } = number;

    /// <summary>True only the first time.</summary>
    public bool Excuse() => Interlocked.Exchange(ref _isExcused, 1) == 0;
}

/// <summary>
/// Which chunks are still to do. This is the truth, and Hangfire only delivers: a job may be lost or run twice without
/// harm. Each sweep has only a window of chunks pending, so the queue takes the sweeps in turn and a large one starves
/// no other.
/// </summary>
internal sealed class ChunkLedger(Database database, TimeProvider clock)
{
    public const int MostAttempts = 5;

    /// <summary>
    /// A chunk is delivered again when its worker has been silent, or none has taken it, for this long.
    /// </summary>
    public static readonly TimeSpan Lease = TimeSpan.FromSeconds(10);

    private const string One = "sweep_id = @SweepId AND chunk = @Chunk";

    private readonly ConcurrentQueue<ChunkId> _refunds = new();

    private string OneUnlessLocked =>
        $"(sweep_id, chunk) IN (SELECT sweep_id, chunk FROM pending_chunks WHERE {One} {database.SkipLocked})";

    private long Now => clock.GetUtcNow().ToUnixTimeMilliseconds();

    private long LeaseEnd => Now + (long)Lease.TotalMilliseconds;

    /// <summary>Sweeps whose time has come, or whose window has room.</summary>
    public Task<IEnumerable<string>> HungrySweepsAsync(int window) =>
        database.ReadAsync(db =>
            db.QueryAsync<string>(
                """
                SELECT id FROM sweeps
                WHERE state IN (@Scheduled, @Running) AND start_time <= @Now AND next_chunk * chunk_size < case_count
                  AND (SELECT COUNT(*) FROM pending_chunks WHERE sweep_id = id) < @window
                ORDER BY id
                """,
                new
                {
                    SweepState.Scheduled,
                    SweepState.Running,
                    Now,
                    window,
                }
            )
        );

    /// <summary>Starts a sweep if it is due, and fills its window. Returns the chunks to deliver.</summary>
    public Task<ChunkId[]> IssueAsync(string sweepId, int window) =>
        database.WriteToSweepAsync(sweepId, async db =>
            await LockAsync(db, sweepId) is { } sweep && sweep.StartTime <= Now
                ? await FillAsync(db, sweep, window)
                : []
        );

    /// <summary>
    /// Takes the chunks that are overdue. One that may merely be waiting in a long queue is put off twice as long each
    /// time, so that a night without workers does not flood the queue.
    /// </summary>
    public async Task<ChunkId[]> TakeOverdueAsync(bool all)
    {
        var parameters = new
        {
            Now,
            due = all ? long.MaxValue : Now,
            lease = (long)Lease.TotalMilliseconds,
        };
        if (
            await database.ReadAsync(db =>
                db.ExecuteScalarAsync<int>("SELECT COUNT(*) FROM pending_chunks WHERE due_time <= @due", parameters)
            ) == 0
        )
            return [];
        return
        [
            .. (
                await database.WriteAsync(db =>
                    db.QueryAsync<(string, int)>(
                        $"""
                        UPDATE pending_chunks SET running = 0, due_time = @Now + @lease * (1 << deliveries), deliveries = CASE WHEN deliveries < 6 THEN deliveries + 1 ELSE 6 END
                        WHERE (sweep_id, chunk) IN (SELECT sweep_id, chunk FROM pending_chunks WHERE due_time <= @due {database.SkipLocked})
                        RETURNING sweep_id, chunk
                        """,
                        parameters
                    )
                )
            ).Select(row => new ChunkId(row.Item1, row.Item2)),
        ];
    }

    /// <summary>
    /// The attempt, or null when the chunk is done, cancelled, held by a live worker, or put off because its sweep is
    /// locked.
    /// </summary>
    public async Task<Attempt?> ClaimAsync(ChunkId id)
    {
        await SettleRefundsAsync();
        if (database.IsLocked(id.SweepId))
        {
            await database.WriteAsync(db =>
                db.ExecuteAsync(
                    $"UPDATE pending_chunks SET due_time = @due, deliveries = 0 WHERE running = 0 AND {OneUnlessLocked}",
                    new
                    {
                        id.SweepId,
                        id.Chunk,
                        due = Now + (long)SweepTurns.Pause.TotalMilliseconds,
                    }
                )
            );
            return null;
        }

        int? number = null;
        try
        {
            await database.WriteAsync(async db =>
                number = await db.QuerySingleOrDefaultAsync<int?>(
                    $"""
                    UPDATE pending_chunks SET running = 1, due_time = @LeaseEnd, deliveries = 0, attempts = attempts + 1
                    WHERE (running = 0 OR due_time <= @Now) AND {OneUnlessLocked} RETURNING attempts
                    """,
                    new
                    {
                        id.SweepId,
                        id.Chunk,
                        LeaseEnd,
                        Now,
                    }
                )
            );
            return number is int claimed ? new(id, claimed) : null;
        }
        catch (StoreException) when (number is int claimed)
        {
            // The commit may have arrived, though its answer did not.
            Refund(new(id, claimed));
            throw;
        }
    }

    /// <summary>
    /// Takes an attempt off the count, because the store failed it and not the chunk. A store that is away cannot be
    /// told so, and this process keeps the debt until it can.
    /// </summary>
    public void Refund(Attempt attempt)
    {
        if (attempt.Excuse())
            _refunds.Enqueue(attempt.Id);
    }

    public async Task SettleRefundsAsync()
    {
        for (int left = _refunds.Count; left > 0 && _refunds.TryDequeue(out ChunkId id); left--)
        {
            try
            {
                await database.WriteAsync(db =>
                    db.ExecuteAsync(
                        $"UPDATE pending_chunks SET attempts = attempts - 1 WHERE {One} AND attempts > 0",
                        new { id.SweepId, id.Chunk }
                    )
                );
            }
            catch (StoreException failure)
            {
                _refunds.Enqueue(id);
                if (!failure.IsLocked)
                    throw;
            }
        }
    }

    /// <summary>Whether the chunk is still wanted.</summary>
    public async Task<bool> RenewAsync(ChunkId id) =>
        await database.WriteAsync(db =>
            db.ExecuteAsync(
                $"UPDATE pending_chunks SET due_time = @LeaseEnd WHERE {One}",
                new
                {
                    id.SweepId,
                    id.Chunk,
                    LeaseEnd,
                }
            )
        ) == 1;

    /// <summary>Gives a chunk back, to be delivered again shortly. A problem is shown on its sweep.</summary>
    public Task ReleaseAsync(ChunkId id, string problem) =>
        database.WriteAsync(async db =>
        {
            if (problem.Length > 0)
            {
                await db.ExecuteAsync(
                    $"UPDATE sweeps SET problem = @problem WHERE id IN (SELECT id FROM sweeps WHERE id = @SweepId AND end_time IS NULL {database.SkipLocked})",
                    new { id.SweepId, problem }
                );
            }
            return await db.ExecuteAsync(
                $"UPDATE pending_chunks SET running = 0, due_time = @due WHERE {OneUnlessLocked}",
                new
                {
                    id.SweepId,
                    id.Chunk,
                    due = Now + 1000,
                }
            );
        });

    public Task FailAsync(ChunkId id, string problem) => database.WriteToSweepAsync(id.SweepId, async db =>
        {
            await SweepStore.EndAsync(db, id.SweepId, SweepState.Failed, problem, Now);
            return 0;
        });

    /// <summary>
    /// Stores a chunk's results, counts them and marks it done, all or nothing, and only once. Returns the next chunks
    /// to deliver.
    /// </summary>
    public async Task<ChunkId[]> CompleteAsync(ChunkId id, SolvedChunk solved, int window)
    {
        ChunkId[] next = await database.WriteToSweepAsync(id.SweepId, db => StoreAsync(db, id, solved, window));
        database.LastFailure = null;
        return next;
    }

    private async Task<ChunkId[]> StoreAsync(DbConnection db, ChunkId id, SolvedChunk solved, int window)
    {
        if (
            await LockAsync(db, id.SweepId) is not { } sweep
            || await db.ExecuteAsync($"DELETE FROM pending_chunks WHERE {One}", new { id.SweepId, id.Chunk }) == 0
        )
            return [];
        await db.ExecuteAsync(
            "INSERT INTO done_chunks VALUES (@SweepId, @Chunk, @EngineVersion, @Results)",
            new
            {
                id.SweepId,
                id.Chunk,
                solved.Stored.EngineVersion,
                solved.Stored.Results,
            }
        );
        await db.ExecuteAsync(
            "UPDATE sweeps SET done_count = done_count + @Done, passing_count = passing_count + @Passing, invalid_count = invalid_count + @Invalid, problem = '' WHERE id = @SweepId",
            new
            {
                id.SweepId,
                solved.Done,
                solved.Passing,
                solved.Invalid,
            }
        );
        if (sweep.DoneCount + solved.Done < sweep.CaseCount)
            return await FillAsync(db, sweep, window);
        await SweepStore.EndAsync(db, id.SweepId, SweepState.Succeeded, "", Now);
        return [];
    }

    /// <summary>The sweep, unless it has ended. Every transaction locks it before its chunks.</summary>
    private Task<SweepRecord?> LockAsync(DbConnection db, string id) =>
        db.QuerySingleOrDefaultAsync<SweepRecord>(
            $"SELECT * FROM sweeps WHERE id = @id AND end_time IS NULL {database.ForUpdate}",
            new { id }
        );

    private async Task<ChunkId[]> FillAsync(DbConnection db, SweepRecord sweep, int window)
    {
        int pending = await db.ExecuteScalarAsync<int>(
            "SELECT COUNT(*) FROM pending_chunks WHERE sweep_id = @Id",
            new { sweep.Id }
        );
        int count = Math.Clamp(window - pending, 0, sweep.ChunkCount - sweep.NextChunk);
        if (count == 0)
            return [];
        ChunkId[] chunks = [.. Enumerable.Range(sweep.NextChunk, count).Select(chunk => new ChunkId(sweep.Id, chunk))];
        await db.ExecuteAsync(
            "INSERT INTO pending_chunks VALUES (@SweepId, @Chunk, 0, @LeaseEnd, 0, 0)",
            chunks
                .Select(id => new
                {
                    id.SweepId,
                    id.Chunk,
                    LeaseEnd,
                })
                .ToArray()
        );
        await db.ExecuteAsync(
            "UPDATE sweeps SET state = @Running, next_chunk = next_chunk + @count WHERE id = @Id",
            new
            {
                sweep.Id,
                SweepState.Running,
                count,
            }
        );
        return chunks;
    }
}
