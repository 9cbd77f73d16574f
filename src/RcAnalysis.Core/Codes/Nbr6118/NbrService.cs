using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Service;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>NBR 6118's crack width (17.3.3.2) and effective stiffness (17.3.2.1.1).</summary>
internal sealed class NbrService : IServiceCode
{
    private const string Width = "17.3.3.2";
    private const string Branson = "17.3.2.1.1";

    /// <summary>9.3.2.1, for ribbed bars.</summary>
    private const double η1 = 2.25;

    /// <summary>How far a bar's concrete reaches, in diameters.</summary>
    private const double Reach = 7.5;

    public ServiceClauses Clauses { get; } = new(Stresses: Width, Cracks: Width);

    public double? FixedModularRatio => 15;

    /// <summary>17.3.1.</summary>
    public bool CountsBarsUncracked => false;

    /// <summary>8.2.8: Ecs.</summary>
    public double SecantModulus(double fck) => Math.Min(0.8 + 0.2 * fck / 80, 1) * Nbr.Eci(fck);

    public Crack WidestCrack(CrackedState state)
    {
        ControlBar widest = state.Stretched.MaxBy(bar => Math.Min(W1(bar, state), W2(bar, state)))!;
        double w1 = W1(widest, state);
        double w2 = W2(widest, state);
        double width = Math.Min(w1, w2);
        return new(
            width,
            state.Solver.Around(widest, Surroundings),
            [
                new("φ", "Bar's diameter", widest.Diameter, "mm", Width),
                new("σs", "Its stress", widest.Tension(state.Plane), "MPa", Width),
                new("As", "Its area", widest.Area, "mm²", ""),
                new("Es", "Its modulus", widest.Modulus, "MPa", ""),
                new("fctm", "Mean tensile strength", widest.Fctm, "MPa", "8.2.5"),
                new("Acr", "Concrete round the bar", Acr(widest, state.Solver), "mm²", Width),
                new("w₁", "Width by the bar's stress", w1, "mm", Width, "φ/(12.5·2.25)·(σs/Es)·3σs/fctm"),
                new("w₂", "Width by the bar's concrete", w2, "mm", Width, "φ/(12.5·2.25)·(σs/Es)·(4·Acr/As + 45)"),
                new("wk", "Crack width", width, "mm", Width, "min(w₁, w₂)"),
            ]
        );
    }

    /// <summary>Mr is taken without 17.3.1's shape factor α, which could only stiffen the section.</summary>
    public double EffectiveStiffness(CrackedState state, Vec3 unit, double cracking, List<HandValue> working)
    {
        ElasticSection elastic = state.Solver.WithoutCreep;
        double gross = elastic.UncrackedStiffness(unit);
        double cracked = elastic.StiffnessOf(elastic.Solve(state.Forces).Response.Tangent, unit);
        double share = Math.Pow(Math.Min(cracking, 1), 3);
        double effective = Math.Min(share * gross + (1 - share) * cracked, gross);
        working.AddRange(
            new("Ecs·Ic", "Uncracked stiffness", gross / 1e9, "kN·m²", Branson),
            new("Ecs·III", "Cracked stiffness", cracked / 1e9, "kN·m²", Branson),
            new("(Mr/Ma)³", "Uncracked share", share, "", Branson),
            new(
                "EI",
                "Effective stiffness",
                effective / 1e9,
                "kN·m²",
                Branson,
                "(Mr/Ma)³·Ecs·Ic + (1 − (Mr/Ma)³)·Ecs·III, at most Ecs·Ic"
            )
        );
        return effective;
    }

    private static double Opening(ControlBar bar, CrackedState state) =>
        bar.Diameter / (12.5 * η1) * bar.Tension(state.Plane) / bar.Modulus;

    private static double W1(ControlBar bar, CrackedState state) =>
        Opening(bar, state) * 3 * bar.Tension(state.Plane) / bar.Fctm;

    private static double W2(ControlBar bar, CrackedState state) =>
        Opening(bar, state) * (4 * Acr(bar, state.Solver) / bar.Area + 45);

    private static double Acr(ControlBar bar, ServiceSolver solver) => solver.Around(bar, Surroundings).Area;

    /// <summary>The concrete within reach of a bar along x and y, and nearer to it than to any other.</summary>
    private static ConcretePatch Surroundings(ServiceSolver solver, ControlBar bar)
    {
        double reach = Reach * bar.Diameter;
        ConcretePatch patch = solver.Concrete;
        foreach (Vec3 outward in (Vec3[])[new(0, 1, 0), new(0, -1, 0), new(0, 0, 1), new(0, 0, -1)])
            patch = patch.Where(new Vec3(reach + outward.Dot(bar.Lever), 0, 0) - outward);
        foreach (ControlBar other in solver.Bars)
        {
            Vec3 away = other.Lever - bar.Lever;
            if (away.Bending > 1e-6 && away.Bending < 3 * reach)
                patch = patch.Where(new Vec3(away.Dot(bar.Lever + 0.5 * away), 0, 0) - away);
        }
        return patch;
    }
}
