using Google.Protobuf;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Core.Beams;

namespace RcAnalysis.Sweeps.Kinds;

internal abstract class BeamKind : SweepKind
{
    protected static double Microseconds(double rays, BeamOptions? options) =>
        1 + rays * (options?.Solver == Solver.Sqp ? 300 : 0.3);

    /// <summary>
    /// The stirrups are one closed loop along their axis, and a straight leg for each one beyond two.
    /// </summary>
    protected static Quantities QuantitiesOf(Beam beam)
    {
        BeamStirrups stirrups = beam.Stirrups;
        double length =
            2 * (beam.Width - 2 * stirrups.AxisDistance) + stirrups.Legs * (beam.Height - 2 * stirrups.AxisDistance);
        return QuantitiesOf(
            beam.Width * beam.Height,
            beam.Bottom.Area + beam.Top.Area + stirrups.LegArea * length / stirrups.Spacing,
            beam.Width + 2 * beam.Height
        );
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
