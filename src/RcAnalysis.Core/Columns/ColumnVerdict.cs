using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Columns;

/// <summary>The given load's result, and those of the further checks that the code asks for.</summary>
internal sealed record ColumnVerdict(
    ColumnResult Given,
    Vec3? Totals,
    Vec3 MinimumMoments = default,
    ColumnResult? Envelope = null
)
{
    /// <summary>The sections alone, at the code's least eccentricity.</summary>
    public LeastMoments? LeastEccentricity { get; init; }

    /// <summary>Of the walls that could buckle on their own.</summary>
    public StripResult[] Strips { get; init; } = [];

    /// <summary>Of the column as a whole, without its strips.</summary>
    public ColumnResult Worst
    {
        get
        {
            ColumnResult worse = Envelope?.Utilization > Given.Utilization ? Envelope : Given;
            return LeastEccentricity?.Utilization > worse.Utilization
                ? new(LeastEccentricity.Utilization, false)
                : worse;
        }
    }
}
