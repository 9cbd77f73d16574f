namespace RcAnalysis.Sweeps;

/// <summary>Who is asking. An administrator sees every owner's sweeps.</summary>
internal sealed record Caller(string Name, bool IsAdministrator)
{
    /// <summary>Everyone, on a server without authentication.</summary>
    public static readonly Caller Anonymous = new("", true);
}
