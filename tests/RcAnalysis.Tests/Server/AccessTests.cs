using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;
using Google.Api;
using Google.Protobuf.Reflection;
using Grpc.Core;
using Grpc.Net.Client;
using Grpc.Net.Client.Web;
using RcAnalysis.Cli;
using RcAnalysis.Server;
using RcAnalysis.Tests.Sweeps;
using static RcAnalysis.Tests.Sweeps.SweepFixtures;

namespace RcAnalysis.Tests.Server;

public class AccessTests(TokenIssuer issuer, TestServer open) : IClassFixture<TokenIssuer>
{
    /// <summary>From the contract's own assembly, so that a new service cannot be forgotten.</summary>
    private static readonly Dictionary<string, MethodDescriptor> Rpcs = typeof(Rules)
        .Assembly.GetTypes()
        .Select(type => type.GetProperty("Descriptor")?.GetValue(null))
        .OfType<ServiceDescriptor>()
        .Concat([Grpc.Reflection.V1.ServerReflection.Descriptor, Grpc.Reflection.V1Alpha.ServerReflection.Descriptor])
        .SelectMany(service => service.Methods)
        .ToDictionary(method => method.FullName);

    public static TheoryData<string> RpcNames => [.. Rpcs.Keys];

    [Theory, MemberData(nameof(RpcNames))]
    public async Task Every_rpc_refuses_a_missing_wrong_or_expired_credential_in_every_protocol(string name)
    {
        MethodDescriptor rpc = Rpcs[name];
        using GrpcChannel web = GrpcChannel.ForAddress(
            issuer.Server.Http.BaseAddress!,
            new() { HttpHandler = new GrpcWebHandler(new SocketsHttpHandler()), HttpVersion = HttpVersion.Version11 }
        );
        string?[] bad =
        [
            null,
            "north",
            "north-key2",
            issuer.Issue("a", minutesLeft: -5),
            issuer.Issue("a", audience: "other"),
            issuer.Issue("a", key: TokenIssuer.NewKey()),
        ];
        foreach (string? credential in bad.Concat(["north-key", issuer.Issue("a")]))
        {
            Assert.Equal(
                bad.Contains(credential),
                await CallAsync(issuer.Server.Channel, rpc, credential) == StatusCode.Unauthenticated
            );
            Assert.Equal(bad.Contains(credential), await CallAsync(web, rpc, credential) == StatusCode.Unauthenticated);
            if (rpc.GetOptions()?.GetExtension(AnnotationsExtensions.Http) is not { } route)
                continue;
            string path = Regex.Replace(route.Get + route.Post + route.Delete, "{.*?}", "0");
            Assert.Equal(
                bad.Contains(credential),
                await SendAsync(
                    issuer.Server,
                    route.PatternCase.ToString(),
                    path,
                    ("Authorization", $"Bearer {credential}")
                ) == HttpStatusCode.Unauthorized
            );
        }
    }

    [Fact]
    public async Task Health_and_pages_stay_open_and_the_jobs_are_for_administrators()
    {
        foreach (string path in (string[])["/healthz", "/livez", "/", "/js/main.js"])
            Assert.Equal(HttpStatusCode.OK, await SendAsync(issuer.Server, "GET", path));
        Assert.Equal(
            StatusCode.OK,
            await CallAsync(issuer.Server.Channel, Grpc.Health.V1.Health.Descriptor.FindMethodByName("Check"), null)
        );
        Assert.Equal(HttpStatusCode.Unauthorized, await SendAsync(issuer.Server, "GET", "/HangFire/jobs/enqueued"));
        Assert.Equal(
            HttpStatusCode.Forbidden,
            await SendAsync(issuer.Server, "GET", "/hangfire", ("Authorization", "Bearer north-key"))
        );
        (string, string) password = ("Authorization", $"Basic {Convert.ToBase64String("any:operator-key"u8)}");
        Assert.Equal(HttpStatusCode.OK, await SendAsync(issuer.Server, "GET", "/hangfire", password));
        Assert.Equal(HttpStatusCode.Unauthorized, await SendAsync(issuer.Server, "GET", "/v1/sweeps", password));
    }

    [Fact]
    public async Task A_sweep_is_only_its_owners_and_the_administrators()
    {
        async Task<SweepService.SweepServiceClient> As(string key) =>
            new(await Remote.ConnectAsync(issuer.Server.App.Addresses().Grpc.ToString(), Token, key));
        CreateSweepRequest request = Grid(1);
        request.RequestId = "shared";
        string id = (await (await As("north-key")).SubmitAsync(request)).Id;
        foreach (
            SweepService.SweepServiceClient other in (SweepService.SweepServiceClient[])
                [await As("south-key"), await As(issuer.Issue("north")), await As(issuer.Issue("key:north"))]
        )
        {
            foreach (
                Func<Task> call in (Func<Task>[])
                    [
                        () => other.GetAsync(id),
                        () => other.CancelSweepAsync(new() { Id = id }).ResponseAsync,
                        () => other.DeleteSweepAsync(new() { Id = id }).ResponseAsync,
                        () => other.GetCaseAsync(new() { Id = id }).ResponseAsync,
                        () => other.WatchSweep(new() { Id = id }).Replies().CountAsync().AsTask(),
                        () => other.Results(new() { Id = id }).CountAsync().AsTask(),
                    ]
            )
            {
                Assert.Equal(StatusCode.NotFound, await StatusOf(call));
            }
            Assert.DoesNotContain((await other.ListSweepsAsync(new(), cancellationToken: Token)).Sweeps, sweep =>
                sweep.Id == id
            );
            Assert.NotEqual(id, (await other.SubmitAsync(request)).Id);
        }
        foreach (string key in (string[])["north-key", "operator-key", issuer.Issue("b", role: "operator")])
            await (await As(key)).AssertGridIsWholeAsync(id);
    }

    [Theory]
    [InlineData("/v1/sweeps", "Host", "localhost:1", HttpStatusCode.OK)]
    [InlineData("/v1/sweeps", "Host", "rebound.example", HttpStatusCode.Forbidden)]
    [InlineData("/", "Host", "127.0.0.1.rebound.example", HttpStatusCode.Forbidden)]
    [InlineData("/v1/sweeps", "Origin", "https://other.example", HttpStatusCode.Forbidden)]
    [InlineData("/v1/sweeps", "Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("/v1/sweeps", "Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("/v1/sweeps", "Sec-Fetch-Site", "cross-site", HttpStatusCode.Forbidden)]
    public async Task An_open_server_refuses_foreign_hosts_and_sites(
        string path,
        string header,
        string value,
        HttpStatusCode expected
    ) => Assert.Equal(expected, await SendAsync(open, "GET", path, (header, value)));

    [Fact]
    public async Task An_allowed_origin_may_call()
    {
        (string, string) origin = ("Origin", "https://plots.example");
        Assert.Equal(
            HttpStatusCode.NoContent,
            await SendAsync(
                issuer.Server,
                "OPTIONS",
                "/v1/beams:checkLoads",
                origin,
                ("Access-Control-Request-Method", "POST")
            )
        );
        Assert.Equal(
            HttpStatusCode.OK,
            await SendAsync(issuer.Server, "GET", "/v1/sweeps", origin, ("Authorization", "Bearer north-key"))
        );
    }

    [Theory]
    [InlineData("--listen", "0.0.0.0", "beyond loopback")]
    [InlineData("--api-keys", "hunter2", "name:key")]
    [InlineData("--api-keys", "a:hunter2,b:hunter2", "twice")]
    [InlineData("--api-keys", "a:hunter2;b:hunter3", "semicolons")]
    [InlineData("--allowed-hosts", "https://rc.example", "bare names")]
    [InlineData("--postgres", "postgres://app:hunter2@db/sweeps", "connection string")]
    [InlineData("--jwt-authority", "https://issuer.example", "--jwt-audience")]
    public async Task An_unsafe_setting_stops_the_start_without_quoting_a_secret(
        string flag,
        string value,
        string advice
    )
    {
        var serve = await RunCli("serve", flag, value);
        Assert.Equal(2, serve.Code);
        Assert.Contains(advice, serve.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", serve.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_misspelt_or_empty_key_setting_is_not_passed_over_in_silence()
    {
        using TempFolder folder = new();
        using CliProcess server = await CliProcess.StartAsync(
            ["serve", "--http-port", "0", "--grpc-port", "0", "--data", folder.Path, "--api-keys", ""],
            ("RCANALYSIS_APIKEYS", "a:hunter2")
        );
        foreach (
            string line in (string[])["Access: open", "RCANALYSIS_APIKEYS is not a setting", "is empty, so it is off"]
        )
            Assert.Contains(line, server.Log, StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", server.Log, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Tls_serves_grpc_and_no_key_reaches_the_log()
    {
        using TempFolder folder = new();
        using RSA key = RSA.Create(2048);
        using X509Certificate2 certificate = new CertificateRequest(
            "CN=localhost",
            key,
            HashAlgorithmName.SHA256,
            RSASignaturePadding.Pkcs1
        ).CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        using CliProcess server = await CliProcess.StartAsync(
            [
                "serve",
                "--http-port",
                "0",
                "--grpc-port",
                "0",
                "--data",
                folder.Path,
                "--api-keys",
                "north:hunter2",
                "--log-format",
                "json",
                "--tls-cert",
                folder.Write("cert.pem", certificate.ExportCertificatePem()),
                "--tls-key",
                folder.Write("key.pem", key.ExportPkcs8PrivateKeyPem()),
            ],
            ("Logging__LogLevel__Default", "Debug")
        );
        using GrpcChannel channel = GrpcChannel.ForAddress(
            server.GrpcUrl,
            new()
            {
                HttpHandler = new SocketsHttpHandler
                {
                    SslOptions =
                    {
                        RemoteCertificateValidationCallback = (_, presented, _, _) => certificate.Equals(presented),
                    },
                },
            }
        );
        Assert.Equal(
            StatusCode.Unauthenticated,
            await CallAsync(channel, SweepService.Descriptor.FindMethodByName("ListSweeps"), "hunter2-mistyped")
        );
        await new SweepService.SweepServiceClient(channel).CreateSweepAsync(
            Grid(1),
            new Metadata { { "authorization", "Bearer hunter2" } },
            cancellationToken: Token
        );
        for (int i = 0; i < 100 && !server.Log.Contains("\"Owner\":\"key:north\"", StringComparison.Ordinal); i++)
            await Task.Delay(100, Token);
        Assert.Contains("\"Owner\":\"key:north\"", server.Log, StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", server.Log, StringComparison.Ordinal);
    }

    internal static async Task<StatusCode> CallAsync(
        GrpcChannel channel,
        MethodDescriptor rpc,
        string? credential,
        byte[]? request = null
    )
    {
        Marshaller<byte[]> raw = Marshallers.Create(bytes => bytes, bytes => bytes);
        try
        {
            Metadata headers = credential is null ? [] : new() { { "authorization", $"Bearer {credential}" } };
            await channel
                .CreateCallInvoker()
                .AsyncServerStreamingCall(
                    new Method<byte[], byte[]>(MethodType.ServerStreaming, rpc.Service.FullName, rpc.Name, raw, raw),
                    null,
                    new(headers),
                    request ?? []
                )
                .Replies()
                .CountAsync(Token);
            return StatusCode.OK;
        }
        catch (RpcException error)
        {
            return error.StatusCode;
        }
    }

    private static async Task<HttpStatusCode> SendAsync(
        TestServer server,
        string method,
        string path,
        params (string Name, string Value)[] headers
    )
    {
        using HttpRequestMessage request = new(new(method.ToUpperInvariant()), path);
        foreach ((string name, string value) in headers)
            request.Headers.TryAddWithoutValidation(name, value);
        using HttpResponseMessage reply = await server.Http.SendAsync(request, Token);
        return reply.StatusCode;
    }
}
