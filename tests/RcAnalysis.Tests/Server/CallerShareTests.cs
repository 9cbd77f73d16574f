using Grpc.Core;
using static RcAnalysis.Tests.Sweeps.SweepFixtures;

namespace RcAnalysis.Tests.Server;

public sealed class CallerShareTests : IDisposable
{
    private const string Greedy = "greedy-0123456789abcdef",
        Other = "other-0123456789abcdef",
        Admin = "tiny";

    private readonly TempFolder _data = new();
    private readonly Processes _processes = new();

    [Fact]
    public async Task Watches_leave_places_for_other_callers_and_for_short_calls()
    {
        SweepService.SweepServiceClient client = new((await ServeAsync("--max-in-flight", "5")).Connect());
        async Task<string> SubmitAsync(string key) =>
            (await client.CreateSweepAsync(Grid(1), As(key), cancellationToken: Token)).Id;
        Task<bool> WatchAsync(string id, string key) =>
            client.WatchSweep(new() { Id = id }, As(key), cancellationToken: Token).ResponseStream.MoveNext(Token);
        string greedys = await SubmitAsync(Greedy);
        string others = await SubmitAsync(Other);

        for (int i = 0; i < 4; i++)
            Assert.True(await WatchAsync(greedys, Greedy));
        Assert.Equal(StatusCode.ResourceExhausted, await StatusOf(() => WatchAsync(greedys, Greedy)));
        Assert.True(await WatchAsync(others, Other));
        Assert.Equal(StatusCode.ResourceExhausted, await StatusOf(() => WatchAsync(others, Admin)));

        Assert.Equal(
            SweepState.Running,
            (await client.GetSweepAsync(new() { Id = greedys }, As(Greedy), cancellationToken: Token)).State
        );
        Assert.Equal(
            SweepState.Cancelled,
            (await client.CancelSweepAsync(new() { Id = greedys }, As(Admin), cancellationToken: Token)).State
        );
    }

    [Fact]
    public async Task The_log_tells_of_short_keys_refused_credentials_and_an_absent_issuer_but_no_secret()
    {
        CliProcess server = await ServeAsync(
            "--jwt-authority",
            $"http://127.0.0.1:{FreePort()}",
            "--jwt-audience",
            "rcanalysis"
        );
        SweepService.SweepServiceClient client = new(server.Connect());
        string token = new Microsoft.IdentityModel.JsonWebTokens.JsonWebTokenHandler().CreateToken(
            """{"sub":"x"}""",
            new Microsoft.IdentityModel.Tokens.SigningCredentials(TokenIssuer.NewKey(), "RS256")
        );
        foreach (string wrong in Enumerable.Repeat("not-the-key", 30).Prepend(token))
        {
            Assert.Equal(
                StatusCode.Unauthenticated,
                await StatusOf(() => client.ListSweepsAsync(new(), As(wrong), cancellationToken: Token).ResponseAsync)
            );
        }
        Assert.Equal(0, OperatingSystem.IsWindows() ? 0 : await server.TerminateAsync());

        string[] lines = server.Log.Split('\n');
        Assert.Contains(
            "\"admin\"",
            Assert.Single(lines, line => line.Contains("could be guessed", StringComparison.Ordinal)),
            StringComparison.Ordinal
        );
        Assert.InRange(
            lines.Count(line => line.Contains("Refused a credential from 127.0.0.1", StringComparison.Ordinal)),
            1,
            30
        );
        Assert.Contains("The token issuer cannot be reached", server.Log, StringComparison.Ordinal);
        Assert.All([token, "not-the-key", Greedy, Admin], secret =>
            Assert.DoesNotContain(secret, server.Log, StringComparison.Ordinal)
        );
    }

    public void Dispose()
    {
        _processes.Dispose();
        _data.Dispose();
    }

    private static Metadata As(string key) => new() { { "authorization", $"Bearer {key}" } };

    private Task<CliProcess> ServeAsync(params string[] more) =>
        _processes.ServeAsync([
            "--data",
            _data.Path,
            "--workers",
            "0",
            "--api-keys",
            $"greedy:{Greedy},other:{Other},admin:{Admin}",
            "--admins",
            "admin",
            .. more,
        ]);
}
