using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Language;
using HttpRequest = Microsoft.AspNetCore.Http.HttpRequest;
using HttpResponse = Microsoft.AspNetCore.Http.HttpResponse;

namespace RcAnalysis.Server.Transport;

/// <summary>Errors in the form that each protocol expects.</summary>
internal static class RpcErrors
{
    /// <summary>gRPC carries details in a trailer, and many clients drop a reply whose trailers pass 8 KiB.</summary>
    private const int TrailerBudget = 4000;

    public static readonly TypeRegistry DetailTypes = TypeRegistry.FromMessages(BadRequest.Descriptor);
    private static readonly JsonFormatter Formatter = new(JsonFormatter.Settings.Default.WithTypeRegistry(DetailTypes));

    public static bool IsGrpc(this HttpRequest request) =>
        request.ContentType?.StartsWith("application/grpc", StringComparison.OrdinalIgnoreCase) == true;

    public static Google.Rpc.Status ToStatus(this RefusalException refusal, HttpRequest request)
    {
        Wording wording = request.AskedWording();
        refusal = wording.Of(refusal);
        BadRequest details = new();
        int room = request.IsGrpc() ? TrailerBudget : int.MaxValue;
        foreach (Fault fault in refusal.Faults)
        {
            BadRequest.Types.FieldViolation violation = new() { Field = fault.Field, Description = fault.Description };
            if ((room -= violation.CalculateSize() + 3) < 0)
                break;
            details.FieldViolations.Add(violation);
        }
        return new()
        {
            Code = (int)StatusCode.InvalidArgument,
            Message = refusal.Summary(wording),
            Details = { Any.Pack(details) },
        };
    }

    public static Task RejectAsync(this HttpContext context, StatusCode code, string message) =>
        context.RejectAsync(new Google.Rpc.Status { Code = (int)code, Message = message });

    /// <summary>
    /// Answers a call before it reaches its service. gRPC and gRPC-Web take the status from the headers of a reply with
    /// no body.
    /// </summary>
    public static Task RejectAsync(this HttpContext context, Google.Rpc.Status status)
    {
        HttpResponse response = context.Response;
        if (context.Request.IsGrpc())
        {
            response.ContentType = "application/grpc";
            response.Headers.GrpcStatus = status.Code.ToString(CultureInfo.InvariantCulture);
            response.Headers.GrpcMessage = Uri.EscapeDataString(status.Message);
            response.Headers["grpc-status-details-bin"] = status.ToByteString().ToBase64();
            return Task.CompletedTask;
        }
        response.StatusCode = (StatusCode)status.Code switch
        {
            StatusCode.Unauthenticated => StatusCodes.Status401Unauthorized,
            StatusCode.PermissionDenied => StatusCodes.Status403Forbidden,
            StatusCode.ResourceExhausted => StatusCodes.Status429TooManyRequests,
            _ => StatusCodes.Status400BadRequest,
        };
        response.ContentType = "application/json; charset=utf-8";
        return response.WriteAsync(Formatter.Format(status), context.RequestAborted);
    }
}
