using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Core.Sections;

/// <summary>What sections need of a design code.</summary>
internal interface ISectionCode : IMaterialCode
{
    SectionClauses Clauses { get; }

    /// <summary>The least of all the bars of a column.</summary>
    ClauseLimit LeastColumnSteel(in ColumnSteelBasis column);

    ClauseLimit MostColumnSteel(double area);

    /// <summary>The least of all the bars of a beam.</summary>
    ClauseLimit LeastBeamSteel(double area);

    ClauseLimit MostBeamSteel(double area);

    ClauseLimit LeastStretchedSteel(DesignRules rules, double fck, double area, in StretchedSide side);

    /// <summary>The greatest x/d of a beam; null where the code sets none.</summary>
    ClauseLimit? DuctileDepthRatio(double fck) => null;

    /// <summary>The least stretch of a beam's steel at its capacity; null where the code sets none.</summary>
    ClauseLimit? DuctileSteelStrain(double yieldStrain) => null;

    /// <summary>Of a column with this overall depth. 0 where a cap on N stands for it.</summary>
    double LeastEccentricity(double depth) => 0;

    /// <summary>The code's name for the kind of ultimate plane; empty where it has none.</summary>
    string DomainOf(in StrainSummary strains, StrainLimit limit) => "";
}

/// <summary>The numbers of the clauses that the mechanics cite.</summary>
internal sealed record SectionClauses(
    string UltimateState,
    string ConcreteFactor,
    string BarSpacing,
    string Prestress,
    string LeastEccentricity
);

/// <summary>What a column's least steel depends on.</summary>
/// <param name="Area">Gross.</param>
/// <param name="SteelForAxial">The area that its greatest compression would yield.</param>
/// <param name="StrengthRatio">fck over the bars' yield stress.</param>
internal readonly record struct ColumnSteelBasis(double Area, double SteelForAxial, double StrengthRatio);
