using System.Globalization;
using RcAnalysis.Analyses.Beams;

namespace RcAnalysis.Tests.Beams;

public class LaboratoryBeamTests
{
    private static BeamCheckRequest[] Requests() =>
        [.. Directory.GetFiles(ExamplePath("beams/laboratory"), "*.json").Select(Example<BeamCheckRequest>)];

    [Theory]
    [InlineData(Code.Nbr61182014, Formulation.Research, 1.778, 0.163, 1.190)]
    [InlineData(Code.Nbr61182014, Formulation.Code, 1.763, 0.180, 1.190)]
    [InlineData(Code.AashtoLrfd2014, Formulation.Research, 1.350, 0.127, 1.083)]
    [InlineData(Code.AashtoLrfd2014, Formulation.Code, 1.543, 0.182, 1.133)]
    [InlineData(Code.AashtoLrfd2020, Formulation.Code, 1.359, 0.164, 0.939)]
    [InlineData(Code.Aci31819, Formulation.Code, 1.768, 0.162, 1.217)]
    [InlineData(Code.Ec22004, Formulation.Code, 1.735, 0.211, 1.082)]
    public void Test_over_prediction_has_the_known_statistics(
        Code code,
        Formulation formulation,
        double mean,
        double variation,
        double lowest
    )
    {
        double[] ratios =
        [
            .. Requests()
                .SelectMany(request =>
                {
                    (request.Rules.Code, request.Options.Formulation) = (code, formulation);
                    return BeamCheckAnalysis.Run(request, Token).Results.Select(result => result.Utilization);
                }),
        ];
        Assert.Equal(19, ratios.Length);
        Near(mean, Statistics(ratios).Mean, 5e-4);
        Near(variation, Statistics(ratios).Variation, 5e-4);
        Near(lowest, ratios.Min(), 5e-4);
    }

    [Fact]
    public void The_examples_hold_the_published_table()
    {
        Dictionary<string, double[]> examples = Requests()
            .SelectMany(request => request.Loads, (request, load) => (s: request.Section, load))
            .ToDictionary(
                t => t.load.Name,
                t =>
                    new[]
                    {
                        t.s.WidthMm,
                        t.s.HeightMm,
                        t.s.HeightMm - t.s.Bottom.AxisDistanceMm,
                        t.s.CornerAxisDistanceMm,
                        t.s.Stirrups.AxisDistanceMm,
                        t.s.Bottom.AreaMm2,
                        t.s.Top.AreaMm2,
                        t.s.Stirrups.LegAreaMm2,
                        t.s.Stirrups.SpacingMm,
                        t.s.Concrete.FckMpa,
                        t.s.Steel.FykMpa,
                        t.s.Stirrups.FykMpa,
                        t.s.Concrete.AggregateMm,
                        t.load.MomentKnm,
                        t.load.TorsionKnm,
                        t.load.ShearKn,
                    }
            );
        foreach (string[] row in File.ReadLines(DataPath("beam-tests.csv")).Skip(1).Select(line => line.Split(',')))
        {
            Assert.Equal(
                row[1..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)),
                examples[row[0]].Select(value => Math.Round(value, 6))
            );
        }
    }
}
