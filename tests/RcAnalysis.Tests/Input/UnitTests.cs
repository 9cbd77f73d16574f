using System.Text;
using Google.Protobuf;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Measures;

namespace RcAnalysis.Tests.Input;

public class UnitTests
{
    private static readonly string Spandrel = ExamplePath("beams/us-spandrel.check.json");

    [Theory]
    [InlineData("\"moment_kipft\": 100", "\"moment_knm\": 135.58179483314")]
    [InlineData("\"torsionKipin\": 1200", "\"torsion_knm\": 135.58179483314")]
    [InlineData("\"shear_kip\": 10", "\"shear_kn\": 44.482216152605")]
    [InlineData("\"axial_tf\": -10", "\"axial_kn\": -98.0665")]
    [InlineData("\"peak_moment_kncm\": 500", "\"peak_moment_knm\": 5")]
    public void A_field_may_end_in_another_unit_of_its_kind(string other, string own) =>
        Assert.Equal(Parse<BeamLoad>($"{{{own}}}"), FromFile<BeamLoad>($"{{{other}}}"));

    [Fact]
    public void A_file_in_inches_is_read_exactly()
    {
        BeamSection section = Example<BeamCheckRequest>("beams/us-spandrel.check.json").Section;
        Assert.Equal((406.4, 152.4), (section.WidthMm, section.Stirrups.SpacingMm));
        Close(27.579029, section.Concrete.FckMpa, 1e-7);
        Close(0.79 * 645.16, Math.PI * Math.Pow(section.Bottom.DiameterMm, 2) / 4, 1e-5);
        Assert.Equal(section.Bottom.DiameterMm, FromFile<Chord>("""{ "diameter_mm": "#8" }""").DiameterMm);
        Assert.Equal(1290.32, FromFile<Chord>("""{ "area_in2": 2 }""").AreaMm2);
        Close(
            14.5939,
            FromFile<ColumnLoad>("""{ "uniform": { "force_x_kip_per_ft": 1 } }""").Uniform.ForceXKnPerM,
            1e-5
        );
    }

    [Theory]
    [InlineData("""{ "width_in": 12, "width_mm": 304.8 }""", "width_in")]
    [InlineData("""{ "width_mm": 304.8, "width_in": 12 }""", "width_mm")]
    [InlineData("""{ "width_kip": 12 }""", "width_kip")]
    [InlineData("""{ "width_in": "#8" }""", "width_in")]
    [InlineData("""{ "bottom": { "size": 8 } }""", "bottom.size")]
    [InlineData("""{ "bottom": { "size": "#12" } }""", "bottom.size")]
    [InlineData("""{ "bottom": { "size": "#8", "diameter_in": 1 } }""", "bottom.size: is given twice: diameter_in")]
    public void Two_spellings_and_wrong_ones_are_refused(string json, string field) =>
        Assert.Contains(
            field,
            Assert.Throws<RefusalException>(() => FromFile<BeamSection>(json)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void The_wire_takes_only_its_own_units()
    {
        Refused("width_in", () => Parse<BeamSection>("""{ "width_in": 12 }"""));
        Refused("diameter_mm", () => Parse<Chord>("""{ "diameter_mm": "#8" }"""));
    }

    [Fact]
    public void A_refusal_names_the_field_and_its_unit_as_the_file_does()
    {
        string json = File.ReadAllText(Spandrel).Replace("4000", "4", StringComparison.Ordinal);
        Assert.Equal(
            "4 psi is outside 725 to 15229 psi.",
            Refused("section.concrete.fck_psi", () => FromFile<BeamCheckRequest>(json))
        );
    }

    [Theory]
    [InlineData(95, "95 MPa is outside 5 to 90 MPa.")]
    [InlineData(300, "300 MPa is outside 5 to 90 MPa: is this in kgf/cm²?")]
    public void A_strength_just_out_of_range_is_no_slip_of_units(double strength, string expected) =>
        Assert.Equal(expected, new Allowed(5, 90, "MPa").Explain(strength));

    [Fact]
    public void A_sweeps_values_are_in_the_unit_of_their_field()
    {
        CreateSweepRequest sweep = FromFile<CreateSweepRequest>(
            """
            { "beamCheck": {}, "axes": [{ "field": "section.height_in", "range": { "first": 20, "last": 30, "step": 2 } },
              { "field": "section.bottom.size", "values": ["#8"] }], "rowFields": ["loads[0].shear_tf"], "rows": [{ "values": [10] }] }
            """
        );
        Assert.Equal(
            ("section.height_mm", 508, 762, 50.8),
            (sweep.Axes[0].Field, sweep.Axes[0].Range.First, sweep.Axes[0].Range.Last, sweep.Axes[0].Range.Step)
        );
        Assert.Equal(
            ("section.bottom.diameter_mm", 25.4743),
            (sweep.Axes[1].Field, sweep.Axes[1].Values[0].NumberValue)
        );
        Assert.Equal(("loads[0].shear_kn", 98.0665), (sweep.RowFields[0], sweep.Rows[0].Values[0].NumberValue));
    }

    [Fact]
    public async Task A_schedules_bars_are_read_or_refused_and_never_dropped()
    {
        using TempFolder folder = new();
        string sweep = folder.Write("s.json", $"{{ \"beamCheck\": {File.ReadAllText(Spandrel)} }}");
        Task<(int Code, string Output, string Error)> Run(string header) =>
            RunCli("sweep", "run", sweep, "--rows", folder.Write("r.csv", $"Name,{header},M (kip-ft)\nA,#4,150"));
        Assert.Matches("A +#4 .*FAILS", (await Run("bottom.diameter")).Output);
        Assert.Contains("holds bar sizes", (await Run("Bottom bars")).Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_refusal_in_a_files_own_unit_is_translated_whole()
    {
        using TempFolder folder = new();
        string narrow = folder.Write(
            "b.json",
            File.ReadAllText(Spandrel).Replace("\"width_in\": 16", "\"width_in\": -1", StringComparison.Ordinal)
        );
        Assert.Contains(
            "section.width_in: -1 in está fora da faixa de 1,97 a 1968,5 in.",
            (await RunCli("beam", "check", narrow, "--language", "pt")).Error,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("M,T,V", 2)]
    [InlineData("M (kip-ft),T (kip-ft),V (kip)", 0)]
    [InlineData("M (kN·m),torsion_knm,shearKn", 0)]
    public async Task For_a_reader_of_kips_a_table_is_never_taken_to_be_in_kN(string header, int code)
    {
        using TempFolder folder = new();
        Assert.Equal(
            code,
            (
                await RunCli(
                    "beam",
                    "check",
                    Spandrel,
                    "--units",
                    "us",
                    "--loads",
                    folder.Write("l.csv", $"{header}\n1,2,3")
                )
            ).Code
        );
        string forces = folder.Write("f.csv", $"Member,Case,Station (m),{header}\nB,U,0,1,2,3\nB,U,2,1,2,3");
        Assert.Equal(
            code,
            (
                await RunCli(
                    "frame",
                    "check",
                    folder.Write("f.json", Frames.Building.BeamFrame().ToString()),
                    "--units",
                    "us",
                    "--forces",
                    forces,
                    "--cases",
                    "U"
                )
            ).Code
        );
    }

    [Fact]
    public async Task The_textbooks_column_gives_its_numbers_in_its_units()
    {
        string table = (
            await RunCli("section", "surface", ExamplePath("sections/aci-tied.surface.json"), "--units", "us")
        ).Output;
        Assert.Matches(@"N kip +Mx kip·ft", table);
        Assert.Matches(
            @"(?s)797\.7.*622\.3 +169\.9.*421\.9 +220\.[01].*270\.9 +250\.8.*171\.6 +286\.[78].* (213\.9|214\.0)",
            table
        );
    }

    [Fact]
    public async Task Tables_and_CSV_change_their_units_and_JSON_does_not()
    {
        async Task<string> Output(params string[] more) => (await RunCli(["beam", "check", Spandrel, .. more])).Output;
        Assert.Matches(
            @"(?s)^Beam 16 × 26 in.*M kip·ft +T kip·ft +V kip.*150\.0 +30\.0 +60\.0",
            await Output("--units", "us")
        );
        Assert.Matches(
            "^name,moment_kipft,torsion_kipft,shear_kip,.*\n.*support,150,30,60,",
            await Output("--units", "us", "--format", "csv")
        );
        Assert.Equal(
            await Output("--format", "json"),
            await Output("--format", "json", "--units", "us", "--language", "pt")
        );
        Assert.Equal(2, (await RunCli("beam", "check", Spandrel, "--units", "imperial")).Code);
    }

    [Fact]
    public void A_finding_converts_its_exact_values_rather_than_their_rounded_text()
    {
        Finding finding = new()
        {
            Message = "The stirrup spacing of 140 mm is above the maximum of 76 mm.",
            Value = 139.7,
            Limit = 76.2,
        };
        Assert.Equal(
            "The stirrup spacing of 5.5 in is above the maximum of 3 in.",
            new Wording(false, UnitSystem.Us).Text(finding)
        );
    }

    private static T FromFile<T>(string json)
        where T : IMessage, new() => RequestReader.ReadFile<T>(Encoding.UTF8.GetBytes(json));
}
