using RcAnalysis.Analyses.Beams;
using RcAnalysis.Core.Beams;

namespace RcAnalysis.Documents.Reports;

internal sealed class BeamReport(HtmlPage page, CancellationToken cancellation)
{
    private static readonly string[] Colours =
    [
        Chart.Grey,
        Chart.Navy,
        "#12b5d0",
        Chart.Green,
        Chart.Orange,
        Chart.Red,
    ];

    public void Write(BeamSurfaceRequest request)
    {
        BeamSurfaceAnalysis analysis = BeamSurfaceAnalysis.Read(request);
        Report.LimitPoints(analysis.PointCount, "step_deg");
        BeamSurfaceResponse reply = analysis.Stream(cancellation).Merged();
        BeamTables.Surface(page, request, reply);
        page.Drawing = Drawings.Of(page.Wording, analysis.Problem.Beam);
        (BeamSolver solver, BeamActions alone) = (
            analysis.CreateSurface().Solver,
            reply.Summary.Capacities.ToActions()
        );
        BeamActions moment = new(alone.Moment, 0, 0),
            torsion = new(0, alone.Torsion, 0),
            shear = new(0, 0, alone.Shear);
        page.Figure(
            "Torsion and shear, without moment",
            Slice(new("V, kN", "T, kN·m"), solver, shear, torsion, 0.5, load => (load.ShearKn, load.TorsionKnm))
        );
        page.Figure(
            "Moment and torsion, without shear",
            Slice(new("M, kN·m", "T, kN·m"), solver, moment, torsion, request.IncludeHogging ? 1 : 0.5, load =>
                (load.MomentKnm, load.TorsionKnm)
            )
        );
        page.Figure(
            "Moment and shear, without torsion",
            Slice(new("M, kN·m", "V, kN"), solver, moment, shear, request.IncludeHogging ? 1 : 0.5, load =>
                (load.MomentKnm, load.ShearKn)
            )
        );
    }

    public void Write(BeamCheckRequest request)
    {
        BeamCheckResponse reply = CheckWithWorking(request);
        BeamTables.Check(page, request, reply);
        Illustrate(request, reply);
    }

    /// <summary>The designs, and then the whole check of the lightest.</summary>
    public void Write(BeamDesignRequest request)
    {
        BeamDesignResponse reply = BeamDesignAnalysis.Run(request, cancellation);
        BeamDesignTables.Write(page, request, reply);
        if (!reply.Passes)
        {
            page.Drawing = Drawings.Of(page.Wording, BeamDesignReader.Read(request).Outline, withSteel: false);
            return;
        }
        foreach ((int index, BeamDesign design) in reply.Designs.Index())
        {
            Beam beam = BeamCheckAnalysis.Read(BeamDesignAnalysis.CheckOf(design.Section, request)).Beam;
            page.Figure(
                $"Design {index + 1}: {BeamDesignTables.Sentence(design.Labels)}",
                Drawings.Of(page.Wording, beam)
            );
        }
        BeamCheckRequest check = BeamDesignAnalysis.CheckOf(reply.Designs[0].Section, request);
        BeamCheckResponse results = CheckWithWorking(check);
        page.Line("Design 1, checked under each load:");
        BeamTables.Results(page, check, results);
        Illustrate(check, results);
    }

    private static int[] WorstOf(BeamCheckResponse reply) =>
        Report.Worst(reply.Results.Select(result => result.Utilization));

    private BeamCheckResponse CheckWithWorking(BeamCheckRequest request)
    {
        BeamCheckRequest copy = request.Clone();
        copy.Explain = false;
        BeamCheckResponse reply = BeamCheckAnalysis.Run(copy, cancellation);
        int[] worst = WorstOf(reply);
        if (worst.Length == 0)
            return reply;
        copy.Explain = true;
        copy.Loads.Clear();
        copy.Loads.Add(worst.Select(index => request.Loads[index]));
        foreach ((int index, BeamCheckResult explained) in worst.Zip(BeamCheckAnalysis.Run(copy, cancellation).Results))
            reply.Results[index] = explained;
        return reply;
    }

    private void Illustrate(BeamCheckRequest request, BeamCheckResponse reply)
    {
        page.StartWorking();
        if (request.Loads.Count > Report.LoadsExplained)
            page.Line($"Only the {Report.LoadsExplained} worst loads are worked out.");
        page.Line(
            "Where the code lets θ or he be chosen, they are those that give the capacity. Where it computes θ, that differs at the load and at capacity. A demand below 0 counts as 0. The gain is the % that capacity rises for each % that one limit alone is relaxed."
        );
        BeamWorking.Write(page, reply);

        BeamProblem problem = BeamProblem.Read(request.Section, request.Rules, request.Options, rays: 1, new());
        page.Drawing = Drawings.Of(page.Wording, problem.Beam);
        BeamSolver unloaded = problem.CreateSolver();
        foreach (int index in WorstOf(reply).Take(Report.LoadsPlotted))
        {
            BeamLoad load = request.Loads[index];
            BeamActions given = unloaded.AsChecked(load.ToActions());
            if (!unloaded.Carries(given.Axial, turnedOverToo: true))
                continue;
            BeamSurface surface = BeamSurface.AtAxialForce(unloaded, given.Axial, divisions: 1);
            BeamSolver solver = surface.Solver;
            BeamActions alone = surface.Capacities;
            BeamActions across = given is { Torsion: 0, Shear: 0 } ? new(0, 0, 1) : new(0, given.Torsion, given.Shear);
            string conditions =
                (given.Axial == 0 ? "" : " It is at the load's N.")
                + (given.PeakMoment == 0 ? "" : " The peak moment's relief is left out.");
            bool byShear = Math.Abs(across.Shear) / alone.Shear >= Math.Abs(across.Torsion) / alone.Torsion;
            (double, double) Place(BeamLoad at) => (at.MomentKnm, Math.Abs(byShear ? at.ShearKn : at.TorsionKnm));
            Chart chart = Slice(
                new("M, kN·m", byShear ? "V, kN" : "T, kN·m"),
                solver,
                new(alone.Moment, 0, 0),
                across.Scaled(1 / solver.Check(across).Utilization),
                1,
                Place
            );
            page.Figure(
                $"Load {Page.LoadLabel(index, load.Name)}: the capacity with T and V in this load's ratio.{conditions}",
                chart.Load(Place(load).Item1, Place(load).Item2, reply.Results[index].Passes)
            );
        }
    }

    /// <summary>The capacity in the plane of two loads, over some half turns, coloured by what governs.</summary>
    private Chart Slice(
        Chart chart,
        BeamSolver solver,
        BeamActions a,
        BeamActions b,
        double halfTurns,
        Func<BeamLoad, (double, double)> place
    )
    {
        (double, double)? previous = null;
        foreach ((double sin, double cos) in Enumerable.Range(0, 121).Select(i => double.SinCosPi(halfTurns * i / 120)))
        {
            cancellation.ThrowIfCancellationRequested();
            BeamActions ray = new(
                a.Moment * cos + b.Moment * sin,
                a.Torsion * cos + b.Torsion * sin,
                a.Shear * cos + b.Shear * sin
            );
            BeamCapacity capacity = solver.Check(ray);
            (double, double) point = place(ray.Scaled(1 / capacity.Utilization).ToMessage());
            chart.Line(
                [previous ?? point, point],
                Colours[(int)capacity.Governing],
                ((Constraint)capacity.Governing).Words()
            );
            previous = point;
        }
        return chart;
    }
}
