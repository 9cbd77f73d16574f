using System.CommandLine;
using RcAnalysis.Analyses.Columns;
using RcAnalysis.Documents.Reports;

namespace RcAnalysis.Cli.Commands;

internal static class ColumnCommand
{
    public static Command Create() =>
        new AnalysisCommand<ColumnRequest, ColumnResponse>
        {
            Local = (request, token) => [ColumnAnalysis.Run(request, token)],
            OnServer = (channel, request, token) =>
                new ColumnService.ColumnServiceClient(channel)
                    .AnalyzeAsync(request, cancellationToken: token)
                    .Replies(),
            Table = ColumnTable.Write,
            Csv = (output, _, reply) => output.WriteMessages([reply]),
            Passes = reply => reply.Passes,
        }.Create("column", "A slender column, with second-order effects in both planes");
}
