using Grpc.Core;

namespace RcAnalysis.Server.Transport;

internal static class Streams
{
    /// <summary>
    /// Asks for each message only once the last is written, so a slow reader slows the solver rather than filling
    /// memory.
    /// </summary>
    public static async Task WriteAllAsync<T>(
        this IServerStreamWriter<T> stream,
        IEnumerable<T> messages,
        ServerCallContext context
    )
    {
        foreach (T message in messages)
            await stream.WriteAsync(message, context.CancellationToken);
    }

    /// <summary>
    /// For a stream that may wait for hours: it ends at shutdown, with a status that tells the client to come back.
    /// </summary>
    public static async Task FollowAsync<T>(
        this IServerStreamWriter<T> stream,
        Func<CancellationToken, IAsyncEnumerable<T>> messages,
        ServerCallContext context,
        CancellationToken stopping
    )
    {
        using CancellationTokenSource either = CancellationTokenSource.CreateLinkedTokenSource(
            context.CancellationToken,
            stopping
        );
        try
        {
            await foreach (T message in messages(either.Token))
                await stream.WriteAsync(message, context.CancellationToken);
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            throw new RpcException(new(StatusCode.Unavailable, "The server is shutting down."));
        }
    }
}
