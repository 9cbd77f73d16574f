using System.CommandLine;
using Google.Protobuf;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Cli.Output;
using RcAnalysis.Documents.Dxf;

namespace RcAnalysis.Cli.Commands;

/// <summary><c>section import</c>: a drawing in, and a request out. How it was read goes to standard error.</summary>
internal static class ImportCommand
{
    public static Command Create()
    {
        Argument<string> file = new("FILE.dxf") { Description = "An ASCII DXF drawing, or - for standard input" };
        Option<DrawingUnit> unit = new("--unit")
        {
            Description = "The drawing's unit; its own by default",
            HelpName = "mm|cm|m|in|ft",
        };
        Option<string[]> layers = new("--layer")
        {
            Description = "Read only this layer. Repeat it for several.",
            HelpName = "NAME",
        };
        Option<string[]> barLayers = new("--bar-layer")
        {
            Description = "Read only the bars of this layer, and not its stirrups",
            HelpName = "NAME",
        };
        MaterialOptions materials = new();
        Command command = new("import", "A request from a drawing of the outline and the bars")
        {
            file,
            unit,
            layers,
            barLayers,
        };
        materials.AddTo(command);
        command.SetAction(
            (parsed, cancellation) =>
            {
                ReadDrawingRequest drawing = new()
                {
                    Content = UnsafeByteOperations.UnsafeWrap(InputFile.Read(parsed.GetRequiredValue(file))),
                    Unit = parsed.GetValue(unit),
                    Layers = { parsed.GetValue(layers) ?? [] },
                    BarLayers = { parsed.GetValue(barLayers) ?? [] },
                };
                ReadDrawingResponse read = Read(drawing, parsed.GetRequiredValue(file), cancellation);
                DescribeSectionRequest request = new() { Section = read.Section, Rules = materials.Rules(parsed) };
                request.Section.Concrete = materials.Fck(parsed) is double fck ? new() { FckMpa = fck } : null;
                request.Section.Steel = materials.Fyk(parsed) is double fyk ? new() { FykMpa = fyk } : null;
                bool isWhole = request is { Rules: not null, Section: { Concrete: not null, Steel: not null } };
                if (isWhole)
                    RequestReader.Validate(request);

                Screen notes = parsed.Notes();
                foreach (string line in read.Account)
                    notes.Line(line);
                if (!isWhole)
                    notes.Line(
                        "The request still needs its materials and its code: add them, or give --fck, --fyk and --code."
                    );
                JsonOutput.WriteRequest(parsed.InvocationConfiguration.Output, request);
                return Task.FromResult(ExitCode.Success);
            }
        );
        return command;
    }

    private static ReadDrawingResponse Read(ReadDrawingRequest drawing, string path, CancellationToken cancellation)
    {
        try
        {
            return DrawingReader.Read(drawing, cancellation);
        }
        catch (RefusalException refusal)
        {
            string PlaceOf(string field) =>
                field switch
                {
                    "unit" => "--unit",
                    "layers" => "--layer",
                    "bar_layers" => "--bar-layer",
                    _ => path,
                };
            throw new RefusalException(
                [.. refusal.Faults.Select(fault => fault with { Field = PlaceOf(fault.Field) })],
                refusal.Unlisted
            );
        }
    }
}
