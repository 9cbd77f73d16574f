using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Analyses.Beams;

/// <summary>Checks a beam's section and fills in its defaults.</summary>
internal sealed class BeamSectionReader
{
    private static readonly Allowed Cover = new(5, 500, "mm");
    private static readonly Allowed BarCount = new(1, 10_000);
    public static readonly Allowed BarDiameter = new(3, 100, "mm");
    private static readonly Allowed ChordArea = new(1, 1e8, "mm²");
    private static readonly Allowed ChordAxis = new(5, 50_000, "mm");
    public static readonly Allowed StirrupDiameter = new(2, 60, "mm");
    private static readonly Allowed LegArea = new(1, 5000, "mm²");
    private static readonly Allowed StirrupAxis = new(2, 25_000, "mm");
    private static readonly Allowed Spacing = new(20, 5000, "mm");
    private static readonly Allowed Legs = new(2, 100);
    public static readonly Allowed Layers = new(1, 4);
    public static readonly Allowed Strength = new(100, 700, "MPa");
    private static readonly Allowed Modulus = new(150_000, 250_000, "MPa");
    private static readonly Allowed Aggregate = new(0, 100, "mm");

    /// <summary>Stands in for a code that was refused, so that the section's own faults are still found.</summary>
    private static readonly IBeamCode WidestCode = DesignRules
        .Standards.Select(standard => standard.Beams)
        .OfType<IBeamCode>()
        .MaxBy(code => code.GreatestFck)!;

    private readonly BeamSection _section;
    private readonly FieldScope _at;
    private readonly BeamSteel _steel;
    private double? _cover;
    private double? _fyk;

    private BeamSectionReader(BeamSection section, FieldScope at)
    {
        (_section, _at, _steel) = (section, at, section.Steel ?? new());
        _cover = at.Optional("cover_mm", section.HasCoverMm, section.CoverMm, Cover);
        _fyk = at.Optional("steel.fyk_mpa", _steel.HasFykMpa, _steel.FykMpa, Strength);
    }

    private double DefaultCover => _cover ??= _at.Missing("cover_mm", " unless every axis distance is given");

    private double DefaultFyk =>
        _fyk ??= _at.Missing("steel.fyk_mpa", " unless all the bars and the stirrups give their own");

    /// <summary>The beam, or null when its section has a fault.</summary>
    public static Beam? Read(BeamSection? section, DesignRules? rules, FieldScope request)
    {
        int before = request.FaultCount;
        if (section is null)
            request.Missing("section", "");
        Beam? beam = section is null
            ? null
            : new BeamSectionReader(section, request.At("section")).Read(rules?.Standard.Beams ?? WidestCode);
        return request.FaultCount == before ? beam : null;
    }

    private static double CircleArea(double diameter) => Math.PI * diameter * diameter / 4;

    private static double OuterAxis(BeamChord chord, Chord? given) =>
        given is { HasAxisDistanceMm: false } ? chord.AxisOf(0) : chord.AxisDistance;

    private Beam Read(IBeamCode code)
    {
        double width = _at.Number("width_mm", _section.WidthMm, Limits.OverallSize);
        double height = _at.Number("height_mm", _section.HeightMm, Limits.OverallSize);
        BeamConcrete concrete = _section.Concrete ?? new();
        (BeamStirrups stirrups, double stirrupDiameter) = ReadStirrups();
        BeamChord bottom = ReadChord("bottom", _section.Bottom, stirrupDiameter);
        BeamChord top = ReadChord("top", _section.Top, stirrupDiameter);
        Beam beam = new()
        {
            Width = width,
            Height = height,
            Stirrups = stirrups,
            Bottom = bottom,
            Top = top,
            Side = ReadSide(),
            TopFlange = BeamShapeReader.ReadFlange(_section.TopFlange, width, "top_flange", _at),
            BottomFlange = BeamShapeReader.ReadFlange(_section.BottomFlange, width, "bottom_flange", _at),
            Hollow = BeamShapeReader.ReadHollow(_section.Hollow, width, _at),
            CornerAxisDistance = _at.Optional(
                "corner_axis_distance_mm",
                _section.HasCornerAxisDistanceMm,
                _section.CornerAxisDistanceMm,
                ChordAxis
            ) ?? Math.Max(OuterAxis(bottom, _section.Bottom), OuterAxis(top, _section.Top)),
            Fck = _at.Number("concrete.fck_mpa", concrete.FckMpa, new(5, code.GreatestFck, "MPa")),
            Aggregate = _at.Optional("concrete.aggregate_mm", concrete.HasAggregateMm, concrete.AggregateMm, Aggregate)
                ?? 19,
            SteelModulus = _at.Optional("steel.modulus_mpa", _steel.HasModulusMpa, _steel.ModulusMpa, Modulus)
                ?? code.SteelModulus,
        };
        CheckCore(beam, stirrupDiameter);
        if (!beam.IsPlainRectangle)
            BeamShapeReader.CheckFit(beam, _at);
        return beam;
    }

    private (BeamStirrups Stirrups, double Diameter) ReadStirrups()
    {
        if (_section.Stirrups is not { } given)
            return (default, _at.Missing("stirrups", ""));
        FieldScope at = _at.At("stirrups");
        if (given.HasDiameterMm && given.HasLegAreaMm2)
            at.Refuse("leg_area_mm2", "cannot be given together with diameter_mm.");
        double? area = at.Optional("leg_area_mm2", given.HasLegAreaMm2, given.LegAreaMm2, LegArea);
        double diameter = at.Optional("diameter_mm", given.HasDiameterMm, given.DiameterMm, StirrupDiameter)
            ?? (area is double leg ? Math.Sqrt(4 * leg / Math.PI) : at.Missing("diameter_mm", ", or leg_area_mm2"));
        double spacing = at.Number("spacing_mm", given.SpacingMm, Spacing);
        if (spacing <= diameter)
            at.Refuse("spacing_mm", $"{spacing:G6} mm leaves no gap between stirrups {diameter:G4} mm thick.");
        return (
            new(
                area ?? CircleArea(diameter),
                spacing,
                at.Optional("axis_distance_mm", given.HasAxisDistanceMm, given.AxisDistanceMm, StirrupAxis)
                    ?? (
                        area is null
                            ? DefaultCover + diameter / 2
                            : at.Missing("axis_distance_mm", " for steel given by area")
                    ),
                at.Optional("fyk_mpa", given.HasFykMpa, given.FykMpa, Strength) ?? DefaultFyk,
                (int)(at.Optional("legs", given.HasLegs, given.Legs, Legs) ?? 2)
            ),
            diameter
        );
    }

    private BeamChord ReadChord(string name, Chord? given, double stirrupDiameter)
    {
        if (given is null)
            return new(_at.Missing(name, ": the truss needs both chords"), double.NaN, double.NaN);
        FieldScope at = _at.At(name);
        double? axis = at.Optional("axis_distance_mm", given.HasAxisDistanceMm, given.AxisDistanceMm, ChordAxis);
        double fyk = at.Optional("fyk_mpa", given.HasFykMpa, given.FykMpa, Strength) ?? DefaultFyk;
        if (at.Optional("area_mm2", given.HasAreaMm2, given.AreaMm2, ChordArea) is double area)
        {
            if (given.HasCount || given.HasDiameterMm)
                at.Refuse("area_mm2", "cannot be given together with count or diameter_mm.");
            if (given.HasLayers)
                at.Refuse(
                    "layers",
                    "is for bars given by count. With area_mm2, give the axis distance of their centroid."
                );
            return new(area, axis ?? at.Missing("axis_distance_mm", " for steel given by area"), fyk);
        }
        (double count, double diameter) = ReadBars(
            at,
            given.HasCount ? given.Count : null,
            given.HasDiameterMm ? given.DiameterMm : null
        );
        if (axis < diameter / 2)
            at.Refuse(
                "axis_distance_mm",
                $"{axis:G6} mm puts part of a {diameter:G4} mm bar outside the concrete: is this in centimetres?"
            );
        double layers = at.Optional("layers", given.HasLayers, given.Layers, Layers) ?? 1;
        if (count < 2 * layers - 1)
            at.Refuse("layers", $"{layers} layers need at least {2 * layers - 1} bars, and there are {count}.");
        BeamChord chord = new(count * CircleArea(diameter), 0, fyk, given.Count)
        {
            Layers = count >= 2 * layers - 1 ? (int)layers : 1,
        };
        if (axis >= diameter / 2 && axis - chord.CentroidOffset < diameter / 2)
        {
            at.Refuse(
                "axis_distance_mm",
                $"{axis:G6} mm puts the outer layer outside the concrete. It runs to the centroid of all the layers."
            );
        }
        return chord with
        {
            AxisDistance = axis ?? DefaultCover + stirrupDiameter + diameter / 2 + chord.CentroidOffset,
        };
    }

    private BeamSideBars? ReadSide()
    {
        if (_section.Side is not { } given)
            return null;
        FieldScope at = _at.At("side");
        double fyk = at.Optional("fyk_mpa", given.HasFykMpa, given.FykMpa, Strength) ?? DefaultFyk;
        if (at.Optional("area_mm2", given.HasAreaMm2, given.AreaMm2, ChordArea) is double area)
        {
            if (given.HasCount || given.HasDiameterMm)
                at.Refuse("area_mm2", "cannot be given together with count or diameter_mm.");
            return new(area, fyk);
        }
        (double count, double diameter) = ReadBars(
            at,
            given.HasCount ? given.Count : null,
            given.HasDiameterMm ? given.DiameterMm : null
        );
        return new(2 * count * CircleArea(diameter), fyk, given.Count);
    }

    private static (double Count, double Diameter) ReadBars(FieldScope at, int? count, double? diameter) =>
        (
            at.Optional("count", count.HasValue, count ?? 0, BarCount)
                ?? at.Missing("count", " with diameter_mm, unless area_mm2 is given"),
            at.Optional("diameter_mm", diameter.HasValue, diameter ?? 0, BarDiameter)
                ?? at.Missing("diameter_mm", " with count, unless area_mm2 is given")
        );

    private void CheckCore(Beam beam, double stirrupDiameter)
    {
        double side = Math.Min(beam.Width, beam.Height);
        bool bottomIsDeeper = beam.Bottom.AxisDistance >= beam.Top.AxisDistance;
        string ChordField() =>
            (bottomIsDeeper ? _section.Bottom : _section.Top).HasAxisDistanceMm
                ? $"{(bottomIsDeeper ? "bottom" : "top")}.axis_distance_mm"
                : "cover_mm";
        if (beam.Bottom.AxisDistance + beam.Top.AxisDistance >= beam.Height)
        {
            _at.Refuse(
                ChordField(),
                $"leaves no core: the chords are {beam.Bottom.AxisDistance:G6} and {beam.Top.AxisDistance:G6} mm from the faces of a beam {beam.Height:G6} mm high."
            );
        }
        else if (beam.Bottom.AxisOf(beam.Bottom.Layers - 1) + beam.Top.AxisOf(beam.Top.Layers - 1) >= beam.Height)
        {
            _at.Refuse(
                beam.Bottom.Layers >= beam.Top.Layers ? "bottom.layers" : "top.layers",
                $"makes the chords cross in a beam {beam.Height:G6} mm high."
            );
        }
        else if (2 * beam.Corner >= side)
        {
            _at.Refuse(
                _section.HasCornerAxisDistanceMm ? "corner_axis_distance_mm" : ChordField(),
                $"leaves no core: the corner bars are {beam.Corner:G6} mm from each face of a {side:G6} mm side. For bars in several layers, give corner_axis_distance_mm."
            );
        }
        else if (2 * beam.Stirrups.AxisDistance >= side)
        {
            _at.Refuse(
                _section.Stirrups.HasAxisDistanceMm ? "stirrups.axis_distance_mm" : "cover_mm",
                $"leaves no core: the stirrup is {beam.Stirrups.AxisDistance:G6} mm from each face of a {side:G6} mm side."
            );
        }
        if (beam.Stirrups.Legs * stirrupDiameter >= beam.WebWidth)
        {
            _at.Refuse(
                "stirrups.legs",
                $"{beam.Stirrups.Legs} legs of {stirrupDiameter:G4} mm do not fit in a width of {beam.WebWidth:G6} mm."
            );
        }
        if (beam.Bottom.Area + beam.Top.Area >= beam.Width * beam.Height)
        {
            _at.Refuse(
                beam.Bottom.Area >= beam.Top.Area ? "bottom" : "top",
                $"makes {beam.Bottom.Area + beam.Top.Area:G6} mm² of steel, more than the whole section."
            );
        }
        else if (beam.LongitudinalArea >= beam.Width * beam.Height)
        {
            _at.Refuse("side", $"makes {beam.LongitudinalArea:G6} mm² of steel, more than the whole section.");
        }
        else if (
            beam.Side is { BarsPerFace: > 0 }
            && BeamDetailing.SideSpacing(beam) is > 0 and var spacing
            && spacing < _section.Side.DiameterMm
        )
        {
            _at.Refuse("side.count", $"{_section.Side.Count} bars on each face do not fit between the chords.");
        }
    }
}
