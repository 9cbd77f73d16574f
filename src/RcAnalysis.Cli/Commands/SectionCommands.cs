using System.CommandLine;
using Grpc.Net.Client;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Documents.Reports;

namespace RcAnalysis.Cli.Commands;

internal static class SectionCommands
{
    public static Command Create() =>
        new("section", "Any section under axial force and biaxial bending")
        {
            new AnalysisCommand<DescribeSectionRequest, DescribeSectionResponse>
            {
                Local = (request, token) => [SectionDescription.Run(request, token)],
                OnServer = (channel, request, token) =>
                    Client(channel).DescribeAsync(request, cancellationToken: token).Replies(),
                Table = SectionTables.Describe,
                Csv = (output, _, reply) => output.WriteMessages([reply]),
            }.Create("describe", "Areas, inertias and the range of axial force"),
            new AnalysisCommand<SectionCheckRequest, SectionCheckResponse>
            {
                Local = (request, token) => [SectionCheckAnalysis.Run(request, token)],
                OnServer = (channel, request, token) =>
                    Client(channel).CheckLoadsAsync(request, cancellationToken: token).Replies(),
                Table = SectionTables.Check,
                ReplaceLoads = (request, table) =>
                    table.Replace(request.Loads, request.TableAccount, TableKind.SectionLoads, reply =>
                        reply.SectionLoads
                    ),
                Csv = (output, _, reply) => output.WriteMessages(reply.Results),
                Passes = reply => reply.Passes,
            }.Create("check", "Whether the section carries each load"),
            new AnalysisCommand<SolveStrainRequest, SolveStrainResponse>
            {
                Local = (request, token) => [StrainAnalysis.Run(request, token)],
                OnServer = (channel, request, token) =>
                    Client(channel).SolveStrainAsync(request, cancellationToken: token).Replies(),
                Table = SectionTables.Strain,
                Csv = (output, _, reply) => output.WriteMessages(reply.Bars),
                Passes = reply => reply.Passes,
            }.Create("strain", "The strains and stresses under a load"),
            new AnalysisCommand<SectionContourRequest, SectionContourResponse>
            {
                Local = InteractionAnalysis.Run,
                OnServer = (channel, request, token) =>
                    Client(channel).StreamContour(request, cancellationToken: token).Replies(),
                Table = SectionTables.Contour,
                Csv = (output, _, reply) => output.WriteMessages(reply.Points),
            }.Create("contour", "The Mx-My contour at an axial force"),
            new AnalysisCommand<SectionSurfaceRequest, SectionSurfaceResponse>
            {
                Local = InteractionAnalysis.Run,
                OnServer = (channel, request, token) =>
                    Client(channel).StreamSurface(request, cancellationToken: token).Replies(),
                Table = SectionTables.Surface,
                Csv = (output, _, reply) => output.WriteMessages(reply.Points),
            }.Create("surface", "The N-Mx-My surface"),
            new AnalysisCommand<MomentCurvatureRequest, MomentCurvatureResponse>
            {
                Local = MomentCurvatureAnalysis.Run,
                OnServer = (channel, request, token) =>
                    Client(channel).StreamMomentCurvature(request, cancellationToken: token).Replies(),
                Table = SectionTables.Curve,
                Csv = (output, _, reply) => output.WriteMessages(reply.Points),
            }.Create("moment-curvature", "Moment against curvature, with its key points"),
            new AnalysisCommand<DesignReinforcementRequest, DesignReinforcementResponse>
            {
                Local = (request, token) => [DesignAnalysis.Run(request, token)],
                OnServer = (channel, request, token) =>
                    Client(channel).DesignReinforcementAsync(request, cancellationToken: token).Replies(),
                Table = SectionTables.Design,
                ReplaceLoads = (request, table) =>
                    table.Replace(request.Loads, request.TableAccount, TableKind.SectionLoads, reply =>
                        reply.SectionLoads
                    ),
                Csv = (output, _, reply) => output.WriteMessages([reply]),
                Passes = reply => reply.Passes,
            }.Create("design", "The least steel that carries every load"),
            new AnalysisCommand<ServiceCheckRequest, ServiceCheckResponse>
            {
                Local = (request, token) => [ServiceAnalysis.Run(request, token)],
                OnServer = (channel, request, token) =>
                    Client(channel).CheckServiceAsync(request, cancellationToken: token).Replies(),
                Table = ServiceReport.Table,
                ReplaceLoads = (request, table) =>
                    table.Replace(request.Loads, request.TableAccount, TableKind.SectionLoads, reply =>
                        reply.SectionLoads
                    ),
                Csv = (output, _, reply) => output.WriteMessages(reply.Results),
                Passes = reply => reply.Passes,
            }.Create("service", "Stresses and crack widths under unfactored loads"),
            ImportCommand.Create(),
        };

    private static SectionService.SectionServiceClient Client(GrpcChannel channel) => new(channel);
}
