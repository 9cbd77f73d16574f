using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Beams;

namespace RcAnalysis.Analyses.Beams;

/// <summary>Checks a beam's flanges and void.</summary>
internal static class BeamShapeReader
{
    private static readonly Allowed Thickness = new(20, 50_000, "mm");

    public static BeamFlange? ReadFlange(Flange? given, double webWidth, string name, FieldScope section)
    {
        if (given is null)
            return null;
        FieldScope at = section.At(name);
        double width = at.Number("width_mm", given.WidthMm, Limits.OverallSize);
        if (width < webWidth)
            at.Refuse("width_mm", $"{width:G6} mm is narrower than the web's {webWidth:G6} mm. It includes the web.");
        return new(width, at.Number("thickness_mm", given.ThicknessMm, Thickness));
    }

    public static BeamHollow? ReadHollow(Hollow? given, double width, FieldScope section)
    {
        if (given is null)
            return null;
        FieldScope at = section.At("hollow");
        double web = at.Number("web_mm", given.WebMm, Thickness);
        if (2 * web >= width)
            at.Refuse("web_mm", $"leaves no void: two webs of {web:G6} mm fill a width of {width:G6} mm.");
        return new(web, at.Number("top_mm", given.TopMm, Thickness), at.Number("bottom_mm", given.BottomMm, Thickness));
    }

    public static void CheckFit(Beam beam, FieldScope at)
    {
        (double Size, string Field) top = Thicker(beam.TopFlange, "top_flange", beam.Hollow?.Top, "hollow.top_mm");
        (double Size, string Field) bottom = Thicker(
            beam.BottomFlange,
            "bottom_flange",
            beam.Hollow?.Bottom,
            "hollow.bottom_mm"
        );
        if (top.Size + bottom.Size >= beam.Height)
        {
            string sizes = $"{top.Size:G6} mm at the top and {bottom.Size:G6} mm at the bottom";
            at.Refuse(
                top.Size >= bottom.Size ? top.Field : bottom.Field,
                $"leaves no web: {sizes} fill a height of {beam.Height:G6} mm."
            );
        }
        if (beam.Hollow is not { } box)
            return;
        if (beam.Stirrups.Legs % 2 != 0)
            at.Refuse("stirrups.legs", $"{beam.Stirrups.Legs} is odd. In a box, it counts the legs of both webs.");
        if (beam.Stirrups.AxisDistance >= box.Web)
            at.Refuse(
                "hollow.web_mm",
                $"{box.Web:G6} mm does not hold a stirrup {beam.Stirrups.AxisDistance:G6} mm from the face."
            );
    }

    private static (double Size, string Field) Thicker(
        BeamFlange? flange,
        string flangeName,
        double? slab,
        string slabField
    ) =>
        flange?.Thickness >= (slab ?? 0)
            ? (flange.Value.Thickness, $"{flangeName}.thickness_mm")
            : (slab ?? 0, slabField);
}
