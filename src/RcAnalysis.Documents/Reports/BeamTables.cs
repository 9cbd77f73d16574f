using static RcAnalysis.Documents.Reports.Cell;
using static RcAnalysis.Documents.Reports.Page;

namespace RcAnalysis.Documents.Reports;

/// <summary>Beam replies as tables.</summary>
internal static class BeamTables
{
    /// <summary>The directions, as β and α, that stand for a whole surface.</summary>
    private static readonly (double Beta, double Alpha)[] Samples =
    [
        (0, 45),
        (30, 0),
        (30, 45),
        (30, 90),
        (60, 0),
        (60, 45),
        (60, 90),
        (-45, 45),
    ];

    public static void Surface(Page page, BeamSurfaceRequest request, BeamSurfaceResponse reply)
    {
        BeamSurfaceSummary summary = reply.Summary;
        Heading(page, request.Section, summary.Rules, summary.Options);
        if (request.AxialKn != 0)
            page.Line($"At a constant N of {Number(request.AxialKn)} kN, positive in compression.");
        Cell[] Capacity(string action, double value, string unit, Func<BeamSurfacePoint, bool> where) =>
            [
                action,
                Number(value, 2).In(unit),
                page.UnitName(unit),
                reply.Points.FirstOrDefault(where)?.Governing.Words() ?? "",
            ];
        List<Cell[]> capacities =
        [
            Capacity("Sagging moment", summary.Capacities.MomentKnm, "kN·m", point => point.BetaDeg == 90),
            Capacity("Torsion", summary.Capacities.TorsionKnm, "kN·m", point => point is { BetaDeg: 0, AlphaDeg: 90 }),
            Capacity("Shear", summary.Capacities.ShearKn, "kN", point => point is { BetaDeg: 0, AlphaDeg: 0 }),
        ];
        if (request.IncludeHogging)
            capacities.Add(Capacity("Hogging moment", summary.HoggingMomentKnm, "kN·m", point => point.BetaDeg == -90));
        page.Table(["<Alone", "Capacity", "<", "<Governed by"], capacities);

        WriteSamples(page, reply);
        IEnumerable<string> shares = reply
            .Points.CountBy(point => point.Governing)
            .OrderByDescending(group => group.Value)
            .Select(group => $"{group.Key.Words()} at {Number(100.0 * group.Value / reply.Points.Count, 0)} %");
        page.Line($"What governs the surface's {reply.Points.Count:N0} points: {string.Join("; ", shares)}.");
        foreach (
            (Remark remark, int count) in reply.Points.SelectMany(point => point.Remarks).CountBy(remark => remark)
        )
        {
            page.Line($"At {count:N0} points, {Describe(remark)}");
        }
        page.Findings(summary.Findings);
        page.NotChecked(summary.NotChecked);
    }

    public static void Check(Page page, BeamCheckRequest request, BeamCheckResponse reply)
    {
        Heading(page, request.Section, reply.Rules, reply.Options);
        page.TableAccount(reply.TableAccount);
        Results(page, request, reply);
        if (page is not HtmlPage)
            BeamWorking.Write(page, reply);
        page.Findings(reply.Findings);
        page.NotChecked(reply.NotChecked);
        page.Summary(reply.Results.Select(result => result.Passes), reply.Utilization);
    }

    /// <summary>The loads, with further columns for each.</summary>
    public static void Loads(
        Page page,
        IList<BeamLoad> loads,
        string[]? headers = null,
        Func<int, Cell[]>? cells = null
    )
    {
        bool hasAxial = loads.Any(load => load.AxialKn != 0);
        bool hasPeak = loads.Any(load => load.PeakMomentKnm != 0);
        IEnumerable<T> Extra<T>(T axial, T peak) =>
            [.. hasAxial ? [axial] : Array.Empty<T>(), .. hasPeak ? [peak] : Array.Empty<T>()];
        Cell[] Row(BeamLoad load, int index) =>
            [
                Number(index + 1, 0),
                Own(load.Name),
                Number(load.MomentKnm),
                Number(load.TorsionKnm),
                Number(load.ShearKn),
                .. Extra<Cell>(Number(load.AxialKn), load.PeakMomentKnm == 0 ? "" : Number(load.PeakMomentKnm)),
                .. cells?.Invoke(index) ?? [],
            ];
        page.Table(
            ["#", "<Load", "M kN·m", "T kN·m", "V kN", .. Extra("N kN", "Mp kN·m"), .. headers ?? []],
            loads.Select(Row)
        );
    }

    /// <summary>Each load's verdict.</summary>
    public static void Results(Page page, BeamCheckRequest request, BeamCheckResponse reply)
    {
        Cell[] Cells(BeamCheckResult result) =>
            [
                Utilization(result.Utilization),
                Verdict(result.Passes),
                result.Governing.Words(),
                result.Truss is { } truss ? Number(truss.StrutAngleDeg) : "",
            ];
        Loads(page, request.Loads, ["Utilization", "<Verdict", "<Governed by", "θ°"], i => Cells(reply.Results[i]));
        Remarks(page, reply);
    }

    public static void Remarks(Page page, BeamCheckResponse reply)
    {
        foreach (
            IGrouping<Remark, int> loads in reply
                .Results.SelectMany((result, i) => result.Remarks.Select(remark => (remark, i)))
                .GroupBy(item => item.remark, item => item.i)
        )
        {
            page.Line($"Under load {LoadNumbers([.. loads])}, {Describe(loads.Key)}");
        }
    }

    private static void WriteSamples(Page page, BeamSurfaceResponse reply)
    {
        BeamSurfacePoint[] nearest =
        [
            .. Samples
                .Select(sample =>
                    reply.Points.MinBy(point =>
                        double.Hypot(point.BetaDeg - sample.Beta, point.AlphaDeg - sample.Alpha)
                    )!
                )
                .Distinct(),
        ];
        page.Line("Together, it just carries:");
        page.Table(
            ["M kN·m", "T kN·m", "V kN", "<Governed by"],
            nearest.Select(point =>
                (Cell[])
                    [
                        Number(point.Load.MomentKnm),
                        Number(point.Load.TorsionKnm),
                        Number(point.Load.ShearKn),
                        point.Governing.Words(),
                    ]
            )
        );
    }

    public static string Describe(Remark remark) =>
        remark switch
        {
            Remark.TorsionCrushingLimit =>
                "the struts are held to ACI 318's crushing limit in torsion, which this code itself lacks.",
            Remark.TorsionNeglected => "the torsion is below the code's threshold, and is neglected as asked.",
            Remark.AxialForceOfAColumn =>
                "N reaches 0.25·fck·Ac, beyond which the member must be analysed as a column.",
            _ => "the hogging moment is small enough to be rounding noise, and counts as 0.",
        };

    private static string NameOf(BeamSection section)
    {
        string size = $"{section.WidthMm:0.#} × {section.HeightMm:0.#} mm";
        return section.Hollow is not null ? $"Box beam {size}"
            : (section.TopFlange ?? section.BottomFlange) is not null ? $"Flanged beam {size}"
            : $"Beam {size}";
    }

    public static void Heading(Page page, BeamSection section, Rules rules, BeamOptions options) =>
        page.Heading(
            NameOf(section),
            rules,
            options.Formulation == Formulation.Research ? "research formulation" : "code formulation"
        );
}
