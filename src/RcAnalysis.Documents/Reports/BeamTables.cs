using RcAnalysis.Analyses.Beams;
using static RcAnalysis.Documents.Reports.Page;

namespace RcAnalysis.Documents.Reports;

/// <summary>Beam replies as tables.</summary>
internal static class BeamTables
{
    private const string Letters = "-SWBTC";

    public static void Surface(Page page, BeamSurfaceRequest request, BeamSurfaceResponse reply)
    {
        BeamSurfaceSummary summary = reply.Summary;
        Heading(page, request.Section, summary.Rules, summary.Options);
        if (request.AxialKn != 0)
            page.Line($"At a constant N of {Number(request.AxialKn)} kN, positive in compression.");
        string[] Capacity(string action, double value, string unit, Func<BeamSurfacePoint, bool> where) =>
            [action, Number(value, 2), unit, reply.Points.FirstOrDefault(where)?.Governing.Words() ?? ""];
        List<string[]> capacities =
        [
            Capacity("Sagging moment", summary.Capacities.MomentKnm, "kN·m", point => point.BetaDeg == 90),
            Capacity("Torsion", summary.Capacities.TorsionKnm, "kN·m", point => point is { BetaDeg: 0, AlphaDeg: 90 }),
            Capacity("Shear", summary.Capacities.ShearKn, "kN", point => point is { BetaDeg: 0, AlphaDeg: 0 }),
        ];
        if (request.IncludeHogging)
            capacities.Add(Capacity("Hogging moment", summary.HoggingMomentKnm, "kN·m", point => point.BetaDeg == -90));
        page.Table(["<Alone", "Capacity", "<", "<Governed by"], capacities);

        // A fine surface is thinned to a map that fits a terminal.
        int divisions = summary.PointsPerRow - 1,
            stride = Enumerable.Range(1, divisions).First(n => divisions % n == 0 && divisions / n <= 18);
        BeamSurfacePoint[][] rows =
        [
            .. reply
                .Points.Chunk(summary.PointsPerRow)
                .Where((_, i) => i % stride == 0)
                .Reverse()
                .Select(row => row.Where((_, i) => i % stride == 0).ToArray()),
        ];
        page.Line("What governs where. α runs from shear (0°) to torsion (90°); β rises toward bending alone (90°).");
        page.Line();
        page.Table(
            ["β \\ α", .. rows[0].Select(point => Number(point.AlphaDeg, 0))],
            rows.Select(row =>
                (string[])[Number(row[0].BetaDeg, 0), .. row.Select(point => Letters[(int)point.Governing].ToString())]
            )
        );
        page.Table(
            ["<Key", "<Constraint", "Points", "Share"],
            reply
                .Points.CountBy(point => point.Governing)
                .OrderBy(group => group.Key)
                .Select(group =>
                    (string[])
                        [
                            Letters[(int)group.Key].ToString(),
                            group.Key.Words(),
                            Number(group.Value, 0),
                            $"{Number(100.0 * group.Value / reply.Points.Count, 0)} %",
                        ]
                )
        );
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
        page.Findings(reply.Findings);
        page.NotChecked(reply.NotChecked);
        page.Summary(reply.Results.Select(result => result.Passes), reply.Utilization);
    }

    /// <summary>The loads, with further columns for each.</summary>
    public static void Loads(
        Page page,
        IList<BeamLoad> loads,
        string[]? headers = null,
        Func<int, string[]>? cells = null
    )
    {
        bool hasAxial = loads.Any(load => load.AxialKn != 0);
        bool hasPeak = loads.Any(load => load.PeakMomentKnm != 0);
        IEnumerable<string> Extra(string axial, string peak) =>
            [.. hasAxial ? [axial] : Array.Empty<string>(), .. hasPeak ? [peak] : Array.Empty<string>()];
        string[] Row(BeamLoad load, int index) =>
            [
                Number(index + 1, 0),
                load.Name,
                Number(load.MomentKnm),
                Number(load.TorsionKnm),
                Number(load.ShearKn),
                .. Extra(Number(load.AxialKn), load.PeakMomentKnm == 0 ? "" : Number(load.PeakMomentKnm)),
                .. cells?.Invoke(index) ?? [],
            ];
        page.Table(
            ["#", "<Load", "M kN·m", "T kN·m", "V kN", .. Extra("N kN", "Mp kN·m"), .. headers ?? []],
            loads.Select(Row)
        );
    }

    /// <summary>Each load's verdict, and the working of those that have it.</summary>
    public static void Results(Page page, BeamCheckRequest request, BeamCheckResponse reply)
    {
        string[] Cells(BeamCheckResult result) =>
            [
                Utilization(result.Utilization),
                Verdict(result.Passes),
                result.Governing.Words(),
                result.Truss is { } truss ? Number(truss.StrutAngleDeg) : "",
            ];
        Loads(page, request.Loads, ["Utilization", "<Verdict", "<Governed by", "θ°"], i => Cells(reply.Results[i]));
        foreach ((int index, BeamCheckResult result) in reply.Results.Index())
        {
            if (result.Working.Count > 0)
                Working(page, index, result);
            if (result.Checks.Count > 0)
                Constraints(page, index, result);
        }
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

    private static void Working(Page page, int index, BeamCheckResult result)
    {
        page.Line($"{LoadName(index, result.Name)}, worked out:");
        IEnumerable<string[]> rows = result.Working.Select(value =>
            (string[])
                [
                    value.Symbol,
                    value.Formula,
                    value.Clause,
                    Significant(value.AtLoad),
                    Significant(value.AtCapacity),
                    value.Unit,
                ]
        );
        page.Table(["<Symbol", "<Formula", "<Clause", "At the load", "At capacity", "<"], rows);
    }

    private static void Constraints(Page page, int index, BeamCheckResult result)
    {
        BeamLoad capacity = result.Capacity;
        string axial = capacity.AxialKn == 0 ? "" : $"N = {Number(capacity.AxialKn)} kN, ";
        string bending = $"M = {Number(capacity.MomentKnm)} kN·m, T = {Number(capacity.TorsionKnm)} kN·m";
        string load = $"{axial}{bending} and V = {Number(capacity.ShearKn)} kN";
        string truss = $"θ = {Number(result.Truss.StrutAngleDeg, 2)}°";
        if (result.Truss.HasWallThicknessMm)
            truss += $" and he = {Number(result.Truss.WallThicknessMm)} mm";
        if (result.Truss.HasLongitudinalStrain)
            truss += $" and εs = {Number(1000 * result.Truss.LongitudinalStrain, 3)} ‰";
        page.Line($"{LoadName(index, result.Name)}, at its capacity of {load}, with {truss}:");
        IEnumerable<string[]> rows = result.Checks.Select(check =>
            (string[])
                [
                    check.Constraint.Words(),
                    check.Clause,
                    $"{check.DemandFormula} ≤ {check.ResistanceFormula}",
                    Number(check.Demand, 3),
                    Number(check.Resistance, 3),
                    check.Unit,
                    Number(check.Demand / check.Resistance, 3),
                    Number(result.Gains.Of(check.Constraint), 2),
                ]
        );
        page.Table(["<Constraint", "<Clause", "<Check", "Demand", "Resistance", "<", "Ratio", "Gain"], rows);
    }

    /// <summary>Four figures, or the whole number.</summary>
    private static string Significant(double value) =>
        value == 0 ? "0" : Number(value, Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 8));

    public static string Describe(Remark remark) =>
        remark switch
        {
            Remark.TorsionCrushingLimit =>
                "the struts are held to ACI 318's crushing limit in torsion, which this code itself lacks.",
            Remark.TorsionNeglected => "the torsion is below the code's threshold, and is neglected as asked.",
            Remark.AxialForceOfAColumn =>
                "N reaches 0.25·fck·Ac, beyond which the member is a column. Analyse it as one.",
            _ => "the hogging moment is small enough to be rounding noise, and counts as 0.",
        };

    private static string ShapeOf(BeamSection section) =>
        section.Hollow is not null ? "Box beam"
        : (section.TopFlange ?? section.BottomFlange) is not null ? "Flanged beam"
        : "Beam";

    public static void Heading(Page page, BeamSection section, Rules rules, BeamOptions options) =>
        page.Heading(
            $"{ShapeOf(section)} {section.WidthMm:0.#} × {section.HeightMm:0.#} mm",
            rules,
            $", {options.Formulation.Words()} formulation"
        );
}
