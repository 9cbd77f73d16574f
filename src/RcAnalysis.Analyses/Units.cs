namespace RcAnalysis.Analyses;

/// <summary>The contract's units in Core's newtons and millimetres.</summary>
internal static class Units
{
    public const double Kn = 1e3;
    public const double Knm = 1e6;
}
