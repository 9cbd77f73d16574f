using RcAnalysis.Core.Service;

namespace RcAnalysis.Core.Codes.Eurocode2;

/// <summary>7.3.4: the crack width at one face.</summary>
internal static class EurocodeCrack
{
    private const string Clause = "7.3.4";

    /// <summary>Bars whose depths differ by less are equally stretched, mm.</summary>
    private const double SameDepth = 0.01;

    public static Crack At(StretchedFace face, CrackedState state)
    {
        double least = state.Stretched.Min(face.DepthOf);
        ControlBar[] layer = [.. state.Stretched.Where(bar => face.DepthOf(bar) <= least + bar.Diameter / 2)];

        // Of bars that are equally stretched, the one with the most cover gives the widest crack.
        ControlBar outer = layer.Where(bar => face.DepthOf(bar) <= least + SameDepth).MaxBy(bar => bar.Cover)!;
        double σs = layer.Max(bar => bar.Tension(state.Plane));
        ControlBar[] own = face.IsAllStretched ? layer : state.Stretched;
        double hc = Hc(face, own.Sum(bar => bar.Area * face.DepthOf(bar)) / own.Sum(bar => bar.Area));
        ConcretePatch zone = state.Solver.Concrete.Where(face.Within(hc));
        ControlBar[] bars = [.. state.Stretched.Where(bar => face.DepthOf(bar) <= hc + SameDepth).Union(layer)];

        double As = bars.Sum(bar => bar.Area);
        double area = Math.Max(zone.Area, 1e-9 * As);
        double ρ = As / area;
        double φ = bars.Sum(bar => bar.Diameter * bar.Diameter) / bars.Sum(bar => bar.Diameter);
        double k2 = K2(face);
        double spacing = WidestSpacing(face, bars);
        double sr = Sr(outer.Cover, k2, φ, ρ);
        if (spacing > 5 * (outer.Cover + φ / 2))
            sr = Math.Max(sr, 1.3 * face.StretchedDepth);
        double αe = outer.Modulus / Eurocode.Ecm(outer.Fck);
        double kt = state.Solver.Options.IsShortTerm ? 0.6 : 0.4;
        double strain = MeanStrain(σs, kt, outer.Fctm, αe, ρ, outer.Modulus);
        return new(
            sr * strain,
            zone,
            [
                new("σs", "Bar's stress", σs, "MPa", Clause),
                new("Es", "Its modulus", outer.Modulus, "MPa", ""),
                new("c", "Its clear cover", outer.Cover, "mm", Clause),
                new("hc", "Depth of the effective concrete", hc, "mm", "7.3.2"),
                new("Ac,eff", "Its area", area, "mm²", "7.3.2"),
                new("As", "Bars in it", As, "mm²", Clause),
                new("ρ", "Their ratio", ρ, "", Clause, "As/Ac,eff"),
                new("φ", "Equivalent diameter", φ, "mm", Clause),
                new("k₂", "Factor for the strain's gradient", k2, "", Clause),
                new(
                    "sr",
                    "Crack spacing",
                    sr,
                    "mm",
                    Clause,
                    "3.4c + 0.34·k₂·φ/ρ, or more where the bars are far apart"
                ),
                new("fctm", "Mean tensile strength", outer.Fctm, "MPa", "3.1.2"),
                new("αe", "Modular ratio", αe, "", Clause),
                new("kt", "Factor for the load's duration", kt, "", Clause),
                new("εsm − εcm", "Mean strain", 1000 * strain, "‰", Clause, "max(σs − kt·fctm·(1 + αe·ρ)/ρ, 0.6σs)/Es"),
                new("wk", "Crack width", sr * strain, "mm", Clause, "sr·(εsm − εcm)"),
            ]
        );
    }

    /// <summary>7.3.2(3). <paramref name="toBars"/> is h − d.</summary>
    private static double Hc(in StretchedFace face, double toBars)
    {
        double hc = Math.Min(2.5 * toBars, face.Height / 2);
        return face.IsAllStretched ? hc : Math.Min(hc, face.StretchedDepth / 3);
    }

    /// <summary>(7.13).</summary>
    private static double K2(in StretchedFace face) =>
        face.IsAllStretched
            ? (face.Strain + face.OppositeStrain) / (2 * Math.Max(face.Strain, face.OppositeStrain))
            : 0.5;

    /// <summary>(7.11), for ribbed bars.</summary>
    private static double Sr(double c, double k2, double φ, double ρ) => 3.4 * c + 0.34 * k2 * φ / ρ;

    /// <summary>(7.9).</summary>
    private static double MeanStrain(double σs, double kt, double fctm, double αe, double ρ, double Es) =>
        Math.Max(σs - kt * fctm * (1 + αe * ρ) / ρ, 0.6 * σs) / Es;

    /// <summary>Infinite for a bar that is alone.</summary>
    private static double WidestSpacing(StretchedFace face, ControlBar[] bars)
    {
        double[] places = [.. bars.Select(face.PlaceOf).Order()];
        return places[^1] - places[0] < SameDepth
            ? double.PositiveInfinity
            : places.Zip(places.Skip(1)).Max(pair => pair.Second - pair.First);
    }
}
