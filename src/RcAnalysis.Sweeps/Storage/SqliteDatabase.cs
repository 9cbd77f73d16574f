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
    private readonly DiskReserve _reserve;

    // It stays open, since the log's index is made again after the last connection closes, and that needs free disk.
    private readonly SqliteConnection _keeper;

    // SQLite has one writer, and its own way of waiting is to sleep and try again.
    private readonly SemaphoreSlim _writer = new(1);

    public SqliteDatabase(string folder)
    {
        _lock = Lock(folder);
        _connectionString = new SqliteConnectionStringBuilder
        {
            DataSource = Path.Combine(folder, FileName),
            ForeignKeys = true,
        }.ToString();
        _queue = new();
        _reserve = new(folder);
        _keeper = new(_connectionString);
        try
        {
            _reserve.Release();
            _keeper.Open();

            // This takes effect at once only in a new file.
            _keeper.Execute("PRAGMA auto_vacuum = INCREMENTAL");
            Migrate(
                DeployChanges
                    .To.SqliteDatabase(new DbUp.Sqlite.Helpers.SharedConnection(_keeper))
                    .JournalToSqliteTable(Journal)
            );
            _keeper.Execute("PRAGMA journal_mode = WAL; SELECT COUNT(*) FROM sweeps");
            _reserve.Take();
        }
        catch (Exception error)
        {
            Dispose();
            if (error is SqliteException)
                throw new StoreException(
                    StatusCode.FailedPrecondition,
                    $"The sweep store in {folder} cannot be opened: {error.Message}",
                    error
                );
            throw;
        }
    }

    public override JobStorage Queue => _queue;

    public override bool IsEmbedded => true;

    public override string ForUpdate => "";

    public override string SkipLocked => "";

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

    /// <summary>
    /// No other write comes between the reserve's release and its return, so only this one can use it.
    /// </summary>
    public override async Task RemoveFromSweepAsync(string sweepId, Func<DbConnection, Task<int>> work)
    {
        await _writer.WaitAsync();
        try
        {
            _reserve.Release();
            await base.WriteAsync(work);
            Shrink();
        }
        finally
        {
            _reserve.Take();
            _writer.Release();
        }
    }

    public override void Dispose()
    {
        _queue.Dispose();
        _keeper.Dispose();
        SqliteConnection.ClearPool(_keeper);
        _lock.Dispose();
    }

    protected override Task<DbConnection> OpenAsync()
    {
        SqliteConnection connection = new(_connectionString);
        connection.Open();
        connection.Execute($"PRAGMA synchronous = FULL; PRAGMA max_page_count = {MostPages}");
        return Task.FromResult<DbConnection>(connection);
    }

    protected override StoreException? Translate(Exception error) =>
        (error as SqliteException)?.SqliteErrorCode switch
        {
            SQLitePCL.raw.SQLITE_FULL => StoreException.Full(error),
            SQLitePCL.raw.SQLITE_BUSY
            or SQLitePCL.raw.SQLITE_IOERR
            or SQLitePCL.raw.SQLITE_CANTOPEN
            or SQLitePCL.raw.SQLITE_READONLY
            or SQLitePCL.raw.SQLITE_CORRUPT => StoreException.Unreachable(error),
            _ => null,
        };

    /// <summary>Gives the free pages back to the disk, a few at a time so that the log stays small.</summary>
    private void Shrink()
    {
        const int Incremental = 2;
        const int PagesAtOnce = 256;
        long FreePages() => _keeper.ExecuteScalar<long>("PRAGMA freelist_count");
        if (FreePages() == 0)
            return;

        // A store from before it could shrink is rewritten once, when there is room for a copy.
        if (_keeper.ExecuteScalar<int>("PRAGMA auto_vacuum") != Incremental)
            TryToRun("PRAGMA auto_vacuum = INCREMENTAL; VACUUM");
        long before = long.MaxValue;
        for (long free = FreePages(); free < before; free = FreePages())
        {
            before = free;
            TryToRun($"PRAGMA incremental_vacuum({PagesAtOnce})");
            TryToRun("PRAGMA wal_checkpoint(TRUNCATE)");
        }
    }

    /// <summary>What is deleted stays deleted if this fails, and its pages are used again.</summary>
    private void TryToRun(string sql)
    {
        try
        {
            // Each step of a vacuum is a row, so all are read.
            using SqliteCommand command = new(sql, _keeper);
            using SqliteDataReader rows = command.ExecuteReader();
            while (rows.Read() || rows.NextResult()) { }
        }
        catch (SqliteException error) when (Translate(error) is not null) { }
    }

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
            throw new StoreException(
                StatusCode.FailedPrecondition,
                $"The data folder {Path.GetFullPath(folder)} is in use by another rcanalysis process. Choose another with --data, or share a store with --postgres.",
                error
            );
        }
    }
}
