namespace RcAnalysis.Core.Materials;

/// <summary>What the material laws need of a design code, in MPa.</summary>
internal interface IMaterialCode
{
    /// <summary>The greatest strength that its laws cover.</summary>
    double GreatestFck => 90;

    /// <summary>Null for a code whose capacities come from a stress-strain law.</summary>
    IBlockCode? Block => null;

    double SteelModulus { get; }

    double SteelUltimateStrain { get; }

    double PeakStress(double fck, double gammaC, double alphaCc);

    double ConcreteModulus(double fck);

    double TensileStrength(double fck);

    /// <summary>The peak and ultimate strains of a curve for nonlinear analysis.</summary>
    (double Peak, double Ultimate) NonlinearStrains(double fck);
}
