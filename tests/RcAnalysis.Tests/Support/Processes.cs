namespace RcAnalysis.Tests.Support;

/// <summary>The servers and workers of one test, which end with it.</summary>
internal sealed class Processes : IDisposable
{
    private readonly List<CliProcess> _running = [];

    public Task<CliProcess> WorkerAsync(string postgres, int threads) =>
        Track(CliProcess.StartAsync(["worker", "--postgres", postgres, "--workers", $"{threads}"]));

    public Task<CliProcess> ServerAsync(string postgres, int threads) =>
        ServeAsync("--postgres", postgres, "--workers", $"{threads}");

    public Task<CliProcess> ServeAsync(params string[] args) => Track(CliProcess.ServeAsync(args));

    public void Dispose() => _running.ForEach(process => process.Dispose());

    private async Task<CliProcess> Track(Task<CliProcess> starting)
    {
        CliProcess process = await starting;
        lock (_running)
            _running.Add(process);
        return process;
    }
}
