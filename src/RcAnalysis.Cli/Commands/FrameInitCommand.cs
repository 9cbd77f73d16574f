using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using RcAnalysis.Analyses;
using RcAnalysis.Documents.Exports;

namespace RcAnalysis.Cli.Commands;

/// <summary><c>frame init</c>: a first frame.json. What only the engineer knows is left as comments, so nothing is guessed.</summary>
internal static class FrameInitCommand
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static Command Create()
    {
        Argument<string> file = new("EXPORT") { Description = "The analysis program's export" };
        TableOptions export = new("EXPORT", "");
        MaterialOptions materials = new();
        Command command = new("init", "Write a first frame.json from the export's own section tables") { file };
        materials.AddTo(command);
        export.AddTo(command, takesExports: true, takesMember: false, takesFile: false);
        command.SetAction(
            (parsed, cancellation) =>
            {
                Rules? rules = materials.Rules(parsed);
                List<FrameMember> members = [];
                ModelTables model = export
                    .Open(parsed, cancellation, parsed.GetRequiredValue(file))!
                    .AsExport((opened, choices) => Read(opened, choices, members));
                string[] unassigned =
                [
                    .. members.Where(member => member.Section.Length == 0).Select(member => member.Name),
                ];
                FrameSection[] sections = [.. ExportDocuments.SectionsOf(model, members)];
                if (sections.Length == 0)
                    sections =
                    [
                        new()
                        {
                            Name = "Beams",
                            Beam = new() { Section = new() },
                        },
                        new()
                        {
                            Name = "Columns",
                            Column = new() { Section = new() { Regions = { new Region() } } },
                        },
                    ];

                string Entry(FrameSection section) =>
                    Describe(
                        section,
                        model.Sections.Find(known => known.Name == section.Name)?.Material,
                        members.Count(member => member.Section == section.Name),
                        Materials(materials.Fck(parsed), materials.Fyk(parsed))
                    );
                TextWriter output = parsed.InvocationConfiguration.Output;
                output.WriteLine(
                    "// Fill in each line that is a comment. Until then, its members are refused or incomplete.\n// Where the export does not say, a section is written as a beam: change those that are columns.\n// Delete a section that is not concrete, and name its members in skip.\n{"
                );
                output.WriteLine(
                    rules is null
                        ? $"  // \"rules\": {{ \"code\": \"{CodeCatalogue.List().Codes[0].Code.WireName()}\" }},"
                        : $"  \"rules\": {{ \"code\": \"{rules.Code.WireName()}\" }},"
                );
                if (unassigned.Length > 0)
                    output.WriteLine(
                        $"  // {unassigned.Length} members have no section yet: {string.Join(", ", unassigned.Take(10).Select(Quoted))}\n  // \"skip\": [],"
                    );
                output.WriteLine($"  \"sections\": [\n{string.Join(",\n", sections.Select(Entry))}\n  ]\n}}");
                parsed
                    .Notes()
                    .Line(
                        $"{members.Count} members, and {sections.Length} sections. Add their bars, and then run frame check."
                    );
                return Task.FromResult(ExitCode.Success);
            }
        );
        return command;
    }

    /// <summary>Only names are wanted of the forces, so their cases and units need not be settled.</summary>
    private static ModelTables Read(ExportFile file, ExportChoices given, List<FrameMember> members)
    {
        ModelTables model = new(file, given);
        ExportChoices any = new(
            new()
            {
                Cases = { "*" },
                Units = "kN,m",
                Program = given.Program,
            },
            given.Mark,
            given.Sheet,
            given.IgnoredColumns
        );
        ExportReader.Read(
            file,
            any,
            member =>
                members.Add(
                    new()
                    {
                        Name = member.Name,
                        Section = member.Section,
                        IsColumn = member.IsColumn,
                    }
                ),
            members.Clear,
            model
        );
        return model;
    }

    private static string Quoted(string text) => JsonSerializer.Serialize(text, Readable);

    private static string Line(bool isKnown, string text) => isKnown ? text : $"// {text}";

    private static string[] Materials(double? fck, double? fyk) =>
        [
            Line(fck is not null, $"\"concrete\": {{ \"fck_mpa\": {fck ?? 30} }},"),
            Line(fyk is not null, $"\"steel\": {{ \"fyk_mpa\": {fyk ?? 500} }},"),
        ];

    private static string Describe(FrameSection section, string? material, int count, string[] materials)
    {
        string Indented(int depth, IEnumerable<string> lines) =>
            string.Concat(lines.Select(line => $"{new string(' ', 2 * depth)}{line}\n"));
        string[] about =
            count > 0
                ? [$"// Members: {count}. Material in the export: {Quoted(material ?? "")}."]
                : ["// \"members\": [\"*/B*\", \"41\"],"];
        (string kind, string[] shape, string[] rest) = section.Beam is { } beam
            ? ("beam", BeamLines(beam.Section), BeamRest)
            : ("column", ColumnLines(section.Column.Section.Regions[0]), ColumnRest);
        return "    {\n"
            + Indented(3, [$"\"name\": {Quoted(section.Name)},", .. about, $"\"{kind}\": {{"])
            + Indented(4, ["\"section\": {"])
            + Indented(5, [.. shape, .. materials])
            + Indented(4, ["},", .. rest])
            + "      }\n    }";
    }

    private static string[] BeamRest =>
        ["// \"ends_are_supports\": true,", "// To have the bars designed, leave them out and give \"catalogue\": {}"];

    private static string[] ColumnRest => ["// \"length_from_stations\": true,", "// \"braced\": true,"];

    private static string[] BeamLines(BeamSection section) =>
        [
            Line(section.WidthMm > 0, $"\"width_mm\": {section.WidthMm}, \"height_mm\": {section.HeightMm},"),
            "// \"cover_mm\": 30,",
            "// \"bottom\": { \"count\": 4, \"diameter_mm\": 20 },",
            "// \"top\": { \"count\": 4, \"diameter_mm\": 20 },",
            "// \"stirrups\": { \"diameter_mm\": 10, \"spacing_mm\": 150 },",
        ];

    private static string[] ColumnLines(Region region) =>
        [
            region.Circle is { } circle
                ? $"\"regions\": [{{ \"circle\": {{ \"diameter_mm\": {circle.DiameterMm} }} }}],"
                : Line(
                    region.Rectangle?.WidthMm > 0,
                    $"\"regions\": [{{ \"rectangle\": {{ \"width_mm\": {region.Rectangle?.WidthMm ?? 0}, \"height_mm\": {region.Rectangle?.HeightMm ?? 0} }} }}],"
                ),
            "// \"bars\": [{ \"diameter_mm\": 20, \"perimeter\": { \"cover_mm\": 40, \"spacing_mm\": 200 } }],",
        ];
}
