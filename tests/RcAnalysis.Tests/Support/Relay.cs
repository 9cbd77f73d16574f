using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace RcAnalysis.Tests.Support;

/// <summary>A loopback relay in front of the tests' PostgreSQL, as a network that can fail.</summary>
internal sealed class Relay : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly NpgsqlConnectionStringBuilder _target;
    private readonly List<TcpClient> _open = [];
    private readonly TaskCompletionSource _stalled = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile bool _isDown;

    public Relay(string postgres)
    {
        _target = new(postgres);
        _listener.Start();
        ConnectionString =
            $"{postgres};Host=127.0.0.1;Port={((IPEndPoint)_listener.LocalEndpoint).Port};SSL Mode=Disable";
        _ = AcceptAsync();
    }

    public string ConnectionString { get; }

    /// <summary>
    /// A client that sends this is lost halfway through the next part of its message, and the database is not told.
    /// </summary>
    public byte[]? StallsAfter { get; init; }

    public Task Stalled => _stalled.Task;

    /// <summary>Going down cuts every connection, and refuses new ones.</summary>
    public bool IsDown
    {
        get => _isDown;
        set
        {
            _isDown = value;
            if (!value)
                return;
            lock (_open)
            {
                _open.ForEach(client => client.Dispose());
                _open.Clear();
            }
        }
    }

    public void Dispose()
    {
        _listener.Dispose();
        IsDown = true;
    }

    private async Task AcceptAsync()
    {
        while (true)
        {
            TcpClient client = await _listener.AcceptTcpClientAsync();
            if (_isDown)
            {
                client.Dispose();
                continue;
            }
            TcpClient database = new(_target.Host!, _target.Port) { NoDelay = true };
            client.NoDelay = true;
            lock (_open)
                _open.AddRange(client, database);
            _ = CopyAsync(client, database, StallsAfter);
            _ = CopyAsync(database, client, null);
        }
    }

    private async Task CopyAsync(TcpClient from, TcpClient to, byte[]? stallsAfter)
    {
        byte[] buffer = new byte[64 << 10];
        try
        {
            for (int length; (length = await from.GetStream().ReadAsync(buffer)) > 0; )
            {
                int mark = stallsAfter is null ? -1 : buffer.AsSpan(0, length).IndexOf(stallsAfter);
                bool stalls = mark >= 0 && _stalled.TrySetResult();
                await to.GetStream().WriteAsync(buffer.AsMemory(0, stalls ? Math.Min(length, mark + 1000) : length));
                if (stalls)
                    return;
            }
        }
        catch (Exception error) when (error is IOException or InvalidOperationException)
        {
            // One side was cut.
        }
        to.Dispose();
    }
}
