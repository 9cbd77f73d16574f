using Grpc.Core;
using RcAnalysis.Analyses;

namespace RcAnalysis.Server.Services;

internal sealed class CodeEndpoint : CodeService.CodeServiceBase
{
    public override Task<ListCodesResponse> ListCodes(ListCodesRequest request, ServerCallContext context) =>
        Task.FromResult(CodeCatalogue.List());
}
