using System.Reflection;

namespace RcAnalysis.Analyses;

internal static class Engine
{
    /// <summary>The release, and the start of the commit that it was built from.</summary>
    public static string Version { get; } =
        Shorten(
            typeof(Engine).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion
        );

    private static string Shorten(string version) =>
        version.Split('+') is [var release, { Length: > 8 } commit] ? $"{release}+{commit[..8]}" : version;
}
