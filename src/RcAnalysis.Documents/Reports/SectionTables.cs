using static RcAnalysis.Documents.Reports.Cell;
using static RcAnalysis.Documents.Reports.Page;

namespace RcAnalysis.Documents.Reports;

/// <summary>Section replies as tables.</summary>
internal static class SectionTables
{
    private static readonly string[] FactorHeaders = ["φ", "εt ‰"];

    public static void Describe(Page page, DescribeSectionRequest request, DescribeSectionResponse reply)
    {
        page.Heading("Section", reply.Rules);
        page.Values(
            ("Gross area", Number(reply.AreaMm2, 0), "mm²"),
            ("Centroid x, y", $"{Number(reply.Centroid.XMm)}, {Number(reply.Centroid.YMm)}", "mm"),
            (
                "Ix, Iy, Ixy",
                $"{reply.InertiaXMm4:0.0000e0}, {reply.InertiaYMm4:0.0000e0}, {reply.InertiaXyMm4:0.0000e0}",
                "mm⁴"
            ),
            ("Principal inertias", $"{reply.MajorInertiaMm4:0.0000e0}, {reply.MinorInertiaMm4:0.0000e0}", "mm⁴"),
            ("Major axis from x", Number(reply.PrincipalAngleDeg, 2), "°"),
            ($"{reply.Bars.Count} bars", Number(reply.SteelAreaMm2, 0), "mm²"),
            ("Steel regions", reply.SteelRegionAreaMm2 > 0 ? Number(reply.SteelRegionAreaMm2, 0) : "", "mm²"),
            ("Uniform tension", Number(reply.UniformTensionKn), "kN"),
            ("Uniform compression", Number(reply.UniformCompressionKn), "kN"),
            ("Cap on N", reply.HasAxialCapKn ? Number(reply.AxialCapKn) : "", "kN")
        );
    }

    public static void Check(Page page, SectionCheckRequest request, SectionCheckResponse reply)
    {
        page.Heading("Section", reply.Rules);
        page.TableAccount(reply.TableAccount);
        bool hasFactor = reply.Results.Any(result => result.StrengthFactor is not null);
        page.Table(
            [
                "#",
                "<Load",
                "N kN",
                "Mx kN·m",
                "My kN·m",
                "Utilization",
                "<Verdict",
                "At this N",
                "<Limit",
                .. hasFactor ? FactorHeaders : ["<Domain"],
                "x/d",
            ],
            request
                .Loads.Zip(reply.Results)
                .Select(
                    (pair, i) =>
                        (Cell[])
                            [
                                $"{i + 1}",
                                Own(pair.First.Name),
                                .. Forces(pair.First),
                                Utilization(pair.Second.Utilization),
                                Verdict(pair.Second.Passes),
                                pair.Second.HasMomentUtilization ? Utilization(pair.Second.MomentUtilization) : "",
                                pair.Second.Limit.Words(),
                                .. hasFactor ? Factor(pair.Second.StrengthFactor) : [pair.Second.Domain],
                                DepthRatio(pair.Second.Strains),
                            ]
                )
        );
        if (reply.Results[0].MeasuredFrom is not null)
            page.Line(
                "No ray starts from zero load, so each utilization is measured from the centre of the contour at its N."
            );
        page.Findings(reply.Findings);
        page.NotChecked(reply.NotChecked);
        page.Summary(reply.Results.Select(result => result.Passes), reply.Utilization);
    }

    public static void Strain(Page page, SolveStrainRequest request, SolveStrainResponse reply)
    {
        page.Heading("Strains", reply.Rules);
        if (!reply.Passes)
        {
            page.Conclusion(false, "FAILS: no plane within the strain limits carries this load.");
            return;
        }
        page.Values(
            ("Strain at the reference point", PerMille(reply.Plane.Strain), "‰"),
            ("Curvature x, y", $"{Figures(reply.Plane.CurvatureXPerM)}, {Figures(reply.Plane.CurvatureYPerM)}", "1/m"),
            ("Extreme strains", $"{PerMille(reply.Strains.MaxStrain)}, {PerMille(reply.Strains.MinStrain)}", "‰"),
            (
                "Neutral axis depth",
                reply.Strains.HasNeutralAxisDepthMm ? Number(reply.Strains.NeutralAxisDepthMm) : "",
                "mm"
            ),
            (
                "Neutral axis from x",
                reply.Strains.HasNeutralAxisAngleDeg ? Number(reply.Strains.NeutralAxisAngleDeg) : "",
                "°"
            ),
            ("Greatest stress in a region", Number(reply.Vertices.Max(vertex => vertex.StressMpa), 2), "MPa")
        );
        page.Table(
            ["Bar group", "x mm", "y mm", "Strain ‰", "Stress MPa"],
            reply.Bars.Select(bar =>
                (Cell[])
                    [$"{bar.Part}", Number(bar.At.XMm), Number(bar.At.YMm), PerMille(bar.Strain), Number(bar.StressMpa)]
            )
        );
        page.Findings(reply.Findings);
    }

    public static void Contour(Page page, SectionContourRequest request, SectionContourResponse reply)
    {
        page.Heading("Contour", reply.Summary.Rules);
        bool hasFactor = reply.Summary.HasAxialCapKn;
        page.Table(
            [
                "Angle °",
                "N kN",
                "Mx kN·m",
                "My kN·m",
                "Top ‰",
                "Steel ‰",
                "x/d",
                .. hasFactor ? FactorHeaders : [],
                "<Limit",
            ],
            reply.Points.Select(point =>
                (Cell[])
                    [
                        $"{point.AngleDeg:0.###}",
                        .. Forces(point.Load),
                        PerMille(point.Strains.MaxStrain),
                        PerMille(point.Strains.SteelStrain),
                        DepthRatio(point.Strains),
                        .. hasFactor ? Factor(point.StrengthFactor) : [],
                        point.Limit.Words(),
                    ]
            )
        );
    }

    public static void Surface(Page page, SectionSurfaceRequest request, SectionSurfaceResponse reply)
    {
        page.Heading("Surface", reply.Summary.Rules);
        if (reply.Summary.ControlPoints.Count > 0)
        {
            page.Table(
                ["Moment at °", "<Control point", "N kN", "Mx kN·m", "My kN·m", .. FactorHeaders],
                reply.Summary.ControlPoints.Select(point =>
                    (Cell[])
                        [
                            $"{point.AngleDeg:0.###}",
                            point.Kind.Words(),
                            .. Forces(point.Load),
                            .. Factor(point.StrengthFactor),
                        ]
                )
            );
        }
        page.Table(
            ["N kN", "Least Mx kN·m", "Greatest Mx kN·m", "Least My kN·m", "Greatest My kN·m"],
            reply
                .Points.Select(point => point.Load)
                .Chunk(reply.Summary.PointsPerRow)
                .Reverse()
                .Select(row =>
                    (Cell[])
                        [
                            Number(row[0].AxialKn),
                            Number(row.Min(l => l.MomentXKnm)),
                            Number(row.Max(l => l.MomentXKnm)),
                            Number(row.Min(l => l.MomentYKnm)),
                            Number(row.Max(l => l.MomentYKnm)),
                        ]
                )
        );
        page.Line($"The surface has {reply.Points.Count:N0} points, which CSV and JSON give in full.");
    }

    public static void Curve(Page page, MomentCurvatureRequest request, MomentCurvatureResponse reply)
    {
        MomentCurvatureSummary summary = reply.Summary;
        page.Heading("Moment and curvature", summary.Rules);
        page.Table(
            ["κ 1/m", "N kN", "Mx kN·m", "My kN·m", "Top ‰", "Steel ‰", "Secant EI kN·m²", "<"],
            reply.Points.Select(point =>
                (Cell[])
                    [
                        Number(point.CurvaturePerM, 6),
                        .. Forces(point.Load),
                        PerMille(point.Strains.MaxStrain),
                        PerMille(point.Strains.SteelStrain),
                        Number(point.SecantStiffnessKnm2, 0),
                        string.Join(", ", point.Keys.Select(EnumNames.Words)),
                    ]
            )
        );
        page.Findings(summary.Findings);
        page.Line(
            $"The curve ends at {summary.Ultimate.CurvaturePerM:G5} 1/m, by {(summary.Limit == Limit.Unspecified ? "loss of the axial force" : summary.Limit.Words())}."
                + (summary.HasDuctility ? $" Its ductility is {Number(summary.Ductility, 2)}." : "")
                + (
                    summary.CurvaturesPastUltimate > 0
                        ? $" {summary.CurvaturesPastUltimate} of the given curvatures lie past that."
                        : ""
                )
        );
    }

    public static void Design(Page page, DesignReinforcementRequest request, DesignReinforcementResponse reply)
    {
        page.Heading("Design", reply.Rules);
        page.TableAccount(reply.TableAccount);
        string load = LoadLabel(reply.GoverningLoad, request.Loads[reply.GoverningLoad].Name);
        if (!reply.Passes)
        {
            page.Conclusion(false, $"FAILS: no amount of these bars carries load {load}.");
            return;
        }
        page.Table(
            ["Bar group", "Each bar mm²", "As a diameter mm"],
            reply.BarAreasMm2.Select((area, i) => (Cell[])[$"{i}", Number(area), Number(Math.Sqrt(4 * area / Math.PI))])
        );
        page.Findings(reply.Findings);
        page.NotChecked(reply.NotChecked);
        page.Conclusion(
            true,
            $"{Number(reply.SteelAreaMm2, 0)} mm² of bars are needed, at a scale of {Number(reply.Scale, 3)}, for load {load}."
        );
    }

    private static Cell[] Factor(StrengthFactor? factor) =>
        factor is null ? ["", ""] : [Number(factor.Phi, 3), Number(1000 * factor.NetTensileStrain, 2)];

    public static Cell[] Forces(SectionLoad load) =>
        [Number(load.AxialKn), Number(load.MomentXKnm), Number(load.MomentYKnm)];

    private static Cell PerMille(double strain) => Number(1000 * strain, 3);

    private static Cell DepthRatio(Strains? strains) =>
        strains is { HasDepthRatio: true, DepthRatio: > -100 and < 100 } ? Number(strains.DepthRatio, 3) : "";
}
