using RcAnalysis.Core.Columns;

namespace RcAnalysis.Core.Service;

/// <summary>What checks in service need of a design code.</summary>
internal interface IServiceCode
{
    ServiceClauses Clauses { get; }

    /// <summary>Null where the ratio follows from the concrete and its creep.</summary>
    double? FixedModularRatio { get; }

    /// <summary>Whether its uncracked section counts the bars, or is the gross concrete.</summary>
    bool CountsBarsUncracked { get; }

    /// <summary>The concrete's secant modulus, without creep.</summary>
    double SecantModulus(double fck);

    /// <summary>Over fck; null for none.</summary>
    double? ConcreteStressRatio(bool isShortTerm) => null;

    /// <summary>Over fyk; null for none.</summary>
    double? SteelStressRatio => null;

    /// <summary>Called only where a bar that controls cracks is stretched.</summary>
    Crack WidestCrack(CrackedState state);

    /// <summary>EI along a unit moment. <paramref name="cracking"/> is the factor on the load that cracks the section.</summary>
    double EffectiveStiffness(CrackedState state, Numerics.Vec3 unit, double cracking, List<HandValue> working);
}

internal sealed record ServiceClauses(string Stresses, string Cracks);

/// <summary>A crack's width, the concrete that controls it, and how it was found.</summary>
internal sealed record Crack(double Width, ConcretePatch Zone, List<HandValue> Working);

/// <summary>What a request chooses. A null leaves it to the code.</summary>
internal sealed record ServiceOptions
{
    public double Creep { get; init; }

    public double? ModularRatio { get; init; }

    public bool IsShortTerm { get; init; }

    public double CrackLimit { get; init; } = 0.3;

    public double? ConcreteLimit { get; init; }

    public double? SteelLimit { get; init; }
}
