using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Sections;

/// <summary>
/// Refuses a request whose parts are each within their limits, but whose product is not. It is an estimate from sizes,
/// never a clock.
/// </summary>
internal static class Workload
{
    public const double MostSeconds = 30;

    /// <summary>About what one integration takes.</summary>
    public static double Microseconds(CrossSection section)
    {
        static double PerPoint(StressLaw law) => law.SuitsLanes ? 0.01 : 0.1 + 0.004 * law.Branches.Length;
        return 0.2
            + 0.03 * (section.Bodies.Length + section.BarSets.Length)
            + section.BarSets.Sum(bars => bars.Count * (bars.SuitsLanes ? 0.005 : 0.04))
            + section.Bodies.Sum(body => body.Edges.Count * PerPoint(body.Material.Law));
    }

    public static void Limit(double microseconds, string field, FieldScope request)
    {
        if (microseconds <= MostSeconds * 1e6)
            return;
        request.Refuse(
            field,
            $"would take about {microseconds / 1e6:N0} s with a section this detailed, and one request may take {MostSeconds} s. Split it, or simplify the section."
        );
    }
}
