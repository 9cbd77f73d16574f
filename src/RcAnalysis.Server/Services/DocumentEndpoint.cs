using Grpc.Core;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Dxf;
using RcAnalysis.Documents.Exports;
using RcAnalysis.Documents.Reports;
using RcAnalysis.Documents.Tables;
using RcAnalysis.Server.Transport;

namespace RcAnalysis.Server.Services;

internal sealed class DocumentEndpoint : DocumentService.DocumentServiceBase
{
    public override Task<AnalysisRequest> ReadRequest(ReadRequestRequest request, ServerCallContext context) =>
        Task.FromResult(AnalysisRequests.Read(request));

    public override Task<ReadTableResponse> ReadTable(ReadTableRequest request, ServerCallContext context) =>
        Task.FromResult(TableReader.Read(request, NeedsUnits(context), context.CancellationToken));

    public override Task<RenderReportResponse> RenderReport(AnalysisRequest request, ServerCallContext context) =>
        Task.FromResult(
            Report.Render(request, context.GetHttpContext().Request.AskedWording(), context.CancellationToken)
        );

    public override Task<ReadDrawingResponse> ReadDrawing(ReadDrawingRequest request, ServerCallContext context) =>
        Task.FromResult(DrawingReader.Read(request, context.CancellationToken));

    public override Task ReadForces(
        ReadForcesRequest request,
        IServerStreamWriter<ReadForcesResponse> responseStream,
        ServerCallContext context
    ) =>
        responseStream.WriteAllAsync(
            ExportDocuments.ReadForces(request, NeedsUnits(context), context.CancellationToken),
            context
        );

    public override Task<RenderFrameResponse> RenderFrame(RenderFrameRequest request, ServerCallContext context) =>
        Report.RenderFrameAsync(request, context.GetHttpContext().Request.AskedWording(), context.CancellationToken);

    private static bool NeedsUnits(ServerCallContext context) =>
        !context.GetHttpContext().Request.AskedWording().Units.IsSi;
}
