using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>
/// Utilizations, active constraints, gains and the governing tag at an optimum, from the code's definition alone.
/// The gains exist only at an optimum, so they also prove that the point is one.
/// </summary>
internal struct Tagging<T>
    where T : unmanaged, ILanes<T>
{
    public const double ActiveAbove = 1 - 1e-6;
    private const double GainTie = 1e-4;

    public PerConstraint<T> Utilizations;
    public PerConstraint<T> Gains;
    public T ActiveBits;
    public T Governing;

    /// <summary>The small factor that puts the load exactly on the limit.</summary>
    public T Correction;

    /// <summary>The lanes whose point is on the limit, and those where it is also the best one.</summary>
    public T IsOnLimit,
        IsOptimal;

    private PerBranch<T> _branches;
    private GainProblem<T> _problem;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Compute<TDefinition>(Truss<TDefinition> truss, in Linearisation<T> at, in Optimum<T> point)
        where TDefinition : struct, ITrussDefinition
    {
        _problem.Count = 0;
        T worst = default;
        for (int branch = 0; branch < truss.BranchCount; branch++)
        {
            T perResistance = 1 / at.Here.Resistance[branch];
            T utilization = _branches[branch] = at.Here.Demand[branch] * perResistance;
            worst = T.Max(worst, utilization);
            T active = utilization >= ActiveAbove;
            if (T.Any(active))
                AddRow(truss, at, branch, active, perResistance * (1 / Linearisation<T>.Step));
        }
        IsOnLimit = T.Abs(worst - 1) <= 3e-7;
        IsOptimal = _problem.Solve(point.X, point.Y, ref Gains) & IsOnLimit;
        Correct(truss);
        ChooseGoverning();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddRow<TDefinition>(Truss<TDefinition> truss, in Linearisation<T> at, int branch, T active, T scale)
        where TDefinition : struct, ITrussDefinition
    {
        Sides<T> here = at.SidesOf(branch);
        int row = _problem.Add(branch, truss.ConstraintIndexOf(branch), active);
        _problem.ByLoad[row] = at.Change(Along.Load, branch, here, 1) * scale;
        _problem.ByX[row] = truss.HasFreeX ? at.Change(Along.X, branch, here, 1) * scale : default;
        _problem.ByY[row] = truss.HasFreeY ? at.Change(Along.Y, branch, here, 1) * scale : default;
    }

    /// <summary>
    /// One more of Newton's steps, in the load alone. It is too short to matter to the inactive branches.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Correct<TDefinition>(Truss<TDefinition> truss)
        where TDefinition : struct, ITrussDefinition
    {
        T step = 1e-6;
        for (int row = 0; row < _problem.Count; row++)
        {
            T rises = _problem.Active[row] & (_problem.ByLoad[row] > 1e-3);
            step = T.Select(rises, T.Min(step, (1 - _branches[_problem.Branches[row]]) / _problem.ByLoad[row]), step);
        }
        step = T.Select(step < 1e-6, step, default);
        Correction = 1 + step;
        for (int row = 0; row < _problem.Count; row++)
        {
            _branches[_problem.Branches[row]] += T.Select(_problem.Active[row], step * _problem.ByLoad[row], default);
        }

        for (int i = 0; i < PerConstraint<T>.Length; i++)
            Utilizations[i] = default;
        for (int branch = 0; branch < truss.BranchCount; branch++)
        {
            ref T utilization = ref Utilizations[truss.ConstraintIndexOf(branch)];
            utilization = T.Max(utilization, _branches[branch]);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ChooseGoverning()
    {
        T largest = 0;
        T bits = 0;
        T governing = 0;
        for (int i = 0; i < PerConstraint<T>.Length; i++)
            largest = T.Max(largest, Gains[i]);
        for (int i = PerConstraint<T>.Length - 1; i >= 0; i--)
        {
            T active = (Utilizations[i] >= ActiveAbove) | (Gains[i] > 0);
            bits = bits + bits + T.Select(active, 1, 0);
            governing = T.Select(active & (Gains[i] >= largest - GainTie), i + 1, governing);
        }
        ActiveBits = bits;
        Governing = governing;
    }
}
