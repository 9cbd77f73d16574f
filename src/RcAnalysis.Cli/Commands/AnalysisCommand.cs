using System.CommandLine;
using Google.Protobuf;
using Grpc.Net.Client;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Cli.Output;
using RcAnalysis.Documents.Reports;

namespace RcAnalysis.Cli.Commands;

/// <summary>A command that reads a request, solves it here or on a server, and prints the reply.</summary>
internal sealed class AnalysisCommand<TRequest, TReply>
    where TRequest : IMessage, new()
    where TReply : IMessage<TReply>, new()
{
    public required Func<TRequest, CancellationToken, IEnumerable<TReply>> Local { get; init; }

    public required Func<GrpcChannel, TRequest, CancellationToken, IAsyncEnumerable<TReply>> OnServer { get; init; }

    public required Action<Page, TRequest, TReply> Table { get; init; }

    public required Action<CsvOutput, TRequest, TReply> Csv { get; init; }

    public Func<TReply, bool> Passes { get; init; } = _ => true;

    /// <summary>Set for a command that takes <c>--loads</c>.</summary>
    public Action<TRequest, TableFile>? ReplaceLoads { get; init; }

    public Command Create(string name, string description)
    {
        Argument<string> file = CommonOptions.File();
        Option<OutputFormat> format = CommonOptions.Format();
        Option<string?> server = CommonOptions.Server("Solve on this server rather than in process");
        Option<string?> report = CommonOptions.Report();
        TableOptions loads = new("--loads", "Take the loads from a CSV or xlsx table, in place of the request's");
        Command command = new(name, description) { file, format, server, report };
        if (ReplaceLoads is not null)
            loads.AddTo(command, takesExports: true);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                OutputFile.RequireExtension("--report", parsed.GetValue(report), ".html", ".htm");
                TRequest request = RequestReader.ReadFile<TRequest>(InputFile.Read(parsed.GetRequiredValue(file)));
                if (ReplaceLoads is not null && loads.Open(parsed, cancellation) is { } table)
                    ReplaceLoads(request, table);
                using GrpcChannel? channel = parsed.GetValue(server) is { } url
                    ? await Remote.ConnectAsync(url, cancellation)
                    : null;
                TReply reply = new();
                await foreach (
                    TReply part in channel is null
                        ? Local(request, cancellation).ToAsyncEnumerable()
                        : OnServer(channel, request, cancellation)
                )
                {
                    reply.MergeFrom(part);
                }

                Print(parsed, parsed.GetValue(format), request, reply);
                if (parsed.GetValue(report) is { } path)
                    await WriteReportAsync(path, request, parsed.AskedWording(), channel, cancellation);
                return Passes(reply) ? ExitCode.Success : ExitCode.LoadFails;
            }
        );
        return command;
    }

    private void Print(ParseResult parsed, OutputFormat format, TRequest request, TReply reply)
    {
        TextWriter output = parsed.InvocationConfiguration.Output;
        using (new HeldOutput(output))
        {
            if (format == OutputFormat.Json)
                JsonOutput.Write(output, reply);
            else if (format == OutputFormat.Csv)
                Csv(parsed.Csv(), request, reply);
            else
                Table(parsed.Screen(), request, reply);
        }
        if (format == OutputFormat.Csv)
            CsvNotes.Write(parsed.Notes(), request, reply);
    }

    private static async Task WriteReportAsync(
        string path,
        TRequest request,
        Wording wording,
        GrpcChannel? channel,
        CancellationToken cancellation
    )
    {
        AnalysisRequest any = AnalysisRequests.Wrap(request);
        RenderReportResponse reply = channel is null
            ? Report.Render(any, wording, cancellation)
            : await new DocumentService.DocumentServiceClient(channel).RenderReportAsync(
                any,
                new() { { "accept-language", wording.Language }, { Wording.UnitsHeader, wording.Units.Name } },
                cancellationToken: cancellation
            );
        await File.WriteAllTextAsync(path, reply.Html, cancellation);
    }
}
