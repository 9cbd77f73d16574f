using System.Globalization;
using Microsoft.Extensions.Configuration;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Server;

/// <summary>One setting: the flag <c>--some-name</c>, or the environment variable <c>RCANALYSIS_SOME_NAME</c>.</summary>
internal sealed record Setting(string Name, string Description, string? Default = null)
{
    public string Key => Name.Replace('-', '_').ToUpperInvariant();

    public string Variable => Settings.Prefix + Key;
}

/// <summary>The settings of a server or a worker. A flag wins over its variable.</summary>
internal sealed class Settings(IReadOnlyDictionary<Setting, string?> flags, bool readEnvironment = true)
{
    public const string Prefix = "RCANALYSIS_";

    public static readonly Setting HttpPort = new("http-port", "Port for JSON, gRPC-Web and pages; 0 picks a free one", "8080");
    public static readonly Setting GrpcPort = new("grpc-port", "Port for gRPC; 0 picks a free one", "8081");
    public static readonly Setting Listen = new("listen", "IP address to listen on", "127.0.0.1");
    public static readonly Setting Data = new("data", "Folder of the SQLite store; by default rcanalysis, in the user's application data");
    public static readonly Setting Postgres = new("postgres", "Npgsql connection string of a shared store, in place of SQLite");
    public static readonly Setting Workers = new("workers", "Threads that solve sweeps; by default one for each core, less one in a server");

    public static readonly Setting[] OfWorker = [Postgres, Workers];
    public static readonly Setting[] OfServer = [HttpPort, GrpcPort, Listen, Data, .. OfWorker];

    private readonly IConfiguration _environment = (readEnvironment ? new ConfigurationBuilder().AddEnvironmentVariables(Prefix) : new ConfigurationBuilder()).Build();

    public static RefusalException Refuse(Setting setting, string description) => new($"--{setting.Name} ({setting.Variable})", description);

    public string? Text(Setting setting) => (flags.GetValueOrDefault(setting) ?? _environment[setting.Key]) is { Length: > 0 } text ? text : setting.Default;

    public int Number(Setting setting, int least, int most) =>
        int.TryParse(Text(setting), CultureInfo.InvariantCulture, out int value) && value >= least && value <= most
            ? value
            : throw Refuse(setting, $"\"{FieldScope.Quote(Text(setting) ?? "")}\" is not a whole number from {least:N0} to {most:N0}.");
}
