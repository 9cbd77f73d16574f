using System.CommandLine;
using Google.Protobuf;
using Grpc.Net.Client;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Cli.Output;

namespace RcAnalysis.Cli.Commands;

/// <summary>A command that reads a request, solves it here or on a server, and prints the reply.</summary>
internal sealed class AnalysisCommand<TRequest, TReply>
    where TRequest : IMessage, new()
    where TReply : IMessage<TReply>, new()
{
    public required Func<TRequest, CancellationToken, IEnumerable<TReply>> Local { get; init; }

    public required Func<GrpcChannel, TRequest, CancellationToken, IAsyncEnumerable<TReply>> OnServer { get; init; }

    public required Action<Screen, TRequest, TReply> Table { get; init; }

    public required Action<TextWriter, TRequest, TReply> Csv { get; init; }

    public Func<TReply, bool> Passes { get; init; } = _ => true;

    public Command Create(string name, string description)
    {
        Argument<string> file = CommonOptions.File();
        Option<OutputFormat> format = CommonOptions.Format();
        Option<string?> server = CommonOptions.Server("Solve on this server rather than in process");
        Command command = new(name, description) { file, format, server };
        command.SetAction(async (parsed, cancellation) =>
        {
            TRequest request = RequestReader.Read<TRequest>(InputFile.Read(parsed.GetRequiredValue(file)));
            using GrpcChannel? channel = parsed.GetValue(server) is { } url ? await Remote.ConnectAsync(url, cancellation) : null;
            TReply reply = new();
            await foreach (TReply part in channel is null ? Local(request, cancellation).ToAsyncEnumerable() : OnServer(channel, request, cancellation))
            {
                reply.MergeFrom(part);
            }

            TextWriter output = parsed.InvocationConfiguration.Output;
            switch (parsed.GetValue(format))
            {
                case OutputFormat.Json: JsonOutput.Write(output, reply); break;
                case OutputFormat.Csv: Csv(output, request, reply); break;
                default: Table(new(output), request, reply); break;
            }
            return Passes(reply) ? ExitCode.Success : ExitCode.LoadFails;
        });
        return command;
    }
}
