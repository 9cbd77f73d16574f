using System.CommandLine;
using Grpc.Net.Client;
using RcAnalysis.Analyses.Frames;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Cli.Output;
using RcAnalysis.Documents.Exports;
using RcAnalysis.Documents.Reports;

namespace RcAnalysis.Cli.Commands;

internal sealed class FrameCommands
{
    /// <summary>Of one sweep's members, well within a request.</summary>
    private const int BytesInSweep = 6 << 20;

    private readonly Argument<string> _file = CommonOptions.File();
    private readonly TableOptions _forces = new("--forces", "The analysis program's export: xlsx, CSV, text or s2k");
    private readonly FrameOutput _output = new();

    public Command Create() =>
        new("frame", "Every member of a building, from its analysis program's export")
        {
            FrameInitCommand.Create(),
            Check(),
            Open(),
            Submit(),
            Results(),
        };

    private Command Check()
    {
        Option<string?> server = CommonOptions.Server("Solve on this server rather than in process");
        Command command = new("check", "A verdict for each member, the worst first") { _file };
        _forces.AddTo(command, takesExports: true, takesMember: false);
        _output.AddTo(command);
        command.Add(server);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                _output.Check(parsed, parsed.GetValue<string?>("--forces"));
                FrameRequest frame = ReadFrame(parsed);
                using GrpcChannel? channel = parsed.GetValue(server) is { } url
                    ? await Remote.ConnectAsync(url, cancellation)
                    : null;
                FrameRun run = new(FrameRun.PartOf(frame, []), channel, cancellation);
                ReadMembers(parsed, frame, run.Add, run.Forget, () => run.DoneCount, cancellation);
                FrameResponse results = new()
                {
                    Members = { run.Finish() },
                    Summary = new FrameAnalysis(frame, cancellation).Summary,
                };
                return await _output.WriteAsync(parsed, frame, results, cancellation);
            }
        );
        return command;
    }

    private Command Open()
    {
        Command command = new("open", "One member as an ordinary request, for its own check and report") { _file };
        _forces.AddTo(command, takesExports: true);
        command.SetAction(
            (parsed, cancellation) =>
            {
                string name = parsed.GetValue(_forces.Member) ?? throw new RefusalException("--member", "is required.");
                FrameRequest frame = ReadFrame(parsed);
                frame.Detail = true;
                List<FrameMember> found = [];
                ReadMembers(
                    parsed,
                    frame,
                    member => found.AddRange(NamePattern.Matches(name, member.Name) ? [member] : []),
                    found.Clear,
                    () => 0,
                    cancellation
                );
                if (found is not [var member])
                    throw new RefusalException("--member", $"must match one member, and matches {found.Count}.");
                MemberResult result = new FrameAnalysis(frame, cancellation).Check(member);
                if (AnalysisRequests.Chosen(result) is not var (field, request))
                    throw new RefusalException(
                        "--member",
                        result.Problem.Length > 0 ? result.Problem : "No section matches it."
                    );
                parsed.Notes().Line($"Run it with: rcanalysis {field.Name.Replace('_', ' ')} FILE");
                foreach (string note in FrameReport.NotesOf(result).Concat(result.BeamCheck?.TableAccount ?? []))
                    parsed.Notes().Line(note);
                JsonOutput.WriteRequest(parsed.InvocationConfiguration.Output, request);
                return Task.FromResult(ExitCode.Success);
            }
        );
        return command;
    }

    private Command Submit()
    {
        Option<string?> server = CommonOptions.Server($"The server; {SweepCommands.DefaultServer} by default");
        Command command = new(
            "submit",
            "Queue the frame for a server's workers, and print the id of each sweep that it takes"
        )
        {
            _file,
            server,
        };
        _forces.AddTo(command, takesExports: true, takesMember: false);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                FrameRequest frame = ReadFrame(parsed);
                using GrpcChannel channel = await Remote.ConnectAsync(
                    parsed.GetValue(server) ?? SweepCommands.DefaultServer,
                    cancellation
                );
                List<FrameMember> members = [];
                ReadMembers(parsed, frame, members.Add, members.Clear, () => members.Count, cancellation);
                long bytes = 0;
                IGrouping<long, FrameMember>[] parts =
                [
                    .. members.GroupBy(member => (bytes += member.CalculateSize()) / BytesInSweep),
                ];
                string batch = Guid.NewGuid().ToString("N");
                foreach ((int i, IGrouping<long, FrameMember> part) in parts.Index())
                {
                    CreateSweepRequest sweep = new()
                    {
                        Frame = FrameRun.PartOf(frame, part),
                        DisplayName = new FramePart(batch[..8], i + 1, parts.Length).ToString(),
                    };
                    sweep.Frame.TableAccount.Add(frame.TableAccount);
                    parsed.InvocationConfiguration.Output.WriteLine(
                        (await new SweepClient(channel, cancellation).CreateAsync(sweep)).Id
                    );
                }
                return ExitCode.Success;
            }
        );
        return command;
    }

    private Command Results()
    {
        Argument<string[]> ids = new("ID")
        {
            Description = "Every id that submit printed",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<string?> server = CommonOptions.Server($"The server; {SweepCommands.DefaultServer} by default");
        Command command = new("results", "Wait for a queued frame, and give its verdicts as check does")
        {
            ids,
            server,
        };
        _output.AddTo(command);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                _output.Check(parsed);
                using GrpcChannel channel = await Remote.ConnectAsync(
                    parsed.GetValue(server) ?? SweepCommands.DefaultServer,
                    cancellation
                );
                SweepClient client = new(channel, cancellation);
                Sweep[] sweeps = await Task.WhenAll(parsed.GetRequiredValue(ids).Distinct().Select(client.GetAsync));
                FramePart.RequireWhole(sweeps);
                FrameRequest frame = (await client.CaseAsync(sweeps[0].Id, 0)).Frame
                    ?? throw new RefusalException("ID", "is not a frame's sweep.");
                FrameResponse results = new() { Summary = new FrameAnalysis(frame, cancellation).Summary };
                foreach (Sweep sweep in sweeps)
                {
                    Sweep ended = await SweepProgress.ShowAsync(
                        client.WatchAsync(sweep.Id),
                        parsed.InvocationConfiguration.Error
                    );
                    if (ended.State != SweepState.Succeeded)
                        throw new IOException(SweepOutput.Status(ended));
                    await foreach (SweepResult result in client.ResultsAsync(new() { Id = sweep.Id }))
                        results.Members.Add(
                            result.Member
                                ?? new()
                                {
                                    Name = result.Name,
                                    Verdict = Verdict.Refused,
                                    Problem = result.Error,
                                }
                        );
                }
                return await _output.WriteAsync(parsed, frame, results, cancellation);
            }
        );
        return command;
    }

    private FrameRequest ReadFrame(ParseResult parsed)
    {
        FrameRequest frame = RequestReader.ReadFile<FrameRequest>(InputFile.Read(parsed.GetRequiredValue(_file)));
        RequestReader.Validate(frame);
        HtmlPage.TitleBlockOf(frame);
        return frame;
    }

    /// <summary>From the export, whose account the frame then gets, or else from the frame itself.</summary>
    private void ReadMembers(
        ParseResult parsed,
        FrameRequest frame,
        Action<FrameMember> take,
        Action forget,
        Func<int> done,
        CancellationToken cancellation
    )
    {
        if (_forces.Open(parsed, cancellation) is not { } table)
        {
            if (frame.Members.Count == 0)
                throw new RefusalException("--forces", "is required, since the request has no members.");
            FrameAnalysis.Read(frame, cancellation);
            frame.Members.ToList().ForEach(take);
            return;
        }
        string[] account = ProgressBar.Show(parsed.InvocationConfiguration.Error, report => table.AsExport(
                (file, choices) =>
                {
                    void Take(FrameMember member)
                    {
                        take(member);
                        report(file.Progress, $"{done():N0}");
                    }
                    return ExportReader.Read(file, choices, Take, forget);
                }
            ));
        table.Show(account);
        frame.TableAccount.Clear();
        frame.TableAccount.Add([table.Source, .. account]);
    }
}
