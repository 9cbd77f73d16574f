using System.Diagnostics;
using System.Text;
using Google.Protobuf;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Documents.Dxf;

namespace RcAnalysis.Tests.Input;

/// <summary>On drawings that ezdxf writes from write_drawings.py.</summary>
public class DrawingTests
{
    private const double Rounded = 150_000 + Math.PI * 150 * 150 / 2;

    private static readonly Lazy<Dictionary<string, byte[]>> Written = new(Write);

    private static Dictionary<string, byte[]> Write()
    {
        const string Python = "/usr/bin/python3";
        if (!File.Exists(Python) || !Directory.Exists("/usr/lib/python3/dist-packages/ezdxf"))
            return [];
        using TempFolder folder = new();
        using Process python = Process.Start(
            Python,
            [Path.Combine(Root, "tests", "RcAnalysis.Tests", "Input", "write_drawings.py"), folder.Path]
        );
        python.WaitForExit();
        Assert.Equal(0, python.ExitCode);
        return Directory
            .GetFiles(folder.Path)
            .ToDictionary(file => Path.GetFileNameWithoutExtension(file), File.ReadAllBytes);
    }

    private static ReadDrawingRequest Drawing(string name)
    {
        Assert.SkipWhen(Written.Value.Count == 0, "It needs Debian's python3-ezdxf.");
        return new() { Content = ByteString.CopyFrom(Written.Value[name]) };
    }

    private static DescribeSectionResponse Describe(ReadDrawingRequest drawing)
    {
        Section section = DrawingReader.Read(drawing, Token).Section;
        section.Concrete = new() { FckMpa = 30 };
        section.Steel = new() { FykMpa = 500 };
        return SectionDescription.Run(
            new()
            {
                Section = section,
                Rules = new() { Code = Code.Ec22004 },
            },
            Token
        );
    }

    [Theory]
    [InlineData("flag", 150_000, 50)]
    [InlineData("repeated", 150_000, 50)]
    [InlineData("annotated", 150_000, 50)]
    [InlineData("donuts", 150_000, 50)]
    [InlineData("loose", Rounded, 50)]
    [InlineData("bulge", Rounded, 50)]
    [InlineData("heavy", Rounded, 50)]
    [InlineData("mirrored-bulge", Rounded, 250)]
    [InlineData("mirrored-loose", Rounded, 250)]
    public void Every_way_to_draw_it_gives_the_same_section(string name, double area, double topBarX)
    {
        DescribeSectionResponse section = Describe(Drawing(name));
        Close(area, section.AreaMm2, 5e-5);
        Close(3 * Math.PI * 100, section.SteelAreaMm2, 1e-6);
        Near(topBarX, section.Bars.MaxBy(bar => bar.At.YMm)!.At.XMm, 0.01);
        Near(150, section.Centroid.XMm, 0.01);
    }

    [Fact]
    public void The_unit_is_the_drawings_or_else_is_required()
    {
        DescribeSectionResponse ring = Describe(Drawing("ring"));
        Close(Math.PI * (500 * 500 - 300 * 300), ring.AreaMm2, 1e-6);
        Close(6 * Math.PI * 12.5 * 12.5, ring.SteelAreaMm2, 1e-6);
        Close(240 * 25.4 * 25.4, Describe(Drawing("inches")).AreaMm2, 1e-9);

        ReadDrawingRequest old = Drawing("r12");
        Refused("unit", () => DrawingReader.Read(old));
        old.Unit = DrawingUnit.M;
        Assert.Contains("3E+05", Refused("unit", () => DrawingReader.Read(old)));
        old.Unit = DrawingUnit.Mm;
        Close(150_000, Describe(old).AreaMm2, 1e-9);
    }

    [Theory]
    [InlineData("spline", "SPLINE")]
    [InlineData("insert", "INSERT")]
    [InlineData("open", "ends loose")]
    [InlineData("two", "second outline")]
    [InlineData("crossed", "cross")]
    [InlineData("outside", "outside the concrete")]
    [InlineData("overlaid", "over another")]
    [InlineData("stirrup", "stirrup")]
    [InlineData("binary", "ASCII")]
    public void What_could_be_misread_is_refused_by_name(string name, string words)
    {
        ReadDrawingRequest drawing = Drawing(name);
        Assert.Contains(words, Refused("content", () => DrawingReader.Read(drawing)));
    }

    [Fact]
    public void Layers_can_be_chosen()
    {
        ReadDrawingRequest drawing = Drawing("stirrup");
        drawing.BarLayers.Add("ARMAÇÃO");
        Assert.Equal(3, Describe(drawing).Bars.Count);
        drawing = Drawing("spline");
        drawing.Layers.Add("concrete");
        Assert.Contains(DrawingReader.Read(drawing, Token).Account, line =>
            line.StartsWith("Layers left out") && line.Contains("Armação")
        );
        drawing.Layers.Add("Bars");
        Assert.Contains("Concrete", Refused("layers", () => DrawingReader.Read(drawing)));
    }

    [Fact]
    public async Task The_command_writes_a_request_that_runs()
    {
        using TempFolder folder = new();
        var (code, output, account) = await RunCli(
            "section",
            "import",
            ExamplePath("sections/pier.dxf"),
            "--fck",
            "35",
            "--fyk",
            "420",
            "--code",
            "aashto-lrfd-2020"
        );
        Assert.True(code == 0, account);
        Assert.Contains("Bars of 32 mm: 16.", account);
        string path = Path.Combine(folder.Path, "pier.json");
        await File.WriteAllTextAsync(path, output, Token);
        Assert.Contains("balance", (await RunCli("section", "surface", path)).Output);
    }

    [Fact]
    public void A_damaged_drawing_is_read_or_refused()
    {
        Drawing("flag");
        string[] values =
        [
            "",
            "0",
            "-1",
            "1e11",
            "NaN",
            "1e-300",
            "LINE",
            "VERTEX",
            "ENDSEC",
            "42",
            "10",
            "360",
            "x",
            "1",
            "999999",
        ];
        string[][] files =
        [
            .. Written
                .Value.Where(file => file.Key != "binary")
                .Select(file => Encoding.UTF8.GetString(file.Value))
                .Select(text =>
                    ("0\nSECTION\n2\nENTITIES" + text.Split("\nENTITIES")[1].Split("ENDSEC")[0] + "ENDSEC").Split('\n')
                ),
        ];
        int read = 0;
        int count = 4000 * Effort;
        for (int seed = 0; seed < count; seed++)
        {
            Random random = new(seed);
            List<string> lines = [.. random.Pick(files)];
            for (int changes = random.Next(1, 4); changes > 0; changes--)
            {
                int at = random.Next(lines.Count);
                if (random.Next(5) == 0)
                    lines.RemoveRange(at, Math.Min(random.Pick(1, 2, 2), lines.Count - at));
                else
                    lines[at] = random.Pick(values);
            }
            try
            {
                Assert.True(
                    Describe(
                        new() { Content = ByteString.CopyFromUtf8(string.Join('\n', lines)), Unit = DrawingUnit.Mm }
                    ).AreaMm2 > 0
                );
                read++;
            }
            catch (RefusalException) { }
        }
        Assert.InRange(read, count / 20, count * 3 / 4);
    }
}
