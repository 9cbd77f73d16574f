using System.CommandLine;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Cli.Commands;

/// <summary>What a command that writes a request cannot find in its input.</summary>
internal sealed class MaterialOptions
{
    private readonly Option<double?> _fck = new("--fck") { Description = "The concrete's strength", HelpName = "MPa" };
    private readonly Option<double?> _fyk = new("--fyk") { Description = "The steel's strength", HelpName = "MPa" };
    private readonly Option<string?> _code = new("--code")
    {
        Description = "The design code, such as EC2_2004",
        HelpName = "CODE",
    };

    public void AddTo(Command command)
    {
        foreach (Option option in (Option[])[_fck, _fyk, _code])
            command.Add(option);
    }

    public double? Fck(ParseResult parsed) => parsed.GetValue(_fck);

    public double? Fyk(ParseResult parsed) => parsed.GetValue(_fyk);

    public Rules? Rules(ParseResult parsed)
    {
        if (parsed.GetValue(_code) is not { } given)
            return null;
        string name = given.ToUpperInvariant().Replace('-', '_');
        Code[] codes = [.. Enum.GetValues<Code>().Where(code => code != Code.Unspecified)];
        foreach (Code code in codes.Where(code => code.WireName() == name || code.WireName()[5..] == name))
            return new() { Code = code };
        throw new RefusalException(
            "--code",
            $"is not a known code. Allowed: {string.Join(", ", codes.Select(code => code.WireName()[5..]))}."
        );
    }
}
