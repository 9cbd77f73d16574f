using System.Globalization;
using System.IO.Pipelines;
using System.Text;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Microsoft.AspNetCore.Http.Features;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Sweeps;

namespace RcAnalysis.Server.Transport;

/// <summary>
/// Reads each request strictly before the framework does. JSON transcoding ignores unknown fields and query parameters,
/// and accepts "NaN", so it is handed the canonical form of what was read. A binary request goes through <see
/// cref="WireScan"/>.
/// </summary>
internal sealed class StrictRequestMiddleware(RequestDelegate next, Admission admission)
{
    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            if (context.Rpc() is not { } rpc || await ReplaceBodyAsync(context, rpc.InputType))
                await next(context);
            else
                await Admission.RejectAsync(context);
        }
        catch (RefusalException refusal) when (!context.Response.HasStarted)
        {
            await context.RejectAsync(refusal.ToStatus(context.Request));
        }
        catch (Exception error) when (error is IOException or OperationCanceledException)
        {
            // The client went away or stalled, and there is no one to tell.
            context.Abort();
        }
    }

    /// <summary>False when the request is large and there is no room for another such.</summary>
    private async Task<bool> ReplaceBodyAsync(HttpContext context, MessageDescriptor type)
    {
        HttpRequest request = context.Request;
        ReplyWording.CheckUnits(request);
        if (context.JsonRoute() is { } route)
        {
            CheckQuery(request, type, route.HttpRule.Body.Length > 0);
            if (route.HttpRule.Body.Length == 0)
                return true;
        }
        else if (!request.IsGrpc())
        {
            return true;
        }
        if (await ReadBodyAsync(context) is not { } body)
            return false;

        if (context.JsonRoute() is null)
        {
            WireScan.Check(body, type);
        }
        else
        {
            body = Encoding.UTF8.GetBytes(
                JsonFormatter.Default.Format(RequestReader.Read(body.Count > 0 ? body : "{}"u8, type))
            );
            (request.ContentType, request.ContentLength) = ("application/json", body.Count);
        }
        request.Body = new MemoryStream(body.Array!, body.Offset, body.Count);
        context.Features.Set<IRequestBodyPipeFeature>(
            new BodyPipe(PipeReader.Create(new System.Buffers.ReadOnlySequence<byte>(body)))
        );
        return true;
    }

    private async Task<ArraySegment<byte>?> ReadBodyAsync(HttpContext context)
    {
        const int Most = Limits.RequestBytes + 5;
        if (context.Request.ContentLength > Most)
            throw StrictJson.TooLarge();
        (PipeReader reader, StallGuard guard) = (
            context.Request.BodyReader,
            context.Features.GetRequiredFeature<StallGuard>()
        );
        using MemoryStream body = new();
        IDisposable? large = null;
        guard.Start();
        for (bool isWhole = false; !isWhole; )
        {
            ReadResult read = await reader.ReadAsync(context.RequestAborted);
            foreach (ReadOnlyMemory<byte> part in read.Buffer)
                body.Write(part.Span);
            reader.AdvanceTo(read.Buffer.End);
            isWhole = read.IsCompleted;
            if (body.Length > Most)
                throw StrictJson.TooLarge();
            if (body.Length <= Admission.LargeBytes || large is not null)
                continue;
            large = admission.Large.TryTake(context.Features.GetRequiredFeature<Caller>());
            if (large is null)
                return null;
            context.Response.RegisterForDispose(large);
        }
        guard.Stop();
        return new(body.GetBuffer(), 0, (int)body.Length);
    }

    private static void CheckQuery(HttpRequest request, MessageDescriptor type, bool hasBody)
    {
        FieldScope scope = new();
        HashSet<FieldDescriptor> seen = [];
        foreach ((string name, var values) in request.Query)
        {
            if (hasBody)
                scope.Refuse(FieldScope.Quote(name), "is a query parameter, and this route reads only its body.");
            else if (StrictJson.FindField(type, name) is not { } field)
                scope.Refuse(FieldScope.Quote(name), StrictJson.UnknownField(type, name));
            else if (values.Count > 1 || !seen.Add(field) || request.RouteValues.ContainsKey(field.Name))
                scope.Refuse(field.Name, "is given twice.");
            else if (
                field.FieldType == FieldType.Int32
                && !int.TryParse(values[0], CultureInfo.InvariantCulture, out _)
            )
                scope.Refuse(field.Name, "is not a whole number.");
            else if (field.FieldType == FieldType.Bool && !bool.TryParse(values[0], out _))
                scope.Refuse(field.Name, "is not true or false.");
        }
        scope.ThrowIfRefused();
    }

    private sealed record BodyPipe(PipeReader Reader) : IRequestBodyPipeFeature;
}
