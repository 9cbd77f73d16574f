namespace RcAnalysis.Core.Numerics;

/// <summary>
/// A symmetric banded system, solved by L·D·Lᵀ in time proportional to its size. MathNet has no banded storage.
/// </summary>
internal sealed class BandedSystem(int size, int halfBand)
{
    private readonly double[,] _upper = new double[size, halfBand + 1];

    /// <summary>The right-hand side, and after <see cref="Solve"/> the solution.</summary>
    public double[] Values { get; } = new double[size];

    public void Clear()
    {
        Array.Clear(_upper);
        Array.Clear(Values);
    }

    /// <summary>Adds to an entry. Those below the diagonal are implied, and ignored.</summary>
    public void Add(int row, int column, double value)
    {
        if (column >= row)
            _upper[row, column - row] += value;
    }

    /// <summary>Holds an unknown at 0.</summary>
    public void Fix(int index)
    {
        for (int k = 1; k <= halfBand; k++)
        {
            _upper[index, k] = 0;
            if (index >= k)
                _upper[index - k, k] = 0;
        }
        (_upper[index, 0], Values[index]) = (1, 0);
    }

    /// <summary>False when the matrix is not positive definite.</summary>
    public bool Solve()
    {
        for (int i = 0; i < size; i++)
        {
            if (!(_upper[i, 0] > 0))
                return false;
            for (int k = 1; k <= halfBand && i + k < size; k++)
            {
                double factor = _upper[i, k] / _upper[i, 0];
                for (int j = k; j <= halfBand; j++)
                    _upper[i + k, j - k] -= factor * _upper[i, j];
                Values[i + k] -= factor * Values[i];
            }
        }
        for (int i = size - 1; i >= 0; i--)
        {
            for (int k = 1; k <= halfBand && i + k < size; k++)
                Values[i] -= _upper[i, k] * Values[i + k];
            Values[i] /= _upper[i, 0];
        }
        return true;
    }
}
