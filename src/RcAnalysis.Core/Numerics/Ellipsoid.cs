namespace RcAnalysis.Core.Numerics;

/// <summary>
/// The ellipsoid method: it holds the best point of a convex problem, and shrinks with each cut. It needs no smoothness.
/// </summary>
internal sealed class Ellipsoid
{
    private readonly int _size;
    private readonly double[] _centre;

    /// <summary>Maps the unit ball onto it. Unlike its square, this stays accurate as it grows thin.</summary>
    private readonly double[,] _axes;

    public Ellipsoid(ReadOnlySpan<double> centre, double radius)
    {
        _size = centre.Length;
        _centre = [.. centre];
        _axes = new double[_size, _size];
        for (int i = 0; i < _size; i++)
            _axes[i, i] = radius;
    }

    public ReadOnlySpan<double> Centre => _centre;

    /// <summary>How much a linear function can rise above its value at the centre.</summary>
    public double Reach(ReadOnlySpan<double> gradient) => Pull(gradient, stackalloc double[_size]);

    /// <summary>
    /// Keeps the points where a linear function is at least <paramref name="depth"/> below its value at the centre.
    /// False if there are none.
    /// </summary>
    public bool Cut(ReadOnlySpan<double> gradient, double depth)
    {
        Span<double> direction = stackalloc double[_size];
        double reach = Pull(gradient, direction);
        double α = depth / reach;
        if (!(α < 1))
            return false;
        int n = _size;
        double step = (1 + n * α) / (n + 1);
        double along = n * (1 - α) / (n + 1);
        double across = n * Math.Sqrt((1 - α * α) / (n * n - 1));
        for (int i = 0; i < n; i++)
        {
            double toEdge = 0;
            for (int j = 0; j < n; j++)
                toEdge += _axes[i, j] * direction[j] / reach;
            _centre[i] -= step * toEdge;
            for (int j = 0; j < n; j++)
                _axes[i, j] = across * _axes[i, j] + (along - across) * toEdge * direction[j] / reach;
        }
        return true;
    }

    /// <summary>The gradient as the unit ball sees it, and its length.</summary>
    private double Pull(ReadOnlySpan<double> gradient, Span<double> pulled)
    {
        double squares = 0;
        for (int j = 0; j < _size; j++)
        {
            pulled[j] = 0;
            for (int i = 0; i < _size; i++)
                pulled[j] += _axes[i, j] * gradient[i];
            squares += pulled[j] * pulled[j];
        }
        return Math.Sqrt(squares);
    }
}
