using static RcAnalysis.Documents.Reports.Cell;
using static RcAnalysis.Documents.Reports.Page;

namespace RcAnalysis.Documents.Reports;

/// <summary>A beam's designs as tables.</summary>
internal static class BeamDesignTables
{
    public static void Write(Page page, BeamDesignRequest request, BeamDesignResponse reply)
    {
        BeamTables.Heading(page, request.Section, reply.Rules, reply.Options);
        page.TableAccount(reply.TableAccount);
        if (reply.Passes)
        {
            Designs(page, reply);
            Required(page, reply.Required);
        }
        else
        {
            BeamTables.Loads(page, request.Loads);
        }
        Notes(page, reply);
        page.Findings(reply.Findings);
        page.NotChecked(reply.NotChecked);
        page.Conclusion(reply.Passes, Conclusion(request, reply));
    }

    /// <summary>What qualifies the designs.</summary>
    public static void Notes(Page page, BeamDesignResponse reply)
    {
        IEnumerable<IGrouping<Remark, int>> remarks = reply
            .Designs.SelectMany((design, i) => design.Remarks.Select(remark => (remark, i)))
            .GroupBy(item => item.remark, item => item.i);
        foreach (IGrouping<Remark, int> designs in remarks)
            page.Line($"In design {LoadNumbers([.. designs])}, under some load, {BeamTables.Describe(designs.Key)}");
        if (reply.SearchCutShort)
            page.Line("The search reached its limit of work, and may have missed lighter steel or a smaller size.");
    }

    public static string Conclusion(BeamDesignRequest request, BeamDesignResponse reply)
    {
        if (reply.Passes)
            return $"Use {Sentence(reply.Designs[0].Labels)}. The greatest utilization is {Utilization(reply.Designs[0].Utilization)}.";
        DesignObstacle obstacle = reply.Obstacle;
        List<string> sizes = [];
        if (obstacle.HasLeastHeightMm)
            sizes.Add($"{request.Section.WidthMm:0.#} × {obstacle.LeastHeightMm:0.#} mm");
        if (obstacle.HasLeastWidthMm)
            sizes.Add($"{obstacle.LeastWidthMm:0.#} × {request.Section.HeightMm:0.#} mm");
        string advice =
            sizes.Count > 0 ? $" A beam of {string.Join(" or ", sizes)} would do."
            : reply.SearchCutShort ? ""
            : " Neither twice the height nor twice the width is enough.";
        return $"NO DESIGN. {obstacle.Message}{advice}";
    }

    public static string Sentence(BarLabels labels) =>
        labels.Side.Length > 0
            ? $"{labels.Bottom} at the bottom, {labels.Top} at the top, {labels.Side} on each side, and stirrups {labels.Stirrups}"
            : $"{labels.Bottom} at the bottom, {labels.Top} at the top, and stirrups {labels.Stirrups}";

    private static void Designs(Page page, BeamDesignResponse reply) =>
        page.Table(
            ["#", "<Bottom", "<Top", "<Each side", "<Stirrups", "Steel kg/m", "Utilization", "<Governed by", "Load"],
            reply.Designs.Select(
                (design, i) =>
                    (Cell[])
                        [
                            Number(i + 1, 0),
                            design.Labels.Bottom,
                            design.Labels.Top,
                            design.Labels.Side.Length > 0 ? design.Labels.Side : "none",
                            design.Labels.Stirrups,
                            Number(design.SteelKgPerM, 2),
                            Utilization(design.Utilization),
                            design.Governing.Words(),
                            Number(design.GoverningLoad + 1, 0),
                        ]
            )
        );

    private static void Required(Page page, RequiredSteel required)
    {
        page.Line("The least areas for strength alone, at design 1's depths and with no minimum steel:");
        page.Line();
        page.Values(
            ("Bottom", Number(required.BottomMm2, 0), "mm²"),
            ("Top", Number(required.TopMm2, 0), "mm²"),
            ("Both sides", Number(required.SideMm2, 0), "mm²"),
            ("Stirrups, all legs", Number(required.StirrupsMm2PerM, 0), "mm²/m"),
            ("Their weight", Number(required.SteelKgPerM, 2), "kg/m")
        );
    }
}
