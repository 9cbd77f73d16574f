namespace RcAnalysis.Core.Codes;

/// <summary>A design code, in one edition.</summary>
public enum DesignCode
{
    /// <summary>ABNT NBR 6118:2014.</summary>
    Nbr2014 = 1,

    /// <summary>ABNT NBR 6118:2023, with its 2026 amendment.</summary>
    Nbr2023 = 2,

    /// <summary>AASHTO LRFD Bridge Design Specifications, 2014. Beams only.</summary>
    Aashto2014 = 3,

    /// <summary>EN 1992-1-1:2004. Sections and columns only.</summary>
    Eurocode2004 = 4,
}

/// <summary>A code with its safety factors resolved.</summary>
public sealed record DesignRules
{
    /// <summary>Takes the code's factors, or 1 on the nominal basis, wherever one is not given.</summary>
    /// <param name="code">The code and edition.</param>
    /// <param name="nominal">Whether every γ and φ is 1, for comparison with tests. αcc is kept.</param>
    /// <param name="gammaC">Overrides γc. AASHTO has none.</param>
    /// <param name="gammaS">Overrides γs. AASHTO has none.</param>
    /// <param name="alphaCc">Overrides αcc. AASHTO has none.</param>
    public DesignRules(DesignCode code, bool nominal = false, double? gammaC = null, double? gammaS = null, double? alphaCc = null)
    {
        Require.That(code is >= DesignCode.Nbr2014 and <= DesignCode.Eurocode2004, "Unknown design code.");
        Require.That(code != DesignCode.Aashto2014 || (gammaC ?? gammaS ?? alphaCc) is null, "AASHTO has no material factors.");
        Code = code;
        IsNominal = nominal;
        bool factored = !nominal && code != DesignCode.Aashto2014;
        GammaC = Require.Positive(gammaC ?? (!factored ? 1 : IsNbr ? 1.4 : 1.5), nameof(gammaC));
        GammaS = Require.Positive(gammaS ?? (factored ? 1.15 : 1), nameof(gammaS));
        AlphaCc = Require.Positive(alphaCc ?? (IsNbr ? 0.85 : 1), nameof(alphaCc));
    }

    /// <summary>The code and edition.</summary>
    public DesignCode Code { get; }

    /// <summary>Whether safety factors are left out.</summary>
    public bool IsNominal { get; }

    /// <summary>The partial factor of concrete.</summary>
    public double GammaC { get; }

    /// <summary>The partial factor of steel.</summary>
    public double GammaS { get; }

    /// <summary>The factor on concrete strength for sustained load.</summary>
    public double AlphaCc { get; }

    internal bool IsNbr => Code is DesignCode.Nbr2014 or DesignCode.Nbr2023;
}
