using System.CommandLine;
using System.CommandLine.Invocation;
using Google.Rpc;
using Grpc.Core;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Cli.Commands;
using RcAnalysis.Core;
using RcAnalysis.Sweeps;

namespace RcAnalysis.Cli;

/// <summary>The command tree, and the one place where failures become messages and exit codes.</summary>
internal static class App
{
    public static async Task<int> RunAsync(
        string[] args,
        TextWriter output,
        TextWriter error,
        CancellationToken cancellation = default
    )
    {
        RootCommand root = new(
            "What a reinforced-concrete member can carry, and what limits it.\nExit codes: 0 done, 1 a load fails, 2 bad input, 3 no answer."
        )
        {
            BeamCommands.Create(),
            SectionCommands.Create(),
            ColumnCommand.Create(),
            new FrameCommands().Create(),
            new SweepCommands().Create(),
            HostCommands.Serve(),
            HostCommands.Worker(),
            CommonOptions.Units(),
            CommonOptions.Language(),
        };
        ParseResult parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        InvocationConfiguration configuration = new()
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = TimeSpan.FromSeconds(30),
        };
        try
        {
            int code = await parsed.InvokeAsync(configuration, cancellation);
            return parsed.Action is ParseErrorAction ? ExitCode.BadInput : code;
        }
        catch (Exception failure)
        {
            return Report(failure, error, parsed.Errors.Count > 0 ? Wording.Plain : parsed.AskedWording());
        }
    }

    private static int Report(Exception failure, TextWriter error, Wording wording)
    {
        switch (failure)
        {
            case RefusalException refusal:
                error.WriteLine(wording.Text("Bad input:"));
                foreach (Fault fault in wording.Of(refusal).Faults)
                    error.WriteLine($"  {fault}");
                if (refusal.Unlisted > 0)
                    error.WriteLine(wording.Text($"  and {refusal.Unlisted:N0} more"));
                return ExitCode.BadInput;
            case RpcException rpc
                when rpc.GetRpcStatus()?.GetDetail<BadRequest>() is { FieldViolations.Count: > 0 } details:
                return Report(
                    new RefusalException([.. details.FieldViolations.Select(v => new Fault(v.Field, v.Description))]),
                    error,
                    wording
                );
            case OperationCanceledException or RpcException { StatusCode: StatusCode.Cancelled }:
                return ExitCode.Interrupted;
            case RpcException rpc:
                error.WriteLine($"The server answered {rpc.StatusCode}: {FieldScope.Quote(rpc.Status.Detail, 1000)}");
                if (rpc.StatusCode == StatusCode.Unauthenticated)
                    error.WriteLine(Remote.KeyAdvice);
                return rpc.StatusCode is StatusCode.InvalidArgument or StatusCode.NotFound or StatusCode.AlreadyExists
                    ? ExitCode.BadInput
                    : ExitCode.NoAnswer;
            case IOException
            or UnauthorizedAccessException
            or NotConvergedException
            or StoreException
            or System.Net.Sockets.SocketException:
                error.WriteLine(failure.Message);
                return ExitCode.NoAnswer;
            default:
                error.WriteLine($"Internal error. Please report it, with the request.\n{failure}");
                return ExitCode.NoAnswer;
        }
    }
}
