using System.Text;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Tests.Input;

public class BeamRefusalTests
{
    private static readonly string Clean = File.ReadAllText(ExamplePath("beams/spandrel.check.json"));

    private static BeamCheckResponse Run(string json) => BeamCheckAnalysis.Run(Parse<BeamCheckRequest>(json), Token);

    private static string With(string old, string replacement)
    {
        Assert.Contains(old, Clean, StringComparison.Ordinal);
        return Clean.Replace(old, replacement, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"widthMm\": 350", "\"widthMm\": 0.35", "section.width_mm", "in metres?")]
    [InlineData("\"widthMm\": 350", "\"widthMm\": 35", "section.width_mm", "in centimetres?")]
    [InlineData("\"widthMm\": 350", "\"widthMm\": 100", "section.cover_mm", "no core")]
    [InlineData("\"widthMm\": 350", "\"widthMm\": \"350,5\"", "section.width_mm", "decimal point")]
    [InlineData("\"widthMm\": 350", "\"widthMm\": 1e999", "section.width_mm", "not a finite number")]
    [InlineData("\"widthMm\": 350", "\"widthMm\": 350, \"width_mm\": 500", "section.width_mm", "twice")]
    [InlineData("\"widthMm\": 350", "\"width\": 350", "section.width", "widthMm?")]
    [InlineData("\"coverMm\": 30,", "", "section.cover_mm", "required")]
    [InlineData("\"spacingMm\": 125", "\"spacingMm\": 12.5", "section.stirrups.spacing_mm", "in centimetres?")]
    [InlineData("\"spacingMm\": 125", "\"spacingMm\": 125, \"legs\": 0", "section.stirrups.legs", "2 to 100")]
    [InlineData("\"count\": 4", "\"count\": 4.5", "section.bottom.count", "whole number")]
    [InlineData("\"count\": 4", "\"count\": 4, \"areaMm2\": 900", "section.bottom.area_mm2", "together")]
    [InlineData("\"count\": 4, \"diameterMm\": 20", "\"areaMm2\": 900", "section.bottom.axis_distance_mm", "required")]
    [InlineData("\"fckMpa\": 30", "\"fckMpa\": 4000", "section.concrete.fck_mpa", "psi?")]
    [InlineData("\"fckMpa\": 30", "\"fckMpa\": 100", "section.concrete.fck_mpa", "5 to 90")]
    [InlineData("\"fykMpa\": 500", "\"fykMpa\": 500, \"modulusMpa\": 210", "section.steel.modulus_mpa", "GPa?")]
    [InlineData("\"torsionKnm\": 22", "\"torsionKmn\": 22", "loads[1].torsionKmn", "torsionKnm?")]
    [InlineData("\"torsionKnm\": 22", "\"torsionKnm\": null", "loads[1].torsion_knm", "null")]
    [InlineData("\"torsionKnm\": 22", "\"torsionKnm\": \"-Infinity\"", "loads[1].torsion_knm", "finite")]
    [InlineData("CODE_NBR_6118_2023", "CODE_UNSPECIFIED", "rules.code", "is required")]
    [InlineData("CODE_NBR_6118_2023", "ACI", "rules.code", "CODE_ACI_318_19")]
    [InlineData("CODE_NBR_6118_2023\"", "CODE_AASHTO_LRFD_2014\", \"gammaC\": 1.2", "rules.gamma_c", "AASHTO")]
    [InlineData("CODE_NBR_6118_2023\"", "CODE_NBR_6118_2023\", \"gammaS\": 0", "rules.gamma_s", "1 to 3")]
    [InlineData(
        "CODE_NBR_6118_2023\"",
        "CODE_AASHTO_LRFD_2014\" }, \"options\": { \"strutAngleDeg\": 35",
        "options.strut_angle_deg",
        "AASHTO lacks"
    )]
    [InlineData(
        "\"rules\"",
        "\"options\": { \"wallThicknessMm\": 111 }, \"rules\"",
        "options.wall_thickness_mm",
        "100.0 to 110.5"
    )]
    [InlineData(
        "\"rules\"",
        "\"options\": { \"shearModel\": \"SHEAR_MODEL_I\", \"strutAngleDeg\": 40 }, \"rules\"",
        "options.strut_angle_deg",
        "45°"
    )]
    [InlineData("\"rules\"", "\"options\": { \"solver\": 7 }, \"rules\"", "options.solver", "not a known value")]
    [InlineData("\"rules\"", "rules", "", "line 12")]
    [InlineData("\"Midspan\"", "\"\\ud800\"", "", "surrogate")]
    public void A_fault_names_its_field_and_the_likely_slip(
        string old,
        string replacement,
        string field,
        string advice
    ) => Assert.Contains(advice, Refused(field, () => Run(With(old, replacement))), StringComparison.Ordinal);

    [Fact]
    public void Every_fault_is_listed_once()
    {
        string json = With("\"widthMm\": 350", "\"widthMm\": \"NaN\", \"colour\": 1")
            .Replace("125", "0", StringComparison.Ordinal);
        Assert.Equal(
            ["section.width_mm", "section.colour", "section.stirrups.spacing_mm"],
            Assert.Throws<RefusalException>(() => Run(json)).Faults.Select(fault => fault.Field)
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("{} {}")]
    [InlineData("{\"loads\": [")]
    public void Text_that_is_not_one_object_is_refused(string json) => Refused("", () => Run(json));

    [Theory]
    [InlineData(7, "does not divide")]
    [InlineData(0, "outside")]
    [InlineData(0.05, "3,243,601 points")]
    public void A_bad_step_is_refused(double step, string advice)
    {
        BeamSurfaceRequest request = Example<BeamSurfaceRequest>("beams/s1-s7-nbr.surface.json");
        request.StepDeg = step;
        Assert.Contains(
            advice,
            Refused("step_deg", () => BeamSurfaceAnalysis.Run(request, Token)),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("latin1", false)]
    public void A_file_reads_alike_in_any_encoding_with_comments_and_trailing_commas(string name, bool mark)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        string clean = With("Midspan", "Vão"),
            typed = "// V1\r\n" + clean.Replace("500 }", "500, /* CA-50 */ }", StringComparison.Ordinal);
        Assert.Equal(
            Parse<BeamCheckRequest>(clean),
            RequestReader.Read<BeamCheckRequest>([.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(typed)])
        );
    }
}
