using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Cli;

internal static class OutputFile
{
    /// <summary>A slip such as "--report beam.json" must not overwrite the request.</summary>
    public static void RequireExtension(string option, string? path, params string[] extensions)
    {
        if (path is not null && !extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            throw new RefusalException(option, $"must name a file that ends in {extensions[0]}.");
    }
}
