using System.Reflection;
using System.Text.Json;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace RcAnalysis.Server;

/// <summary>
/// Serves the embedded dashboard and its examples. Each file has its own route, so no path ever reaches a disk.
/// </summary>
internal static class DashboardFiles
{
    private const string Prefix = "web/";

    // Plotly sets inline styles, and draws its exported images through blobs.
    private const string Policy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; base-uri 'none'; frame-ancestors 'none'";

    public static void MapDashboard(this WebApplication app)
    {
        Assembly assembly = typeof(DashboardFiles).Assembly;
        EntityTagHeaderValue version = new($"\"{assembly.ManifestModule.ModuleVersionId:N}\"");
        FileExtensionContentTypeProvider types = new();
        void Map(string path, Func<Stream> open)
        {
            types.TryGetContentType(path, out string? type);
            app.MapMethods(path == "index.html" ? "/" : path, ["GET", "HEAD"], context =>
                {
                    (
                        context.Response.Headers.ContentSecurityPolicy,
                        context.Response.Headers.XContentTypeOptions,
                        context.Response.Headers.CacheControl
                    ) = (Policy, "nosniff", "no-cache");
                    return Results.Stream(open(), $"{type}; charset=utf-8", entityTag: version).ExecuteAsync(context);
                })
                .AllowAnonymous();
        }

        Dictionary<string, string> files = assembly
            .GetManifestResourceNames()
            .ToDictionary(name => name[Prefix.Length..].Replace('\\', '/'));
        foreach ((string path, string name) in files)
            Map(path, () => assembly.GetManifestResourceStream(name)!);
        byte[] examples = JsonSerializer.SerializeToUtf8Bytes(
            files
                .Keys.Where(path => path.StartsWith("examples/", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        );
        Map("examples.json", () => new MemoryStream(examples));
    }
}
