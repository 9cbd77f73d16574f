using MathNet.Numerics.LinearAlgebra;

namespace RcAnalysis.Core.Numerics;

internal enum SqpOutcome
{
    Converged,
    Infeasible,
    LineSearchFailed,
    TooManyIterations,
}

internal readonly record struct SqpResult(SqpOutcome Outcome, double[] X, double Objective, int Iterations);

/// <summary>
/// Sequential quadratic programming after Han and Powell: minimise f(x) subject to g(x) ≤ 0 and bounds. It uses a
/// damped BFGS Hessian, an active-set subproblem, and a line search on the ℓ₁ merit function. Gradients are finite
/// differences, so variables should be of order 1.
/// </summary>
/// <param name="evaluate">Returns f(x) followed by each g(x).</param>
/// <param name="lower">Lower bounds; may be infinite.</param>
/// <param name="upper">Upper bounds; may be infinite.</param>
internal sealed class Sqp(Func<double[], double[]> evaluate, double[] lower, double[] upper)
{
    private const int MaxIterations = 200;
    private const double Feasible = 1e-9;

    public SqpResult Minimize(double[] start)
    {
        Vector<double> x = Clamp(Vector<double>.Build.DenseOfArray(start)),
            values = Evaluate(x);
        Matrix<double> jacobian = Jacobian(x, values),
            hessian = Matrix<double>.Build.DenseIdentity(x.Count);
        Vector<double> penalties = Vector<double>.Build.Dense(values.Count);
        bool freshHessian = true;
        for (int iteration = 1; iteration <= MaxIterations; iteration++)
        {
            SqpResult Finish(SqpOutcome outcome) => new(outcome, x.ToArray(), values[0], iteration);
            if (Subproblem(x, values, jacobian, hessian) is not var (step, weights, restored))
                return Finish(SqpOutcome.Infeasible);

            // First-order optimality: no descent is left, and the multipliers fall only on constraints that hold
            // exactly.
            double descent = jacobian.Row(0) * step,
                slackness = 0,
                violation = 0;
            for (int i = 1; i < values.Count; i++)
            {
                slackness += weights[i] * Math.Abs(values[i]);
                violation = Math.Max(violation, values[i]);
                penalties[i] = Math.Max(1.5 * weights[i], (penalties[i] + 1.5 * weights[i]) / 2);
            }
            double residual = (Math.Abs(descent) + slackness) / (1 + Math.Abs(values[0]));
            if (violation <= Feasible && residual <= 1e-12)
                return Finish(SqpOutcome.Converged);

            if (
                LineSearch(x, step, values, penalties, descent - restored * (Merit(values, penalties) - values[0]))
                is not var (nextX, nextValues)
            )
            {
                // Finite differences, or a kink, limit how small the residual can get.
                if (violation <= Feasible && residual <= 1e-7)
                    return Finish(SqpOutcome.Converged);
                if (freshHessian)
                    return Finish(violation > Feasible ? SqpOutcome.Infeasible : SqpOutcome.LineSearchFailed);
                (hessian, freshHessian) = (Matrix<double>.Build.DenseIdentity(x.Count), true);
                continue;
            }

            Matrix<double> nextJacobian = Jacobian(nextX, nextValues);
            hessian = DampedBfgs(hessian, nextX - x, (nextJacobian - jacobian).TransposeThisAndMultiply(weights));
            (x, values, jacobian, freshHessian) = (nextX, nextValues, nextJacobian, false);
        }
        return new(SqpOutcome.TooManyIterations, x.ToArray(), values[0], MaxIterations);
    }

    private static double Merit(Vector<double> values, Vector<double> penalties) =>
        values[0] + penalties * values.PointwiseMaximum(0);

    /// <summary>Powell's damping keeps the update positive definite; an ill-conditioned one starts afresh.</summary>
    private static Matrix<double> DampedBfgs(Matrix<double> hessian, Vector<double> step, Vector<double> change)
    {
        Vector<double> predicted = hessian * step;
        double curvature = step * predicted,
            measured = step * change;
        if (step.L2Norm() < 1e-7)
            return hessian;
        if (measured < 0.2 * curvature)
        {
            double share = 0.8 * curvature / (curvature - measured);
            change = share * change + (1 - share) * predicted;
        }
        Matrix<double> next =
            hessian - predicted.OuterProduct(predicted) / curvature + change.OuterProduct(change) / (step * change);
        double least = next.Evd(Symmetricity.Symmetric).EigenValues.Min(value => value.Real);
        return least > 1e-9 * Math.Max(next.Trace(), 1) ? next : Matrix<double>.Build.DenseIdentity(step.Count);
    }

    /// <summary>
    /// The step, the Lagrangian's weights (1 for f), and the share of the violations that the step removes.
    /// That share is lowered when the linearised constraints contradict each other.
    /// </summary>
    private (Vector<double> Step, Vector<double> Weights, double Restored)? Subproblem(
        Vector<double> x,
        Vector<double> values,
        Matrix<double> jacobian,
        Matrix<double> hessian
    )
    {
        int constraints = values.Count - 1;
        Matrix<double> identity = Matrix<double>.Build.DenseIdentity(x.Count);
        Matrix<double> rows = jacobian.Stack(identity).Stack(-identity).RemoveRow(0);
        for (double restored = 1; restored > 1e-4; restored /= 4)
        {
            Vector<double> limits = Vector<double>.Build.DenseOfEnumerable(
                values
                    .Skip(1)
                    .Select(g => g > 0 ? -restored * g : -g)
                    .Concat(x.Select((value, i) => upper[i] - value))
                    .Concat(x.Select((value, i) => value - lower[i]))
            );
            if (ActiveSetQp.Solve(hessian, jacobian.Row(0), rows, limits) is var (step, multipliers))
            {
                return (
                    step,
                    Vector<double>.Build.DenseOfEnumerable(multipliers.Take(constraints).Prepend(1)),
                    restored
                );
            }
        }
        return null;
    }

    private (Vector<double> X, Vector<double> Values)? LineSearch(
        Vector<double> x,
        Vector<double> step,
        Vector<double> values,
        Vector<double> penalties,
        double slope
    )
    {
        double merit = Merit(values, penalties);
        for (double length = 1; length * step.InfinityNorm() > 1e-13; length /= 2)
        {
            Vector<double> trial = Clamp(x + length * step),
                trialValues = Evaluate(trial);
            if (Merit(trialValues, penalties) < merit + 1e-4 * length * Math.Min(slope, 0))
                return (trial, trialValues);
        }
        return null;
    }

    /// <summary>Central differences, one-sided at a bound.</summary>
    private Matrix<double> Jacobian(Vector<double> x, Vector<double> values)
    {
        Matrix<double> jacobian = Matrix<double>.Build.Dense(values.Count, x.Count);
        for (int i = 0; i < x.Count; i++)
        {
            double step = 1e-7 * Math.Max(1, Math.Abs(x[i]));
            Vector<double> above = x.Clone(),
                below = x.Clone();
            (above[i], below[i]) = (Math.Min(x[i] + step, upper[i]), Math.Max(x[i] - step, lower[i]));
            if (above[i] > below[i])
                jacobian.SetColumn(i, (Evaluate(above) - Evaluate(below)) / (above[i] - below[i]));
        }
        return jacobian;
    }

    private Vector<double> Evaluate(Vector<double> x) => Vector<double>.Build.Dense(evaluate(x.ToArray()));

    private Vector<double> Clamp(Vector<double> x) =>
        x.MapIndexed((i, value) => Math.Clamp(value, lower[i], upper[i]), Zeros.Include);
}
