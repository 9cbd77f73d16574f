using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>Utilizations, active constraints, gains and the governing tag at an optimum, from the truss's definitions alone.</summary>
internal struct Tagging<T> where T : unmanaged, ILanes<T>
{
    public const double ActiveAbove = 1 - 1e-6;
    private const double GainTie = 1e-4;
    private const double Step = 1e-7;

    public PerConstraint<T> Utilizations;
    public PerConstraint<T> Gains;
    public T ActiveBits;
    public T Governing;
    public TrussState<T> State;
    private TrussState<T> _moved;
    private PerBranch<T> _branches;
    private GainProblem<T> _problem;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Compute(Truss truss, in Ray<T> ray, in Optimum<T> optimum)
    {
        Ray<T> load = ray.Scaled(optimum.Factor);
        truss.Evaluate(load, optimum.X, optimum.Y, ref State);
        for (int i = 0; i < PerConstraint<T>.Length; i++) Utilizations[i] = default;
        _problem.Count = 0;
        for (int branch = 0; branch < Branch.Count; branch++)
        {
            int constraint = (int)truss.ConstraintOf(branch) - 1;
            T utilization = _branches[branch] = State.Utilization(branch);
            Utilizations[constraint] = T.Max(Utilizations[constraint], utilization);
            T active = utilization >= ActiveAbove;
            if (T.Any(active)) _problem.Add(branch, constraint, active);
        }

        // Forward differences: relaxing a limit raises the load, so at a kink that is the side that counts.
        Differentiate(truss, load.Scaled(1 + Step), optimum.X, optimum.Y, ref _problem.ByLoad);
        for (int row = 0; row < _problem.Count; row++) _problem.ByX[row] = _problem.ByY[row] = default;
        if (truss.HasFreeX) Differentiate(truss, load, optimum.X + Step, optimum.Y, ref _problem.ByX);
        if (truss.HasFreeY) Differentiate(truss, load, optimum.X, optimum.Y + Step, ref _problem.ByY);
        _problem.Solve(optimum.X, optimum.Y, ref Gains);
        ChooseGoverning();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Differentiate(Truss truss, in Ray<T> load, T x, T y, ref PerBranch<T> slopes)
    {
        truss.Evaluate(load, x, y, ref _moved);
        for (int row = 0; row < _problem.Count; row++)
        {
            int branch = _problem.Branches[row];
            slopes[row] = (_moved.Utilization(branch) - _branches[branch]) * (1 / Step);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ChooseGoverning()
    {
        T largest = 0, bits = 0, governing = 0, within = largest <= 0;
        for (int i = 0; i < PerConstraint<T>.Length; i++) largest = T.Max(largest, Gains[i]);
        for (int i = PerConstraint<T>.Length - 1; i >= 0; i--)
        {
            T active = Utilizations[i] >= ActiveAbove;
            bits = bits + bits + T.Select(active, 1, 0);
            governing = T.Select(active & (Gains[i] >= largest - GainTie), i + 1, governing);
            within &= Utilizations[i] <= 2 - ActiveAbove;
        }

        // The definitions have the last word: a point that they do not put on the limit is never reported.
        if (T.Any(!(within & (bits > 0)))) throw new NotConvergedException("The beam solver did not reach the limit of the truss.");
        ActiveBits = bits;
        Governing = governing;
    }
}
