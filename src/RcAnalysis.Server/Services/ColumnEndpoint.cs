using Grpc.Core;
using RcAnalysis.Analyses.Columns;

namespace RcAnalysis.Server.Services;

internal sealed class ColumnEndpoint : ColumnService.ColumnServiceBase
{
    public override Task<ColumnResponse> Analyze(ColumnRequest request, ServerCallContext context) =>
        Task.FromResult(ColumnAnalysis.Run(request, context.CancellationToken));
}
