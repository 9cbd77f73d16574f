using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Service;

namespace RcAnalysis.Core.Codes.Eurocode2;

/// <summary>EN 1992-1-1's limits on stress (7.2), crack width (7.3.4) and stiffness (7.4.3).</summary>
internal sealed class EurocodeService : IServiceCode
{
    public ServiceClauses Clauses { get; } = new(Stresses: "7.2", Cracks: "7.3.4");

    public double? FixedModularRatio => null;

    public bool CountsBarsUncracked => true;

    /// <summary>7.2(5).</summary>
    public double? SteelStressRatio => 0.8;

    public double SecantModulus(double fck) => Eurocode.Ecm(fck);

    /// <summary>7.2(2) and (3).</summary>
    public double? ConcreteStressRatio(bool isShortTerm) => isShortTerm ? 0.6 : 0.45;

    public Crack WidestCrack(CrackedState state) =>
        StretchedFace.AllOf(state).Select(face => EurocodeCrack.At(face, state)).MaxBy(crack => crack.Width)!;

    /// <summary>(7.18) and (7.19), on the curvature.</summary>
    public double EffectiveStiffness(CrackedState state, Vec3 unit, double cracking, List<HandValue> working)
    {
        ElasticSection elastic = state.Solver.Elastic;
        double whole = elastic.UncrackedStiffness(unit);
        double cracked = elastic.StiffnessOf(state.Solved.Response.Tangent, unit);
        double β = state.Solver.Options.IsShortTerm ? 1 : 0.5;
        double ζ = cracking < 1 ? 1 - β * cracking * cracking : 0;
        double effective = 1 / (ζ / cracked + (1 - ζ) / whole);
        working.AddRange(
            new("EI,I", "Uncracked stiffness", whole / 1e9, "kN·m²", "7.4.3"),
            new("EI,II", "Cracked stiffness", cracked / 1e9, "kN·m²", "7.4.3"),
            new("ζ", "Cracked share", ζ, "", "7.4.3"),
            new("EI", "Effective stiffness", effective / 1e9, "kN·m²", "7.4.3", "1/(ζ/EI,II + (1 − ζ)/EI,I)")
        );
        return effective;
    }
}
