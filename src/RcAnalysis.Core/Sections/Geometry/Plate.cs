namespace RcAnalysis.Core.Sections.Geometry;

internal readonly record struct Interval(double From, double To)
{
    public double Length => To - From;

    public double Middle => (From + To) / 2;

    public double Overlap(Interval other) => Math.Min(To, other.To) - Math.Max(From, other.From);
}

/// <summary>
/// A thin rectangle in an outline. Its two ranges are distances from the section's origin along its two axes.
/// </summary>
/// <param name="Direction">The unit vector along it.</param>
/// <param name="Normal">The unit vector across it. A plate at right angles to this one has the two swapped.</param>
/// <param name="Along">From end to end.</param>
/// <param name="Across">From face to face.</param>
internal sealed record Plate(SectionPoint Direction, SectionPoint Normal, Interval Along, Interval Across)
{
    /// <summary>To a micrometre, so that a turned outline keeps a thickness that was typed at a code's limit.</summary>
    public double Thickness => Math.Round(Across.Length, 3);

    public SectionPoint PointAt(double along, double across) =>
        new(along * Direction.X + across * Normal.X, along * Direction.Y + across * Normal.Y);

    public (double Along, double Across) PlaceOf(SectionPoint point) =>
        (point.X * Direction.X + point.Y * Direction.Y, point.X * Normal.X + point.Y * Normal.Y);

    public bool Crosses(Plate other) =>
        other.Direction == Normal && other.Across.Overlap(Along) > 0 && other.Along.Overlap(Across) > 0;
}
