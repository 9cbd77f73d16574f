using static RcAnalysis.Documents.Reports.Cell;
using static RcAnalysis.Documents.Reports.Page;

namespace RcAnalysis.Documents.Reports;

internal static class ColumnTable
{
    public static void Write(Page page, ColumnRequest request, ColumnResponse reply)
    {
        static string Pair(SectionLoad? load) =>
            load is null ? "" : $"{Number(load.MomentXKnm)}, {Number(load.MomentYKnm)}";
        MinimumEnvelope? envelope = reply.MinimumEnvelope;
        page.Heading("Column", reply.Rules, $"{reply.Method.Words()} method");
        page.Values(
            (
                "Effective length about x, y",
                $"{Number(reply.EffectiveLengthXMm, 0)}, {Number(reply.EffectiveLengthYMm, 0)}",
                "mm"
            ),
            ("Slenderness about x, y", $"{Number(reply.SlendernessX)}, {Number(reply.SlendernessY)}", ""),
            (
                "Factors γn, and for λ above 140",
                reply.GammaN * reply.SlendernessFactor > 1
                    ? $"{Number(reply.GammaN, 3)}, {Number(reply.SlendernessFactor, 3)}"
                    : "",
                ""
            ),
            ("Axial force", Number(reply.AxialKn), "kN"),
            (
                "Total moments x, y",
                reply.HasTotalMomentXKnm
                    ? $"{Number(reply.TotalMomentXKnm)}, {Number(reply.TotalMomentYKnm)}"
                    : "not reached",
                "kN·m"
            ),
            ("Utilization under the given load", Utilization(reply.LoadUtilization), ""),
            ("Minimum moments x, y", Pair(envelope?.FirstOrder), "kN·m"),
            ("Their totals", Pair(envelope?.Total), "kN·m"),
            ("Their utilization", envelope is null ? "" : Utilization(envelope.Utilization), ""),
            ("Least moments x, y (6.1(4))", Pair(reply.LeastEccentricity?.Load), "kN·m"),
            ("Their utilization", reply.LeastEccentricity is { } least ? Utilization(least.Utilization) : "", "")
        );

        if (page is not HtmlPage && reply.AboutX.Count > 0)
            WriteValues(page, reply);
        if (reply.Stations.Count > 0)
        {
            page.Table(
                ["Height mm", "Deflection x mm", "y mm", "First-order Mx kN·m", "My kN·m", "Total Mx kN·m", "My kN·m"],
                reply
                    .Stations.Where((_, i) => i % 2 == 0 || i == reply.Stations.Count - 1)
                    .Reverse()
                    .Select(s =>
                        (Cell[])
                            [
                                Number(s.HeightMm, 0),
                                Number(s.DeflectionXMm),
                                Number(s.DeflectionYMm),
                                Number(s.FirstOrder.MomentXKnm),
                                Number(s.FirstOrder.MomentYKnm),
                                Number(s.Total.MomentXKnm),
                                Number(s.Total.MomentYKnm),
                            ]
                    )
            );
        }
        if (reply.Strips.Count > 0)
            WriteStrips(page, reply);
        page.Findings(reply.Findings);
        page.NotChecked(reply.NotChecked);
        page.Conclusion(
            reply.Passes,
            $"The column {Verdict(reply.Passes)}, at a utilization of {Utilization(reply.Utilization)}. Its limit is {LimitOf(reply)}."
        );
    }

    /// <summary>The working, side by side and without its formulas, to fit a terminal.</summary>
    private static void WriteValues(Page page, ColumnResponse reply)
    {
        IList<HandValue>[] workings = reply.MinimumEnvelope is { } envelope
            ? [reply.AboutX, reply.AboutY, envelope.AboutX, envelope.AboutY]
            : [reply.AboutX, reply.AboutY];
        string[] titles = ["About x", "About y", "Minimum x", "Minimum y"];
        Cell Find(IList<HandValue> values, HandValue row) =>
            values.FirstOrDefault(value => value.Symbol == row.Symbol) is { } found
                ? Figures(found.Value).In(row.Unit)
                : "";
        page.Table(
            ["<Working", "<", "<Clause", .. titles[..workings.Length], "<"],
            workings
                .OrderByDescending(values => values.Count)
                .SelectMany(values => values)
                .DistinctBy(value => value.Symbol)
                .Select(row =>
                    (Cell[])
                        [
                            row.Meaning,
                            Own(row.Symbol),
                            Clause(row.Clause),
                            .. workings.Select(values => Find(values, row)),
                            page.UnitName(row.Unit),
                        ]
                )
        );
    }

    private static void WriteStrips(Page page, ColumnResponse reply)
    {
        page.Line("Strips of the walls (15.9.3), each as a column that bends across its thickness:");
        page.Table(
            [
                "Strip",
                "Centre x mm",
                "y mm",
                "Size mm",
                "le mm",
                "λ",
                "Bars mm²",
                "N kN",
                "MA kN·m",
                "Total kN·m",
                "Utilization",
            ],
            reply.Strips.Select(
                (strip, i) =>
                    (Cell[])
                        [
                            $"{i + 1}",
                            Number(strip.Center.XMm, 0),
                            Number(strip.Center.YMm, 0),
                            $"{Number(strip.WidthMm, 0)} × {Number(strip.ThicknessMm, 0)}",
                            Number(strip.EffectiveLengthMm, 0),
                            Number(strip.Slenderness),
                            Number(strip.SteelAreaMm2, 0),
                            Number(strip.AxialKn),
                            Number(strip.FirstOrderMomentKnm),
                            Number(strip.TotalMomentKnm),
                            Utilization(strip.Utilization),
                        ]
            )
        );
    }

    private static string LimitOf(ColumnResponse reply)
    {
        if (reply.HasGoverningStrip)
        {
            int strip = reply.GoverningStrip;
            return reply.Strips[strip].SteelAreaMm2 > 0
                ? $"strip {strip + 1} of a wall"
                : $"strip {strip + 1} of a wall, which has no bars";
        }
        string how =
            reply.Failure == Failure.Stability ? "loss of stability"
            : reply.HasFailureHeightMm ? $"a section's failure at {Number(reply.FailureHeightMm, 0)} mm"
            : "a section's failure";
        return reply.Utilization > reply.LoadUtilization
            ? $"{how}, under the minimum moments"
            : $"{how}, under the given load";
    }
}
