using System.Diagnostics;
using Dapper;
using Grpc.Core;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace RcAnalysis.Sweeps.Storage;

/// <summary>
/// Lets processes that start together migrate in turn. The lock is a transaction's: through a pooler, a session's is
/// never released.
/// </summary>
internal sealed partial class PostgresStartUp(NpgsqlDataSource source, ILogger? logger)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(200);

    public T WhileLocked<T>(Func<T> migrate)
    {
        using NpgsqlConnection guard = source.OpenConnection();
        using NpgsqlTransaction transaction = Lock(guard);

        // A process that freezes here loses the lock, so a live one keeps talking.
        Task<T> migration = Task.Factory.StartNew(
            migrate,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        while (Task.WaitAny([migration], Tick) < 0)
            guard.Execute("SELECT 1");
        return migration.GetAwaiter().GetResult();
    }

    [LoggerMessage(LogLevel.Warning, "Waiting for another process to finish migrating the sweep store")]
    private static partial void LogWaiting(ILogger logger);

    private NpgsqlTransaction Lock(NpgsqlConnection guard)
    {
        Stopwatch waited = Stopwatch.StartNew();
        bool hasSaid = false;
        while (waited.Elapsed < Patience)
        {
            guard.Execute(PostgresDatabase.EndSilentClients);
            NpgsqlTransaction transaction = guard.BeginTransaction();
            guard.Execute($"SET LOCAL idle_in_transaction_session_timeout = {PostgresDatabase.SilenceMilliseconds}");
            if (guard.ExecuteScalar<bool>($"SELECT pg_try_advisory_xact_lock({PostgresDatabase.AdvisoryKey})"))
                return transaction;
            transaction.Dispose();
            if (!hasSaid && logger is not null && waited.Elapsed.TotalSeconds > 3)
            {
                LogWaiting(logger);
                hasSaid = true;
            }
            Thread.Sleep(Tick);
        }
        throw new StoreException(
            StatusCode.Unavailable,
            $"Another session has held the store's advisory lock {PostgresDatabase.AdvisoryKey} for "
                + $"{Patience.TotalSeconds} s. If no process is migrating, end that session: pg_locks names it."
        );
    }
}
