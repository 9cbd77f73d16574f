using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Sections;

/// <summary>
/// The parts that the section replies share. Planes and forces arrive about the centroid, and leave about the reference
/// point.
/// </summary>
internal static class SectionMessages
{
    public static Point ToMessage(this SectionPoint point) => new() { XMm = point.X, YMm = point.Y };

    public static SectionLoad ToMessage(this SectionActions load) =>
        new()
        {
            AxialKn = load.Axial / Units.Kn,
            MomentXKnm = load.MomentX / Units.Knm,
            MomentYKnm = load.MomentY / Units.Knm,
        };

    /// <summary>The load at capacity, along its ray from wherever that starts.</summary>
    public static SectionLoad AtCapacity(this CrossSection section, SectionActions load, in SectionCapacity capacity)
    {
        SectionActions from = section.ToReference(capacity.Origin ?? default);
        double utilization = capacity.Utilization;
        double Part(double start, double given) => start + (given - start) / utilization;
        return new SectionActions(
            Part(from.Axial, load.Axial),
            Part(from.MomentX, load.MomentX),
            Part(from.MomentY, load.MomentY)
        ).ToMessage();
    }

    /// <summary>Adding 0.0 turns −0 into 0.</summary>
    public static Plane PlaneOf(this CrossSection section, Vec3 plane) =>
        new()
        {
            Strain = section.Reference.LeverFrom(section.Centroid).Dot(plane),
            CurvatureXPerM = plane.AboutX / Units.PerM + 0.0,
            CurvatureYPerM = plane.AboutY / Units.PerM + 0.0,
        };

    /// <summary>Null under a code without φ.</summary>
    public static StrengthFactor? FactorOf(this CrossSection section, Vec3 plane) =>
        section.Reduction is { } reduction
            ? new() { Phi = reduction.FactorAt(plane), NetTensileStrain = reduction.MostStretched(plane).Strain }
            : null;

    public static Strains StrainsOf(this CrossSection section, Vec3 plane) =>
        StrainSummary.Of(section, plane).ToMessage(plane);

    public static Strains ToMessage(this StrainSummary summary, Vec3 plane)
    {
        Strains strains = new()
        {
            MaxStrain = summary.Top,
            MinStrain = summary.Bottom,
            SteelStrain = summary.Steel,
        };
        if (summary.IsUniform || plane.Bending < 1e-100)
            return strains;
        strains.NeutralAxisAngleDeg =
            Math.Round(360 - double.RadiansToDegrees(Math.Atan2(plane.AboutY, plane.AboutX)), 7) % 180;
        strains.NeutralAxisDepthMm = summary.Top / plane.Bending;
        if (summary.DepthRatio is double ratio)
            strains.DepthRatio = ratio;
        return strains;
    }

    /// <summary>Items in messages of up to 128, with at least one message. The first also gets the summary.</summary>
    public static IEnumerable<TReply> InBatches<TItem, TReply>(
        this IEnumerable<TItem> items,
        TReply first,
        Func<TReply, IList<TItem>> list
    )
        where TReply : new()
    {
        TReply reply = first;
        foreach (TItem item in items)
        {
            if (list(reply).Count == 128)
            {
                yield return reply;
                reply = new();
            }
            list(reply).Add(item);
        }
        yield return reply;
    }
}
