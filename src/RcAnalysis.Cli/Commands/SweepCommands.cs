using System.CommandLine;
using Grpc.Net.Client;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Logging;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Cli.Output;
using RcAnalysis.Server;

namespace RcAnalysis.Cli.Commands;

internal sealed class SweepCommands
{
    public const string DefaultServer = "http://127.0.0.1:8080";

    private readonly Argument<string> _file = CommonOptions.File();
    private readonly Argument<string> _id = new("ID") { Description = "The sweep's id" };
    private readonly Option<OutputFormat> _format = CommonOptions.Format();
    private readonly Option<string?> _server = CommonOptions.Server(
        $"The server; {DefaultServer} by default, but `run` then solves in process"
    );
    private readonly Option<bool> _passing = new("--passing") { Description = "Only cases that pass" };
    private readonly Option<bool> _clean = new("--without-findings")
    {
        Description = "Only cases that break no detailing rule",
    };
    private readonly Option<int> _cheapest = new("--cheapest")
    {
        Description = "Only the N cheapest cases that pass",
        HelpName = "N",
    };
    private readonly Option<int> _from = new("--from-index") { Description = "Start at this case" };
    private readonly Option<bool> _partial = new("--partial")
    {
        Description = "Print what is solved so far, without waiting",
    };
    private readonly TableOptions _rows = new("--rows", "Take the sweep's rows from a CSV or xlsx table");

    public Command Create()
    {
        Command run = new("run", "Submit a sweep, wait for it and print its results")
        {
            _file,
            _server,
            _format,
            _passing,
            _clean,
            _cheapest,
        };
        Command submit = new("submit", "Queue a sweep and print its id") { _file };
        _rows.AddTo(run);
        _rows.AddTo(submit);
        run.SetAction(RunAsync);
        return new("sweep", "Many variations of one request, solved in the background")
        {
            run,
            OnServer(submit, async (parsed, sweeps) =>
            {
                parsed.InvocationConfiguration.Output.WriteLine(
                    (await sweeps.CreateAsync(ReadRequest(parsed, sweeps.Cancellation))).Id
                );
                return ExitCode.Success;
            }),
            OnServer(new("watch", "Show a sweep's progress until it ends") { _id }, async (parsed, sweeps) =>
                Conclude(
                    parsed,
                    await SweepProgress.ShowAsync(
                        sweeps.WatchAsync(parsed.GetRequiredValue(_id)),
                        parsed.InvocationConfiguration.Error
                    )
                )
            ),
            OnServer(new("list", "List sweeps, newest first") { _format }, async (parsed, sweeps) =>
            {
                SweepOutput.List(parsed, parsed.GetValue(_format), await sweeps.ListAsync());
                return ExitCode.Success;
            }),
            OnServer(
                new("results", "Print a sweep's results")
                {
                    _id,
                    _format,
                    _passing,
                    _clean,
                    _cheapest,
                    _from,
                    _partial,
                },
                async (parsed, sweeps) =>
                    await PrintResultsAsync(parsed, sweeps, await sweeps.GetAsync(parsed.GetRequiredValue(_id)))
            ),
            OnServer(new("cancel", "Stop a sweep and keep its results so far") { _id }, async (parsed, sweeps) =>
            {
                parsed.InvocationConfiguration.Output.WriteLine(
                    SweepOutput.Status(await sweeps.CancelAsync(parsed.GetRequiredValue(_id)))
                );
                return ExitCode.Success;
            }),
            OnServer(new("delete", "Remove a sweep and its results") { _id }, async (parsed, sweeps) =>
            {
                await sweeps.DeleteAsync(parsed.GetRequiredValue(_id));
                return ExitCode.Success;
            }),
        };
    }

    /// <summary>Says how the sweep stands. Results that are not all there must not look complete.</summary>
    private static int Conclude(ParseResult parsed, Sweep sweep)
    {
        parsed.InvocationConfiguration.Error.WriteLine(SweepOutput.Status(sweep));
        return sweep.State is SweepState.Failed or SweepState.Cancelled ? ExitCode.NoAnswer : ExitCode.Success;
    }

    private Command OnServer(Command command, Func<ParseResult, SweepClient, Task<int>> action)
    {
        command.Add(_server);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                using GrpcChannel channel = await Remote.ConnectAsync(
                    parsed.GetValue(_server) ?? DefaultServer,
                    cancellation
                );
                return await action(parsed, new(channel, cancellation));
            }
        );
        return command;
    }

    private CreateSweepRequest ReadRequest(ParseResult parsed, CancellationToken cancellation)
    {
        CreateSweepRequest request = RequestReader.ReadFile<CreateSweepRequest>(
            InputFile.Read(parsed.GetRequiredValue(_file))
        );
        _rows.Open(parsed, cancellation)?.ReplaceRows(request);
        return request;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        CreateSweepRequest request = ReadRequest(parsed, cancellation);
        if (parsed.GetValue(_cheapest) != 0 && request.Prices is null)
            throw new RefusalException("--cheapest", "needs costs: add prices to the sweep.");
        async Task<int> RunOnAsync(string url, string? key = null)
        {
            using GrpcChannel channel = await Remote.ConnectAsync(url, cancellation, key);
            SweepClient sweeps = new(channel, cancellation);
            Sweep sweep = await sweeps.CreateAsync(request);
            if (parsed.GetValue(_server) is not null)
                parsed.InvocationConfiguration.Error.WriteLine($"Sweep {sweep.Id}");
            return await PrintResultsAsync(
                parsed,
                sweeps,
                await SweepProgress.ShowAsync(sweeps.WatchAsync(sweep.Id), parsed.InvocationConfiguration.Error)
            );
        }
        if (parsed.GetValue(_server) is { } server)
            return await RunOnAsync(server);

        // A private server, which its own key closes to the machine's other users.
        string secret = System.Security.Cryptography.RandomNumberGenerator.GetHexString(32);
        DirectoryInfo folder = Directory.CreateTempSubdirectory("rcanalysis-");
        try
        {
            await using WebApplication app = ServerHost.Build(
                new(
                    new Dictionary<Setting, string?>
                    {
                        [Settings.HttpPort] = "0",
                        [Settings.GrpcPort] = "0",
                        [Settings.ApiKeys] = $"run:{secret}",
                        [Settings.Data] = folder.FullName,
                        [Settings.Workers] = $"{Environment.ProcessorCount}",
                    },
                    readEnvironment: false
                ),
                builder =>
                    builder
                        .Logging.ClearProviders()
                        .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
                        .AddFilter("RcAnalysis", LogLevel.Warning)
            );
            await app.StartAsync(cancellation);
            try
            {
                return await RunOnAsync(app.Addresses().Grpc.ToString(), secret);
            }
            finally
            {
                await app.StopAsync(CancellationToken.None);
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private async Task<int> PrintResultsAsync(ParseResult parsed, SweepClient sweeps, Sweep sweep)
    {
        StreamResultsRequest query = new()
        {
            Id = sweep.Id,
            FromIndex = parsed.GetValue(_from),
            PassingOnly = parsed.GetValue(_passing) || parsed.GetValue(_cheapest) != 0,
            WithoutFindings = parsed.GetValue(_clean),
            Cheapest = parsed.GetValue(_cheapest),
            Partial = parsed.GetValue(_partial),
        };
        SweepOutput.Results(parsed, parsed.GetValue(_format), sweep, sweeps.ResultsAsync(query).ToBlockingEnumerable());
        return Conclude(parsed, await sweeps.GetAsync(sweep.Id));
    }
}
