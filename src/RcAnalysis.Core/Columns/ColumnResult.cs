using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Columns;

/// <summary>A station under the given load. A deflection's AboutX is toward +y, and its AboutY toward +x.</summary>
internal readonly record struct StationResult(double Height, Vec3 FirstOrder, Vec3 Total, Vec3 Deflection, Vec3 Plane);

/// <summary>
/// One value that an engineer would check by hand. <paramref name="Value"/> is in <paramref name="Unit"/>.
/// </summary>
internal readonly record struct HandValue(
    string Symbol,
    string Meaning,
    double Value,
    string Unit,
    string Clause,
    string Formula = ""
);

/// <summary>
/// The working of an approximate method about one axis. The total is null where the column is unstable.
/// </summary>
internal sealed record AxisWorking(double? Total, List<HandValue> Values, double Instability = 0);

/// <summary>What one method makes of a load, or of the minimum moments.</summary>
internal sealed record ColumnResult(double Utilization, bool LosesStability)
{
    /// <summary>The largest magnitudes about each axis; null where the load is not reached.</summary>
    public Vec3? Totals { get; init; }

    /// <summary>
    /// Where a section fails, or is most used when stability is lost; null where the method does not say.
    /// </summary>
    public double? FailureHeight { get; init; }

    public IReadOnlyList<StationResult> Stations { get; init; } = [];

    public IReadOnlyList<(double Factor, Vec3 Deflection)> Curve { get; init; } = [];

    /// <summary>About x, and then y; empty for the general method.</summary>
    public IReadOnlyList<AxisWorking> Working { get; init; } = [];
}

/// <summary>A strip of a wall, under its share of the column's load.</summary>
internal sealed record StripResult(
    int Segment,
    SectionPoint Centre,
    double Width,
    double Thickness,
    double EffectiveLength,
    double Steel,
    double Axial
)
{
    public double Slenderness => Math.Sqrt(12) * EffectiveLength / Thickness;

    public double FirstOrderMoment { get; init; }

    public double TotalMoment { get; init; }

    public double Utilization { get; init; }
}
