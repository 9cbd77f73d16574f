using RcAnalysis.Analyses.Beams;
using static RcAnalysis.Documents.Reports.Cell;
using static RcAnalysis.Documents.Reports.Page;

namespace RcAnalysis.Documents.Reports;

/// <summary>Each load's check, the worst first, as a checker would work it out.</summary>
internal static class BeamWorking
{
    public static void Write(Page page, BeamCheckResponse reply)
    {
        Calculation? first = null;
        foreach (
            (int index, BeamCheckResult result) in reply
                .Results.Index()
                .Where(item => item.Item.Checks.Count > 0)
                .OrderByDescending(item => item.Item.Utilization)
        )
        {
            Calculation written = Write(page, index, result, first);
            first ??= written;
        }
    }

    private static Calculation Write(Page page, int index, BeamCheckResult result, Calculation? first)
    {
        Calculation calculation = new(page);
        foreach (WorkingValue value in result.Working)
            calculation.Add(value.Symbol, value.Formula, value.AtLoad, value.Unit, Clause(value.Clause, value.Ours));
        calculation.Write($"Load {LoadLabel(index, result.Name)}, worked out at the load", first);

        page.Line($"The checks of load {index + 1}, each with its demand above its resistance:");
        page.Table(
            ["<Constraint", "<Clause", "<Formula", "<Numbers", "Result", "Ratio"],
            result.Checks.SelectMany(check => RowsOf(check, calculation))
        );
        WriteCapacity(page, result);
        return calculation;
    }

    private static Cell[][] RowsOf(ConstraintCheck check, Calculation calculation)
    {
        Cell[] Side(string formula, double value) =>
            [formula, calculation.Numbers(formula, value, check.Unit), calculation.Amount(value, check.Unit)];
        return
        [
            [
                check.Constraint.Words(),
                Clause(check.Clause, check.Ours),
                .. Side(check.DemandFormula, check.DemandAtLoad),
                "",
            ],
            [
                "",
                "",
                .. Side(check.ResistanceFormula, check.ResistanceAtLoad),
                Utilization(check.DemandAtLoad / check.ResistanceAtLoad),
            ],
        ];
    }

    /// <summary>The ratios do not all grow in step with the load, so the utilization is not simply the greatest of them.</summary>
    private static void WriteCapacity(Page page, BeamCheckResult result)
    {
        BeamLoad capacity = result.Capacity;
        string axial = capacity.AxialKn == 0 ? "" : $"N = {Figures(capacity.AxialKn)} kN, ";
        string load =
            $"{axial}M = {Figures(capacity.MomentKnm)} kN·m, T = {Figures(capacity.TorsionKnm)} kN·m, V = {Figures(capacity.ShearKn)} kN";
        page.Line(
            $"The load can be multiplied by {Number(1 / result.Utilization, 3)}, to {load}. So its utilization is {Utilization(result.Utilization)}. At that capacity:"
        );
        page.Table(
            ["<Constraint", "Demand", "Resistance", "<", "Ratio", "Gain"],
            result.Checks.Select(check =>
                (Cell[])
                    [
                        check.Constraint.Words(),
                        Figures(check.Demand).In(check.Unit),
                        Figures(check.Resistance).In(check.Unit),
                        page.UnitName(check.Unit),
                        Number(check.Demand / check.Resistance, 3),
                        Number(result.Gains.Of(check.Constraint), 2),
                    ]
            )
        );
    }
}
