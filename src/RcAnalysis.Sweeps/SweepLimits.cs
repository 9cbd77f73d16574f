namespace RcAnalysis.Sweeps;

/// <summary>
/// How many unfinished sweeps one caller may have, and how long an ended one is kept; for ever when null.
/// </summary>
internal sealed record SweepLimits(int MostQueued, TimeSpan? Retention);
