using System.Data.Common;
using Dapper;
using DbUp;
using Grpc.Core;
using Hangfire;
using Hangfire.InMemory;
using Microsoft.Data.Sqlite;

namespace RcAnalysis.Sweeps.Storage;

/// <summary>
/// The embedded store: one file, for one process. Its queue is in memory, because Hangfire's SQLite storage loses jobs
/// after a kill; unfinished chunks are delivered again from the store at start-up.
/// </summary>
internal sealed class SqliteDatabase : Database
{
    public const string FileName = "sweeps.db";

    private readonly FileStream _lock;
    private readonly string _connectionString;
    private readonly InMemoryStorage _queue;

    // SQLite has one writer, and its own way of waiting is to sleep and try again.
    private readonly SemaphoreSlim _writer = new(1);

    public SqliteDatabase(string folder)
    {
        _lock = Lock(folder);
        _connectionString = new SqliteConnectionStringBuilder { DataSource = Path.Combine(folder, FileName), ForeignKeys = true }.ToString();
        _queue = new();
        try
        {
            using SqliteConnection connection = new(_connectionString);
            connection.Open();
            Migrate(DeployChanges.To.SqliteDatabase(new DbUp.Sqlite.Helpers.SharedConnection(connection)).JournalToSqliteTable(Journal));
            connection.Execute("PRAGMA journal_mode = WAL");
        }
        catch (Exception error)
        {
            Dispose();
            if (error is SqliteException) throw new StoreException(StatusCode.FailedPrecondition, $"The sweep store in {folder} cannot be opened: {error.Message}", error);
            throw;
        }
    }

    public override JobStorage Queue => _queue;

    public override bool IsEmbedded => true;

    public override string ForUpdate => "";

    public override string LockOwner => "SELECT 1";

    /// <summary>Past this many pages SQLite reports a full disk.</summary>
    public int MostPages { get; set; } = int.MaxValue;

    public override async Task<T> WriteAsync<T>(Func<DbConnection, Task<T>> work)
    {
        await _writer.WaitAsync();
        try
        {
            return await base.WriteAsync(work);
        }
        finally
        {
            _writer.Release();
        }
    }

    public override void Dispose()
    {
        _queue.Dispose();
        using (SqliteConnection pooled = new(_connectionString)) SqliteConnection.ClearPool(pooled);
        _lock.Dispose();
    }

    protected override Task<DbConnection> OpenAsync()
    {
        SqliteConnection connection = new(_connectionString);
        connection.Open();
        connection.Execute($"PRAGMA synchronous = FULL; PRAGMA max_page_count = {MostPages}");
        return Task.FromResult<DbConnection>(connection);
    }

    protected override StoreException? Translate(Exception error) => (error as SqliteException)?.SqliteErrorCode switch
    {
        SQLitePCL.raw.SQLITE_FULL => StoreException.Full(error),
        SQLitePCL.raw.SQLITE_BUSY or SQLitePCL.raw.SQLITE_IOERR or SQLitePCL.raw.SQLITE_CANTOPEN or SQLitePCL.raw.SQLITE_READONLY or SQLitePCL.raw.SQLITE_CORRUPT
            => StoreException.Unreachable(error),
        _ => null,
    };

    /// <summary>The system drops this lock when the process dies, so it is never stale.</summary>
    private static FileStream Lock(string folder)
    {
        Directory.CreateDirectory(folder);
        string path = Path.Combine(folder, "lock");
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException error) when (File.Exists(path))
        {
            throw new StoreException(StatusCode.FailedPrecondition,
                $"The data folder {Path.GetFullPath(folder)} is in use by another rcanalysis process. Choose another with --data, or share a store with --postgres.", error);
        }
    }
}
