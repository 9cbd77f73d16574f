using System.Diagnostics;
using Dapper;
using Npgsql;
using Testcontainers.PostgreSql;

namespace RcAnalysis.Tests.Support;

/// <summary>
/// PostgreSQL from RCANALYSIS_TEST_POSTGRES, or else from Docker. Its tests run one at a time, since one restarts it.
/// </summary>
[CollectionDefinition]
public sealed class Postgres : IAsyncLifetime, ICollectionFixture<Postgres>
{
    private readonly List<string> _databases = [];
    private readonly List<string> _roles = [];
    private string? _server = Environment.GetEnvironmentVariable("RCANALYSIS_TEST_POSTGRES");
    private PostgreSqlContainer? _container;

    public async ValueTask InitializeAsync()
    {
        if (_server is not null)
            return;
        try
        {
            // A fixed port, which survives a restart of the container.
            _container = new PostgreSqlBuilder("postgres:15")
                .WithPortBinding(FreePort(), PostgreSqlBuilder.PostgreSqlPort)
                .Build();
        }
        catch (DotNet.Testcontainers.Builders.DockerUnavailableException)
        {
            return;
        }
        await _container.StartAsync();
        _server = _container.GetConnectionString();
    }

    public async Task<string> NewDatabaseAsync()
    {
        Assert.SkipWhen(
            _server is null,
            "Needs PostgreSQL: start Docker, or put a connection string in RCANALYSIS_TEST_POSTGRES."
        );
        _databases.Add($"rcanalysis_test_{Guid.NewGuid():N}");
        await ExecuteAsync(_server!, $"CREATE DATABASE {_databases[^1]}");
        return $"{_server};Database={_databases[^1]}";
    }

    public static async Task ExecuteAsync(string connectionString, string sql)
    {
        await using NpgsqlConnection connection = new($"{connectionString};Pooling=false");
        await connection.ExecuteAsync(sql);
    }

    public static async Task<long> CountAsync(string connectionString, string sql)
    {
        await using NpgsqlConnection connection = new($"{connectionString};Pooling=false");
        return await connection.ExecuteScalarAsync<long>(sql);
    }

    /// <summary>A role that may only log in. Returns its name.</summary>
    public async Task<string> NewRoleAsync()
    {
        _roles.Add($"rcanalysis_test_{Guid.NewGuid():N}");
        await ExecuteAsync(_server!, $"CREATE ROLE {_roles[^1]} LOGIN PASSWORD 'test'");
        return _roles[^1];
    }

    public async Task RestartAsync()
    {
        if (_container is not null)
        {
            await _container.StopAsync();
            await _container.StartAsync();
            return;
        }
        string? command = Environment.GetEnvironmentVariable("RCANALYSIS_TEST_POSTGRES_RESTART");
        Assert.SkipWhen(
            command is null,
            "Needs a shell command that restarts PostgreSQL in RCANALYSIS_TEST_POSTGRES_RESTART."
        );
        using Process restart = Process.Start("sh", ["-c", command!]);
        await restart.WaitForExitAsync();
        Assert.Equal(0, restart.ExitCode);
    }

    public async ValueTask DisposeAsync()
    {
        foreach (string name in _databases)
            await ExecuteAsync(_server!, $"DROP DATABASE {name} WITH (FORCE)");
        foreach (string name in _roles)
            await ExecuteAsync(_server!, $"DROP ROLE {name}");
        if (_container is not null)
            await _container.DisposeAsync();
    }
}
