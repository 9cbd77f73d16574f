using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Tests.Numerics;

/// <summary>
/// Problems from Hock and Schittkowski, Test Examples for Nonlinear Programming Codes (1981), by their numbers.
/// </summary>
public class SqpTests
{
    private const double Free = double.PositiveInfinity;

    private static void Solves(
        Func<double[], double[]> problem,
        double[] start,
        double optimum,
        double[] at,
        double lower = -Free,
        double upper = Free
    )
    {
        SqpResult result = new Sqp(problem, [.. start.Select(_ => lower)], [.. start.Select(_ => upper)]).Minimize(
            start
        );
        Assert.Equal(SqpOutcome.Converged, result.Outcome);
        Near(optimum, result.Objective, 1e-7 * (1 + Math.Abs(optimum)));
        Assert.All(at.Zip(result.X), pair => Near(pair.First, pair.Second, 1e-4));
    }

    private static double Square(double x) => x * x;

    [Fact]
    public void Problem_1_Rosenbrock() =>
        Solves(x => [100 * Square(x[1] - x[0] * x[0]) + Square(1 - x[0]), -1.5 - x[1]], [-2, 1], 0, [1, 1]);

    [Fact]
    public void Problem_10_from_an_infeasible_start() =>
        Solves(x => [x[0] - x[1], 3 * x[0] * x[0] - 2 * x[0] * x[1] + x[1] * x[1] - 1], [-10, 10], -1, [0, 1]);

    [Fact]
    public void Problem_35_Beale() =>
        Solves(
            x =>
                [
                    9
                        - 8 * x[0]
                        - 6 * x[1]
                        - 4 * x[2]
                        + 2 * x[0] * (x[0] + x[1] + x[2])
                        + 2 * x[1] * x[1]
                        + x[2] * x[2],
                    x[0] + x[1] + 2 * x[2] - 3,
                ],
            [0.5, 0.5, 0.5],
            1.0 / 9,
            [4.0 / 3, 7.0 / 9, 4.0 / 9],
            lower: 0
        );

    [Fact]
    public void Problem_43_Rosen_Suzuki() =>
        Solves(
            x =>
                [
                    x.Sum(Square) + x[2] * x[2] - 5 * x[0] - 5 * x[1] - 21 * x[2] + 7 * x[3],
                    x.Sum(Square) + x[0] - x[1] + x[2] - x[3] - 8,
                    x.Sum(Square) + x[1] * x[1] + x[3] * x[3] - x[0] - x[3] - 10,
                    2 * x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + 2 * x[0] - x[1] - x[3] - 5,
                ],
            [0, 0, 0, 0],
            -44,
            [0, 1, 2, -1]
        );

    [Fact]
    public void Problem_71_whose_equality_binds_as_an_inequality() =>
        Solves(
            x => [x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2], 25 - x[0] * x[1] * x[2] * x[3], x.Sum(Square) - 40],
            [1, 5, 5, 1],
            17.0140173,
            [1, 4.7429994, 3.8211503, 1.3794082],
            1,
            5
        );

    [Fact]
    public void Contradictory_constraints_are_reported() =>
        Assert.Equal(
            SqpOutcome.Infeasible,
            new Sqp(x => [x[0], 2 - x[0], x[0] - 1], [-Free], [Free]).Minimize([0]).Outcome
        );
}
