using RcAnalysis.Analyses.Beams;
using RcAnalysis.Core.Codes.Aashto;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Tests.Beams;

/// <summary>
/// On the spandrel example: 350 × 600, 4 φ20 below (1256.6 mm², d = 550), 3 φ16 above, φ10 at 125, C30, CA-50.
/// </summary>
public class BeamHandCalculationTests
{
    private static BeamCheckResponse Check(double m, double t, double v, Action<BeamCheckRequest>? change = null)
    {
        BeamCheckRequest request = Example<BeamCheckRequest>("beams/spandrel.check.json");
        request.Loads.Clear();
        request.Loads.Add(
            new BeamLoad
            {
                MomentKnm = m,
                TorsionKnm = t,
                ShearKn = v,
            }
        );
        change?.Invoke(request);
        return BeamCheckAnalysis.Run(request, Token);
    }

    [Fact]
    public void Bending_alone_gives_the_stress_block_capacity()
    {
        // As·fyd = 546.36 kN; a = 546364/(0.85·21.429·350) = 85.70 mm; MRd = 546.36·(550 − 42.85) = 277.09 kN·m.
        BeamCheckResult result = Check(100, 0, 0, request => request.Explain = true).Results[0];
        Close(277.09, result.Capacity.MomentKnm, 1e-4);
        Assert.Equal([Constraint.BottomChord], result.Active);
        Near(1, result.Gains.BottomChord, 1e-6);
        ConstraintCheck chord = result.Checks.Single(check => check.Constraint == Constraint.BottomChord);
        Close(546.36, chord.Demand, 1e-4);
        Close(546.36, chord.Resistance, 1e-4);
        Assert.Equal(("kN", 5), (chord.Unit, result.Checks.Count));
    }

    [Fact]
    public void Stirrups_and_chords_that_balance_share_the_gain_equally()
    {
        // With he = 100: Ae = 125000, ue = 1500. T = 2Ae·√(q·2F/ue), q = 273.18 N/mm, F = 262.25 kN: 77.27 kN·m at cot
        // θ = 1.1314.
        BeamCheckResult result = Check(0, 10, 0, request =>
        {
            request.Options = new() { WallThicknessMm = 100 };
            request.Section.Concrete.FckMpa = 50;
        }).Results[0];
        Close(77.27, result.Capacity.TorsionKnm, 2e-4);
        Close(41.473, result.Truss.StrutAngleDeg, 1e-4);
        Assert.Equal([Constraint.Stirrups, Constraint.TopChord], result.Active);
        Near(0.5, result.Gains.Stirrups, 1e-6);
        Near(0.5, result.Gains.TopChord, 1e-6);
        Assert.Equal(Constraint.Stirrups, result.Governing);
    }

    [Fact]
    public void Aashto_design_holds_the_struts_to_the_crushing_limit_and_says_so()
    {
        // c₂ = 38: Aoh = 274·524, ph = 1596. τmax = 0.83·√30 = 4.5461; φ·τmax·1.7·Aoh²/ph = 89.839 kN·m.
        BeamCheckResult Twisted(Basis basis) => Check(0, 10, 0, request =>
            {
                request.Rules = new() { Code = Code.AashtoLrfd2014, Basis = basis };
                request.Section.Stirrups = new() { DiameterMm = 16, SpacingMm = 50 };
                request.Section.Top = request.Section.Bottom = new() { Count = 4, DiameterMm = 32 };
            }).Results[0];
        BeamCheckResult design = Twisted(Basis.Design);
        Close(89.839, design.Capacity.TorsionKnm, 1e-4);
        Assert.Equal(Constraint.Strut, design.Governing);
        Assert.Equal([Remark.TorsionCrushingLimit], design.Remarks);
        Assert.Empty(Twisted(Basis.Nominal).Remarks);
        Assert.Empty(Check(0, 10, 0, request => request.Rules.Code = Code.AashtoLrfd2014).Results[0].Remarks);
    }

    [Theory]
    // b = 700: the legs are 630 apart. VRd2 is 1,698 to 1,960 kN, so 0.2·VRd2 parts min(d, 800) from min(0.6d, 350).
    [InlineData(300, 550)]
    [InlineData(400, 330)]
    public void Legs_too_far_apart_are_found(double shear, double limit)
    {
        IEnumerable<Finding> Legs(int legs) =>
            Check(0, 0, shear, request =>
            {
                request.Section.WidthMm = 700;
                request.Section.Stirrups.Legs = legs;
            })
                .Findings.Where(finding => finding.Rule == DetailingRule.StirrupLegSpacing);
        Assert.Equal((630, limit), Legs(2).Select(finding => (finding.Value, finding.Limit)).Single());
        Assert.Empty(Legs(3));
    }

    [Theory]
    [InlineData(4.2, DetailingRule.MinimumStirrupDiameter, 5)]
    [InlineData(40, DetailingRule.MaximumStirrupDiameter, 35)]
    public void A_stirrups_diameter_has_limits(double diameter, DetailingRule rule, double limit) =>
        Assert.Equal(
            limit,
            Check(10, 0, 0, request => request.Section.Stirrups.DiameterMm = diameter)
                .Findings.Single(finding => finding.Rule == rule)
                .Limit
        );

    [Fact]
    public void A_reply_says_what_it_neglects_and_does_not_check()
    {
        BeamCheckResponse reply = Check(-0.01, 5, 100, request => request.Rules.Basis = Basis.Nominal);
        Assert.Equal([Remark.HoggingNeglected], reply.Results[0].Remarks);
        Assert.Superset(
            new HashSet<Omission> { Omission.SafetyFactors, Omission.Anchorage, Omission.DisturbedRegions },
            reply.NotChecked.ToHashSet()
        );
        Assert.DoesNotContain(Omission.SafetyFactors, Check(1, 0, 0).NotChecked);
    }

    [Fact]
    public void No_load_passes_with_nothing_governing()
    {
        BeamCheckResult result = Check(0, 0, 0).Results[0];
        Assert.Equal((0, true, Constraint.Unspecified), (result.Utilization, result.Passes, result.Governing));
    }

    [Theory]
    [InlineData(1e-60)]
    [InlineData(1e6)]
    public void Utilization_is_proportional_to_the_load(double factor) =>
        Close(Check(100, 20, 80).Utilization * factor, Check(100 * factor, 20 * factor, 80 * factor).Utilization, 1e-9);

    [Fact]
    public void The_fast_cotangent_is_the_real_one()
    {
        for (double strain = 0; strain <= 0.006; strain += 0.00025)
        {
            Close(
                1 / Math.Tan(double.DegreesToRadians(29 + 3500 * strain)),
                AashtoClauses.CotTheta<Scalar>(strain).Value,
                1e-14
            );
        }
    }

    [Theory]
    // 0.2·2.8965/500; 0.6·550 capped at 300; 0.15 % of b·h; 4 % of b·h; 350 − 2·40; the clause's constants.
    [InlineData("stirrups", DetailingRule.MinimumStirrups, 0.0011586)]
    [InlineData("stirrups", DetailingRule.StirrupSpacing, 300)]
    [InlineData("light", DetailingRule.MinimumBottomSteel, 315)]
    [InlineData("heavy", DetailingRule.MaximumSteel, 8400)]
    [InlineData("heavy", DetailingRule.BottomBarsFit, 270)]
    [InlineData("weak", DetailingRule.MinimumConcreteStrength, 20)]
    [InlineData("", DetailingRule.SideBars, 350)]
    // C50: Md,min = 0.8·21e6·1.3·4.0716 = 88.92 kN·m; d = 555, ηc = 0.9283, a = 16.489 mm; As = 9863.4·16.489/434.78.
    [InlineData("light C50", DetailingRule.MinimumBottomSteel, 374.07)]
    // AASHTO: 0.083·√30/500; 0.8·dv with dv = 550 − 35.2; Mcr/φ = 86.31 kN·m, d = 555, a = 17.707 mm, As =
    // 8925·17.707/500.
    [InlineData("AASHTO stirrups", DetailingRule.MinimumStirrups, 0.00090922)]
    [InlineData("AASHTO stirrups", DetailingRule.StirrupSpacing, 411.84)]
    [InlineData("AASHTO light", DetailingRule.MinimumBottomSteel, 316.07)]
    public void A_breach_is_found_with_its_limit(string change, DetailingRule rule, double limit)
    {
        BeamCheckResponse reply = Check(10, change.Length == 0 ? 10 : 1, 10, request =>
        {
            bool Has(string word) => change.Contains(word, StringComparison.Ordinal);
            if (Has("AASHTO"))
                request.Rules.Code = Code.AashtoLrfd2014;
            if (Has("stirrups"))
                request.Section.Stirrups.SpacingMm = 600;
            if (Has("light"))
                request.Section.Bottom = new() { Count = 2, DiameterMm = 10 };
            if (Has("heavy"))
                request.Section.Bottom = new() { Count = 10, DiameterMm = 32 };
            request.Section.Concrete.FckMpa =
                Has("weak") ? 15
                : Has("C50") ? 50
                : 30;
        });
        Close(limit, Assert.Single(reply.Findings, finding => finding.Rule == rule).Limit, 3e-4);
        Assert.True(reply.Passes);
    }

    [Theory]
    // NBR: 0.67·VRd2 is at most 657 kN, and 0.3d = 165. AASHTO: 0.125·f'c·φ·b·dv = 608 kN, and 0.4·dv = 205.9.
    [InlineData(Code.Nbr61182023, 165)]
    [InlineData(Code.AashtoLrfd2014, 205.92)]
    public void High_shear_tightens_the_spacing_for_its_own_load_only(Code code, double limit)
    {
        BeamCheckResponse reply = Check(0, 0, 100, request =>
        {
            (request.Rules.Code, request.Section.Stirrups.SpacingMm) = (code, 250);
            request.Loads.Add(new BeamLoad { ShearKn = -700 });
        });
        Finding finding = Assert.Single(reply.Findings);
        Assert.Equal(DetailingRule.StirrupSpacingUnderHighShear, finding.Rule);
        Assert.Equal([1], finding.LoadIndexes);
        Close(limit, finding.Limit, 1e-4);
    }
}
