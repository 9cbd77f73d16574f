using RcAnalysis.Core.Columns;

namespace RcAnalysis.Core.Codes.Aci318;

/// <summary>ACI 318's rules for isolated columns.</summary>
internal sealed class AciColumns(Aci aci) : IColumnCode
{
    public IReadOnlyList<MethodRange> Methods { get; } =
    [
        new(ColumnMethod.MomentMagnifier, "6.6.4", MethodSections.Constant) { TakesCreep = false },
        new(ColumnMethod.General, "6.8") { IsForDesign = false },
    ];

    public ColumnClauses Clauses { get; } =
        new(Shear: "22.5", Creep: "6.6.4.4.4", MinimumMoments: "6.6.4.5.4", Walls: "11.5");

    public ColumnVerdict Run(ColumnCheck check, CancellationToken cancellation)
    {
        ColumnResult result =
            check.Method == ColumnMethod.General
                ? check.CreateGeneralMethod(cancellation).Analyze(check.Load)
                : new AciMomentMagnifier(aci, check).Analyze(cancellation);
        return new(result, result.Totals);
    }

    public void FindBreaches(ColumnCheck check, List<RuleBreach> found)
    {
        if (check.Method == ColumnMethod.MomentMagnifier)
            found.AtMost(
                DetailingRule.MomentMagnifier,
                "6.2.5.3",
                new AciMomentMagnifier(aci, check).GreatestMagnifier,
                1.4
            );
        if (!check.Rules.IsNominal)
            Wall.FindUnchecked(check.Column, Clauses.Walls, found);
    }
}
