using System.Globalization;
using System.Text;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Server.Transport;

/// <summary>
/// JSON transcoding ignores unknown fields and query parameters, and accepts "NaN". So each JSON call is read strictly
/// first, and the transcoder is handed the canonical form of what was read.
/// </summary>
internal sealed class StrictJsonMiddleware(RequestDelegate next)
{
    public async Task InvokeAsync(HttpContext context)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<GrpcJsonTranscodingMetadata>() is { } route)
        {
            try
            {
                MessageDescriptor type = route.MethodDescriptor.InputType;
                bool hasBody = route.HttpRule.Body.Length > 0;
                CheckQuery(context.Request, type, hasBody);
                if (hasBody) await ReplaceBodyAsync(context.Request, type);
            }
            catch (RefusalException refusal)
            {
                await RpcErrors.WriteJsonAsync(context, StatusCodes.Status400BadRequest, refusal.ToStatus(context.Request));
                return;
            }
        }
        await next(context);
    }

    private static void CheckQuery(HttpRequest request, MessageDescriptor type, bool hasBody)
    {
        FieldScope scope = new();
        HashSet<FieldDescriptor> seen = [];
        foreach ((string name, var values) in request.Query)
        {
            if (hasBody) scope.Refuse(FieldScope.Quote(name), "is a query parameter, and this route reads only its body.");
            else if (StrictJson.FindField(type, name) is not { } field) scope.Refuse(FieldScope.Quote(name), StrictJson.UnknownField(type, name));
            else if (values.Count > 1 || !seen.Add(field) || request.RouteValues.ContainsKey(field.Name)) scope.Refuse(field.Name, "is given twice.");
            else if (field.FieldType == FieldType.Int32 && !int.TryParse(values[0], CultureInfo.InvariantCulture, out _)) scope.Refuse(field.Name, "is not a whole number.");
            else if (field.FieldType == FieldType.Bool && !bool.TryParse(values[0], out _)) scope.Refuse(field.Name, "is not true or false.");
        }
        scope.ThrowIfRefused();
    }

    private static async Task ReplaceBodyAsync(HttpRequest request, MessageDescriptor type)
    {
        using MemoryStream body = new();
        byte[] buffer = new byte[16 << 10];
        bool TooLarge() => Math.Max(body.Length, request.ContentLength ?? 0) > Limits.RequestBytes;
        while (!TooLarge() && await request.Body.ReadAsync(buffer, request.HttpContext.RequestAborted) is > 0 and int count) body.Write(buffer, 0, count);
        if (TooLarge()) throw StrictJson.TooLarge();

        IMessage message = RequestReader.Read(body.Length > 0 ? body.GetBuffer().AsSpan(0, (int)body.Length) : "{}"u8, type);
        request.Body = new MemoryStream(Encoding.UTF8.GetBytes(JsonFormatter.Default.Format(message)));
        request.ContentLength = request.Body.Length;
        request.ContentType = "application/json";
    }
}
