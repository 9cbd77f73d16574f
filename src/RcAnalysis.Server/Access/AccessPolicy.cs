using System.Net;
using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using RcAnalysis.Sweeps;

namespace RcAnalysis.Server.Access;

/// <summary>Who may call, and from where. No message here quotes a key.</summary>
internal sealed class AccessPolicy
{
    public const int ShortestSafeKey = 16;

    private readonly (byte[] Hash, Caller Caller)[] _keys;
    private readonly string[] _hosts;
    private readonly string? _administratorRole;
    private readonly string? _audience;
    private readonly bool _isLoopbackOnly;

    public AccessPolicy(Settings settings, IPAddress address)
    {
        string[] administrators = settings.List(Settings.Admins);
        string[][] keys =
        [
            .. settings.List(Settings.ApiKeys).Select(entry => entry.Split(':', 2, StringSplitOptions.TrimEntries)),
        ];
        if (
            keys.Any(key =>
                key is not [{ Length: > 0 }, { Length: > 0 }] || key[1].Any(c => c is <= ' ' or > '~' or ';')
            ) || (keys.Length == 0 && settings.Text(Settings.ApiKeys) is not null)
        )
        {
            throw Settings.Refuse(
                Settings.ApiKeys,
                "must be name:key pairs, separated by commas. A key is printable ASCII, without spaces or semicolons."
            );
        }
        if (keys.DistinctBy(key => key[1]).Count() < keys.Length)
            throw Settings.Refuse(Settings.ApiKeys, "has the same key twice.");
        if (administrators.Except(keys.Select(key => key[0])).Any())
            throw Settings.Refuse(Settings.Admins, "has a name that no API key has.");

        NamesOfShortKeys = [.. keys.Where(key => key[1].Length < ShortestSafeKey).Select(key => key[0]).Distinct()];

        // The prefixes keep a token's subject from passing for a key's name.
        _keys = [.. keys.Select(key => (Hash(key[1]), new Caller($"key:{key[0]}", administrators.Contains(key[0]))))];
        (_hosts, _administratorRole, _audience) = (
            settings.List(Settings.AllowedHosts),
            settings.Text(Settings.JwtAdminRole),
            settings.Text(Settings.JwtAudience)
        );
        if (_hosts.Any(host => Uri.CheckHostName(host) == UriHostNameType.Unknown))
            throw Settings.Refuse(
                Settings.AllowedHosts,
                "needs bare names such as rc.example, without a scheme or a port."
            );
        Origins =
        [
            .. settings
                .List(Settings.AllowedOrigins)
                .Select(origin => WebAddress(origin, Settings.AllowedOrigins).GetLeftPart(UriPartial.Authority)),
        ];
        if (settings.Text(Settings.JwtAuthority) is { } authority)
        {
            Authority = WebAddress(authority, Settings.JwtAuthority);
            if (Authority is { Scheme: "http", IsLoopback: false })
                throw Settings.Refuse(Settings.JwtAuthority, "must use https.");
            if (_audience is null)
                throw Settings.Refuse(
                    Settings.JwtAudience,
                    "is required with an authority, or any of its tokens would be accepted."
                );
        }
        else if ((_audience ?? _administratorRole) is not null)
        {
            throw Settings.Refuse(Settings.JwtAuthority, "is required with the other JWT settings.");
        }

        _isLoopbackOnly = IPAddress.IsLoopback(address);
        if (!settings.IsOn(Settings.AllowAnonymous) && IsOpen && !_isLoopbackOnly)
        {
            throw Settings.Refuse(
                Settings.Listen,
                $"{address} is beyond loopback, and nothing would authenticate callers. "
                    + $"Set {Settings.ApiKeys.Variable} or {Settings.JwtAuthority.Variable}, or pass --{Settings.AllowAnonymous.Name}."
            );
        }
    }

    public bool IsOpen => _keys.Length == 0 && Authority is null;

    public Uri? Authority { get; }

    public string[] Origins { get; }

    public string[] NamesOfShortKeys { get; }

    public void Configure(JwtBearerOptions jwt)
    {
        (jwt.Authority, jwt.Audience, jwt.RequireHttpsMetadata, jwt.MapInboundClaims) = (
            Authority!.OriginalString,
            _audience,
            !Authority.IsLoopback,
            false
        );
        jwt.TokenValidationParameters.ClockSkew = TimeSpan.FromSeconds(30);
    }

    public Caller? OwnerOfKey(string key)
    {
        byte[] hash = Hash(key);
        return _keys.FirstOrDefault(known => CryptographicOperations.FixedTimeEquals(known.Hash, hash)).Caller;
    }

    public Caller? OwnerOfToken(ClaimsPrincipal? token) =>
        token?.FindFirstValue("sub") is { Length: > 0 } subject
            ? new(
                $"jwt:{subject}",
                token.Claims.Any(claim => claim.Type is "role" or "roles" && claim.Value == _administratorRole)
            )
            : null;

    /// <summary>An open server on loopback must not answer to a name that a web page has pointed at it.</summary>
    public bool AdmitsHost(string host) =>
        _hosts.Contains(host, StringComparer.OrdinalIgnoreCase)
        || host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out IPAddress? address) && (IPAddress.IsLoopback(address) || !_isLoopbackOnly))
        || (_hosts.Length == 0 && !(IsOpen && _isLoopbackOnly));

    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));

    private static Uri WebAddress(string text, Setting setting) =>
        Uri.TryCreate(text, UriKind.Absolute, out Uri? address) && address.Scheme is "http" or "https"
            ? address
            : throw Settings.Refuse(setting, "needs addresses such as https://example.org.");
}
