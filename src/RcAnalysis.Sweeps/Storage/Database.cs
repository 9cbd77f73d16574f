using System.Data.Common;
using System.Diagnostics;
using DbUp.Builder;
using DbUp.Engine;
using Grpc.Core;
using Hangfire;

namespace RcAnalysis.Sweeps.Storage;

/// <summary>What differs between SQLite and PostgreSQL. The SQL itself is shared.</summary>
internal abstract class Database : IDisposable
{
    protected const string Journal = "schema_versions";

    private readonly SweepTurns _turns = new();

    static Database() => Dapper.DefaultTypeMap.MatchNamesWithUnderscores = true;

    public abstract JobStorage Queue { get; }

    /// <summary>Whether this is the only process, and its queue forgets everything when it stops.</summary>
    public abstract bool IsEmbedded { get; }

    /// <summary>
    /// The last failure since a chunk was stored, kept here because a store that is full cannot record it.
    /// </summary>
    public Tuple<StoreException, DateTimeOffset>? LastFailure { get; set; }

    /// <summary>Ends a SELECT whose rows the transaction will change.</summary>
    public abstract string ForUpdate { get; }

    /// <summary>The same, leaving out the rows that another transaction holds.</summary>
    public abstract string SkipLocked { get; }

    /// <summary>Makes the transactions of one @Owner take turns.</summary>
    public abstract string LockOwner { get; }

    public async Task<T> ReadAsync<T>(Func<DbConnection, Task<T>> work)
    {
        try
        {
            await using DbConnection connection = await OpenAsync();
            return await work(connection);
        }
        catch (Exception error) when (Translate(error) is { } failure)
        {
            if (!failure.IsLocked)
                LastFailure = Tuple.Create(failure, DateTimeOffset.UtcNow);
            throw failure;
        }
    }

    /// <summary>One transaction, durable once this returns.</summary>
    public virtual Task<T> WriteAsync<T>(Func<DbConnection, Task<T>> work) =>
        ReadAsync(async connection =>
        {
            await using DbTransaction transaction = await connection.BeginTransactionAsync();
            await LimitAsync(connection);
            T result = await work(connection);
            await transaction.CommitAsync();
            return result;
        });

    /// <summary>
    /// A transaction that locks one sweep. It fails soon, rather than waits, while another client keeps that lock.
    /// </summary>
    public Task<T> WriteToSweepAsync<T>(string sweepId, Func<DbConnection, Task<T>> work) =>
        _turns.TakeAsync(sweepId, () => WriteAsync(work));

    /// <summary>Whether a sweep was found locked just now, so that work on it would be wasted.</summary>
    public bool IsLocked(string sweepId) => _turns.IsLocked(sweepId);

    /// <summary>
    /// A caller's transaction that removes a sweep's work or results. It outwaits a frozen client, and needs no free
    /// disk.
    /// </summary>
    public virtual Task RemoveFromSweepAsync(string sweepId, Func<DbConnection, Task<int>> work) =>
        PatientlyAsync(() => WriteToSweepAsync(sweepId, work));

    /// <summary>Tries a write again for as long as a frozen client can keep a lock.</summary>
    public static async Task<T> PatientlyAsync<T>(Func<Task<T>> write)
    {
        long start = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                return await write();
            }
            catch (StoreException failure)
                when (failure.IsLocked && Stopwatch.GetElapsedTime(start) < 1.5 * ChunkLedger.Lease)
            {
                await Task.Delay(100);
            }
        }
    }

    /// <summary>Ends the transactions of other processes that have gone silent. Returns how many.</summary>
    public virtual Task<int> EndSilentClientsAsync() => Task.FromResult(0);

    public abstract void Dispose();

    protected static void Migrate(UpgradeEngineBuilder builder)
    {
        UpgradeEngine engine = builder
            .WithScriptsEmbeddedInAssembly(typeof(Database).Assembly)
            .WithTransaction()
            .LogToNowhere()
            .Build();
        if (engine.GetExecutedButNotDiscoveredScripts() is [var newer, ..])
        {
            throw new StoreException(
                StatusCode.FailedPrecondition,
                $"The sweep store has a newer schema ({newer}) than this version knows. Upgrade rcanalysis. Nothing was changed."
            );
        }
        if (engine.PerformUpgrade() is { Successful: false } result)
        {
            throw new StoreException(
                StatusCode.FailedPrecondition,
                $"The sweep store could not be migrated: {result.Error.Message}",
                result.Error
            );
        }
    }

    protected abstract Task<DbConnection> OpenAsync();

    /// <summary>Sets the time limits of a transaction that has just begun.</summary>
    protected virtual Task LimitAsync(DbConnection connection) => Task.CompletedTask;

    /// <summary>The failure for an error of the disk or the connection; null for any other.</summary>
    protected abstract StoreException? Translate(Exception error);
}
