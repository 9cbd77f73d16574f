using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;
using RcAnalysis.Analyses.Input;
using HttpRequest = Microsoft.AspNetCore.Http.HttpRequest;

namespace RcAnalysis.Server.Transport;

/// <summary>Errors in the form that each protocol expects.</summary>
internal static class RpcErrors
{
    /// <summary>gRPC carries details in a trailer, and many clients drop a reply whose trailers pass 8 KiB.</summary>
    private const int TrailerBudget = 4000;

    public static readonly TypeRegistry DetailTypes = TypeRegistry.FromMessages(BadRequest.Descriptor);
    private static readonly JsonFormatter Formatter = new(JsonFormatter.Settings.Default.WithTypeRegistry(DetailTypes));

    public static bool IsGrpc(this HttpRequest request) => request.ContentType?.StartsWith("application/grpc", StringComparison.OrdinalIgnoreCase) == true;

    public static Google.Rpc.Status ToStatus(this RefusalException refusal, HttpRequest request)
    {
        BadRequest details = new();
        int room = request.IsGrpc() ? TrailerBudget : int.MaxValue;
        foreach (Fault fault in refusal.Faults)
        {
            BadRequest.Types.FieldViolation violation = new() { Field = fault.Field, Description = fault.Description };
            if ((room -= violation.CalculateSize() + 3) < 0) break;
            details.FieldViolations.Add(violation);
        }
        return new() { Code = (int)StatusCode.InvalidArgument, Message = refusal.Message, Details = { Any.Pack(details) } };
    }

    /// <summary>Answers a JSON call before it reaches its service.</summary>
    public static Task WriteJsonAsync(HttpContext context, int httpStatus, Google.Rpc.Status status)
    {
        context.Response.StatusCode = httpStatus;
        context.Response.ContentType = "application/json; charset=utf-8";
        return context.Response.WriteAsync(Formatter.Format(status), context.RequestAborted);
    }
}
