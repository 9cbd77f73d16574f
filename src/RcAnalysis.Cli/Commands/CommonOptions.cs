using System.CommandLine;
using RcAnalysis.Cli.Output;

namespace RcAnalysis.Cli.Commands;

internal static class CommonOptions
{
    public static Argument<string> File() =>
        new("FILE") { Description = "The request as JSON, or - for standard input" };

    public static Option<OutputFormat> Format() =>
        new("--format") { Description = "How to print the reply; table by default", HelpName = "table|json|csv" };

    public static Option<string?> Server(string description) =>
        new("--server") { Description = description, HelpName = "URL" };
}
