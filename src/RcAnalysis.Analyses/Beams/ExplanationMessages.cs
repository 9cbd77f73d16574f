using RcAnalysis.Core.Beams;
using WorkingValue = RcAnalysis.V1.WorkingValue;

namespace RcAnalysis.Analyses.Beams;

/// <summary>What `explain` adds to a result, in the contract's units.</summary>
internal static class ExplanationMessages
{
    public static IEnumerable<ConstraintCheck> Checks(BeamExplanation explanation) =>
        explanation
            .Constraints()
            .Select(check =>
            {
                (string unit, double size) = UnitOf(check.Text.Measure);
                return new ConstraintCheck
                {
                    Constraint = (Constraint)check.Constraint,
                    Clause = check.Text.Clause,
                    Ours = check.Text.IsOurs,
                    DemandFormula = check.Text.Demand,
                    ResistanceFormula = check.Text.Resistance,
                    Demand = check.AtCapacity.Demand / size,
                    Resistance = check.AtCapacity.Resistance / size,
                    DemandAtLoad = check.AtLoad.Demand / size,
                    ResistanceAtLoad = check.AtLoad.Resistance / size,
                    Unit = unit,
                };
            });

    public static IEnumerable<WorkingValue> Working(BeamExplanation explanation) =>
        explanation
            .Values()
            .Select(value =>
            {
                (string unit, double size) = UnitOf(value.AtLoad.Measure);
                return new WorkingValue
                {
                    Symbol = value.AtLoad.Symbol,
                    Formula = value.AtLoad.Formula,
                    Clause = value.AtLoad.Clause,
                    Ours = explanation.IsOurs(value.AtLoad.Symbol),
                    AtLoad = value.AtLoad.Value / size,
                    AtCapacity = value.AtCapacity.Value / size,
                    Unit = unit,
                };
            });

    /// <summary>With its size in N and mm.</summary>
    private static (string Name, double Size) UnitOf(Measure measure) =>
        measure switch
        {
            Measure.Ratio => ("", 1),
            Measure.Length => ("mm", 1),
            Measure.Area => ("mm²", 1),
            Measure.Stress => ("MPa", 1),
            Measure.Force => ("kN", Units.Kn),
            Measure.Moment => ("kN·m", Units.Knm),
            Measure.ForcePerLength => ("kN/m", 1),
            Measure.AreaPerLength => ("mm²/m", 1e-3),
            Measure.Degrees => ("°", 1),
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };
}
