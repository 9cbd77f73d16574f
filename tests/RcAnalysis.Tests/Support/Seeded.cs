using System.Globalization;

namespace RcAnalysis.Tests.Support;

/// <summary>For random cases, in the tests and in the benchmarks' long run.</summary>
internal static class Seeded
{
    /// <summary>Multiplies the number of cases in every seeded test, for a long run.</summary>
    public static readonly int Effort = int.Parse(
        Environment.GetEnvironmentVariable("RCANALYSIS_TEST_EFFORT") ?? "1",
        CultureInfo.InvariantCulture
    );

    public static double Between(this Random random, double least, double most) =>
        least + (most - least) * random.NextDouble();

    public static double LogBetween(this Random random, double least, double most) =>
        least * Math.Pow(most / least, random.NextDouble());

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];
}
