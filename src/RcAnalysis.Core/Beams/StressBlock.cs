using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>
/// A code's rectangular block: its stress f₁, its depth over x, and the strain at which the concrete crushes.
/// </summary>
internal readonly record struct BlockRule(double Stress, double DepthRatio, double UltimateStrain);

/// <summary>
/// The compression C(x) of the block and of any compressed bars, and its moment Mc(x) about the stretched chord.
/// </summary>
internal struct StressBlock(BentBeam beam, BlockRule rule, double barArea, double barStrength)
{
    /// <summary>While the block is no deeper than this, and no bars count, it is one rectangle.</summary>
    private readonly double _simpleDepth = barArea == 0 ? beam.Outline.FaceThickness : 0;

    private readonly double _forcePerDepth = rule.Stress * beam.Outline.FaceWidth;
    private OutlinePart[]? _parts;
    private Piece[]? _pieces;

    public readonly BlockRule Rule => rule;

    /// <summary>Es·εcu.</summary>
    private readonly double CrushingStress => beam.Beam.SteelModulus * rule.UltimateStrain;

    public readonly bool IsRectangle(double x) => rule.DepthRatio * x <= _simpleDepth;

    /// <summary>C and Mc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Force, double Moment) At(double x)
    {
        double a = rule.DepthRatio * x;
        if (a > _simpleDepth)
        {
            (Scalar force, Scalar moment) = At<Scalar>(x);
            return (force.Value, moment.Value);
        }
        double compression = _forcePerDepth * a;
        return (compression, compression * (beam.Depth - a / 2));
    }

    /// <summary>The x at which C is this force.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DepthUnder(double force)
    {
        double a = force / _forcePerDepth;
        return a <= _simpleDepth ? a / rule.DepthRatio : DepthUnder<Scalar>(force).Value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public (T Force, T Moment) At<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        double d = beam.Depth;
        (T area, T moment) = BeamOutline.Above(_parts ??= beam.Outline.Parts(), x * rule.DepthRatio, d);
        if (barArea == 0)
            return (area * rule.Stress, moment * rule.Stress);

        // The bars take the place of concrete that the block already counts.
        double barDepth = beam.Other.AxisDistance;
        T stress = T.Min(CrushingStress * (1 - barDepth / x), barStrength);
        T bars = barArea * T.Max(stress - rule.Stress, 0);
        return (area * rule.Stress + bars, moment * rule.Stress + bars * (d - barDepth));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public T DepthUnder<T>(T force)
        where T : unmanaged, ILanes<T>
    {
        T constant = default;
        T perSlope = default;
        T elastic = default;
        foreach (ref readonly Piece piece in (_pieces ??= FindPieces()).AsSpan())
        {
            T isReached = force >= piece.From;
            if (!T.Any(isReached))
                break;
            constant = T.Select(isReached, piece.Constant, constant);
            perSlope = T.Select(isReached, piece.PerSlope, perSlope);
            elastic = T.Select(isReached, piece.Elastic, elastic);
        }
        T linear = (force - constant) * perSlope;
        return barArea == 0 ? linear : (linear + T.Sqrt(linear * linear + 4 * elastic * perSlope)) * 0.5;
    }

    /// <summary>
    /// Where the stretched bars' stress, by strain compatibility, balances C. It is at least the depth at which they
    /// yield.
    /// </summary>
    public double BalancedDepth(double area, double strength)
    {
        double d = beam.Depth;
        double low = d * CrushingStress / (CrushingStress + strength);
        if (At(low).Force >= area * strength)
            return low;
        double high = d;
        for (int i = 0; i < 56; i++)
        {
            double x = (low + high) / 2;
            if (At(x).Force < area * CrushingStress * (d - x) / x)
                low = x;
            else
                high = x;
        }
        return high;
    }

    /// <summary>
    /// C(x) changes form where the outline's width does, where the bars start to count, and where they yield.
    /// </summary>
    private Piece[] FindPieces()
    {
        OutlinePart[] parts = _parts ??= beam.Outline.Parts();
        double barDepth = beam.Other.AxisDistance;
        double barsStart = barDepth / (1 - rule.Stress / CrushingStress);
        double barsYield =
            barStrength < CrushingStress ? barDepth / (1 - barStrength / CrushingStress) : double.PositiveInfinity;
        Span<double> knots = stackalloc double[2 * parts.Length + (barArea > 0 ? 2 : 0)];
        int count = 0;
        if (barArea > 0)
        {
            knots[count++] = barsStart;
            knots[count++] = barsYield;
        }
        foreach (OutlinePart part in parts)
        {
            knots[count++] = part.Start / rule.DepthRatio;
            knots[count++] = (part.Start + part.Thickness) / rule.DepthRatio;
        }
        knots.Sort();

        Span<Piece> pieces = stackalloc Piece[knots.Length];
        int found = 0;
        for (int i = 0; i + 1 < knots.Length && knots[i] < beam.Depth; i++)
        {
            if (knots[i + 1] - knots[i] < 1e-9)
                continue;
            double middle = (knots[i] + knots[i + 1]) / 2;
            double slope = rule.Stress * rule.DepthRatio * WidthAt(parts, middle * rule.DepthRatio);
            double elastic = middle > barsStart && middle < barsYield ? barArea * CrushingStress * barDepth : 0;
            double from = knots[i] > 0 ? At(knots[i]).Force : 0;
            double constant = knots[i] > 0 ? from - slope * knots[i] + elastic / knots[i] : 0;
            pieces[found++] = new(from, constant, 1 / slope, elastic);
        }
        return pieces[..found].ToArray();
    }

    private static double WidthAt(OutlinePart[] parts, double depth)
    {
        double width = 0;
        foreach (OutlinePart part in parts)
            width += depth > part.Start && depth < part.Start + part.Thickness ? part.Width : 0;
        return width;
    }

    /// <summary>From one force on, C(x) = Constant + x/PerSlope − Elastic/x.</summary>
    private readonly record struct Piece(double From, double Constant, double PerSlope, double Elastic);
}
