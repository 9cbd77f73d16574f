using System.Data.Common;
using DbUp.Builder;
using DbUp.Engine;
using Grpc.Core;
using Hangfire;

namespace RcAnalysis.Sweeps.Storage;

/// <summary>What differs between SQLite and PostgreSQL. The SQL itself is shared.</summary>
internal abstract class Database : IDisposable
{
    protected const string Journal = "schema_versions";

    static Database() => Dapper.DefaultTypeMap.MatchNamesWithUnderscores = true;

    public abstract JobStorage Queue { get; }

    /// <summary>Whether this is the only process, and its queue forgets everything when it stops.</summary>
    public abstract bool IsEmbedded { get; }

    /// <summary>The last failure since a chunk was stored, kept here because a store that is full cannot record it.</summary>
    public Tuple<StoreException, DateTimeOffset>? LastFailure { get; set; }

    /// <summary>Ends a SELECT whose rows the transaction will change.</summary>
    public abstract string ForUpdate { get; }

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
            LastFailure = Tuple.Create(failure, DateTimeOffset.UtcNow);
            throw failure;
        }
    }

    /// <summary>One transaction, durable once this returns.</summary>
    public virtual Task<T> WriteAsync<T>(Func<DbConnection, Task<T>> work) => ReadAsync(async connection =>
    {
        await using DbTransaction transaction = await connection.BeginTransactionAsync();
        T result = await work(connection);
        await transaction.CommitAsync();
        return result;
    });

    public abstract void Dispose();

    protected static void Migrate(UpgradeEngineBuilder builder)
    {
        UpgradeEngine engine = builder.WithScriptsEmbeddedInAssembly(typeof(Database).Assembly).WithTransaction().LogToNowhere().Build();
        if (engine.GetExecutedButNotDiscoveredScripts() is [var newer, ..])
        {
            throw new StoreException(StatusCode.FailedPrecondition, $"The sweep store has a newer schema ({newer}) than this version knows. Upgrade rcanalysis. Nothing was changed.");
        }
        if (engine.PerformUpgrade() is { Successful: false } result)
        {
            throw new StoreException(StatusCode.FailedPrecondition, $"The sweep store could not be migrated: {result.Error.Message}", result.Error);
        }
    }

    protected abstract Task<DbConnection> OpenAsync();

    /// <summary>The failure for an error of the disk or the connection; null for any other.</summary>
    protected abstract StoreException? Translate(Exception error);
}
