using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>What an engineer reads from a plane.</summary>
/// <param name="Top">The strain of the most compressed fibre.</param>
/// <param name="Bottom">That of the least compressed.</param>
/// <param name="Steel">That of the most stretched steel, prestrain included.</param>
/// <param name="AtDeepestSteel">The plane's own strain at the steel that is farthest from the top.</param>
/// <param name="YieldRatio">The greatest stretch of any steel over its yield strain.</param>
/// <param name="CrackRatio">
/// The greatest stretch of any concrete over its cracking strain; 0 without a tension law.
/// </param>
internal readonly record struct StrainSummary(
    double Top,
    double Bottom,
    double Steel,
    double AtDeepestSteel,
    double YieldRatio,
    double CrackRatio
)
{
    public static StrainSummary Of(CrossSection section, Vec3 plane)
    {
        StrainSummary s = new(
            double.NegativeInfinity,
            double.PositiveInfinity,
            double.PositiveInfinity,
            double.PositiveInfinity,
            0,
            0
        );
        StrainSummary WithSteel(double strain, double prestrain, SteelMaterial steel) =>
            s with
            {
                Steel = Math.Min(s.Steel, strain - prestrain),
                AtDeepestSteel = Math.Min(s.AtDeepestSteel, strain),
                YieldRatio =
                    steel.YieldStrain < steel.UltimateStrain
                        ? Math.Max(s.YieldRatio, (prestrain - strain) / steel.YieldStrain)
                        : s.YieldRatio,
            };
        foreach (Body body in section.Bodies)
        {
            (Vec3 top, Vec3 bottom) = UltimateLimits.Extremes(body.Hull, plane);
            s = s with { Top = Math.Max(s.Top, top.Dot(plane)), Bottom = Math.Min(s.Bottom, bottom.Dot(plane)) };
            if (body.Material is SteelMaterial steel)
                s = WithSteel(bottom.Dot(plane), 0, steel);
            if (body.Material is ConcreteMaterial { Tension: { } law })
                s = s with { CrackRatio = Math.Max(s.CrackRatio, -bottom.Dot(plane) / law.CrackingStrain) };
        }
        foreach (SectionBar bar in section.Bars)
            s = WithSteel(bar.Centre.LeverFrom(section.Centroid).Dot(plane), bar.Prestrain, bar.Steel);
        return s;
    }

    /// <summary>Whether the strain is the same everywhere, to rounding, so that there is no neutral axis.</summary>
    public bool IsUniform => Top - Bottom <= 1e-7 * Math.Max(Math.Abs(Top), Math.Abs(Bottom));

    /// <summary>x/d, with d to the deepest steel; null where there is no neutral axis.</summary>
    public double? DepthRatio => !IsUniform && Top > AtDeepestSteel ? Top / (Top - AtDeepestSteel) : null;
}
