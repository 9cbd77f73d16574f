using Grpc.Core;
using Grpc.Net.Client;

namespace RcAnalysis.Cli;

/// <summary>SweepService for the command line. Its streams ride out a restart of the server or its database.</summary>
internal sealed class SweepClient(GrpcChannel channel, CancellationToken cancellation)
{
    private const int MostRetries = 60;

    public CancellationToken Cancellation => cancellation;

    private readonly SweepService.SweepServiceClient _client = new(channel);
    private readonly CallOptions _options = new(cancellationToken: cancellation);

    public async Task<Sweep> CreateAsync(CreateSweepRequest request) =>
        await _client.CreateSweepAsync(request, _options);

    public async Task<Sweep> GetAsync(string id) => await _client.GetSweepAsync(new() { Id = id }, _options);

    public async Task<SweepCase> CaseAsync(string id, int index) =>
        await _client.GetCaseAsync(new() { Id = id, Index = index }, _options);

    public async Task<Sweep> CancelAsync(string id) => await _client.CancelSweepAsync(new() { Id = id }, _options);

    public async Task DeleteAsync(string id) => await _client.DeleteSweepAsync(new() { Id = id }, _options);

    public async Task<ListSweepsResponse> ListAsync()
    {
        ListSweepsResponse all = new();
        for (ListSweepsRequest request = new() { PageSize = 500 }; ; )
        {
            ListSweepsResponse page = await _client.ListSweepsAsync(request, _options);
            all.Sweeps.Add(page.Sweeps);
            if ((request.PageToken = page.NextPageToken).Length == 0)
                return all;
        }
    }

    public IAsyncEnumerable<Sweep> WatchAsync(string id) =>
        Resuming(() => _client.WatchSweep(new() { Id = id }, _options), () => true);

    public async IAsyncEnumerable<SweepResult> ResultsAsync(StreamResultsRequest request)
    {
        await foreach (
            StreamResultsResponse message in Resuming(
                () => _client.StreamResults(request.Clone(), _options),
                () => request.Cheapest == 0 || request.FromIndex == 0
            )
        )
        {
            foreach (SweepResult result in message.Results)
                yield return result;
            request.FromIndex = message.Results[^1].Index + 1;
        }
    }

    private async IAsyncEnumerable<T> Resuming<T>(Func<AsyncServerStreamingCall<T>> open, Func<bool> canResume)
    {
        for (int failures = 0; ; await Task.Delay(TimeSpan.FromSeconds(1), cancellation))
        {
            using AsyncServerStreamingCall<T> call = open();
            while (true)
            {
                try
                {
                    if (!await call.ResponseStream.MoveNext(cancellation))
                        yield break;
                }
                catch (RpcException error)
                    when (error.StatusCode == StatusCode.Unavailable && canResume() && ++failures <= MostRetries)
                {
                    break;
                }
                failures = 0;
                yield return call.ResponseStream.Current;
            }
        }
    }
}
