namespace RcAnalysis.Analyses;

/// <summary>The contract's units in Core's newtons and millimetres.</summary>
internal static class Units
{
    public const double Kn = 1e3;
    public const double Knm = 1e6;
    public const double PerM = 1e-3;
    public const double Knm2 = 1e9;

    /// <summary>Of a bar with this area in mm², at 7,850 kg/m³.</summary>
    public static double SteelKgPerM(double area) => area * 7850 / 1e6;
}
