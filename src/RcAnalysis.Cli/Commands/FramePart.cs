using System.Globalization;
using System.Text.RegularExpressions;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Cli.Commands;

/// <summary>The name of one of the sweeps that a frame was split into. Some of them must not pass for the whole.</summary>
internal sealed partial record FramePart(string Frame, int Number, int Count)
{
    public static void RequireWhole(Sweep[] sweeps)
    {
        FramePart[] parts = [.. sweeps.Select(sweep => Parse(sweep.DisplayName)).OfType<FramePart>()];
        foreach (
            IGrouping<string, FramePart> frame in parts
                .GroupBy(part => part.Frame)
                .Where(frame => frame.Count() < frame.First().Count)
        )
            throw new RefusalException(
                "ID",
                $"gives {frame.Count()} of the frame's {frame.First().Count} sweeps. Give them all."
            );
    }

    public override string ToString() => $"Frame {Frame} ({Number}/{Count})";

    private static FramePart? Parse(string name) =>
        Name().Match(name) is { Success: true, Groups: var groups }
            ? new(
                groups[1].Value,
                int.Parse(groups[2].Value, CultureInfo.InvariantCulture),
                int.Parse(groups[3].Value, CultureInfo.InvariantCulture)
            )
            : null;

    [GeneratedRegex(@"^Frame (\w+) \(([0-9]{1,6})/([0-9]{1,6})\)$")]
    private static partial Regex Name();
}
