using System.Collections;
using System.Diagnostics;
using Google.Protobuf;
using Grpc.Core;
using Grpc.Core.Interceptors;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Language;
using RcAnalysis.Core;
using RcAnalysis.Sweeps;

namespace RcAnalysis.Server.Transport;

/// <summary>
/// Turns what the analyses throw into gRPC statuses, measures them, and times the waits for the client.
/// </summary>
internal sealed class StatusInterceptor : Interceptor
{
    public override async Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request,
        ServerCallContext context,
        UnaryServerMethod<TRequest, TResponse> continuation
    )
    {
        TResponse? response = null;
        await RunAsync(context, async () =>
        {
            response = await continuation(request, context);
            ReplyWording.Apply((IMessage)response, context.GetHttpContext().Request.AskedWording());
            return TimeSpan.Zero;
        });
        return response!;
    }

    public override Task ServerStreamingServerHandler<TRequest, TResponse>(
        TRequest request,
        IServerStreamWriter<TResponse> responseStream,
        ServerCallContext context,
        ServerStreamingServerMethod<TRequest, TResponse> continuation
    ) => RunAsync(context, async () =>
        {
            GuardedWriter<TResponse> writer = new(responseStream, context);
            await continuation(request, writer, context);
            return writer.Waited;
        });

    /// <summary><paramref name="call"/> returns how long it waited for the client.</summary>
    private static async Task RunAsync(ServerCallContext context, Func<Task<TimeSpan>> call)
    {
        HttpContext http = context.GetHttpContext();
        long start = Stopwatch.GetTimestamp();
        try
        {
            TimeSpan waited = await call();
            if (Telemetry.SolveTime.Enabled && http.Rpc() is { } rpc && rpc.Service != SweepService.Descriptor)
            {
                Telemetry.SolveTime.Record(
                    (Stopwatch.GetElapsedTime(start) - waited).TotalSeconds,
                    new KeyValuePair<string, object?>("rpc", rpc.FullName)
                );
            }
        }
        catch (Exception error) when (Translate(error, context) is { } status)
        {
            throw status;
        }
        finally
        {
            http.Features.Get<StallGuard>()?.Start();
        }
    }

    private static RpcException? Translate(Exception error, ServerCallContext context) =>
        error switch
        {
            RefusalException refusal => refusal.ToStatus(context.GetHttpContext().Request).ToRpcException(),
            SweepException sweep => new(new(sweep.Status, sweep.Message)),
            NotConvergedException => new(new(StatusCode.Aborted, error.Message)),
            OperationCanceledException
            or InvalidOperationException
            or IOException when context.CancellationToken.IsCancellationRequested => new(Status.DefaultCancelled),
            _ => null,
        };

    private sealed class GuardedWriter<T>(IServerStreamWriter<T> inner, ServerCallContext context)
        : IServerStreamWriter<T>
    {
        private readonly StallGuard? _guard = context.GetHttpContext().Features.Get<StallGuard>();

        private readonly Wording _wording = context.GetHttpContext().Request.AskedWording();

        public TimeSpan Waited { get; private set; }

        public WriteOptions? WriteOptions
        {
            get => inner.WriteOptions;
            set => inner.WriteOptions = value;
        }

        public Task WriteAsync(T message) => WriteAsync(message, context.CancellationToken);

        public async Task WriteAsync(T message, CancellationToken cancellationToken)
        {
            if (
                Telemetry.Points.Enabled
                && message is IMessage reply
                && reply.Descriptor.FindFieldByName("points") is { } points
            )
            {
                Telemetry.Points.Add(((IList)points.Accessor.GetValue(reply)).Count);
            }
            ReplyWording.Apply((IMessage)message!, _wording);
            long start = Stopwatch.GetTimestamp();
            _guard?.Start();
            await inner.WriteAsync(message, cancellationToken);
            _guard?.Stop();
            Waited += Stopwatch.GetElapsedTime(start);
        }
    }
}
