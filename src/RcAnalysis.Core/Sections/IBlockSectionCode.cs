using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Core.Sections;

/// <summary>What the codes with a rectangular block share.</summary>
internal interface IBlockSectionCode : ISectionCode, IBlockCode
{
    /// <summary>A tendon's εy, for φ.</summary>
    const double TendonYieldStrain = 0.002;

    double IMaterialCode.GreatestFck => 105;

    IBlockCode IMaterialCode.Block => this;

    /// <summary>They set no limit, and only planes next to uniform tension come to this one.</summary>
    double IMaterialCode.SteelUltimateStrain => 1;

    (double Peak, double Ultimate) IMaterialCode.NonlinearStrains(double fck) => (0.002, ConcreteBlock.UltimateStrain);

    /// <summary>A beam's least and most steel depend on the side that is stretched.</summary>
    ClauseLimit ISectionCode.LeastBeamSteel(double area) => new("", 0);

    ClauseLimit ISectionCode.MostBeamSteel(double area) => new("", double.PositiveInfinity);
}
