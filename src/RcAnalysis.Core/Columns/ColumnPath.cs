using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Columns;

/// <summary>
/// A column in equilibrium under a factor on its load. <paramref name="Levers"/> holds each node's lever of the axial
/// force, as a moment for a force of 1.
/// </summary>
internal sealed record ColumnState(double Factor, Vec3[] Levers, PlaneState[] Sections);

/// <summary>
/// Equilibrium of a whole column under one load. Each station carries the first-order forces plus N·v, and −v″ is the
/// curvature. v is 0 at a pinned column's ends; a cantilever's is measured from its displaced top, and is level at the
/// base. Eliminating the planes leaves (S − N·Σ w·C)·dv = residual, with S the stiffness of a taut string and C the
/// sections' bending compliance. That matrix is symmetric and banded, and the column is stable exactly while it is
/// positive definite.
/// </summary>
internal sealed class ColumnPath
{
    private const int MaxIterations = 30;
    private const double Tolerance = 1e-7;
    private static readonly double[,] String =
    {
        { 7, -8, 1 },
        { -8, 16, -8 },
        { 1, -8, 7 },
    };

    private readonly Column _column;
    private readonly Station[] _stations;
    private readonly ColumnMesh _mesh;
    private readonly Integrator[] _integrators;
    private readonly BandedSystem _system;
    private readonly Sym3[] _compliances;
    private readonly Vec3[] _corrections;
    private readonly bool _cracksSuddenly;

    public ColumnPath(Column column, ColumnLoad load, ColumnMesh mesh, Integrator[] integrators)
    {
        (_column, _mesh, _stations, _integrators, Axial) = (column, mesh, mesh.Stations, integrators, load.Axial);
        (_system, _compliances, _corrections) = (
            new(2 * mesh.NodeCount, 5),
            new Sym3[_stations.Length],
            new Vec3[_stations.Length]
        );
        FirstOrder = [.. _stations.Select(station => load.FirstOrder(column, station.Height))];
        _cracksSuddenly = integrators.Any(integrator =>
            integrator.Section.Concretes.Any(concrete => concrete.Tension is not null)
        );
    }

    public double Axial { get; }

    /// <summary>At each station, for a factor of 1.</summary>
    public Vec3[] FirstOrder { get; }

    public Vec3 Forces(ColumnState state, int station) =>
        state.Factor * (FirstOrder[station] + Axial * state.Levers[_stations[station].Node]);

    /// <summary>Without load: straight, unless prestress bends it.</summary>
    public ColumnState Unloaded()
    {
        PlaneState[] rest =
        [
            .. _integrators.Select(integrator =>
                Equilibrium.Minimize(integrator, default, null, default)
                ?? throw new NotConvergedException("The prestress alone fails a section.")
            ),
        ];
        PlaneState[] sections = [.. _stations.Select(station => rest[station.Segment])];
        return new(0, DoubleIntegral(sections), sections);
    }

    /// <summary>The stable state at a factor, from a nearby one; null when none is found from there.</summary>
    public ColumnState? Advance(ColumnState from, double factor) =>
        Newton(from, factor) ?? (_cracksSuddenly && Settle(from, factor) is { } jumped ? Newton(jumped, factor) : null);

    private ColumnState? Newton(ColumnState from, double factor)
    {
        ColumnState state = new(factor, [.. from.Levers], [.. from.Sections]);
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            if (!SolveLinearised(state))
                return null;
            double change = 0,
                size = 0;
            for (int i = 0; i < _stations.Length; i++)
            {
                _corrections[i] += factor * Axial * (_compliances[i] * Solved(_stations[i].Node));
                Sym3 inertia = _integrators[_stations[i].Segment].Section.Layout.Inertia;
                (change, size) = (
                    Math.Max(change, inertia.Quadratic(_corrections[i])),
                    Math.Max(size, inertia.Quadratic(state.Sections[i].Plane))
                );
            }
            for (int node = 0; node < state.Levers.Length; node++)
                state.Levers[node] += Solved(node);
            if (change <= Tolerance * Tolerance * size)
                return state;

            for (int i = 0; i < _stations.Length; i++)
            {
                Vec3 plane = state.Sections[i].Plane + _corrections[i];
                Integrator integrator = _integrators[_stations[i].Segment];
                if (!(integrator.Section.Limits.At(plane).Ratio < 10))
                    return null;
                state.Sections[i] = new(plane, integrator.At(plane));
            }
        }
        return null;
    }

    /// <summary>False when a section, or the column as a whole, has lost its stiffness.</summary>
    private bool SolveLinearised(ColumnState state)
    {
        AssembleString(state.Levers);
        double axial = state.Factor * Axial;
        for (int i = 0; i < _stations.Length; i++)
        {
            (Vec3 plane, Response response) = state.Sections[i];
            if (!response.Tangent.IsPositiveDefinite)
                return false;
            Sym3 c = _compliances[i] = response.Tangent.Inverse();
            _corrections[i] = c * (Forces(state, i) - response.Force);
            (int row, double weight) = (2 * _stations[i].Node, _stations[i].Weight);
            _system.Add(row, row, -axial * weight * c.XX);
            _system.Add(row, row + 1, -axial * weight * c.XY);
            _system.Add(row + 1, row + 1, -axial * weight * c.YY);
            AddCurvature(i, plane + _corrections[i]);
        }
        return SolveSupported();
    }

    /// <summary>
    /// Cracking makes a section jump to another curvature, which Newton's method cannot follow. Solving each section
    /// for its forces and integrating again does, and it converges only toward a stable state.
    /// </summary>
    private ColumnState? Settle(ColumnState from, double factor)
    {
        ColumnState state = new(factor, from.Levers, [.. from.Sections]);
        for (int iteration = 0; iteration < 100; iteration++)
        {
            for (int i = 0; i < _stations.Length; i++)
            {
                if (
                    Equilibrium.Carry(_integrators[_stations[i].Segment], Forces(state, i), state.Sections[i].Plane)
                    is not { } section
                )
                    return null;
                state.Sections[i] = section;
            }
            Vec3[] levers = DoubleIntegral(state.Sections);
            if (levers.Zip(state.Levers, (a, b) => (a - b).Bending).Max() <= 1e-5 * levers.Max(lever => lever.Bending))
                break;
            state = state with { Levers = levers };
        }
        return state;
    }

    private Vec3[] DoubleIntegral(PlaneState[] sections)
    {
        AssembleString(new Vec3[_mesh.NodeCount]);
        for (int i = 0; i < _stations.Length; i++)
            AddCurvature(i, sections[i].Plane);
        SolveSupported();
        return [.. Enumerable.Range(0, _mesh.NodeCount).Select(Solved)];
    }

    /// <summary>S, and −S·v on the right.</summary>
    private void AssembleString(Vec3[] levers)
    {
        _system.Clear();
        for (int element = 0; element < _mesh.ElementLengths.Length; element++)
        {
            for (int k = 0; k < 9; k++)
            {
                (int row, int column) = (2 * element + k / 3, 2 * element + k % 3);
                double stiffness = String[k / 3, k % 3] / (3 * _mesh.ElementLengths[element]);
                _system.Add(2 * row, 2 * column, stiffness);
                _system.Add(2 * row + 1, 2 * column + 1, stiffness);
                _system.Values[2 * row] -= stiffness * levers[column].AboutX;
                _system.Values[2 * row + 1] -= stiffness * levers[column].AboutY;
            }
        }
    }

    private void AddCurvature(int station, Vec3 plane)
    {
        _system.Values[2 * _stations[station].Node] += _stations[station].Weight * plane.AboutX;
        _system.Values[2 * _stations[station].Node + 1] += _stations[station].Weight * plane.AboutY;
    }

    private bool SolveSupported()
    {
        foreach (int axis in (ReadOnlySpan<int>)[0, 1])
        {
            if (!_column.IsCantilever)
                _system.Fix(axis);
            _system.Fix(2 * (_mesh.NodeCount - 1) + axis);
        }
        return _system.Solve();
    }

    private Vec3 Solved(int node) => new(0, _system.Values[2 * node], _system.Values[2 * node + 1]);
}
