using Grpc.Core;

namespace RcAnalysis.Server.Transport;

internal static class Streams
{
    /// <summary>Asks for each message only once the last is written, so a slow reader slows the solver rather than filling memory.</summary>
    public static async Task WriteAllAsync<T>(this IServerStreamWriter<T> stream, IEnumerable<T> messages, ServerCallContext context)
    {
        foreach (T message in messages) await stream.WriteAsync(message, context.CancellationToken);
    }
}
