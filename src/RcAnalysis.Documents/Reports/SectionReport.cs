using RcAnalysis.Analyses.Sections;
using RcAnalysis.Core.Sections;
using static RcAnalysis.Documents.Reports.Calculation;
using static RcAnalysis.Documents.Reports.Cell;
using static RcAnalysis.Documents.Reports.Page;

namespace RcAnalysis.Documents.Reports;

internal sealed class SectionReport(HtmlPage page, CancellationToken cancellation)
{
    /// <summary>The Mx-My contour at an axial force in kN; empty when the section does not carry that force.</summary>
    public static Chart Contour(
        CrossSection section,
        double axialKn,
        CancellationToken cancellation,
        Chart? chart = null,
        string colour = Chart.Navy,
        string name = "capacity"
    )
    {
        ContourSolver solver = new(new(new Integrator(section, cancellation)));
        (double X, double Y)[] points = !solver.Admits(axialKn * Units.Kn)
            ? []
            :
            [
                .. solver
                    .Contour(axialKn * Units.Kn, 120)
                    .Select(point => section.ToReference(point.State.Force).ToMessage())
                    .Select(load => (load.MomentXKnm, load.MomentYKnm)),
            ];
        return (chart ?? new("Mx, kN·m", "My, kN·m")).Line(points.Concat(points.Take(1)), colour, name);
    }

    public void Write(DescribeSectionRequest request)
    {
        SectionTables.Describe(page, request, SectionDescription.Run(request, cancellation));
        page.Drawing = Drawings.Of(page.Wording, SectionDescription.Read(request).Section);
    }

    public void Write(SectionCheckRequest request)
    {
        SectionCheckAnalysis analysis = SectionCheckAnalysis.Read(request);
        SectionCheckResponse reply = analysis.Solve(cancellation);
        SectionTables.Check(page, request, reply);
        WriteLoads(
            analysis.Problem,
            request.Loads,
            analysis.Loads,
            Report.Worst(reply.Results.Select(result => result.Utilization))
        );
    }

    public void Write(DesignReinforcementRequest request)
    {
        DesignReinforcementResponse reply = DesignAnalysis.Run(request, cancellation);
        SectionTables.Design(page, request, reply);
        (SectionProblem problem, SectionActions[] loads) = DesignAnalysis.Read(request);
        WriteLoads(
            problem with
            {
                Section = problem.Section.WithBarScale(reply.Scale > 0 ? reply.Scale : 1),
            },
            request.Loads,
            loads,
            reply.Scale > 0 ? [reply.GoverningLoad] : []
        );
    }

    public void Write(SolveStrainRequest request)
    {
        SectionTables.Strain(page, request, StrainAnalysis.Run(request, cancellation));
        page.Drawing = Drawings.Of(page.Wording, StrainAnalysis.Read(request).Problem.Section);
    }

    public void Write(SectionContourRequest request)
    {
        CrossSection section = Limited(InteractionAnalysis.Read(request), "step_deg");
        SectionTables.Contour(page, request, InteractionAnalysis.Run(request, cancellation).Merged());
        page.Drawing = Drawings.Of(page.Wording, section);
        page.Figure(
            $"The contour at N = {Number(request.AxialKn)} kN",
            Contour(section, request.AxialKn, cancellation)
        );
    }

    public void Write(SectionSurfaceRequest request)
    {
        CrossSection section = Limited(InteractionAnalysis.Read(request), "grid");
        SectionSurfaceResponse reply = InteractionAnalysis.Run(request, cancellation).Merged();
        SectionTables.Surface(page, request, reply);
        page.Drawing = Drawings.Of(page.Wording, section);
        if (new SectionSolver(new Integrator(section, cancellation)).CarriesItsPrestress)
        {
            page.Figure("N and Mx, without My", Meridian(section, 1, 0, "Mx, kN·m"));
            page.Figure("N and My, without Mx", Meridian(section, 0, 1, "My, kN·m"));
        }
        Chart contours = new("Mx, kN·m", "My, kN·m");
        foreach ((double share, string colour) in new[] { (0, Chart.Navy), (0.35, Chart.Green), (0.7, Chart.Orange) })
        {
            double axial = share * reply.Points[^1].Load.AxialKn;
            Contour(section, axial, cancellation, contours, colour, $"{Number(axial, 0)} kN");
        }
        page.Figure("Contours at three axial forces", contours);
    }

    public void Write(MomentCurvatureRequest request)
    {
        MomentCurvatureResponse reply = MomentCurvatureAnalysis.Run(request, cancellation).Merged();
        SectionTables.Curve(page, request, reply);
        page.Drawing = Drawings.Of(page.Wording, MomentCurvatureAnalysis.Read(request).Section);
        (double sin, double cos) = double.SinCosPi(request.AngleDeg / 180);
        double Moment(CurvaturePoint point) => point.Load.MomentXKnm * cos + point.Load.MomentYKnm * sin;
        Chart moments = new Chart("Curvature, 1/m", "M, kN·m").Line(
            reply.Points.Select(point => (point.CurvaturePerM, Moment(point)))
        );
        foreach (CurvaturePoint key in reply.Points.Where(point => point.Keys.Count > 0))
            moments.Mark(key.CurvaturePerM, Moment(key), Chart.Orange, key.Keys[^1].Words());
        page.Figure("Moment along the direction of curvature", moments);
        page.Figure(
            "Stiffness",
            new Chart("Curvature, 1/m", "EI, kN·m²")
                .Line(
                    reply.Points.Select(point => (point.CurvaturePerM, point.SecantStiffnessKnm2)),
                    Chart.Navy,
                    "secant"
                )
                .Line(
                    reply.Points.Select(point => (point.CurvaturePerM, point.TangentStiffnessKnm2)),
                    Chart.Orange,
                    "tangent"
                )
        );
    }

    private static CrossSection Limited(InteractionAnalysis analysis, string field)
    {
        Report.LimitPoints(analysis.Angles * analysis.Levels, field);
        return analysis.Problem.Section;
    }

    private void WriteLoads(
        SectionProblem problem,
        Google.Protobuf.Collections.RepeatedField<SectionLoad> given,
        SectionActions[] loads,
        int[] worst
    )
    {
        (CrossSection section, SectionSolver solver) = (problem.Section, problem.CreateSolver(cancellation));
        page.Drawing = Drawings.Of(page.Wording, section);
        page.StartWorking();
        foreach (int index in worst.Order())
        {
            (SectionLoad load, SectionCapacity capacity) = (given[index], solver.Check(loads[index]));
            SectionLoad limiting = section.AtCapacity(loads[index], capacity);
            WriteRatio(index, load, limiting, capacity.Utilization);
            page.Line("At that capacity, the plane of strains that balances it reaches a limit:");
            page.Table(
                ["<Limit", "<Clause", "Strain ‰", "Allowed ‰", "Ratio"],
                section
                    .Limits.Explain(capacity.Plane)
                    .Where(limit =>
                        section.Reduction is null || (limit.Limit != StrainLimit.ConcretePivot && limit.Allowance < 1)
                    )
                    .Select(limit =>
                        (Cell[])
                            [
                                ((Limit)limit.Limit).Words(),
                                Clause(problem.Rules.Sections.Clauses.UltimateState),
                                Number(1000 * limit.Strain, 3),
                                Number(1000 * limit.Allowance, 3),
                                Number(limit.Strain / limit.Allowance, 3),
                            ]
                    )
            );
            if (section.Reduction is { } reduction)
                WriteReduction(reduction, capacity, load.AxialKn);
        }
        foreach (int index in worst.Take(Report.LoadsPlotted / 2))
        {
            (SectionLoad load, bool passes) = (given[index], solver.Check(loads[index]).Utilization <= 1);
            double moment = double.Hypot(load.MomentXKnm, load.MomentYKnm);
            (double x, double y) = moment > 1e-9 ? (load.MomentXKnm / moment, load.MomentYKnm / moment) : (1, 0);
            page.Figure(
                $"Load {LoadLabel(index, load.Name)}: the contour at its N",
                Contour(section, load.AxialKn, cancellation).Load(load.MomentXKnm, load.MomentYKnm, passes)
            );
            if (solver.CarriesItsPrestress)
                page.Figure(
                    $"Load {LoadLabel(index, load.Name)}: N and M in its direction",
                    Meridian(section, x, y, "M, kN·m").Load(moment, load.AxialKn, passes)
                );
        }
    }

    /// <summary>N and the moments grow together, so any that is not zero shows the ratio.</summary>
    private void WriteRatio(int index, SectionLoad load, SectionLoad limiting, double utilization)
    {
        string formula =
            load.AxialKn != 0 ? "N/NR"
            : load.MomentXKnm != 0 ? "Mx/MRx"
            : "My/MRy";
        Calculation.Write(
            page,
            $"Load {LoadLabel(index, load.Name)}, worked out at the load",
            [
                Step("N", "Axial force", load.AxialKn, "kN"),
                Step("Mx", "Moment about x", load.MomentXKnm, "kN·m"),
                Step("My", "Moment about y", load.MomentYKnm, "kN·m"),
                Step("NR", "Capacity along the same ray", limiting.AxialKn, "kN"),
                Step("MRx", "Capacity along the same ray", limiting.MomentXKnm, "kN·m"),
                Step("MRy", "Capacity along the same ray", limiting.MomentYKnm, "kN·m"),
                Step("u", "Utilization", utilization, formula: formula),
            ]
        );
    }

    private void WriteReduction(StrengthReduction reduction, in SectionCapacity capacity, double axialKn)
    {
        StretchedBar bar = reduction.MostStretched(capacity.Plane);
        (Cell factor, Cell cap) = (Clause(reduction.Code.FactorClause), Clause(reduction.Code.CapClause));
        page.Table(
            ["<Quantity", "<Clause", "Value", "<"],
            [
                ["εt", factor, Number(1000 * bar.Strain, 3), "‰"],
                ["εy", factor, Number(1000 * bar.Rule.YieldStrain, 3), "‰"],
                ["φ", factor, Number(reduction.FactorOf(bar), 3), ""],
                ["Po", cap, Number(reduction.Squash / Units.Kn).In("kN"), page.UnitName("kN")],
                [
                    $"φPn,max = {reduction.Least:F2}·{reduction.CapRatio:F2}·Po",
                    cap,
                    Number(reduction.Cap / Units.Kn).In("kN"),
                    page.UnitName("kN"),
                ],
                ["N/φPn,max", cap, Number(axialKn * Units.Kn / reduction.Cap, 3), ""],
            ]
        );
    }

    /// <summary>The surface cut by the plane of N and one direction of moment, by rays from zero load.</summary>
    private Chart Meridian(CrossSection section, double x, double y, string title)
    {
        SectionSolver solver = new(new Integrator(section, cancellation));
        double radius = 0.7 * Math.Sqrt(section.Layout.Inertia.Quadratic(new(0, x, y)) / section.Area);
        Chart chart = new Chart(title, "N, kN").Line(
            Enumerable
                .Range(0, 181)
                .Select(i => double.SinCosPi(i / 90.0))
                .Select(a =>
                {
                    double factor =
                        1 / solver.Check(new(a.CosPi, a.SinPi * radius * x, a.SinPi * radius * y)).Utilization;
                    return (factor * a.SinPi * radius / Units.Knm, factor * a.CosPi / Units.Kn);
                }),
            name: "capacity"
        );
        foreach (
            ControlPoint point in InteractionAnalysis.ControlPointsOf(solver, double.RadiansToDegrees(Math.Atan2(y, x)))
        )
            chart.Mark(
                point.Load.MomentXKnm * x + point.Load.MomentYKnm * y,
                point.Load.AxialKn,
                Chart.Orange,
                point.Kind.Words()
            );
        return chart;
    }
}
