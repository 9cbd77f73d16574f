using System.Globalization;
using Microsoft.Extensions.Configuration;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Server;

/// <summary>
/// One setting: the flag <c>--some-name</c>, or the environment variable <c>RCANALYSIS_SOME_NAME</c>.
/// </summary>
internal sealed record Setting(string Name, string Description, string? Default = null, bool IsSwitch = false)
{
    public string Key => Name.Replace('-', '_').ToUpperInvariant();

    public string Variable => Settings.Prefix + Key;
}

/// <summary>The settings of a server or a worker. A flag wins over its variable.</summary>
internal sealed class Settings(IReadOnlyDictionary<Setting, string?> flags, bool readEnvironment = true)
{
    public const string Prefix = "RCANALYSIS_";

    public static readonly Setting HttpPort = new(
        "http-port",
        "Port for JSON, gRPC-Web and pages; 0 picks a free one",
        "8080"
    );
    public static readonly Setting GrpcPort = new("grpc-port", "Port for gRPC; 0 picks a free one", "8081");
    public static readonly Setting Listen = new("listen", "IP address to listen on", "127.0.0.1");
    public static readonly Setting Data = new(
        "data",
        "Folder of the SQLite store; by default rcanalysis, in the user's application data"
    );
    public static readonly Setting Postgres = new(
        "postgres",
        "Npgsql connection string of a shared store, in place of SQLite"
    );
    public static readonly Setting Workers = new(
        "workers",
        "Threads that solve sweeps; by default one for each core, less one in a server"
    );
    public static readonly Setting LogFormat = new("log-format", "text or json", "text");

    public static readonly Setting ApiKeys = new(
        "api-keys",
        "name:key pairs, separated by commas; turns authentication on"
    );
    public static readonly Setting Admins = new("admins", "Names of the keys that see every sweep, and the jobs");
    public static readonly Setting JwtAuthority = new(
        "jwt-authority",
        "Address of an OpenID Connect issuer; turns authentication on"
    );
    public static readonly Setting JwtAudience = new("jwt-audience", "The audience that a token must have");
    public static readonly Setting JwtAdminRole = new(
        "jwt-admin-role",
        "The role that makes a token an administrator's"
    );
    public static readonly Setting AllowAnonymous = new(
        "allow-anonymous",
        "Listen beyond loopback without authentication",
        IsSwitch: true
    );
    public static readonly Setting AllowedHosts = new("allowed-hosts", "Host names to answer to, separated by commas");
    public static readonly Setting AllowedOrigins = new(
        "allowed-origins",
        "Other sites whose pages may call, separated by commas"
    );
    public static readonly Setting TlsCert = new(
        "tls-cert",
        "PEM file with the certificate and its chain; turns TLS on for both ports"
    );
    public static readonly Setting TlsKey = new(
        "tls-key",
        "PEM file with the private key, if it is not with the certificate"
    );

    public static readonly Setting MaxInFlight = new(
        "max-in-flight",
        "Analyses at once; sweeps' streams and their other calls each have as many places again",
        "256"
    );
    public static readonly Setting CallerShare = new(
        "caller-share",
        "The percentage of each kind of place that one key or token may hold",
        "80"
    );
    public static readonly Setting MaxQueuedSweeps = new(
        "max-queued-sweeps",
        "Unfinished sweeps for each caller",
        "100"
    );
    public static readonly Setting StallSeconds = new(
        "stall-seconds",
        "How long a client may keep the server waiting",
        "60"
    );
    public static readonly Setting RetentionDays = new(
        "retention-days",
        "Remove sweeps this long after they end; 0 keeps them",
        "0"
    );

    public static readonly Setting[] OfWorker = [Postgres, Workers, LogFormat];
    public static readonly Setting[] OfServer =
    [
        HttpPort,
        GrpcPort,
        Listen,
        Data,
        .. OfWorker,
        ApiKeys,
        Admins,
        JwtAuthority,
        JwtAudience,
        JwtAdminRole,
        AllowAnonymous,
        AllowedHosts,
        AllowedOrigins,
        TlsCert,
        TlsKey,
        MaxInFlight,
        CallerShare,
        MaxQueuedSweeps,
        StallSeconds,
        RetentionDays,
    ];

    private readonly IConfiguration _environment = (
        readEnvironment ? new ConfigurationBuilder().AddEnvironmentVariables(Prefix) : new ConfigurationBuilder()
    ).Build();

    public static RefusalException Refuse(Setting setting, string description) =>
        new($"--{setting.Name} ({setting.Variable})", description);

    public string? Text(Setting setting) =>
        (flags.GetValueOrDefault(setting) ?? _environment[setting.Key]) is { Length: > 0 } text
            ? text
            : setting.Default;

    /// <summary>Slips that would leave a guard off in silence. They name the setting, never its value.</summary>
    public IEnumerable<string> Warnings() =>
        _environment
            .GetChildren()
            .Select(variable => variable.Key.ToUpperInvariant())
            .Where(key =>
                key != "API_KEY"
                && !key.StartsWith("TEST_", StringComparison.Ordinal)
                && OfServer.All(setting => setting.Key != key)
            )
            .Select(key =>
                $"{Prefix}{FieldScope.Quote(key)} is not a setting. {Spelling.Suggest(Prefix + key, OfServer.Select(setting => setting.Variable))}"
            )
            .Concat(
                ((Setting[])[ApiKeys, JwtAuthority, TlsCert, Postgres])
                    .Where(setting => (flags.GetValueOrDefault(setting) ?? _environment[setting.Key]) == "")
                    .Select(setting => $"--{setting.Name} ({setting.Variable}) is empty, so it is off.")
            );

    public string[] List(Setting setting) =>
        Text(setting)?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    public bool IsOn(Setting setting) =>
        bool.TryParse(Text(setting) ?? "false", out bool value)
            ? value
            : throw Refuse(setting, "is not true or false.");

    public int Number(Setting setting, int least, int most) =>
        int.TryParse(Text(setting), CultureInfo.InvariantCulture, out int value) && value >= least && value <= most
            ? value
            : throw Refuse(
                setting,
                $"\"{FieldScope.Quote(Text(setting) ?? "")}\" is not a whole number from {least:N0} to {most:N0}."
            );
}
