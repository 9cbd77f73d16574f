using System.Diagnostics;
using Grpc.Net.Client;

namespace RcAnalysis.Tests.Support;

/// <summary>The real executable, as a server or a worker. The benchmarks use it too.</summary>
internal sealed class CliProcess : IDisposable
{
    private readonly List<string> _lines = [];
    private readonly TaskCompletionSource _ready = new(TaskCreationOptions.RunContinuationsAsynchronously);

    private CliProcess(string[] args, (string Name, string Value)[] variables)
    {
        ProcessStartInfo start = new("dotnet", [Path.Combine(AppContext.BaseDirectory, "rcanalysis.dll"), .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in variables)
            start.Environment[name] = value;
        Process = Process.Start(start)!;
        Process.OutputDataReceived += Collect;
        Process.ErrorDataReceived += Collect;
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();
    }

    public Process Process { get; }

    public string Log
    {
        get
        {
            lock (_lines)
                return string.Join('\n', _lines);
        }
    }

    public string HttpUrl => AddressAfter("Dashboard");

    public string GrpcUrl => AddressAfter("gRPC: ");

    public static Task<CliProcess> ServeAsync(params string[] args) =>
        StartAsync(["serve", "--http-port", "0", "--grpc-port", "0", .. args]);

    public static async Task<CliProcess> StartAsync(string[] args, params (string Name, string Value)[] variables)
    {
        CliProcess started = new(args, variables);
        await Task.WhenAny(
            started._ready.Task,
            started.Process.WaitForExitAsync(),
            Task.Delay(TimeSpan.FromSeconds(90))
        );
        if (started._ready.Task.IsCompleted)
            return started;
        started.Dispose();
        throw new InvalidOperationException($"rcanalysis did not start: {started.Log}");
    }

    public GrpcChannel Connect() =>
        GrpcChannel.ForAddress(
            GrpcUrl,
            new()
            {
                HttpHandler = new SocketsHttpHandler { UseProxy = false },
                DisposeHttpClient = true,
            }
        );

    /// <summary>SIGKILL.</summary>
    public void Kill()
    {
        Process.Kill();
        Process.WaitForExit();
    }

    /// <summary>SIGTERM. Returns the exit code.</summary>
    public async Task<int> TerminateAsync()
    {
        Signal("TERM");
        await Process.WaitForExitAsync().WaitAsync(TimeSpan.FromSeconds(30));
        return Process.ExitCode;
    }

    public void Signal(string name)
    {
        using Process signal = Process.Start("sh", ["-c", $"kill -{name} {Process.Id}"]);
        signal.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        Process.Dispose();
    }

    private string AddressAfter(string label) =>
        Log.Split('\n').First(line => line.StartsWith(label, StringComparison.Ordinal)).Split(' ')[^1];

    private void Collect(object sender, DataReceivedEventArgs line)
    {
        if (line.Data is null)
            return;
        lock (_lines)
            _lines.Add(line.Data);
        if (line.Data.StartsWith("Ready", StringComparison.Ordinal))
            _ready.TrySetResult();
    }
}
