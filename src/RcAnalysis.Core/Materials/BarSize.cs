using System.Globalization;

namespace RcAnalysis.Core.Materials;

/// <summary>A country's series of bars, numbered as in the contract.</summary>
internal enum BarSeries
{
    Brazilian = 1,
    European = 2,
    American = 3,
}

/// <summary>A size of bar.</summary>
/// <param name="Diameter">Of a round bar with its area, mm.</param>
/// <param name="Number">An American bar's number; otherwise 0.</param>
internal readonly record struct BarSize(double Diameter, int Number = 0)
{
    public const double Inch = 25.4;

    private const int FirstNumber = 3;

    /// <summary>ASTM A615's nominal areas from #3 on, in².</summary>
    private static readonly double[] AmericanAreas = [0.11, 0.20, 0.31, 0.44, 0.60, 0.79, 1.00, 1.27, 1.56];

    /// <summary>Every size of that standard. Designs leave out the last two, which are for columns.</summary>
    public static BarSize[] American { get; } =
    [.. AllOf(BarSeries.American), OfArea(2.25 * Inch * Inch, 14), OfArea(4 * Inch * Inch, 18)];

    public double Area => Math.PI * Diameter * Diameter / 4;

    public string Name => Number > 0 ? $"#{Number}" : string.Create(CultureInfo.InvariantCulture, $"φ{Diameter:0.##}");

    /// <summary>With its number, if it is exactly an American bar.</summary>
    public static BarSize Of(double diameter) =>
        American.FirstOrDefault(size => size.Diameter == diameter, new(diameter));

    public static BarSize[] AllOf(BarSeries series) =>
        series switch
        {
            BarSeries.Brazilian => [new(5), new(6.3), new(8), new(10), new(12.5), new(16), new(20), new(25), new(32)],
            BarSeries.European => [new(6), new(8), new(10), new(12), new(14), new(16), new(20), new(25), new(32)],
            _ => [.. AmericanAreas.Select((area, i) => OfArea(area * Inch * Inch, FirstNumber + i))],
        };

    private static BarSize OfArea(double area, int number) => new(Math.Round(Math.Sqrt(4 * area / Math.PI), 4), number);
}
