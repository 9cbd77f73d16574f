using RcAnalysis.Core.Columns;
using static RcAnalysis.Documents.Reports.Calculation;
using static RcAnalysis.Documents.Reports.Cell;

namespace RcAnalysis.Documents.Reports;

/// <summary>A column's method, as far as a checker can follow it by hand.</summary>
internal static class ColumnWorking
{
    public static void Write(
        HtmlPage page,
        ColumnRequest request,
        ColumnResponse reply,
        string clause,
        ColumnClauses clauses
    )
    {
        page.StartWorking();
        page.Line("The column's utilization is the greatest of the ratios that head its results.");
        if (reply.GammaN * reply.SlendernessFactor > 1)
        {
            Calculation.Write(
                page,
                "The factors on every force and moment",
                [
                    Step("N₀", "Axial force as given", request.Load.AxialKn, "kN"),
                    Step("γn", "Factor for a thin column", reply.GammaN),
                    Step("γn1", "Factor for a very slender one", reply.SlendernessFactor),
                    Step("N", "Axial force", reply.AxialKn, "kN", formula: "γn·γn1·N₀"),
                ]
            );
        }
        WriteMethod(page, reply, clause);
        if (reply is { AboutX.Count: 0, MinimumEnvelope: { Total: { } totals } envelope })
        {
            Calculation.Write(
                page,
                "The minimum moments, by the same method",
                [
                    Step("M₁x", "Minimum moment", envelope.FirstOrder.MomentXKnm, "kN·m", clauses.MinimumMoments),
                    Step("M₁y", "Minimum moment", envelope.FirstOrder.MomentYKnm, "kN·m", clauses.MinimumMoments),
                    Step("Mx", "Total moment", totals.MomentXKnm, "kN·m", clause),
                    Step("My", "Total moment", totals.MomentYKnm, "kN·m", clause),
                    Step(
                        "u",
                        "Utilization of the ellipse through them",
                        envelope.Utilization,
                        "",
                        clauses.MinimumMoments
                    ),
                ]
            );
        }
        if (reply.Strips.MaxBy(strip => strip.Utilization) is { } worst)
            Calculation.Write(page, "Worst strip of a wall", WorkingOf(worst, clauses.Walls));
    }

    private static V1.HandValue[] WorkingOf(WallStrip strip, string clause) =>
        [
            Step("b", "Width", strip.WidthMm, "mm", clause),
            Step("t", "Thickness", strip.ThicknessMm, "mm"),
            Step("As", "Area of the bars", strip.SteelAreaMm2, "mm²"),
            Step("le", "Effective length", strip.EffectiveLengthMm, "mm", clause),
            Step("λ", "Slenderness", strip.Slenderness, "", clause, "√(12)·le/t"),
            Step("N", "Its share of the axial force", strip.AxialKn, "kN", clause),
            Step("MA", "First-order moment", strip.FirstOrderMomentKnm, "kN·m", clause),
            Step("Mtot", "Total moment", strip.TotalMomentKnm, "kN·m", clause),
            Step("u", "Utilization of its section under N and Mtot", strip.Utilization),
        ];

    private static void WriteMethod(HtmlPage page, ColumnResponse reply, string clause)
    {
        Calculation.Write(page, "The given load, about x", reply.AboutX);
        Calculation.Write(page, "The given load, about y", reply.AboutY);
        Calculation.Write(page, "The minimum moments, about x", reply.MinimumEnvelope?.AboutX ?? []);
        Calculation.Write(page, "The minimum moments, about y", reply.MinimumEnvelope?.AboutY ?? []);
        if (reply.AboutX.Count > 0)
            page.Line("The section is then checked under N and the total moments, and at each end under its own.");
        if (reply.Stations.Count == 0)
            return;

        page.Line(
            "The general method finds the deflections at which every station is in equilibrium, by the sections' own curvatures. Each axis is shown where its moment is greatest."
        );
        Calculation.Write(
            page,
            "The given load, about x",
            AtWorstStation(reply, clause, moments => moments.MomentXKnm, station => station.DeflectionYMm)
        );
        Calculation.Write(
            page,
            "The given load, about y",
            AtWorstStation(reply, clause, moments => moments.MomentYKnm, station => station.DeflectionXMm)
        );
        page.Line(
            $"The whole load is then raised until a section fails or stability is lost, at {Number(1 / reply.LoadUtilization, 3)} times its size."
        );
    }

    private static V1.HandValue[] AtWorstStation(
        ColumnResponse reply,
        string clause,
        Func<Moments, double> moment,
        Func<ColumnStation, double> deflection
    )
    {
        ColumnStation worst = reply.Stations.MaxBy(station => Math.Abs(moment(station.Total)))!;
        double lever = 1000 * (moment(worst.Total) - moment(worst.FirstOrder)) / reply.AxialKn;
        return
        [
            Step("N", "Axial force", reply.AxialKn, "kN"),
            Step("z", "Height of the station", worst.HeightMm, "mm"),
            Step("M₁", "First-order moment", moment(worst.FirstOrder), "kN·m"),
            Step("δ", "Deflection there", deflection(worst), "mm", clause),
            Step("e₂", "Lever of N that the deflections add", lever, "mm", clause),
            Step("Mtot", "Total moment", moment(worst.Total), "kN·m", clause, "M₁ + N·e₂"),
        ];
    }
}
