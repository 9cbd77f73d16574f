using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Beams.Design;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Tests.Beams;

/// <summary>Outlines and loads for a design, from lightly loaded to beyond what any steel carries.</summary>
internal static class RandomBrief
{
    public static DesignBrief Create(int seed, int loads, double greatestWidth = 600, double greatestHeight = 1200)
    {
        Random random = new(seed);
        bool isBox = random.Next(8) == 0;
        double b = 10 * Math.Round(random.LogBetween(isBox ? 0.75 * greatestWidth : 180, greatestWidth) / 10);
        double h = 10 * Math.Round(random.LogBetween(Math.Max(300, 0.8 * b), greatestHeight) / 10);
        double fck = random.Pick(20, 25, 30, 35, 40, 50);
        DesignRules rules = new(Enum.GetValues<DesignCode>()[seed % 7]);
        double fyk = rules.Standard.Factors is null ? 420 : 500;
        Beam outline = new()
        {
            Width = b,
            Height = h,
            Fck = fck,
            SteelModulus = rules.Standard.Beams!.SteelModulus,
            Bottom = new(1, 40, fyk),
            Top = new(1, 40, fyk),
            Stirrups = new(1, 100, 30, fyk),
            TopFlange = random.Next(3) == 0 ? new(b * random.Pick(2, 3, 5), random.Pick(80, 100, 120)) : null,
            Hollow = isBox ? new(0.3 * b, 0.2 * h, 0.2 * h) : null,
        };

        double moment = fck * b * h * h * random.LogBetween(0.01, 0.13);
        double shear = fck * outline.WebWidth * h * random.LogBetween(0.008, 0.08);
        double torsion = fck * b * b * h * random.Pick(0, random.LogBetween(0.001, 0.02));
        double hogging = random.Pick(0, 0.5, 1);
        double axial = fck * b * h * random.Pick(0, 0, 0.05, -0.02);
        bool hasPeak = random.Next(4) == 0;
        BeamActions Load()
        {
            double share = random.Between(-hogging, 1);
            return new(moment * share, torsion * random.NextDouble(), shear * random.NextDouble())
            {
                Axial = axial * random.NextDouble(),
                PeakMoment = hasPeak ? moment * (share < 0 ? hogging : 1) : 0,
            };
        }
        TrussChoices choices = rules.Standard.Beams.Choices;
        return new()
        {
            Outline = outline,
            Cover = random.Pick(25, 30, 40),
            Rules = rules,
            Options = new()
            {
                CountCompressedBars = random.Next(4) == 0,
                StrutAngleDeg = choices.StrutAngleDeg is not null && random.Next(6) == 0 ? 45 : null,
                NeglectSmallTorsion = choices.SmallTorsion && random.Next(4) == 0,
            },
            Catalogue = BarStock.Of(rules.Standard.Beams.Bars),
            Loads = [.. Enumerable.Range(0, loads).Select(_ => Load())],
        };
    }
}
