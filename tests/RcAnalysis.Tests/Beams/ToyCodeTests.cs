using RcAnalysis.Analyses.Beams;
using RcAnalysis.Core.Beams;

namespace RcAnalysis.Tests.Beams;

/// <summary>
/// A code is nothing but its clauses: one that is defined here gets every solver, the tags and the working.
/// </summary>
public class ToyCodeTests
{
    // z = 495 mm, Ak = 90,000 mm², uk = 1350 mm. A leg carries 250 N/mm, and the chords 600 and 400 kN.
    private static readonly Beam Beam = new()
    {
        Width = 300,
        Height = 600,
        Fck = 30,
        Bottom = new(1200, 50, 500),
        Top = new(800, 50, 500),
        Stirrups = new(50, 100, 35, 500),
    };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Pure_torsion_has_the_closed_form_of_the_plastic_truss(bool sqp)
    {
        BeamCapacity torsion = new BeamSolver(Beam, ToyCode.Rules, new() { UseSqp = sqp }).Check(new(0, 1e6, 0));

        // T = 2Ak·√(qy·2F/uk), so each steel's gain is one half.
        Close(2 * 90_000 * Math.Sqrt(250 * 2 * 400e3 / 1350), 1e6 / torsion.Utilization, 1e-7);
        Close(Math.Sqrt(2 * 400e3 / 1350 / 250), 1 / double.TanPi(torsion.StrutAngleDeg / 180), 1e-6);
        Near(0.5, torsion.GainOf(BeamConstraint.Stirrups), 1e-5);
        Near(0.5, torsion.GainOf(BeamConstraint.TopChord), 1e-5);
        Assert.False(torsion.IsActive(BeamConstraint.BottomChord));
    }

    [Fact]
    public void Both_solvers_give_the_same_tagged_surface()
    {
        BeamCapacity[] Surface(bool sqp)
        {
            BeamSurface surface = new(new(Beam, ToyCode.Rules, new() { UseSqp = sqp }), includeHogging: true);
            Close(600e3 * 495, surface.Capacities.Moment, 1e-7);
            Close(400e3 * 495, surface.HoggingCapacity, 1e-7);
            BeamCapacity[] points = new BeamCapacity[surface.Count];
            surface.Solve(0, new BeamActions[surface.Count], points);
            return points;
        }
        BeamCapacity[] general = Surface(sqp: false);
        foreach ((BeamCapacity point, BeamCapacity crossCheck) in general.Zip(Surface(sqp: true)))
        {
            Close(crossCheck.Utilization, point.Utilization, 1e-6);
            Assert.Equal(crossCheck.Governing, point.Governing);

            // Every constraint is linear in the load, so the gains add up to 1.
            Near(1, Enum.GetValues<BeamConstraint>()[1..].Sum(point.GainOf), 1e-4);
        }
        Assert.Equal(
            [BeamConstraint.Stirrups, BeamConstraint.BottomChord, BeamConstraint.TopChord],
            general.Select(point => point.Governing).Distinct().Order()
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_working_is_the_hand_calculation(bool sqp)
    {
        BeamSolver solver = new(Beam, ToyCode.Rules, new() { UseSqp = sqp, StrutAngleDeg = 45 });
        BeamActions load = new(49.5e6, 9e6, 99e3);
        BeamExplanation explanation = new(solver, load, solver.Check(load));

        // q = 100 + 50 N/mm against 250, and H = (99 + 67.5)/2 kN.
        Assert.Equal(
            [
                ("z", "mm", 495, 495),
                ("Ak", "mm²", 90_000, 90_000),
                ("uk", "mm", 1350, 1350),
                ("θ", "°", 45, 45),
                ("cot θ", "", 1, 1),
                ("q", "kN/m", 150, 250),
                ("H", "kN", 83.25, 138.75),
            ],
            ExplanationMessages
                .Working(explanation)
                .SkipWhile(value => value.Symbol != "z")
                .Select(value =>
                    (value.Symbol, value.Unit, Math.Round(value.AtLoad, 4), Math.Round(value.AtCapacity, 4))
                )
        );
        Close(
            183.25,
            ExplanationMessages
                .Checks(explanation)
                .Single(check => check.Constraint == Constraint.BottomChord)
                .DemandAtLoad,
            1e-9
        );
    }

    [Fact]
    public void What_the_code_lacks_is_refused() =>
        Assert.Throws<ArgumentException>(() => new BeamSolver(Beam, ToyCode.Rules, new() { ShearModelI = true }));
}
