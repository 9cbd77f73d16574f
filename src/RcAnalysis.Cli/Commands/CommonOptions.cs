using System.CommandLine;
using RcAnalysis.Cli.Output;

namespace RcAnalysis.Cli.Commands;

internal static class CommonOptions
{
    private const string UnitsName = "--units";

    public static Argument<string> File() =>
        new("FILE") { Description = "The request as JSON, or - for standard input" };

    public static Option<OutputFormat> Format() =>
        new("--format") { Description = "How to print the reply; table by default", HelpName = "table|json|csv" };

    public static Option<string?> Server(string description) =>
        new("--server") { Description = description, HelpName = "URL" };

    public static Option<string?> Report() =>
        new("--report") { Description = "Also write a self-contained report", HelpName = "FILE.html" };

    /// <summary>Every command has it.</summary>
    public static Option<string[]> Units() =>
        new(UnitsName)
        {
            Description = "The units of an export that states none, such as kN,m",
            HelpName = "UNITS",
            Recursive = true,
        };

    public static string ExportUnits(ParseResult parsed) => parsed.GetValue<string[]>(UnitsName)?.LastOrDefault() ?? "";
}
