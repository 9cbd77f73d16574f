using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

internal readonly record struct Sides(double Demand, double Resistance);

/// <summary>One constraint, by the branch that is most used at capacity.</summary>
internal readonly record struct ExplainedConstraint(
    BeamConstraint Constraint,
    BranchText Text,
    Sides AtLoad,
    Sides AtCapacity
);

/// <summary>
/// A check as a checker would work it out: the code's own definition run again, on the truss that the check chose.
/// </summary>
internal readonly struct BeamExplanation(BeamSolver solver, BeamActions load, BeamCapacity capacity)
{
    public IEnumerable<ExplainedConstraint> Constraints()
    {
        Truss truss = solver.TrussFor(load);
        TrussState<Scalar> atLoad = Evaluate(truss, 1, default);
        TrussState<Scalar> atCapacity = Evaluate(truss, 1 / capacity.Utilization, default);
        return Enumerable
            .Range(0, truss.BranchCount)
            .GroupBy(truss.ConstraintOf, (_, branches) =>
                branches.MaxBy(branch => atCapacity.Utilization(branch).Value)
            )
            .OrderBy(truss.ConstraintOf)
            .Select(branch => new ExplainedConstraint(
                truss.ConstraintOf(branch),
                truss.Describe(branch),
                SidesOf(atLoad, branch),
                SidesOf(atCapacity, branch)
            ));
    }

    /// <summary>
    /// In the order in which they are computed. A definition has no branches on the load, so both runs name the same
    /// values.
    /// </summary>
    public IEnumerable<(WorkingValue AtLoad, WorkingValue AtCapacity)> Values() =>
        Record(1).Zip(Record(1 / capacity.Utilization));

    public bool IsOurs(string symbol) =>
        Chords.OwnSymbols.Contains(symbol) || solver.Rules.Standard.Beams!.OwnSymbols.Contains(symbol);

    private static Sides SidesOf(in TrussState<Scalar> state, int branch) =>
        new(Math.Max(state.Demand[branch].Value, 0), state.Resistance[branch].Value);

    private List<WorkingValue> Record(double factor)
    {
        List<WorkingValue> values = [];
        Recorder working = new(values);
        Truss truss = solver.CreateTruss(solver.TrussFor(load).Beam, working);
        Evaluate(truss, factor, working);
        IEnumerable<string> sides = Enumerable
            .Range(0, truss.BranchCount)
            .Select(truss.Describe)
            .Select(text => $"{text.Demand} {text.Resistance}");
        return
        [
            .. Givens
                .UsedBy(
                    [.. sides, .. values.Select(value => value.Formula)],
                    truss.Beam,
                    solver.Rules,
                    solver.RayOf(load).Scaled(factor)
                )
                .ExceptBy(values.Select(value => value.Symbol), given => given.Symbol),
            .. values,
        ];
    }

    private TrussState<Scalar> Evaluate(Truss truss, double factor, Recorder working)
    {
        TrussState<Scalar> state = default;
        truss.Record(solver.RayOf(load).Scaled(factor), capacity.FreeX, capacity.FreeY, ref state, working);
        return state;
    }
}
