using System.IO.Enumeration;

namespace RcAnalysis.Analyses.Input;

internal static class NamePattern
{
    /// <summary>* stands for any text and ? for one character. Case does not matter.</summary>
    public static bool Matches(string pattern, string name) =>
        pattern.AsSpan().ContainsAny('*', '?')
            ? FileSystemName.MatchesSimpleExpression(pattern.Replace("\\", "\\\\", StringComparison.Ordinal), name)
            : pattern.Equals(name, StringComparison.OrdinalIgnoreCase);
}
