using RcAnalysis.Core.Codes.Aashto;
using RcAnalysis.Core.Codes.Aci318;
using RcAnalysis.Core.Codes.Eurocode2;
using RcAnalysis.Core.Codes.Nbr6118;
using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Codes;

/// <summary>A design code, in one edition.</summary>
public enum DesignCode
{
    /// <summary>ABNT NBR 6118:2014.</summary>
    Nbr2014 = 1,

    /// <summary>ABNT NBR 6118:2023, with its 2026 amendment.</summary>
    Nbr2023 = 2,

    /// <summary>AASHTO LRFD Bridge Design Specifications, 2014. Beams and sections.</summary>
    Aashto2014 = 3,

    /// <summary>EN 1992-1-1:2004.</summary>
    Eurocode2004 = 4,

    /// <summary>ACI 318-19, with the constants of its printing in inches and pounds.</summary>
    Aci2019 = 5,

    /// <summary>ACI 318M-19, the metric printing.</summary>
    AciMetric2019 = 6,

    /// <summary>AASHTO LRFD Bridge Design Specifications, 2020. Beams and sections.</summary>
    Aashto2020 = 7,
}

/// <summary>A code with its safety factors resolved.</summary>
public sealed record DesignRules
{
    /// <summary>Takes the code's factors, or 1 on the nominal basis, wherever one is not given.</summary>
    /// <param name="code">The code and edition.</param>
    /// <param name="nominal">Whether every γ and φ is 1, for comparison with tests. αcc is kept.</param>
    /// <param name="gammaC">Overrides γc. AASHTO and ACI have none.</param>
    /// <param name="gammaS">Overrides γs. AASHTO and ACI have none.</param>
    /// <param name="alphaCc">Overrides αcc. AASHTO and ACI have none.</param>
    public DesignRules(
        DesignCode code,
        bool nominal = false,
        double? gammaC = null,
        double? gammaS = null,
        double? alphaCc = null
    )
        : this(Find(code) ?? throw new ArgumentException("Unknown design code."), nominal, gammaC, gammaS, alphaCc) { }

    internal DesignRules(
        Standard standard,
        bool nominal = false,
        double? gammaC = null,
        double? gammaS = null,
        double? alphaCc = null
    )
    {
        Require.That(
            standard.Factors is not null || (gammaC ?? gammaS ?? alphaCc) is null,
            "This code has no material factors."
        );
        Standard = standard;
        IsNominal = nominal;
        PartialFactors? applied = nominal ? null : standard.Factors;
        GammaC = Require.Positive(gammaC ?? applied?.GammaC ?? 1, nameof(gammaC));
        GammaS = Require.Positive(gammaS ?? applied?.GammaS ?? 1, nameof(gammaS));
        AlphaCc = Require.Positive(alphaCc ?? standard.Factors?.AlphaCc ?? 1, nameof(alphaCc));
    }

    /// <summary>The code and edition.</summary>
    public DesignCode Code => Standard.Code;

    /// <summary>Whether safety factors are left out.</summary>
    public bool IsNominal { get; }

    /// <summary>The partial factor of concrete.</summary>
    public double GammaC { get; }

    /// <summary>The partial factor of steel.</summary>
    public double GammaS { get; }

    /// <summary>The factor on concrete strength for sustained load.</summary>
    public double AlphaCc { get; }

    /// <summary>The one list of codes, in the order of menus: each family's newest edition first.</summary>
    internal static Standard[] Standards { get; } =
    [
        Nbr.Edition2023,
        Nbr.Edition2014,
        AashtoLrfd.Edition2020,
        AashtoLrfd.Edition2014,
        Eurocode.Edition2004,
        Aci.Edition2019,
        Aci.MetricEdition2019,
    ];

    internal Standard Standard { get; }

    internal ISectionCode Sections =>
        Standard.Sections ?? throw new ArgumentException($"{Standard.Name} is not covered for sections.");

    internal IColumnCode Columns =>
        Standard.Columns ?? throw new ArgumentException($"{Standard.Name} is not covered for columns.");

    internal static Standard? Find(DesignCode code)
    {
        foreach (Standard standard in Standards)
        {
            if (standard.Code == code)
                return standard;
        }
        return null;
    }

    /// <summary>The peak of the code's own laws for concrete.</summary>
    internal double PeakStress(double fck) => Sections.PeakStress(fck, GammaC, AlphaCc);
}
