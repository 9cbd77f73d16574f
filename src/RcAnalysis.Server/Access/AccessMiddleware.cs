using System.Buffers.Text;
using System.Net.Http.Headers;
using System.Text;
using Grpc.Core;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Authorization;
using RcAnalysis.Server.Transport;
using RcAnalysis.Sweeps;

namespace RcAnalysis.Server.Access;

/// <summary>
/// Checks every request's host, origin and credential before its body is read. A route is closed unless it is marked
/// anonymous.
/// </summary>
internal sealed class AccessMiddleware(RequestDelegate next, AccessPolicy policy, AccessLog log)
{
    public const string JobsPath = "/hangfire";

    public static Caller CallerOf(ServerCallContext context) => context.GetHttpContext().Features.Get<Caller>()!;

    public async Task InvokeAsync(HttpContext context)
    {
        bool isPublic = context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null,
            isJobs = context.Request.Path.StartsWithSegments(JobsPath);
        if (!policy.AdmitsHost(context.Request.Host.Host))
        {
            await context.RejectAsync(
                StatusCode.PermissionDenied,
                $"This server does not answer to that host name. See --{Settings.AllowedHosts.Name}."
            );
        }
        else if (IsCrossSite(context.Request, isPublic))
        {
            await context.RejectAsync(
                StatusCode.PermissionDenied,
                $"Requests from other sites are refused. See --{Settings.AllowedOrigins.Name}."
            );
        }
        else if (isPublic)
        {
            await next(context);
        }
        else if (await IdentifyAsync(context, isJobs) is not { } caller)
        {
            // A page or a browser first asks without one.
            if (context.Request.Headers.Authorization.Count > 0)
                log.Refused(context);
            context.Response.Headers.WWWAuthenticate = isJobs
                ? "Basic realm=\"An administrator's key, as the password\""
                : "Bearer";
            await context.RejectAsync(
                StatusCode.Unauthenticated,
                "A valid API key or token is required, as \"Authorization: Bearer\"."
            );
        }
        else if (isJobs && !caller.IsAdministrator)
        {
            await context.RejectAsync(StatusCode.PermissionDenied, "Only administrators may see the jobs.");
        }
        else
        {
            context.Features.Set(caller);
            await next(context);
        }
    }

    /// <summary>Browsers name the page behind a request. A link to a public page may come from anywhere.</summary>
    private bool IsCrossSite(HttpRequest request, bool isPublic)
    {
        if (request.Headers.Origin is [{ } origin, ..])
        {
            bool isOwn =
                Uri.TryCreate(origin, UriKind.Absolute, out Uri? site)
                && site.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase);
            return !isOwn && !policy.Origins.Contains(origin, StringComparer.OrdinalIgnoreCase);
        }
        return request.Headers["Sec-Fetch-Site"] is ["cross-site" or "same-site"]
            && !(isPublic && request.Headers["Sec-Fetch-Mode"] == "navigate");
    }

    /// <summary>
    /// A browser cannot send a bearer header to Hangfire's pages, so there alone a key may come as a password.
    /// </summary>
    private async ValueTask<Caller?> IdentifyAsync(HttpContext context, bool acceptsPassword)
    {
        if (policy.IsOpen)
            return Caller.Anonymous;
        if (
            !AuthenticationHeaderValue.TryParse(
                context.Request.Headers.Authorization,
                out AuthenticationHeaderValue? header
            ) || header.Parameter is not { } credential
        )
            return null;
        if (acceptsPassword && header.Scheme == "Basic" && Base64.IsValid(credential))
        {
            return policy.OwnerOfKey(Encoding.UTF8.GetString(Convert.FromBase64String(credential)).Split(':', 2)[^1]);
        }
        if (!header.Scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase))
            return null;
        return policy.OwnerOfKey(credential)
            ?? (
                policy.Authority is null
                    ? null
                    : policy.OwnerOfToken(
                        (await context.AuthenticateAsync(JwtBearerDefaults.AuthenticationScheme)).Principal
                    )
            );
    }
}
