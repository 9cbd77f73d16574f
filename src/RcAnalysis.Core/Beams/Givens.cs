using System.Text.RegularExpressions;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Beams.Measure;

namespace RcAnalysis.Core.Beams;

/// <summary>The inputs that a hand calculation starts from, under each name that a code gives them.</summary>
internal static partial class Givens
{
    public static IEnumerable<WorkingValue> UsedBy(
        string[] formulas,
        BentBeam bent,
        DesignRules rules,
        Ray<Scalar> load
    )
    {
        HashSet<string> used =
        [
            "M",
            "T",
            "V",
            .. Symbol().Matches(string.Join(' ', formulas)).Select(symbol => symbol.Value),
        ];
        Beam beam = bent.Beam;
        (string Symbol, string Meaning, double Value, Measure Measure)[] all =
        [
            ("M", bent.Hogging ? "the hogging moment" : "the sagging moment", load.Moment.Value, Moment),
            ("T", "the torsion", load.Torsion.Value, Moment),
            ("V", "the shear", load.Shear.Value, Force),
            ("b", "the width", beam.Width, Length),
            ("h", "the height", beam.Height, Length),
            ("bw", "the width of all webs", beam.WebWidth, Length),
            ("c", "from the stretched face to its bars' axis", bent.Stretched.AxisDistance, Length),
            ("d'", "from the other face to its bars' axis", bent.Other.AxisDistance, Length),
            ("c₁", "the corner bars' axis distance", beam.Corner, Length),
            ("c₂", "from a face to the stirrup's axis", beam.Stirrups.AxisDistance, Length),
            ("As", "the stretched chord's area", bent.Stretched.Area, Area),
            ("A's", "the other chord's area", bent.Other.Area, Area),
            ("A₁", "one leg's area", beam.Stirrups.LegArea, Area),
            ("s", "the stirrups' spacing", beam.Stirrups.Spacing, Length),
            ("n", "the number of legs", beam.Stirrups.Legs, Ratio),
            ("nT", "the legs in one wall", beam.TorsionLegs, Ratio),
            ("Aside", "the side bars' area", beam.SideArea, Area),
            ("fck", "the concrete's strength", beam.Fck, Stress),
            ("f'c", "the concrete's strength", beam.Fck, Stress),
            ("fyk", "the stretched bars' yield strength", bent.Stretched.Fyk, Stress),
            ("fy", "the stretched bars' yield strength", bent.Stretched.Fyk, Stress),
            ("fywk", "the stirrups' yield strength", beam.Stirrups.Fyk, Stress),
            ("Es", "the steel's modulus", beam.SteelModulus, Stress),
            ("γc", "the concrete's safety factor", rules.GammaC, Ratio),
            ("γs", "the steel's safety factor", rules.GammaS, Ratio),
            ("αcc", "the factor for sustained load", rules.AlphaCc, Ratio),
        ];
        return all.Where(given => used.Contains(given.Symbol))
            .Select(given => new WorkingValue(given.Symbol, given.Meaning, given.Value, given.Measure, ""));
    }

    [GeneratedRegex(@"\p{L}[\p{L}'₀-₉]*")]
    private static partial Regex Symbol();
}
