namespace RcAnalysis.Core.Beams;

/// <summary>
/// The rays of an interaction surface: M = M₀·sin β, T = T₀·cos β·sin α, V = V₀·cos β·cos α, with β outermost.
/// A point's radius r is 1 over its ray's utilization.
/// </summary>
public sealed class BeamSurface
{
    private readonly BeamSolver _unloaded;
    private readonly BeamSolver _solver;
    private readonly int _divisions;
    private readonly int _firstRow;
    private readonly double[] _sines;

    /// <summary>Solves the capacities under each action alone, which scale the rays.</summary>
    /// <param name="solver">The beam.</param>
    /// <param name="divisions">Steps in 90°, from 1 to 10,000.</param>
    /// <param name="includeHogging">Whether β starts at −90° rather than 0°.</param>
    public BeamSurface(BeamSolver solver, int divisions = 15, bool includeHogging = false)
        : this(solver, 0, divisions, includeHogging) { }

    private BeamSurface(BeamSolver solver, double axial, int divisions, bool includeHogging)
    {
        Require.Within(divisions, 1, 10_000);
        Require.That(
            solver.Carries(Require.Finite(axial), includeHogging),
            "The beam does not carry this axial force alone."
        );
        Axial = axial;
        _unloaded = solver;
        _solver = solver.ForSurface(axial);
        _divisions = divisions;
        _firstRow = includeHogging ? -divisions : 0;
        _sines = new double[divisions + 1];
        for (int i = 0; i <= divisions; i++)
            _sines[i] = double.SinPi(0.5 * i / divisions);

        Span<BeamCapacity> axes = stackalloc BeamCapacity[3];
        _solver.Check([new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)], axes);
        Capacities = new(1 / axes[0].Utilization, 1 / axes[1].Utilization, 1 / axes[2].Utilization);
    }

    /// <summary>The axial force that is held over the whole surface, N. The rays and capacities leave it out.</summary>
    public double Axial { get; }

    /// <summary>M₀ in sagging, T₀ and V₀.</summary>
    public BeamActions Capacities { get; }

    /// <summary>
    /// The magnitude of M₀ in hogging, N·mm; 0 if the beam, turned over, does not carry the axial force.
    /// </summary>
    public double HoggingCapacity
    {
        get
        {
            if (field == 0 && _unloaded.Carries(Axial, turnedOverToo: true))
                field = 1 / _solver.Check(new(-1, 0, 0)).Utilization;
            return field;
        }
    }

    /// <summary>The solver of its rays, which holds the axial force.</summary>
    internal BeamSolver Solver => _solver;

    /// <summary>How many points the surface has.</summary>
    public int Count => (_divisions + 1) * (_divisions + 1 - _firstRow);

    /// <summary>The surface at a constant axial force.</summary>
    /// <param name="solver">The beam.</param>
    /// <param name="axial">N, positive in compression.</param>
    /// <param name="divisions">Steps in 90°, from 1 to 10,000.</param>
    /// <param name="includeHogging">Whether β starts at −90° rather than 0°.</param>
    /// <exception cref="ArgumentException">The beam does not carry that force alone.</exception>
    public static BeamSurface AtAxialForce(
        BeamSolver solver,
        double axial,
        int divisions = 15,
        bool includeHogging = false
    ) => new(solver, axial, divisions, includeHogging);

    /// <summary>A point's direction, in degrees.</summary>
    /// <param name="index">From 0 to <see cref="Count"/> − 1.</param>
    public (double AlphaDeg, double BetaDeg) AnglesOf(int index)
    {
        (int row, int column) = Math.DivRem(index, _divisions + 1);
        return (90.0 * column / _divisions, 90.0 * (row + _firstRow) / _divisions);
    }

    /// <summary>Solves a run of consecutive points without allocating.</summary>
    /// <param name="first">The first point's index.</param>
    /// <param name="rays">Receives each point's load at r = 1. Its length is the run's.</param>
    /// <param name="results">Receives the capacity along each ray.</param>
    public void Solve(int first, Span<BeamActions> rays, Span<BeamCapacity> results)
    {
        Require.Within(first, 0, Count - rays.Length);
        (int row, int column) = Math.DivRem(first, _divisions + 1);
        row += _firstRow;
        foreach (ref BeamActions ray in rays)
        {
            double moment = row < 0 ? -HoggingCapacity * _sines[-row] : Capacities.Moment * _sines[row];
            double cosBeta = _sines[_divisions - Math.Abs(row)];
            ray = new(
                moment,
                Capacities.Torsion * cosBeta * _sines[column],
                Capacities.Shear * cosBeta * _sines[_divisions - column]
            );
            if (++column > _divisions)
                (row, column) = (row + 1, 0);
        }
        _solver.Check(rays, results);
    }
}
