using System.CommandLine;
using System.CommandLine.Parsing;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Measures;
using RcAnalysis.Cli.Output;
using RcAnalysis.Documents.Exports;

namespace RcAnalysis.Cli.Commands;

internal static class CommonOptions
{
    private const string UnitsName = "--units";
    private const string LanguageName = "--language";

    public static Argument<string> File() =>
        new("FILE") { Description = "The request as JSON, or - for standard input" };

    public static Option<OutputFormat> Format() =>
        new("--format") { Description = "How to print the reply; table by default", HelpName = "table|json|csv" };

    public static Option<string?> Server(string description) =>
        new("--server") { Description = description, HelpName = "URL" };

    public static Option<string?> Report() =>
        new("--report") { Description = "Also write a self-contained report", HelpName = "FILE.html" };

    /// <summary>Every command has it.</summary>
    public static Option<string[]> Units()
    {
        Option<string[]> option = new(UnitsName)
        {
            Description =
                "The units to show: si, us or cm-tf. Or those of an export that states none, such as kN,m. It may be given for each.",
            HelpName = "UNITS",
            Recursive = true,
        };
        option.Validators.Add(given =>
        {
            bool takesExports =
                given.Parent is CommandResult command
                && Descend(command).Command.Options.Any(other => other.Name == "--program");
            if (
                given.Tokens.FirstOrDefault(token =>
                    UnitSystem.Named(token.Value) is null && !(takesExports && UnitSet.Parse(token.Value) is not null)
                ) is
                { } wrong
            )
                given.AddError(
                    $"--units: \"{FieldScope.Quote(wrong.Value)}\" is not si, us or cm-tf, nor an export's force and length."
                );
        });
        return option;
    }

    /// <summary>Every command has it.</summary>
    public static Option<string?> Language()
    {
        Option<string?> option = new(LanguageName)
        {
            Description = "Of tables, findings, refusals and reports; en by default",
            HelpName = "en|pt",
            Recursive = true,
        };
        option.Validators.Add(given =>
        {
            if (given.Tokens.Any(token => Wording.NamesPortuguese(token.Value) is null))
                given.AddError("--language: is not known. Allowed: en, pt.");
        });
        return option;
    }

    public static Wording AskedWording(this ParseResult parsed) =>
        new(
            Wording.NamesPortuguese(parsed.GetValue<string?>(LanguageName) ?? "en") == true,
            UnitsGiven(parsed).Select(UnitSystem.Named).LastOrDefault(units => units is not null) ?? UnitSystem.Si
        );

    /// <summary>Standard output, for reading.</summary>
    public static Screen Screen(this ParseResult parsed) =>
        new(parsed.InvocationConfiguration.Output, parsed.AskedWording());

    /// <summary>Standard error, for reading.</summary>
    public static Screen Notes(this ParseResult parsed) =>
        new(parsed.InvocationConfiguration.Error, parsed.AskedWording());

    public static CsvOutput Csv(this ParseResult parsed) =>
        new(parsed.InvocationConfiguration.Output, parsed.AskedWording().Units);

    public static string ExportUnits(ParseResult parsed) =>
        UnitsGiven(parsed).LastOrDefault(units => UnitSystem.Named(units) is null) ?? "";

    private static string[] UnitsGiven(ParseResult parsed) => parsed.GetValue<string[]>(UnitsName) ?? [];

    private static CommandResult Descend(CommandResult command) =>
        command.Children.OfType<CommandResult>().FirstOrDefault() is { } inner ? Descend(inner) : command;
}
