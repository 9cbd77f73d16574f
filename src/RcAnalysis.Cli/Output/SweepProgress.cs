using Spectre.Console;

namespace RcAnalysis.Cli.Output;

internal static class SweepProgress
{
    /// <summary>
    /// A bar on a terminal, and a line every few seconds anywhere else. Returns the sweep as it ended.
    /// </summary>
    public static async Task<Sweep> ShowAsync(IAsyncEnumerable<Sweep> updates, TextWriter error)
    {
        Sweep last = new();
        IAnsiConsole console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(error) });
        if (!console.Profile.Out.IsTerminal)
        {
            long shown = Environment.TickCount64;
            await foreach (Sweep sweep in updates)
            {
                last = sweep;
                if (sweep.EndTime is not null || Environment.TickCount64 - shown < 4000)
                    continue;
                await error.WriteLineAsync(SweepOutput.Status(sweep));
                shown = Environment.TickCount64;
            }
            return last;
        }

        await console
            .Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn { Width = 20 }, new PercentageColumn(), new TaskDescriptionColumn())
            .StartAsync(async context =>
            {
                ProgressTask bar = context.AddTask("Waiting");
                await foreach (Sweep sweep in updates)
                {
                    (last, bar.MaxValue, bar.Value, bar.Description) = (
                        sweep,
                        sweep.CaseCount,
                        sweep.DoneCount,
                        Markup.Escape(SweepOutput.Status(sweep))
                    );
                }
            });
        return last;
    }
}
