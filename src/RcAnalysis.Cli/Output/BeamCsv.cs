using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Beams;

namespace RcAnalysis.Cli.Output;

/// <summary>Beam replies as CSV.</summary>
internal static class BeamCsv
{
    private static readonly Constraint[] Constraints = Enum.GetValues<Constraint>()[1..];

    public static void Surface(CsvOutput output, BeamSurfaceRequest request, BeamSurfaceResponse reply) =>
        output.Write(
            reply.Points,
            [
                new("alpha_deg", point => point.AlphaDeg),
                new("beta_deg", point => point.BetaDeg),
                new("radius", point => point.Radius),
                .. LoadColumns<BeamSurfacePoint>(point => point.Load),
                .. TagColumns<BeamSurfacePoint>(point =>
                    new(point.Governing, point.Active, point.Utilizations, point.Gains, point.Truss)
                ),
                .. AxialColumns<BeamSurfacePoint>(reply.Points.Select(point => point.Load), point => point.Load),
            ]
        );

    public static void Check(CsvOutput output, BeamCheckRequest request, BeamCheckResponse reply) =>
        output.Write(
            request.Loads.Zip(reply.Results),
            [
                new("name", row => row.First.Name),
                .. LoadColumns<(BeamLoad First, BeamCheckResult Second)>(row => row.First),
                new("utilization", row => row.Second.Utilization),
                new("passes", row => row.Second.Passes),
                .. TagColumns<(BeamLoad First, BeamCheckResult Second)>(row =>
                    new(
                        row.Second.Governing,
                        row.Second.Active,
                        row.Second.Utilizations,
                        row.Second.Gains,
                        row.Second.Truss
                    )
                ),
                .. AxialColumns<(BeamLoad First, BeamCheckResult Second)>(request.Loads, row => row.First),
            ]
        );

    public static void Designs(CsvOutput output, BeamDesignRequest request, BeamDesignResponse reply) =>
        output.Write(
            reply.Designs,
            [
                .. LabelColumns<BeamDesign>(design => design.Labels),
                new("steel_kg_per_m", design => design.SteelKgPerM),
                new("utilization", design => design.Utilization),
                new("governing", design => design.Governing.WireName()),
                .. ChordColumns("bottom", section => section.Bottom),
                .. ChordColumns("top", section => section.Top),
                new("side.count", design => design.Section.Side?.Count),
                new("side.diameter_mm", design => design.Section.Side?.DiameterMm),
                new("stirrups.diameter_mm", design => design.Section.Stirrups.DiameterMm),
                new("stirrups.spacing_mm", design => design.Section.Stirrups.SpacingMm),
                new("stirrups.legs", design => design.Section.Stirrups.Legs),
            ]
        );

    public static CsvColumn<T>[] LabelColumns<T>(Func<T, BarLabels?> labels) =>
        [
            new("bottom", row => labels(row)?.Bottom),
            new("top", row => labels(row)?.Top),
            new("each_side", row => labels(row)?.Side),
            new("stirrups", row => labels(row)?.Stirrups) { IsWorded = true },
        ];

    private static CsvColumn<BeamDesign>[] ChordColumns(string name, Func<BeamSection, Chord> chord) =>
        [
            new($"{name}.count", design => chord(design.Section).Count),
            new($"{name}.diameter_mm", design => chord(design.Section).DiameterMm),
            new($"{name}.layers", design => Math.Max(chord(design.Section).Layers, 1)),
        ];

    private static CsvColumn<T>[] LoadColumns<T>(Func<T, BeamLoad> load) =>
        [
            new("moment_knm", row => load(row).MomentKnm),
            new("torsion_knm", row => load(row).TorsionKnm),
            new("shear_kn", row => load(row).ShearKn),
        ];

    /// <summary>Last, and only where they are used, so that every other column keeps its place.</summary>
    private static IEnumerable<CsvColumn<T>> AxialColumns<T>(IEnumerable<BeamLoad> all, Func<T, BeamLoad> load)
    {
        if (all.Any(one => one.AxialKn != 0))
            yield return new("axial_kn", row => load(row).AxialKn);
        if (all.Any(one => one.PeakMomentKnm != 0))
            yield return new("peak_moment_knm", row => load(row).PeakMomentKnm);
    }

    private static CsvColumn<T>[] TagColumns<T>(Func<T, Tags> tags) =>
        [
            new("governing", row => tags(row).Governing.WireName()),
            new("active", row => string.Join(' ', tags(row).Active.Select(EnumNames.WireName))),
            new("strut_angle_deg", row => tags(row).Truss?.StrutAngleDeg),
            new("wall_thickness_mm", row =>
                tags(row).Truss is { HasWallThicknessMm: true } truss ? truss.WallThicknessMm : null
            ),
            new("longitudinal_strain", row =>
                tags(row).Truss is { HasLongitudinalStrain: true } truss ? truss.LongitudinalStrain : null
            ),
            .. Constraints.Select(c => new CsvColumn<T>($"{c.Words().Replace(' ', '_')}_utilization", row =>
                tags(row).Utilizations?.Of(c)
            )),
            .. Constraints.Select(c => new CsvColumn<T>($"{c.Words().Replace(' ', '_')}_gain", row =>
                tags(row).Gains?.Of(c)
            )),
        ];

    private readonly record struct Tags(
        Constraint Governing,
        IEnumerable<Constraint> Active,
        ConstraintValues? Utilizations,
        ConstraintValues? Gains,
        Truss? Truss
    );
}
