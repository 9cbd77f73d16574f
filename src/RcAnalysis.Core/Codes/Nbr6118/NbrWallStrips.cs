using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;
using RcAnalysis.Core.Sections.Geometry;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>15.9.3: each strip of a slender wall, checked as a column that bends across its thickness.</summary>
internal sealed class NbrWallStrips(Column column, ColumnLoad load, ColumnMethod method, CancellationToken cancellation)
{
    /// <summary>15.9.2: below this slenderness, a wall that is held at its top and its base needs no more.</summary>
    private const double LeastSlenderness = 35;

    /// <summary>15.9.3: the strips apply only below this slenderness.</summary>
    private const double GreatestSlenderness = 90;

    /// <summary>A bar this near to the line between two strips lies on it, mm.</summary>
    private const double OnBoundary = 0.5;

    private const int MostStrips = 2000;

    public static IEnumerable<ColumnRefusal> Refusals(Column column)
    {
        Wall[] walls = [.. Wall.Of(column)];
        if (walls.MaxBy(wall => wall.Slenderness) is { Slenderness: >= GreatestSlenderness } slender)
        {
            yield return new(
                ColumnInput.Length,
                $"gives a wall {slender.Plate.Thickness:G5} mm thick a slenderness of {slender.Slenderness:F1}. "
                    + "Its strips can be checked (15.9.3) only below 90. Make it thicker, or hold it with a wall across it."
            );
        }
        if (walls.Sum(wall => (long)CountIn(wall.Plate)) > MostStrips)
        {
            yield return new(ColumnInput.Section, $"has walls that make more than {MostStrips:N0} strips.");
        }
        if (Wall.SlendernessOfOtherOutlines(column) is >= LeastSlenderness and double slenderness)
        {
            yield return new(
                ColumnInput.Section,
                $"is as thin as a wall, with a slenderness of {slenderness:F1} by its mean thickness, "
                    + "so a part of it could buckle on its own (15.9). That is checked only where the edges meet at right angles, "
                    + "but for chamfers and grooves of up to 50 mm."
            );
        }
    }

    /// <summary>The fewest equal strips that are no wider than 3h, nor than 1 m.</summary>
    private static int CountIn(Plate plate) =>
        (int)Math.Ceiling(plate.Along.Length / Math.Min(3 * plate.Thickness, 1000) - 1e-6);

    public IEnumerable<StripResult> Check(Wall wall)
    {
        Plate plate = wall.Plate;
        CrossSection section = column.Segments[wall.Segment].Section;
        double[] heights = load.Heights(column.Segments[wall.Segment].Start, column.EndOf(wall.Segment));
        Vec3[] stresses = [.. heights.Select(z => section.Compliance * load.FirstOrder(column, z))];
        int count = CountIn(plate);
        double width = plate.Along.Length / count;
        for (int i = 0; i < count; i++)
        {
            Interval along = new(plate.Along.From + i * width, plate.Along.From + (i + 1) * width);
            WallStretch[] stretches = [.. wall.Stretches.Where(stretch => stretch.Along.Overlap(along) > OnBoundary)];
            if (stretches.Length == 0)
                continue;
            WallStretch weakest = stretches.MaxBy(wall.SlendernessOf);
            if (wall.SlendernessOf(weakest) < LeastSlenderness && !wall.Sways)
                continue;

            SectionPoint centre = plate.PointAt(along.Middle, plate.Across.Middle);
            double axial =
                stresses.Max(stress => stress.Dot(centre.LeverFrom(section.Centroid))) * width * plate.Thickness;
            if (axial <= 1e-9 * load.Axial)
                continue;

            double inertia = width * Math.Pow(plate.Thickness, 3) / 12;
            double[] moments =
            [
                .. stresses.Select(stress => inertia * stress.Dot(new(0, plate.Normal.Y, plate.Normal.X))),
            ];
            CrossSection strip = SectionOf(section, plate, along, isFirst: i == 0, isLast: i == count - 1);
            StripResult given = new(
                wall.Segment,
                centre,
                width,
                plate.Thickness,
                weakest.EffectiveLength(wall.ColumnLength),
                strip.BarArea,
                axial
            );
            StripResult upward = Bent(given, strip, moments.Max(), 1);
            StripResult downward = Bent(given, strip, -moments.Min(), -1);
            yield return downward.Utilization > upward.Utilization ? downward : upward;
        }
    }

    /// <summary>
    /// The strip with its thickness along y. Its neighbours keep it from bending about y, so its bars are put on that
    /// axis.
    /// </summary>
    private static CrossSection SectionOf(CrossSection whole, Plate plate, Interval along, bool isFirst, bool isLast)
    {
        double half = plate.Thickness / 2;
        List<SectionBar> bars = [];
        foreach (SectionBar bar in whole.Bars.Where(bar => !bar.IsExternal))
        {
            (double place, double across) = plate.PlaceOf(bar.Centre);
            double y = across - plate.Across.Middle;
            if (Math.Abs(y) >= half || place < along.From - OnBoundary || place > along.To + OnBoundary)
                continue;
            bool isShared =
                (!isFirst && place <= along.From + OnBoundary) || (!isLast && place >= along.To - OnBoundary);
            bars.Add(bar with { Centre = new(0, y), Area = isShared ? bar.Area / 2 : bar.Area });
        }
        SectionRegion region = new(
            Outlines.Rectangle(along.Length, plate.Thickness, -along.Length / 2, -half),
            ConcreteOf(whole, plate, along)
        );
        return new([region], bars, whole.HasGrossConcrete);
    }

    /// <summary>The weakest of the concretes along the strip.</summary>
    private static ConcreteMaterial ConcreteOf(CrossSection whole, Plate plate, Interval along) =>
        ((double[])[0.1, 0.3, 0.5, 0.7, 0.9])
            .Select(share =>
                whole.Layout.RegionAt(plate.PointAt(double.Lerp(along.From, along.To, share), plate.Across.Middle))
            )
            .Where(region => region >= 0)
            .Select(region => whole.Layout.Regions[region].Material)
            .OfType<ConcreteMaterial>()
            .MinBy(concrete => concrete.PeakStress)
        ?? whole.Concretes.MinBy(concrete => concrete.PeakStress)!;

    /// <summary>The strip under its largest moment in one sense, or the minimum one. No λ₁ exempts it.</summary>
    private StripResult Bent(StripResult strip, CrossSection section, double moment, int sense)
    {
        ConcreteMaterial concrete = section.Concretes.First();
        double h = strip.Thickness;
        double minimum = strip.Axial * NbrSections.E1Min(h);
        double ma = Math.Max(moment, minimum);
        double first = (moment <= minimum ? 0.6 : 1) * ma;
        double nu = strip.Axial / (section.Area * concrete.Fcd);
        double total = Math.Max(
            ma,
            method == ColumnMethod.ApproximateCurvature
                ? first
                    + strip.Axial
                        * strip.EffectiveLength
                        * strip.EffectiveLength
                        / 10
                        * NbrStandardColumn.Curvature(h, nu)
                : NbrStandardColumn.TotalByStiffness(first, strip.Axial, h, strip.Slenderness)
        );

        // Without bars it fails, by at least as much as plain concrete would under N alone.
        double utilization = section.IsReinforced
            ? new SectionSolver(section, cancellation).Check(new(strip.Axial, sense * total, 0)).Utilization
            : Math.Max(strip.Axial / (section.Area * concrete.PeakStress), 1 + 1e-9);
        return strip with { FirstOrderMoment = ma, TotalMoment = total, Utilization = utilization };
    }
}
