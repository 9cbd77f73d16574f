using System.Data.Common;
using Dapper;
using DbUp;
using Grpc.Core;
using Hangfire;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Npgsql;

namespace RcAnalysis.Sweeps.Storage;

/// <summary>The shared store, for any number of servers and workers.</summary>
internal sealed class PostgresDatabase : Database
{
    /// <summary>"RcAn" in ASCII: the advisory lock that lets processes start together.</summary>
    private const long MigrationLock = 0x5263416E;

    private readonly NpgsqlDataSource _source;

    public PostgresDatabase(NpgsqlConnectionStringBuilder settings)
    {
        // Otherwise each new connection looks for Kerberos, which most containers lack.
        if (!settings.ShouldSerialize("GSS Encryption Mode")) settings.GssEncryptionMode = GssEncryptionMode.Disable;
        string connectionString = settings.ConnectionString;

        // With Hangfire's defaults a killed worker's job waits 30 minutes. Its listener may not reconnect, so it also polls.
        PostgreSqlStorageOptions options = new()
        {
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = TimeSpan.FromSeconds(15),
            DistributedLockTimeout = TimeSpan.FromSeconds(15),
            EnableLongPolling = true,
            QueuePollInterval = TimeSpan.FromSeconds(1),
            JobExpirationCheckInterval = TimeSpan.FromMinutes(5),
        };
        try
        {
            using NpgsqlConnection guard = new(new NpgsqlConnectionStringBuilder(connectionString) { Pooling = false }.ConnectionString);
            guard.Open();
            guard.Execute($"SELECT pg_advisory_lock({MigrationLock})", commandTimeout: 0);
            Migrate(DeployChanges.To.PostgresqlDatabase(connectionString).JournalToPostgresqlTable(guard.ExecuteScalar<string>("SELECT current_schema()"), Journal));
            Queue = new PostgreSqlStorage(new NpgsqlConnectionFactory(connectionString, options), options);
        }
        catch (Exception error) when (error is NpgsqlException or System.Net.Sockets.SocketException)
        {
            throw new StoreException(StatusCode.Unavailable, $"PostgreSQL cannot be used: {error.Message}", error);
        }
        _source = NpgsqlDataSource.Create(connectionString);
    }

    public override JobStorage Queue { get; }

    public override bool IsEmbedded => false;

    public override string ForUpdate => "FOR UPDATE";

    public override string LockOwner => $"SELECT pg_advisory_xact_lock({MigrationLock}, hashtext(@Owner))";

    public override void Dispose() => _source.Dispose();

    protected override async Task<DbConnection> OpenAsync() => await _source.OpenConnectionAsync();

    protected override StoreException? Translate(Exception error) => error switch
    {
        PostgresException { SqlState: PostgresErrorCodes.DiskFull } => StoreException.Full(error),

        // Classes 22, 23 and 42 are faults in our own data or SQL.
        PostgresException { SqlState: ['2', '2' or '3', ..] or ['4', '2', ..] } => null,
        NpgsqlException or System.Net.Sockets.SocketException or TimeoutException => StoreException.Unreachable(error),
        _ => null,
    };
}
