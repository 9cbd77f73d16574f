using System.Data.Common;
using Dapper;
using Google.Protobuf;
using Grpc.Core;

namespace RcAnalysis.Sweeps.Storage;

/// <summary>Sweeps and their results. <see cref="ChunkLedger"/> keeps the work that is still to do.</summary>
internal sealed class SweepStore(Database database, TimeProvider clock)
{
    public long Now => clock.GetUtcNow().ToUnixTimeMilliseconds();

    /// <summary>Ends a sweep that has not ended yet, inside a transaction.</summary>
    public static async Task EndAsync(DbConnection db, string id, SweepState state, string problem, long now)
    {
        await db.ExecuteAsync(
            "UPDATE sweeps SET state = @state, problem = @problem, end_time = @now WHERE id = @id AND end_time IS NULL",
            new
            {
                id,
                state,
                problem,
                now,
            }
        );
        await db.ExecuteAsync("DELETE FROM pending_chunks WHERE sweep_id = @id", new { id });
    }

    /// <summary>Stores a sweep, or returns the one that its request id already names.</summary>
    public Task<SweepRecord> CreateAsync(SweepRecord sweep, CreateSweepRequest definition, int mostQueued) =>
        Database.PatientlyAsync(() => database.WriteAsync(db => InsertAsync(db, sweep, definition, mostQueued)));

    private async Task<SweepRecord> InsertAsync(
        DbConnection db,
        SweepRecord sweep,
        CreateSweepRequest definition,
        int mostQueued
    )
    {
        await db.ExecuteAsync(database.LockOwner, new { sweep.Owner });
        int added = await db.ExecuteAsync(
            """
            INSERT INTO sweeps (id, owner, request_id, display_name, fields, has_prices, state, problem, case_count, chunk_size,
                                next_chunk, done_count, passing_count, invalid_count, create_time, start_time)
            VALUES (@Id, @Owner, @RequestId, @DisplayName, @Fields, @HasPrices, @State, '', @CaseCount, @ChunkSize, 0, 0, 0, 0, @CreateTime, @StartTime)
            ON CONFLICT (owner, request_id) DO NOTHING
            """,
            sweep
        );
        if (added == 1)
        {
            if (
                await db.ExecuteScalarAsync<int>(
                    "SELECT COUNT(*) FROM sweeps WHERE owner = @Owner AND end_time IS NULL",
                    sweep
                ) > mostQueued
            )
            {
                throw new SweepException(
                    StatusCode.ResourceExhausted,
                    $"You already have {mostQueued} unfinished sweeps. Wait for one, or cancel it."
                );
            }
            await db.ExecuteAsync(
                "INSERT INTO definitions VALUES (@Id, @request)",
                new { sweep.Id, request = definition.ToByteArray() }
            );
            return sweep;
        }
        SweepRecord? earlier = await db.QuerySingleOrDefaultAsync<SweepRecord>(
            "SELECT * FROM sweeps WHERE owner = @Owner AND request_id = @RequestId",
            sweep
        );
        if (earlier is null)
            throw new SweepException(StatusCode.Aborted, "The sweep with this request_id is being deleted. Try again.");
        return definition.Equals(await DefinitionAsync(db, earlier.Id))
            ? earlier
            : throw new SweepException(
                StatusCode.AlreadyExists,
                $"request_id already names sweep {earlier.Id}, which has other content. Use a new request_id."
            );
    }

    public Task<SweepRecord?> FindAsync(string id) =>
        database.ReadAsync(db =>
            db.QuerySingleOrDefaultAsync<SweepRecord>("SELECT * FROM sweeps WHERE id = @id", new { id })
        );

    public Task<CreateSweepRequest?> DefinitionAsync(string id) => database.ReadAsync(db => DefinitionAsync(db, id));

    /// <summary>Newest first, since ids rise with time. A null owner stands for everyone.</summary>
    public Task<IEnumerable<SweepRecord>> ListAsync(string? owner, string beforeId, int count) =>
        database.ReadAsync(db =>
            db.QueryAsync<SweepRecord>(
                $"SELECT * FROM sweeps WHERE (@beforeId = '' OR id < @beforeId) {(owner is null ? "" : "AND owner = @owner")} ORDER BY id DESC LIMIT @count",
                new
                {
                    owner,
                    beforeId,
                    count,
                }
            )
        );

    public Task CancelAsync(string id) => database.RemoveFromSweepAsync(id, async db =>
        {
            await EndAsync(db, id, SweepState.Cancelled, "", Now);
            return 0;
        });

    public Task DeleteAsync(string id) =>
        database.RemoveFromSweepAsync(id, db => db.ExecuteAsync("DELETE FROM sweeps WHERE id = @id", new { id }));

    /// <summary>The first stored chunk in a range of chunks.</summary>
    public Task<StoredChunk?> FirstChunkAsync(string id, int least, int most) =>
        database.ReadAsync(db =>
            db.QuerySingleOrDefaultAsync<StoredChunk>(
                "SELECT chunk, engine_version, results FROM done_chunks WHERE sweep_id = @id AND chunk BETWEEN @least AND @most ORDER BY chunk LIMIT 1",
                new
                {
                    id,
                    least,
                    most,
                }
            )
        );

    public Task<IEnumerable<string>> EndedBeforeAsync(long time) =>
        database.ReadAsync(db =>
            db.QueryAsync<string>("SELECT id FROM sweeps WHERE end_time < @time LIMIT 100", new { time })
        );

    public Task<long> CasesLeftAsync() =>
        database.ReadAsync(db =>
            db.ExecuteScalarAsync<long>(
                "SELECT COALESCE(SUM(case_count - done_count), 0) FROM sweeps WHERE state = @Running",
                new { SweepState.Running }
            )
        );

    public Task PingAsync() => database.ReadAsync(db => db.ExecuteScalarAsync<int>("SELECT 1 FROM sweeps LIMIT 1"));

    private static async Task<CreateSweepRequest?> DefinitionAsync(DbConnection db, string id) =>
        await db.ExecuteScalarAsync<byte[]>("SELECT request FROM definitions WHERE sweep_id = @id", new { id })
            is { } bytes
            ? CreateSweepRequest.Parser.ParseFrom(bytes)
            : null;
}
