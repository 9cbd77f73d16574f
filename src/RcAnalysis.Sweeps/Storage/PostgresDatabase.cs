using System.Data.Common;
using System.Net.Sockets;
using Dapper;
using Grpc.Core;
using Hangfire;
using Hangfire.PostgreSql;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace RcAnalysis.Sweeps.Storage;

/// <summary>
/// The shared store, for any number of servers and workers. A process has one small pool, which Hangfire shares, and
/// keeps nothing in a session, so it also works through a pooler in transaction mode.
/// </summary>
internal sealed class PostgresDatabase : Database
{
    /// <summary>A process's connections, unless the connection string has a Maximum Pool Size.</summary>
    public const int DefaultConnections = 8;

    /// <summary>Start-up holds a lock on one connection while it migrates on another.</summary>
    public const int LeastConnections = 2;

    /// <summary>"RcAn" in ASCII: the key of our advisory locks.</summary>
    public const long AdvisoryKey = 0x5263416E;

    /// <summary>A client that says nothing in a transaction for half a lease is taken to be frozen or lost.</summary>
    public static readonly int SilenceMilliseconds = (int)ChunkLedger.Lease.TotalMilliseconds / 2;

    /// <summary>
    /// PostgreSQL's own limit covers neither Hangfire's transactions nor a client that stops halfway through a message.
    /// So every process ends those of its peers, which it knows by their role and their application's name.
    /// </summary>
    public static readonly string EndSilentClients = $"""
        SELECT COUNT(pg_terminate_backend(pid)) FROM pg_stat_activity
        WHERE datname = current_database() AND usename = session_user AND application_name = current_setting('application_name')
          AND backend_xid IS NOT NULL AND wait_event IN ('ClientRead', 'ClientWrite')
          AND state_change < now() - interval '{SilenceMilliseconds} milliseconds'
        """;

    private readonly NpgsqlDataSource _source;

    public PostgresDatabase(NpgsqlConnectionStringBuilder given, ILogger? logger = null)
    {
        _source = NpgsqlDataSource.Create(WithDefaults(given));
        try
        {
            Queue = new PostgresStartUp(_source, logger).WhileLocked(OpenSchemas);
        }
        catch (Exception error)
        {
            _source.Dispose();
            if (error is StoreException)
                throw;
            throw new StoreException(
                StatusCode.Unavailable,
                $"PostgreSQL cannot be used: {Cause(error).Message}",
                error
            );
        }
    }

    public override JobStorage Queue { get; }

    public override bool IsEmbedded => false;

    public override string ForUpdate => "FOR UPDATE";

    public override string SkipLocked => "FOR UPDATE SKIP LOCKED";

    public override string LockOwner => $"SELECT pg_advisory_xact_lock({AdvisoryKey}, hashtext(@Owner))";

    public override Task<int> EndSilentClientsAsync() => ReadAsync(db => db.ExecuteScalarAsync<int>(EndSilentClients));

    public override void Dispose() => _source.Dispose();

    protected override async Task<DbConnection> OpenAsync() => await _source.OpenConnectionAsync();

    protected override Task LimitAsync(DbConnection connection) =>
        connection.ExecuteAsync(
            $"SET LOCAL idle_in_transaction_session_timeout = {SilenceMilliseconds}; SET LOCAL lock_timeout = '1s'"
        );

    protected override StoreException? Translate(Exception error) =>
        error switch
        {
            PostgresException { SqlState: PostgresErrorCodes.DiskFull } => StoreException.Full(error),
            PostgresException
            {
                SqlState: PostgresErrorCodes.LockNotAvailable or PostgresErrorCodes.DeadlockDetected
            } => StoreException.Locked(error),

            // Classes 22, 23 and 42 are faults in our own data or SQL.
            PostgresException { SqlState: ['2', '2' or '3', ..] or ['4', '2', ..] } => null,
            NpgsqlException or SocketException or TimeoutException => StoreException.Unreachable(error),
            _ => null,
        };

    private static NpgsqlConnectionStringBuilder WithDefaults(NpgsqlConnectionStringBuilder given)
    {
        NpgsqlConnectionStringBuilder settings = new(given.ConnectionString) { Pooling = true, NoResetOnClose = true };
        if (!given.ShouldSerialize("Maximum Pool Size"))
            settings.MaxPoolSize = Math.Max(DefaultConnections, given.MinPoolSize);
        if (string.IsNullOrEmpty(given.ApplicationName))
            settings.ApplicationName = "rcanalysis";

        // Otherwise each new connection looks for Kerberos, which most containers lack.
        if (!given.ShouldSerialize("GSS Encryption Mode"))
            settings.GssEncryptionMode = GssEncryptionMode.Disable;
        return settings;
    }

    /// <summary>Hangfire wraps what the database said.</summary>
    private static Exception Cause(Exception error) =>
        error is NpgsqlException || error.InnerException is null ? error : Cause(error.InnerException);

    private PostgreSqlStorage OpenSchemas()
    {
        string? schema;
        using (NpgsqlConnection connection = _source.OpenConnection())
            schema = connection.ExecuteScalar<string>("SELECT current_schema()");
        Migrate(
            DbUp.DeployChanges.To.PostgresqlDatabase(new DbUp.Postgresql.PostgresqlConnectionManager(_source))
                .JournalToPostgresqlTable(schema, Journal)
        );
        try
        {
            PostgreSqlStorage queue = new(new Connections(_source), QueueOptions());
            RequirePrivileges();
            return queue;
        }
        catch (Exception error) when (Cause(error) is PostgresException refusal)
        {
            throw new StoreException(
                StatusCode.FailedPrecondition,
                $"Hangfire's schema cannot be created or used: {refusal.MessageText}. "
                    + "Grant the role CREATE on the database, or make it the owner of a schema called hangfire.",
                error
            );
        }
    }

    private static PostgreSqlStorageOptions QueueOptions() =>
        new()
        {
            // By default a failure here is swallowed, and leaves a server that looks healthy and runs nothing.
            AllowDegradedModeWithoutStorage = false,
            StartupConnectionMaxRetries = 0,

            // With the defaults, a killed worker's job waits 30 minutes.
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = TimeSpan.FromSeconds(15),
            DistributedLockTimeout = ChunkLedger.Lease,

            // Long polling holds a connection for a LISTEN, which a pooler breaks. One thread of a process polls
            // instead.
            EnableLongPolling = false,
            QueuePollInterval = TimeSpan.FromMilliseconds(200),
            JobExpirationCheckInterval = TimeSpan.FromMinutes(5),
        };

    /// <summary>Tables that another role made may be there and still be closed to this one.</summary>
    private void RequirePrivileges()
    {
        using NpgsqlConnection connection = _source.OpenConnection();
        string? closed = connection.ExecuteScalar<string>(
            """
            SELECT min(nspname || '.' || relname) FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace,
              unnest(ARRAY['SELECT', 'INSERT', 'UPDATE', 'DELETE']) AS privilege
            WHERE (nspname = 'hangfire' OR (nspname = current_schema() AND relname IN ('sweeps', 'definitions', 'pending_chunks', 'done_chunks')))
              AND CASE relkind
                WHEN 'r' THEN relname <> 'schema' AND NOT has_table_privilege(pg_class.oid, privilege)
                WHEN 'S' THEN NOT has_sequence_privilege(pg_class.oid, 'USAGE, UPDATE')
                ELSE false END
            """
        );
        if (closed is not null)
        {
            throw new StoreException(
                StatusCode.FailedPrecondition,
                $"PostgreSQL cannot be used: the role may not read and write {closed}."
            );
        }
    }

    private sealed class Connections(NpgsqlDataSource source) : IConnectionFactory
    {
        public NpgsqlConnection GetOrCreateConnection() => source.CreateConnection();
    }
}
