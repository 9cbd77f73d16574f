using System.CommandLine;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Cli.Commands;

/// <summary>The options that name a table and settle what it leaves open.</summary>
internal sealed class TableOptions(string name, string description)
{
    /// <summary>What users call each program, beside the contract's names.</summary>
    private static readonly Dictionary<string, V1.Program> Programs = new(StringComparer.OrdinalIgnoreCase)
    {
        ["etabs"] = V1.Program.Csi,
        ["sap2000"] = V1.Program.Csi,
        ["csibridge"] = V1.Program.Csi,
        ["saf"] = V1.Program.Saf,
        ["scia"] = V1.Program.Saf,
        ["rfem"] = V1.Program.Rfem,
        ["rstab"] = V1.Program.Rfem,
        ["midas"] = V1.Program.Midas,
        ["robot"] = V1.Program.Robot,
        ["own"] = V1.Program.Own,
    };

    private readonly Option<string?> _file = new(name) { Description = description, HelpName = "TABLE" };
    private readonly Option<DecimalMark> _mark = new("--decimal-mark")
    {
        Description = "For a table whose numbers could be read either way",
        HelpName = "point|comma",
    };
    private readonly Option<string?> _sheet = new("--sheet")
    {
        Description = "For a workbook with several such tables",
        HelpName = "NAME",
    };
    private readonly Option<string[]> _ignored = new("--ignore-column")
    {
        Description = "Set a column of the table aside, by its header or letter. Repeat it for several.",
        HelpName = "NAME",
    };
    private readonly Option<string[]> _cases = new("--cases")
    {
        Description = "An export's cases to use, such as 'ULS*,SEIS'; its combinations by default",
        HelpName = "PATTERNS",
    };
    private readonly Option<string?> _program = new("--program")
    {
        Description = "For an export whose header several programs share",
        HelpName = "NAME",
    };

    public Option<string?> Member { get; } =
        new("--member") { Description = "The member of an export, such as 'Level 2/B7'", HelpName = "NAME" };

    public void AddTo(Command command, bool takesExports = false, bool takesMember = true, bool takesFile = true)
    {
        Option[] options = [.. takesFile ? [_file] : (Option[])[], _mark, _sheet, _ignored];
        foreach (Option option in takesExports ? [.. options, _cases, _program] : options)
            command.Add(option);
        if (takesExports && takesMember)
            command.Add(Member);
    }

    public TableFile? Open(ParseResult parsed, CancellationToken cancellation, string? path = null)
    {
        path ??= parsed.GetValue(_file);
        if (path is null)
        {
            Option? idle = Array.Find<Option>([_ignored, _cases, _program], option =>
                parsed.GetResult(option) is not null
            );
            return idle is null ? null : throw new RefusalException(idle.Name, $"needs a table: give {name}.");
        }
        ReadTableRequest request = new()
        {
            DecimalMark = parsed.GetValue(_mark),
            Sheet = parsed.GetValue(_sheet) ?? "",
            IgnoreColumns = { parsed.GetValue(_ignored) ?? [] },
            Member = parsed.GetValue(Member) ?? "",
            Export = new()
            {
                Cases =
                {
                    (parsed.GetValue(_cases) ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)),
                },
                Program = ProgramOf(parsed.GetValue(_program)),
                Units = CommonOptions.ExportUnits(parsed),
            },
        };
        return new(path, request, parsed.Notes(), cancellation);
    }

    private static V1.Program ProgramOf(string? name)
    {
        if (name is null)
            return V1.Program.Unspecified;
        if (name.Equals("staad", StringComparison.OrdinalIgnoreCase))
            throw new RefusalException(
                "--program",
                "STAAD's end forces change sign at the far node, so its tables are not read."
            );
        return Programs.TryGetValue(name, out V1.Program program)
            ? program
            : throw new RefusalException("--program", $"is not known. Allowed: {string.Join(", ", Programs.Keys)}.");
    }
}
