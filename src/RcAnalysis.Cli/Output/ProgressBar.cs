using Spectre.Console;

namespace RcAnalysis.Cli.Output;

internal static class ProgressBar
{
    /// <summary>Runs work that reports its share and a caption. Only a terminal shows them.</summary>
    public static T Show<T>(TextWriter error, Func<Action<double, string>, T> work)
    {
        if (Console.IsErrorRedirected || error != Console.Error)
            return work((_, _) => { });
        return AnsiConsole
            .Create(new() { Out = new AnsiConsoleOutput(error) })
            .Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn { Width = 20 }, new PercentageColumn(), new TaskDescriptionColumn())
            .Start(context =>
            {
                ProgressTask bar = context.AddTask("…", maxValue: 1);
                return work(
                    (share, caption) => (bar.Value, bar.Description) = (Math.Min(share, 0.99), Markup.Escape(caption))
                );
            });
    }
}
