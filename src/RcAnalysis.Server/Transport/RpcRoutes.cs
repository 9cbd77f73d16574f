using Google.Protobuf.Reflection;
using Grpc.AspNetCore.Server;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;

namespace RcAnalysis.Server.Transport;

internal static class RpcRoutes
{
    private static readonly Dictionary<string, MethodDescriptor> ByName = new[]
    {
        BeamService.Descriptor,
        SectionService.Descriptor,
        ColumnService.Descriptor,
        FrameService.Descriptor,
        CodeService.Descriptor,
        DocumentService.Descriptor,
        SweepService.Descriptor,
    }
        .SelectMany(service => service.Methods)
        .ToDictionary(method => $"/{method.Service.FullName}/{method.Name}");

    public static GrpcJsonTranscodingMetadata? JsonRoute(this HttpContext context) =>
        context.GetEndpoint()?.Metadata.GetMetadata<GrpcJsonTranscodingMetadata>();

    /// <summary>The RPC that a request is for, in any protocol; null for health, reflection and pages.</summary>
    public static MethodDescriptor? Rpc(this HttpContext context) =>
        context.JsonRoute()?.MethodDescriptor
        ?? (
            context.GetEndpoint()?.Metadata.GetMetadata<GrpcMethodMetadata>() is { } grpc
                ? ByName.GetValueOrDefault(grpc.Method.FullName)
                : null
        );
}
