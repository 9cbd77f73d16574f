namespace RcAnalysis.Core.Sections;

/// <summary>Below these, an action that no analysis covers is neglected. The limits are ours, after ACI 318.</summary>
internal readonly struct NegligibleActions(double area, double perimeter, double fck)
{
    private readonly double _root = Math.Sqrt(fck);

    /// <summary>For a section without concrete, nothing is negligible.</summary>
    public static NegligibleActions Of(CrossSection section) =>
        new(
            section.Area,
            section.Layout.Perimeter,
            section.Concretes.Select(concrete => concrete.Fck).DefaultIfEmpty(1e-12).Min()
        );

    /// <summary>Vc (22.5.5.1) on 0.8 of the area, times its φ of 0.75.</summary>
    public double Shear(double axial) =>
        0.6 * area * Math.Max(0, 0.17 * _root + Math.Min(axial / (6 * area), 0.05 * fck));

    /// <summary>Four times the threshold (22.7.4.1) with its φ, which is about the cracking torsion.</summary>
    public double Torsion(double axial)
    {
        double root = Math.Min(_root, 8.3);
        return 4
            * 0.75
            * 0.083
            * root
            * area
            * area
            / perimeter
            * Math.Sqrt(Math.Max(0, 1 + axial / (0.33 * root * area)));
    }
}
