using MathNet.Numerics.LinearAlgebra;

namespace RcAnalysis.Core.Numerics;

/// <summary>
/// Goldfarb and Idnani's dual active-set method: minimise ½·dᵀ·B·d + gᵀ·d subject to A·d ≤ b, with B positive definite.
/// It starts from the free minimum, so it needs no feasible point, and it copes with dependent rows.
/// </summary>
internal static class ActiveSetQp
{
    /// <summary>The minimiser and its multipliers, or null when the constraints contradict each other.</summary>
    public static (Vector<double> Step, Vector<double> Multipliers)? Solve(
        Matrix<double> hessian,
        Vector<double> gradient,
        Matrix<double> a,
        Vector<double> b
    )
    {
        // With z = Lᵀ·d the Hessian is the identity, and each step is a projection.
        Matrix<double> whiten = hessian.Cholesky().Factor.Inverse();
        Matrix<double> rows = a.TransposeAndMultiply(whiten);
        Vector<double> z = -(whiten * gradient),
            multipliers = Vector<double>.Build.Dense(b.Count);
        List<int> active = [];
        for (int pass = 0; pass < 20 * (b.Count + 1); pass++)
        {
            Vector<double> violations = rows * z - b;
            foreach (int row in active)
                violations[row] = 0;
            int worst = b.Count == 0 ? -1 : violations.MaximumIndex();
            if (worst < 0 || violations[worst] <= 1e-12)
                return (whiten.TransposeThisAndMultiply(z), multipliers);
            if (!Activate(worst, rows, b, ref z, multipliers, active))
                return null;
        }
        return null;
    }

    /// <summary>
    /// Raises one row's multiplier until it holds, dropping any active row whose multiplier reaches zero first.
    /// </summary>
    private static bool Activate(
        int row,
        Matrix<double> rows,
        Vector<double> b,
        ref Vector<double> z,
        Vector<double> multipliers,
        List<int> active
    )
    {
        Vector<double> normal = rows.Row(row);
        while (true)
        {
            Vector<double> free = normal,
                shares = Vector<double>.Build.Dense(active.Count);
            if (active.Count > 0)
            {
                Matrix<double> normals = Matrix<double>.Build.DenseOfColumnVectors(active.Select(rows.Row));
                shares = normals.QR().Solve(normal);
                free = normal - normals * shares;
            }

            bool independent = active.Count < normal.Count && free.L2Norm() > 1e-7 * normal.L2Norm();
            double length = independent ? (normal * z - b[row]) / (free * free) : double.PositiveInfinity;
            int blocking = -1;
            for (int i = 0; i < active.Count; i++)
            {
                if (shares[i] > 0 && multipliers[active[i]] / shares[i] < length)
                    (length, blocking) = (multipliers[active[i]] / shares[i], i);
            }
            if (!double.IsFinite(length))
                return false;

            if (independent)
                z -= length * free;
            multipliers[row] += length;
            for (int i = 0; i < active.Count; i++)
                multipliers[active[i]] -= length * shares[i];
            if (blocking < 0)
            {
                active.Add(row);
                return true;
            }
            multipliers[active[blocking]] = 0;
            active.RemoveAt(blocking);
        }
    }
}
