using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Columns;

/// <summary>
/// How a code has deflections computed: with other laws, under the loads divided by a factor that the totals then get
/// back.
/// </summary>
internal sealed record DeflectionModel(
    Func<CrossSection, CrossSection> Section,
    double LoadDivisor,
    bool ChecksOwnLimits
)
{
    public static DeflectionModel OfOwnLaws(double creep) =>
        new(section => section.WithConcrete(concrete => concrete.WithCreep(creep)), 1, ChecksOwnLimits: true);
}

/// <summary>The general method: material and geometric nonlinearity together, in both planes.</summary>
internal sealed class GeneralMethod
{
    private readonly Column _column;
    private readonly DeflectionModel _model;
    private readonly int _intervals;
    private readonly Integrator[] _deflecting;
    private readonly SectionSolver[] _checking;

    public GeneralMethod(Column column, DeflectionModel model, int intervals, CancellationToken cancellation)
    {
        (_column, _model, _intervals) = (column, model, intervals);
        _deflecting =
        [
            .. column.Segments.Select(segment => new Integrator(model.Section(segment.Section), cancellation)),
        ];
        _checking =
        [
            .. column.Segments.Select(segment => new SectionSolver(new Integrator(segment.Section, cancellation))),
        ];
    }

    public long Integrations =>
        _deflecting.Sum(integrator => integrator.Count) + _checking.Sum(solver => solver.Integrator.Count);

    public ColumnResult Analyze(ColumnLoad load)
    {
        ColumnMesh mesh = new(_column, load.PointLoads.Select(point => point.Height), _intervals);
        ColumnPath path = PathOf(load, mesh);
        LoadHistory history = LoadFollower.Follow(
            [path],
            states => Worst(mesh, path, states[0]).Usage,
            Estimate(mesh, path)
        );
        ColumnState? state = history.AtUnity?[0];
        return new(1 / history.Factor, history.LosesStability)
        {
            Totals = state is null ? null : Largest(Totals(path, state)),
            FailureHeight = Worst(mesh, path, history.Steps[^1][0]).Height,
            Stations = state is null
                ? []
                :
                [
                    .. mesh
                        .Stations.Zip(Totals(path, state))
                        .Select(
                            (pair, i) =>
                                new StationResult(
                                    pair.First.Height,
                                    _model.LoadDivisor * path.FirstOrder[i],
                                    pair.Second,
                                    state.Levers[0] - state.Levers[pair.First.Node],
                                    state.Sections[i].Plane
                                )
                        ),
                ],
            Curve =
            [
                .. history.Steps.Select(step =>
                    (step[0].Factor, Largest([.. step[0].Levers.Select(lever => step[0].Levers[0] - lever)]))
                ),
            ],
        };
    }

    /// <summary>
    /// Each of two uniform moments alone, in both senses unless symmetry makes them alike, and the ellipse of their
    /// totals.
    /// </summary>
    public ColumnResult AnalyzeEllipse(Vec3 forces)
    {
        ColumnMesh mesh = new(_column, [], _intervals);
        double[] senses = _column.Segments.All(segment => SectionShape.IsDoublySymmetric(segment.Section))
            ? [1]
            : [1, -1];
        (Axis Axis, ColumnPath Path)[] runs =
        [
            .. Axes.Both.SelectMany(
                axis => senses,
                (axis, sense) =>
                    (axis, PathOf(ColumnLoad.Constant(forces.Axial, sense * forces.About(axis) * axis.Unit()), mesh))
            ),
        ];
        Vec3 SemiAxes(ColumnState[] states, Func<Station, bool> where)
        {
            double About(Axis axis) =>
                runs.Zip(states)
                    .Where(run => run.First.Axis == axis)
                    .Max(run =>
                        Largest([.. Totals(run.First.Path, run.Second).Where((_, i) => where(mesh.Stations[i]))])
                            .About(axis)
                    );
            return new(states[0].Factor * forces.Axial, About(Axis.X), About(Axis.Y));
        }

        // In a section without symmetry a moment about one axis also gives one about the other, so each run is checked
        // too.
        double Usage(ColumnState[] states) =>
            Math.Max(
                _checking
                    .Select(
                        (solver, segment) =>
                            MomentEllipse.Utilization(solver, SemiAxes(states, station => station.Segment == segment))
                    )
                    .Max(),
                senses.Length == 1 ? 0 : runs.Zip(states).Max(run => Worst(mesh, run.First.Path, run.Second).Usage)
            );
        LoadHistory history = LoadFollower.Follow(
            [.. runs.Select(run => run.Path)],
            Usage,
            runs.Min(run => Estimate(mesh, run.Path))
        );
        return new(1 / history.Factor, history.LosesStability)
        {
            Totals = history.AtUnity is { } unity ? SemiAxes(unity, _ => true) : null,
        };
    }

    /// <summary>The largest magnitude of each part.</summary>
    private static Vec3 Largest(Vec3[] values) =>
        new(
            values.Max(v => Math.Abs(v.Axial)),
            values.Max(v => Math.Abs(v.AboutX)),
            values.Max(v => Math.Abs(v.AboutY))
        );

    private ColumnPath PathOf(ColumnLoad load, ColumnMesh mesh) =>
        new(_column, load.Scaled(1 / _model.LoadDivisor), mesh, _deflecting);

    private Vec3[] Totals(ColumnPath path, ColumnState state) =>
        [.. state.Sections.Select((_, i) => _model.LoadDivisor * path.Forces(state, i))];

    private (double Usage, double Height) Worst(ColumnMesh mesh, ColumnPath path, ColumnState state) =>
        mesh
            .Stations.Select(
                (station, i) =>
                    (
                        Usage: _model.ChecksOwnLimits
                            ? _deflecting[station.Segment].Section.Limits.At(state.Sections[i].Plane).Ratio
                            : _checking[station.Segment].Utilization(_model.LoadDivisor * path.Forces(state, i)),
                        station.Height
                    )
            )
            .MaxBy(item => item.Usage);

    /// <summary>
    /// Rankine's combination of the first-order capacity and Euler's load, which only sets the size of the steps.
    /// </summary>
    private double Estimate(ColumnMesh mesh, ColumnPath path)
    {
        (int worst, Station station) = mesh
            .Stations.Index()
            .MaxBy(item => _checking[item.Item.Segment].Section.Compliance.Quadratic(path.FirstOrder[item.Index]));
        double modulus = _deflecting[0].At(default).Tangent.AA / _deflecting[0].Section.Area;
        double euler =
            Math.PI
            * Math.PI
            * modulus
            * _deflecting.Min(integrator => integrator.Section.Area)
            / (_column.Slenderness * _column.Slenderness);
        return 1
            / (
                _checking[station.Segment].Utilization(_model.LoadDivisor * path.FirstOrder[worst]) + path.Axial / euler
            );
    }
}
