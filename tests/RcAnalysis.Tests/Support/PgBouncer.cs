using System.Diagnostics;
using Npgsql;

namespace RcAnalysis.Tests.Support;

/// <summary>A PgBouncer in transaction mode, in front of one of the tests' databases.</summary>
internal sealed class PgBouncer(Process process, TempFolder folder, string connectionString) : IDisposable
{
    public string ConnectionString { get; } = connectionString;

    public static async Task<PgBouncer> StartAsync(string postgres)
    {
        string? program = (
            (string[])["/usr/sbin/pgbouncer", "/usr/bin/pgbouncer", "/usr/local/bin/pgbouncer"]
        ).FirstOrDefault(File.Exists);
        Assert.SkipWhen(program is null, "Needs PgBouncer.");
        int port = FreePort();
        NpgsqlConnectionStringBuilder target = new(postgres);
        string password = target.Password is null ? "" : $"password={target.Password}";
        TempFolder folder = new();
        string settings = folder.Write(
            "pgbouncer.ini",
            $"""
            [databases]
            * = host={target.Host} port={target.Port} user={target.Username} {password}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = any
            pool_mode = transaction
            default_pool_size = 4
            server_round_robin = 1
            """
        );

        // It refuses to run as root.
        string[] user = Environment.IsPrivilegedProcess ? ["--user", "nobody"] : [];
        PgBouncer started = new(
            Process.Start(program!, ["--quiet", .. user, settings]),
            folder,
            $"{postgres};Host=127.0.0.1;Port={port}"
        );
        await Eventually(async () =>
        {
            try
            {
                await Postgres.ExecuteAsync(started.ConnectionString, "SELECT 1");
                return true;
            }
            catch (NpgsqlException)
            {
                return false;
            }
        });
        return started;
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
        folder.Dispose();
    }
}
