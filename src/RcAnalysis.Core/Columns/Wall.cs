using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections.Geometry;

namespace RcAnalysis.Core.Columns;

/// <summary>A part of a wall between the centre lines of two holds, or between one and a free edge.</summary>
internal readonly record struct WallStretch(Interval Along, int HeldEdges)
{
    /// <summary>
    /// The length over which it buckles, in a column of effective length l: NBR 6118's figure 15.4, and EC2's table
    /// 12.1.
    /// </summary>
    public double EffectiveLength(double l)
    {
        double beta = l / Along.Length;
        return HeldEdges switch
        {
            0 => l,
            1 => Math.Max(l / (1 + beta * beta / 9), 0.3 * l),
            _ => beta <= 1 ? l / (1 + beta * beta) : l / (2 * beta),
        };
    }
}

/// <summary>
/// A plate more than five times as long as it is thick. It can buckle on its own, though the whole section is stiff.
/// </summary>
internal sealed record Wall(int Segment, Plate Plate, WallStretch[] Stretches, double ColumnLength)
{
    /// <summary>Ours, after NBR 6118: above this slenderness, a wall that is not checked on its own is a finding.</summary>
    private const double Slender = 35;

    /// <summary>Whether the column sways across the wall's thickness.</summary>
    public bool Sways { get; init; }

    /// <summary>Of its most slender stretch.</summary>
    public double Slenderness => Stretches.Select(SlendernessOf).DefaultIfEmpty().Max();

    public static IEnumerable<Wall> Of(Column column) =>
        column.Segments.SelectMany(
            (segment, i) =>
            {
                Plate[] plates = segment.Section.Concretes.Any() ? segment.Section.Layout.Plates ?? [] : [];
                return plates
                    .Where(plate => Math.Round(plate.Along.Length, 3) > 5 * plate.Thickness)
                    .Select(plate =>
                    {
                        Vec3 bending = new(0, plate.Normal.Y, plate.Normal.X);
                        double length = column.EffectiveLengthAlong(bending);
                        return new Wall(i, plate, [.. StretchesOf(plate, plates, length)], length)
                        {
                            Sways = column.SwaysAlong(bending),
                        };
                    });
            }
        );

    /// <summary>For a code that does not check walls on their own.</summary>
    public static void FindUnchecked(Column column, string clause, List<RuleBreach> found)
    {
        double thinnest = Of(column).Select(wall => wall.Slenderness).Append(SlendernessOfOtherOutlines(column)).Max();
        found.AtMost(DetailingRule.UncheckedWall, clause, thinnest, Slender);
    }

    /// <summary>
    /// The slenderness, by its mean thickness, of the most slender outline that is as thin as a wall but has no plates
    /// to cut into strips; 0 when there is none. A rectangle of five to one has perimeter² = 28.8·area.
    /// </summary>
    public static double SlendernessOfOtherOutlines(Column column) =>
        column
            .Segments.Select(segment => segment.Section)
            .Where(section => section.Concretes.Any() && Math.Pow(section.Layout.Perimeter, 2) > 29 * section.Area)
            .Where(section => section.Layout.Plates is null && !section.Layout.IsRound)
            .Select(section => Math.Sqrt(12) * column.EffectiveLength / (2 * section.Area / section.Layout.Perimeter))
            .DefaultIfEmpty()
            .Max();

    public double SlendernessOf(WallStretch stretch) =>
        Math.Sqrt(12) * stretch.EffectiveLength(ColumnLength) / Plate.Thickness;

    /// <summary>Only a plate across it that projects at least l/5 from one of its faces holds it.</summary>
    private static IEnumerable<WallStretch> StretchesOf(Plate plate, Plate[] all, double l)
    {
        double Projection(Plate other) =>
            Math.Max(other.Along.To - plate.Across.To, plate.Across.From - other.Along.From);
        Interval[] holds =
        [
            .. all.Where(other => plate.Crosses(other) && Projection(other) >= l / 5 - 1e-3)
                .Select(other => other.Across)
                .OrderBy(hold => hold.Middle),
        ];
        if (holds.Length == 0)
        {
            yield return new(plate.Along, 0);
            yield break;
        }
        if (holds[0].From > plate.Along.From)
            yield return new(new(plate.Along.From, holds[0].Middle), 1);
        foreach ((Interval first, Interval second) in holds.Zip(holds.Skip(1)))
        {
            if (second.Middle > first.Middle)
                yield return new(new(first.Middle, second.Middle), 2);
        }
        if (holds[^1].To < plate.Along.To)
            yield return new(new(holds[^1].Middle, plate.Along.To), 1);
    }
}
