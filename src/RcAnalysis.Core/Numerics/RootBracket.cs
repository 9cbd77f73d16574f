namespace RcAnalysis.Core.Numerics;

/// <summary>
/// A sign change, narrowed by the Illinois method with a bisection whenever two steps fail to halve it.
/// The caller evaluates, so it can keep state of its own without allocating a closure.
/// </summary>
internal struct RootBracket(double negative, double negativeValue, double positive, double positiveValue)
{
    /// <summary>More steps than it takes to exhaust a double's digits.</summary>
    public const int MaxSteps = 200;

    private double _negativeValue = negativeValue;
    private double _positiveValue = positiveValue;
    private double _widthBefore = double.PositiveInfinity;
    private int _lastSign;
    private int _steps;

    /// <summary>Where the function is at most 0.</summary>
    public double Negative { get; private set; } = negative;

    public double Positive { get; private set; } = positive;

    public readonly double Width => Math.Abs(Positive - Negative);

    public double Next()
    {
        double share = _negativeValue / (_negativeValue - _positiveValue);
        if (_steps++ % 3 == 0)
            _widthBefore = Width;
        else if (_steps % 3 == 0 && Width > _widthBefore / 2)
            share = 0.5;
        return Negative + (share is > 0 and < 1 ? share : 0.5) * (Positive - Negative);
    }

    public void Accept(double x, double value)
    {
        int sign = value <= 0 ? -1 : 1;
        if (sign < 0)
            (Negative, _negativeValue, _positiveValue) = (
                x,
                value,
                _lastSign < 0 ? _positiveValue / 2 : _positiveValue
            );
        else
            (Positive, _positiveValue, _negativeValue) = (
                x,
                value,
                _lastSign > 0 ? _negativeValue / 2 : _negativeValue
            );
        _lastSign = sign;
    }
}
