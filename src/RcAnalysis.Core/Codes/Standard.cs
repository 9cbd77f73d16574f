using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Sections;
using RcAnalysis.Core.Service;

namespace RcAnalysis.Core.Codes;

/// <summary>A code's own γc, γs and αcc.</summary>
internal sealed record PartialFactors(double GammaC, double GammaS, double AlphaCc);

/// <summary>
/// One edition of a design code, as its folder presents it. An analysis that it lacks is null, and is refused.
/// </summary>
/// <param name="Code">Its number in the contract.</param>
/// <param name="Family">What its editions share, such as "NBR 6118".</param>
/// <param name="Name">With the edition.</param>
internal sealed record Standard(DesignCode Code, string Family, string Name)
{
    /// <summary>Null for a code that factors resistances instead.</summary>
    public PartialFactors? Factors { get; init; }

    public IBeamCode? Beams { get; init; }

    public ISectionCode? Sections { get; init; }

    public IColumnCode? Columns { get; init; }

    public IServiceCode? Service { get; init; }
}
