using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Core.Sections;

/// <summary>What sections need of a design code.</summary>
internal interface ISectionCode : IMaterialCode
{
    SectionClauses Clauses { get; }

    /// <summary>
    /// The least of all the bars of a column, whose greatest compression would yield <paramref name="steelForAxial"/>.
    /// </summary>
    ClauseLimit LeastColumnSteel(double area, double steelForAxial);

    ClauseLimit MostColumnSteel(double area);

    /// <summary>The least of all the bars of a beam.</summary>
    ClauseLimit LeastBeamSteel(double area);

    ClauseLimit MostBeamSteel(double area);

    ClauseLimit LeastStretchedSteel(DesignRules rules, double fck, double area, in StretchedSide side);

    /// <summary>The greatest x/d of a beam; null where the code sets none.</summary>
    ClauseLimit? DuctileDepthRatio(double fck) => null;

    /// <summary>Of a column with this overall depth.</summary>
    double LeastEccentricity(double depth);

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
