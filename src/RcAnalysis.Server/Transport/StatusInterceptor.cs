using Google.Protobuf;
using Grpc.Core;
using Grpc.Core.Interceptors;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Core;
using RcAnalysis.Sweeps;

namespace RcAnalysis.Server.Transport;

/// <summary>Refuses binary requests with unknown fields, and turns what the analyses throw into gRPC statuses.</summary>
internal sealed class StatusInterceptor : Interceptor
{
    public override async Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request, ServerCallContext context, UnaryServerMethod<TRequest, TResponse> continuation)
    {
        TResponse? response = null;
        await RunAsync(request, context, async () => response = await continuation(request, context));
        return response!;
    }

    public override Task ServerStreamingServerHandler<TRequest, TResponse>(
        TRequest request, IServerStreamWriter<TResponse> responseStream, ServerCallContext context, ServerStreamingServerMethod<TRequest, TResponse> continuation) =>
        RunAsync(request, context, () => continuation(request, responseStream, context));

    private static async Task RunAsync(object request, ServerCallContext context, Func<Task> call)
    {
        try
        {
            if (context.GetHttpContext().Request.IsGrpc()) RefuseUnknownFields((IMessage)request);
            await call();
        }
        catch (Exception error) when (Translate(error, context) is { } status)
        {
            throw status;
        }
    }

    /// <summary>A newer client's field, such as an action that this version lacks, must not be dropped in silence.</summary>
    private static void RefuseUnknownFields(IMessage request)
    {
        byte[] whole = request.ToByteArray();
        if (request.Descriptor.Parser.WithDiscardUnknownFields(true).ParseFrom(whole).CalculateSize() != whole.Length)
        {
            throw new RefusalException("", "The request has fields that this version does not know: is the client newer than the server?");
        }
    }

    private static RpcException? Translate(Exception error, ServerCallContext context) => error switch
    {
        RefusalException refusal => refusal.ToStatus(context.GetHttpContext().Request).ToRpcException(),
        SweepException sweep => new(new(sweep.Status, sweep.Message)),
        NotConvergedException => new(new(StatusCode.Aborted, error.Message)),
        OperationCanceledException or InvalidOperationException or IOException when context.CancellationToken.IsCancellationRequested => new(Status.DefaultCancelled),
        _ => null,
    };
}
