using RcAnalysis.Core.Beams;

namespace RcAnalysis.Core.Codes.Eurocode2;

/// <summary>Eurocode 2 for beams: its clauses that no load changes, and its detailing rules.</summary>
internal sealed class EurocodeBeams : IBeamCode
{
    public double GreatestFck => 90;

    public double SteelModulus => Eurocode.Es;

    /// <summary>6.2.3(2): cot θ from 1 to 2.5.</summary>
    public TrussChoices Choices { get; } = new() { StrutAngleDeg = (21.8, 45), AngleRounding = 0.01 };

    /// <summary>3.1.7(3): the block's stress, over fcd.</summary>
    public static double η(double fck) => 1 - Math.Max(fck - 50, 0) / 200;

    /// <summary>3.1.7(3): the block's depth, over x.</summary>
    public static double λ(double fck) => 0.8 - Math.Max(fck - 50, 0) / 400;

    /// <summary>6.2.2(6): the strength of cracked concrete, over fcd.</summary>
    public static double ν(double fck) => 0.6 * (1 - fck / 250);

    /// <summary>6.3.2(1): the effective wall.</summary>
    public static double Tef(Beam beam) =>
        Math.Min(Math.Max(beam.AreaOverPerimeter, 2 * beam.Corner), Math.Min(beam.Width, beam.Height) / 2);

    public static void CheckSection(BentBeam bent, List<RuleBreach> found)
    {
        Beam beam = bent.Beam;
        found.AtLeast(
            DetailingRule.MinimumStirrups,
            "9.2.2(5)",
            beam.StirrupRatio,
            0.08 * Math.Sqrt(beam.Fck) / beam.Stirrups.Fyk
        );
        found.AtMost(
            DetailingRule.MaximumChordSteel,
            "9.2.1.1(3)",
            Math.Max(beam.Bottom.Area, beam.Top.Area),
            0.04 * bent.Outline.Area
        );
        BeamDetailing.CheckFit(beam, "8.2(2)", Math.Max(20, beam.Aggregate + 5), 1, found);

        // The spacing is ours: the standard ties it to crack control.
        if (beam.Height >= 1000)
            found.AtMost(DetailingRule.SkinBarSpacing, "7.3.3(3)†", BeamDetailing.SideSpacing(beam), 300);
    }

    public static void CheckLoad(BentBeam bent, DesignRules rules, BeamActions load, List<RuleBreach> found)
    {
        Beam beam = bent.Beam;
        double d = bent.Depth;
        found.AtMost(DetailingRule.StirrupSpacing, "9.2.2(6)", beam.Stirrups.Spacing, 0.75 * d);
        BeamDetailing.CheckLegs(beam, "9.2.2(8)", Math.Min(0.75 * d, 600), found);
        found.AtLeast(
            bent.LeastSteelRule,
            "9.2.1.1(1)",
            bent.Stretched.Area,
            Eurocode.AsMin(beam.Fck, bent.Stretched.Fyk, beam.WebWidth, d)
        );
        if (!BeamDetailing.IsTwisted(beam, rules, load))
            return;
        double u = 2 * (beam.Width + beam.Height);
        found.AtMost(
            DetailingRule.StirrupSpacingInTorsion,
            "9.2.3(3)",
            beam.Stirrups.Spacing,
            Math.Min(u / 8, Math.Min(beam.Width, beam.Height))
        );
        BeamDetailing.CheckPerimeter(beam, "9.2.3(4)", 350, found);
    }

    public Truss CreateTruss(BentBeam beam, DesignRules rules, TrussOptions options, Recorder working) =>
        new Truss<EurocodeTruss>(beam) { Definition = new(beam, rules, options, working) };
}
