using Google.Protobuf;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Core.Beams;

namespace RcAnalysis.Sweeps.Kinds;

internal abstract class BeamKind : SweepKind
{
    protected static double Microseconds(double rays, BeamOptions? options) =>
        1 + rays * (options?.Solver == Solver.Sqp ? 300 : 0.3);

    /// <summary>Formwork is every face but the top, the void's too.</summary>
    protected static Quantities QuantitiesOf(Beam beam)
    {
        double topOverhang = (beam.TopFlange?.Width ?? beam.Width) - beam.Width;
        double bottomOverhang = (beam.BottomFlange?.Width ?? beam.Width) - beam.Width;
        double formwork = beam.Width + 2 * beam.Height + topOverhang + 2 * bottomOverhang;
        if (beam.Hollow is { } box)
            formwork += 2 * (beam.Width - 2 * box.Web) + 2 * (beam.Height - box.Top - box.Bottom);
        return QuantitiesOf(new BeamOutline(beam, hogging: false).Area, beam.SteelPerLength, formwork);
    }
}

internal sealed class BeamCheckKind : BeamKind
{
    public override CaseWeight Weigh(IMessage request) =>
        new(Microseconds(((BeamCheckRequest)request).Loads.Count, ((BeamCheckRequest)request).Options));

    public override SweepResult Solve(IMessage request, CancellationToken cancellation)
    {
        BeamCheckRequest check = (BeamCheckRequest)request;
        BeamProblem problem = BeamCheckAnalysis.Read(check);
        SweepResult result = BeamCheckAnalysis.Verdict(check, problem, cancellation);
        result.Quantities = QuantitiesOf(problem.Beam);
        return result;
    }
}

internal sealed class BeamSurfaceKind : BeamKind
{
    private const int PointBytes = 200;

    public override CaseWeight Weigh(IMessage request)
    {
        BeamSurfaceRequest surface = (BeamSurfaceRequest)request;
        double divisions = surface.HasStepDeg && surface.StepDeg > 0 ? 90 / surface.StepDeg : 15;
        double points = (divisions + 1) * ((surface.IncludeHogging ? 2 : 1) * divisions + 1);
        return new(Microseconds(points, surface.Options), CaseWeight.PlainResultBytes + points * PointBytes);
    }

    public override SweepResult Solve(IMessage request, CancellationToken cancellation)
    {
        BeamSurfaceAnalysis analysis = BeamSurfaceAnalysis.Read((BeamSurfaceRequest)request);
        BeamSurfaceResponse[] parts = [.. analysis.Stream(cancellation)];
        return new()
        {
            Capacities = parts[0].Summary.Capacities,
            Points = { parts.SelectMany(part => part.Points) },
            Quantities = QuantitiesOf(analysis.Problem.Beam),
            Findings = { RulesOf(parts[0].Summary.Findings) },
        };
    }
}

internal sealed class BeamDesignKind : BeamKind
{
    public override CaseWeight Weigh(IMessage request) => new(3000 + 10.0 * ((BeamDesignRequest)request).Loads.Count);

    public override SweepResult Solve(IMessage request, CancellationToken cancellation)
    {
        (SweepResult result, Beam? beam) = BeamDesignAnalysis.Lightest((BeamDesignRequest)request, cancellation);
        if (beam is not null)
            result.Quantities = QuantitiesOf(beam);
        return result;
    }
}
