using RcAnalysis.Core.Materials;

namespace RcAnalysis.Core.Beams.Design;

/// <summary>What a design may choose from.</summary>
internal sealed record BarStock(BarSize[] Bars, BarSize[] Stirrups)
{
    /// <summary>Between a stirrup's legs, and between side bars, mm.</summary>
    public const double LeastPitch = 100;

    public double SpacingStep { get; init; } = Stirrups[0].Number > 0 ? BarSize.Inch : 10;

    public double LeastSpacing { get; init; } = 50;

    public int MostLayers { get; init; } = 2;

    /// <summary>Stirrups go up to 16 mm or #5, and other bars start at 8 mm or #4.</summary>
    public static BarStock Of(BarSeries series)
    {
        BarSize[] all = BarSize.AllOf(series);
        double leastBar = series == BarSeries.American ? 12 : 8;
        return new([.. all.Where(bar => bar.Diameter >= leastBar)], [.. all.Where(bar => bar.Diameter <= 16)]);
    }
}
