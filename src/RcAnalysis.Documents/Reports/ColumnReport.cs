using RcAnalysis.Analyses.Columns;
using RcAnalysis.Core.Columns;
using static RcAnalysis.Documents.Reports.Cell;
using static RcAnalysis.Documents.Reports.Page;

namespace RcAnalysis.Documents.Reports;

internal static class ColumnReport
{
    public static void Write(HtmlPage page, ColumnRequest request, CancellationToken cancellation)
    {
        ColumnCheck check = ColumnReader.Read(request);
        ColumnResponse reply = ColumnAnalysis.Solve(check, cancellation);
        string clause = check.RangeOf(check.Method)!.Clause;
        ColumnClauses clauses = check.Code.Clauses;
        Cell[] Check(string name, string where, double utilization) =>
            [name, Clause(where), Number(reply.AxialKn), Number(reply.AxialKn / utilization), Utilization(utilization)];
        List<Cell[]> checks = [Check("Given load", clause, reply.LoadUtilization)];
        if (reply.MinimumEnvelope is { } minimum)
            checks.Add(Check("Minimum moments", clauses.MinimumMoments, minimum.Utilization));
        if (reply.LeastEccentricity is { } least)
            checks.Add(Check("Least eccentricity", clauses.MinimumMoments, least.Utilization));
        if (reply.Strips.Count > 0)
            checks.Add([
                "Worst strip of a wall",
                Clause(clauses.Walls),
                "",
                "",
                Utilization(reply.Strips.Max(strip => strip.Utilization)),
            ]);
        page.Table(["<Check", "<Clause", "N kN", "N at failure along the same ray, kN", "Ratio"], checks);
        ColumnTable.Write(page, request, reply);
        ColumnWorking.Write(page, request, reply, clause, clauses);
        page.Drawing = string.Concat(
            check.Column.Segments.Select(segment => Drawings.Of(page.Wording, segment.Section))
        );

        IEnumerable<(double, double)> Along(Func<ColumnStation, double> value) =>
            reply.Stations.Select(station => (value(station), station.HeightMm));
        if (reply.Stations.Count > 0)
        {
            page.Figure(
                "The deflected shape",
                new Chart("Deflection, mm", "Height, mm")
                    .Line(Along(s => s.DeflectionYMm), Chart.Navy, "along y")
                    .Line(Along(s => s.DeflectionXMm), Chart.Orange, "along x")
            );
            page.Figure(
                "Total moments, with the first-order ones dashed",
                new Chart("M, kN·m", "Height, mm")
                    .Line(Along(s => s.Total.MomentXKnm), Chart.Navy, "Mx")
                    .Line(Along(s => s.FirstOrder.MomentXKnm), Chart.Navy, isDashed: true)
                    .Line(Along(s => s.Total.MomentYKnm), Chart.Orange, "My")
                    .Line(Along(s => s.FirstOrder.MomentYKnm), Chart.Orange, isDashed: true)
            );
        }
        if (reply.Curve.Count > 0)
        {
            page.Figure(
                "Load and deflection, up to failure",
                new Chart("Largest deflection, mm", "Factor on the given load")
                    .Line(reply.Curve.Select(p => (p.DeflectionYMm, p.Factor)), Chart.Navy, "along y")
                    .Line(reply.Curve.Select(p => (p.DeflectionXMm, p.Factor)), Chart.Orange, "along x")
            );
        }

        Chart contour = SectionReport.Contour(
            check.Column.Segments[0].Section.AboutCentroid(),
            reply.AxialKn,
            cancellation
        );
        if (reply.MinimumEnvelope?.Total is { } axes)
        {
            contour.Line(
                Enumerable
                    .Range(0, 73)
                    .Select(i => (axes.MomentXKnm * double.CosPi(i / 36.0), axes.MomentYKnm * double.SinPi(i / 36.0))),
                Chart.Orange,
                "minimum moments"
            );
        }
        double top = check.Column.Segments.ElementAtOrDefault(1)?.Start ?? double.PositiveInfinity;
        if (reply.Stations.Count > 0)
            contour.Line(
                reply.Stations.Where(s => s.HeightMm <= top).Select(s => (s.Total.MomentXKnm, s.Total.MomentYKnm)),
                Chart.Green,
                "along the column"
            );
        else if (reply.HasTotalMomentXKnm)
            contour.Mark(reply.TotalMomentXKnm, reply.TotalMomentYKnm, Chart.Green, "totals");
        page.Figure($"The bottom section's contour at N = {Number(reply.AxialKn)} kN", contour);
    }
}
