using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Beams;
using static RcAnalysis.Cli.Output.Screen;

namespace RcAnalysis.Cli.Output;

/// <summary>Beam replies as tables and as CSV.</summary>
internal static class BeamOutput
{
    private const string Letters = "-SWBTC";
    private static readonly Constraint[] Constraints = Enum.GetValues<Constraint>()[1..];

    public static void SurfaceTable(Screen screen, BeamSurfaceRequest request, BeamSurfaceResponse reply)
    {
        BeamSurfaceSummary summary = reply.Summary;
        Heading(screen, request.Section, summary.Rules, summary.Options);
        string[] Capacity(string action, double value, string unit, Func<BeamSurfacePoint, bool> where) =>
            [action, Number(value, 2), unit, reply.Points.FirstOrDefault(where)?.Governing.Words() ?? ""];
        List<string[]> capacities =
        [
            Capacity("Sagging moment", summary.Capacities.MomentKnm, "kN·m", point => point.BetaDeg == 90),
            Capacity("Torsion", summary.Capacities.TorsionKnm, "kN·m", point => point is { BetaDeg: 0, AlphaDeg: 90 }),
            Capacity("Shear", summary.Capacities.ShearKn, "kN", point => point is { BetaDeg: 0, AlphaDeg: 0 }),
        ];
        if (request.IncludeHogging) capacities.Add(Capacity("Hogging moment", summary.HoggingMomentKnm, "kN·m", point => point.BetaDeg == -90));
        screen.Table(["<Alone", "Capacity", "<", "<Governed by"], capacities);

        // A fine surface is thinned to a map that fits a terminal.
        int divisions = summary.PointsPerRow - 1, stride = Enumerable.Range(1, divisions).First(n => divisions % n == 0 && divisions / n <= 18);
        BeamSurfacePoint[][] rows = [.. reply.Points.Chunk(summary.PointsPerRow).Where((_, i) => i % stride == 0).Reverse()
            .Select(row => row.Where((_, i) => i % stride == 0).ToArray())];
        screen.Line("What governs where. α runs from shear (0°) to torsion (90°); β rises toward bending alone (90°).");
        screen.Line();
        screen.Table(
            ["β \\ α", .. rows[0].Select(point => Number(point.AlphaDeg, 0))],
            rows.Select(row => (string[])[Number(row[0].BetaDeg, 0), .. row.Select(point => Letters[(int)point.Governing].ToString())]));
        screen.Table(["<Key", "<Constraint", "Points", "Share"], reply.Points.CountBy(point => point.Governing).OrderBy(group => group.Key).Select(group =>
            (string[])[Letters[(int)group.Key].ToString(), group.Key.Words(), Number(group.Value, 0), $"{Number(100.0 * group.Value / reply.Points.Count, 0)} %"]));
        screen.Findings(summary.Findings);
    }

    public static void CheckTable(Screen screen, BeamCheckRequest request, BeamCheckResponse reply)
    {
        Heading(screen, request.Section, reply.Rules, reply.Options);
        screen.Table(["#", "<Load", "M kN·m", "T kN·m", "V kN", "Utilization", "<Verdict", "<Governed by", "θ°"], request.Loads.Zip(reply.Results).Select((pair, i) => (string[])
        [
            Number(i + 1, 0), pair.First.Name, Number(pair.First.MomentKnm), Number(pair.First.TorsionKnm), Number(pair.First.ShearKn),
            Utilization(pair.Second.Utilization), Verdict(pair.Second.Passes), pair.Second.Governing.Words(),
            pair.Second.Truss is { } truss ? Number(truss.StrutAngleDeg) : "",
        ]));
        foreach ((int index, BeamCheckResult result) in reply.Results.Index().Where(item => item.Item.Checks.Count > 0))
        {
            screen.Line($"Load {index + 1}, at capacity:");
            screen.Table(["<Constraint", "<Clause", "Demand", "Resistance", "<", "Ratio", "Gain"], result.Checks.Select(check => (string[])
            [
                check.Constraint.Words(), check.Clause, Number(check.Demand, 3), Number(check.Resistance, 3), check.Unit,
                Number(check.Demand / check.Resistance, 3), Number(result.Gains.Of(check.Constraint), 2),
            ]));
        }
        screen.Findings(reply.Findings);
        screen.Summary(reply.Results.Select(result => result.Passes), reply.Utilization);
    }

    public static void SurfaceCsv(TextWriter output, BeamSurfaceRequest request, BeamSurfaceResponse reply) => CsvOutput.Write(output, reply.Points,
    [
        new("alpha_deg", point => point.AlphaDeg),
        new("beta_deg", point => point.BetaDeg),
        new("radius", point => point.Radius),
        .. LoadColumns<BeamSurfacePoint>(point => point.Load),
        .. TagColumns<BeamSurfacePoint>(point => new(point.Governing, point.Active, point.Utilizations, point.Gains, point.Truss)),
    ]);

    public static void CheckCsv(TextWriter output, BeamCheckRequest request, BeamCheckResponse reply) => CsvOutput.Write(output, request.Loads.Zip(reply.Results),
    [
        new("name", row => row.First.Name),
        .. LoadColumns<(BeamLoad First, BeamCheckResult Second)>(row => row.First),
        new("utilization", row => row.Second.Utilization),
        new("passes", row => row.Second.Passes),
        .. TagColumns<(BeamLoad First, BeamCheckResult Second)>(row => new(row.Second.Governing, row.Second.Active, row.Second.Utilizations, row.Second.Gains, row.Second.Truss)),
    ]);

    private static void Heading(Screen screen, BeamSection section, Rules rules, BeamOptions options) =>
        screen.Heading($"Beam {section.WidthMm:0.#} × {section.HeightMm:0.#} mm", rules, $", {options.Formulation.Words()} formulation");

    private static CsvColumn<T>[] LoadColumns<T>(Func<T, BeamLoad> load) =>
        [new("moment_knm", row => load(row).MomentKnm), new("torsion_knm", row => load(row).TorsionKnm), new("shear_kn", row => load(row).ShearKn)];

    private static CsvColumn<T>[] TagColumns<T>(Func<T, Tags> tags) =>
    [
        new("governing", row => tags(row).Governing.WireName()),
        new("active", row => string.Join(' ', tags(row).Active.Select(EnumNames.WireName))),
        new("strut_angle_deg", row => tags(row).Truss?.StrutAngleDeg),
        new("wall_thickness_mm", row => tags(row).Truss is { HasWallThicknessMm: true } truss ? truss.WallThicknessMm : null),
        new("longitudinal_strain", row => tags(row).Truss is { HasLongitudinalStrain: true } truss ? truss.LongitudinalStrain : null),
        .. Constraints.Select(c => new CsvColumn<T>($"{c.Words().Replace(' ', '_')}_utilization", row => tags(row).Utilizations?.Of(c))),
        .. Constraints.Select(c => new CsvColumn<T>($"{c.Words().Replace(' ', '_')}_gain", row => tags(row).Gains?.Of(c))),
    ];

    private readonly record struct Tags(Constraint Governing, IEnumerable<Constraint> Active, ConstraintValues? Utilizations, ConstraintValues? Gains, Truss? Truss);
}
