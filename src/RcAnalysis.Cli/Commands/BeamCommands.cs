using System.CommandLine;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Cli.Output;
using RcAnalysis.Documents.Reports;

namespace RcAnalysis.Cli.Commands;

internal static class BeamCommands
{
    public static Command Create() =>
        new("beam", "Beams under torsion, shear, bending and axial force")
        {
            new AnalysisCommand<BeamSurfaceRequest, BeamSurfaceResponse>
            {
                Local = BeamSurfaceAnalysis.Run,
                OnServer = (channel, request, token) =>
                    new BeamService.BeamServiceClient(channel)
                        .StreamSurface(request, cancellationToken: token)
                        .Replies(),
                Table = BeamTables.Surface,
                Csv = BeamCsv.Surface,
            }.Create("surface", "The interaction surface, and which constraint governs where"),
            new AnalysisCommand<BeamCheckRequest, BeamCheckResponse>
            {
                Local = (request, token) => [BeamCheckAnalysis.Run(request, token)],
                OnServer = (channel, request, token) =>
                    new BeamService.BeamServiceClient(channel)
                        .CheckLoadsAsync(request, cancellationToken: token)
                        .Replies(),
                Table = BeamTables.Check,
                Csv = BeamCsv.Check,
                ReplaceLoads = (request, table) =>
                    table.Replace(request.Loads, request.TableAccount, TableKind.BeamLoads, reply => reply.BeamLoads),
                Passes = reply => reply.Passes,
            }.Create("check", "Whether the beam carries each load"),
            new AnalysisCommand<BeamDesignRequest, BeamDesignResponse>
            {
                Local = (request, token) => [BeamDesignAnalysis.Run(request, token)],
                OnServer = (channel, request, token) =>
                    new BeamService.BeamServiceClient(channel).DesignAsync(request, cancellationToken: token).Replies(),
                Table = BeamDesignTables.Write,
                Csv = BeamCsv.Designs,
                ReplaceLoads = (request, table) =>
                    table.Replace(request.Loads, request.TableAccount, TableKind.BeamLoads, reply => reply.BeamLoads),
                Passes = reply => reply.Passes,
            }.Create("design", "The lightest bars and stirrups that carry the loads"),
        };
}
