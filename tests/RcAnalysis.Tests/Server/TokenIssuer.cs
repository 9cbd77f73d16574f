using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using RcAnalysis.Server;

namespace RcAnalysis.Tests.Server;

/// <summary>An OpenID Connect issuer on loopback, and a server that trusts it and three API keys.</summary>
public sealed class TokenIssuer : IAsyncLifetime
{
    private readonly RsaSecurityKey _key = NewKey();
    private WebApplication _issuer = null!;

    public TestServer Server { get; } = new();

    public static RsaSecurityKey NewKey() => new(RSA.Create(2048)) { KeyId = "test" };

    public string Issue(
        string subject,
        string role = "engineer",
        int minutesLeft = 10,
        string audience = "rcanalysis",
        SecurityKey? key = null
    ) =>
        new JsonWebTokenHandler().CreateToken(
            new SecurityTokenDescriptor
            {
                Issuer = _issuer.Urls.First(),
                Audience = audience,
                NotBefore = DateTime.UtcNow.AddHours(-1),
                Expires = DateTime.UtcNow.AddMinutes(minutesLeft),
                Claims = new Dictionary<string, object> { ["sub"] = subject, ["roles"] = new[] { role } },
                SigningCredentials = new(key ?? _key, SecurityAlgorithms.RsaSha256),
            }
        );

    public async ValueTask InitializeAsync()
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder
            .WebHost.UseKestrelCore()
            .UseUrls("http://127.0.0.1:0")
            .ConfigureServices(services => services.AddRouting());
        _issuer = builder.Build();
        JsonWebKey open = JsonWebKeyConverter.ConvertFromRSASecurityKey(_key);
        _issuer.MapGet("/.well-known/openid-configuration", () =>
            new { issuer = _issuer.Urls.First(), jwks_uri = $"{_issuer.Urls.First()}/keys" }
        );
        _issuer.MapGet("/keys", () => new
            {
                keys = new[]
                {
                    new
                    {
                        kty = "RSA",
                        kid = open.Kid,
                        n = open.N,
                        e = open.E,
                    },
                },
            });
        await _issuer.StartAsync();

        Server.Flags[Settings.ApiKeys] = "north:north-key, south:south-key,operator:operator-key";
        (Server.Flags[Settings.Admins], Server.Flags[Settings.JwtAdminRole]) = ("operator", "operator");
        (Server.Flags[Settings.JwtAuthority], Server.Flags[Settings.JwtAudience]) = (
            _issuer.Urls.First(),
            "rcanalysis"
        );
        Server.Flags[Settings.AllowedOrigins] = "https://plots.example";
        await Server.InitializeAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Server.DisposeAsync();
        await _issuer.DisposeAsync();
    }
}
