using System.Globalization;
using CsvHelper;
using MathNet.Numerics.Statistics;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Benchmarks;

/// <summary>
/// Test over prediction for beams that failed in pure torsion. docs/validation.md gives the file's source and its
/// columns.
/// </summary>
internal static class TorsionTests
{
    // The file gives forces, not areas, so any strength and spacing serve that no code caps.
    private const double Fy = 420;
    private const double Spacing = 100;
    private const double StirrupToCornerBar = 13;

    private static readonly (string Name, DesignCode Code, double GreatestFc)[] Codes =
    [
        ("NBR 6118:2014", DesignCode.Nbr2014, 90),
        ("AASHTO LRFD 2014", DesignCode.Aashto2014, 105),
        ("AASHTO LRFD 2020", DesignCode.Aashto2020, 105),
        ("ACI 318-19", DesignCode.Aci2019, 105),
        ("Eurocode 2", DesignCode.Eurocode2004, 90),
    ];

    public static void Run(string path)
    {
        List<(Beam Beam, BeamActions Load)> tests = Read(path);
        Header("Test over prediction", "Tests", "Nominal: mean", "Variation", "Lowest", "Design: lowest", "Below 1");
        foreach ((string name, DesignCode code, double greatestFc) in Codes)
        {
            double[] Ratios(bool nominal) =>
                [
                    .. tests
                        .Where(test => test.Beam.Fck <= greatestFc)
                        .Select(test => new BeamSolver(test.Beam, new(code, nominal)).Check(test.Load).Utilization),
                ];
            double[] nominal = Ratios(nominal: true);
            double[] design = Ratios(nominal: false);
            Row(
                name,
                $"{nominal.Length}",
                $"{nominal.Mean():F2}",
                $"{100 * nominal.StandardDeviation() / nominal.Mean():F0} %",
                $"{nominal.Min():F2}",
                $"{design.Min():F2}",
                $"{design.Count(ratio => ratio < 1)}"
            );
        }
    }

    private static List<(Beam Beam, BeamActions Load)> Read(string path)
    {
        using CsvReader csv = new(new StreamReader(path), CultureInfo.InvariantCulture);
        csv.Read();
        csv.ReadHeader();
        List<(Beam, BeamActions)> tests = [];
        while (csv.Read())
        {
            double width = csv.GetField<double>("width_mm");
            double height = csv.GetField<double>("height_mm");
            double stirrupAxis = (width - csv.GetField<double>("x1_mm") + height - csv.GetField<double>("y1_mm")) / 4;
            BeamChord chord = new(
                1e3 * csv.GetField<double>("al_fy_kn") / Fy / 2,
                stirrupAxis + StirrupToCornerBar,
                Fy
            );
            Beam beam = new()
            {
                Width = width,
                Height = height,
                Bottom = chord,
                Top = chord,
                Stirrups = new(csv.GetField<double>("at_fy_s_n_per_mm") * Spacing / Fy, Spacing, stirrupAxis, Fy),
                Fck = csv.GetField<double>("fc_mpa"),
            };
            tests.Add((beam, new(0, 1e6 * csv.GetField<double>("torsion_knm"), 0)));
        }
        return tests;
    }
}
