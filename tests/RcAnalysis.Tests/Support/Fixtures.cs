using System.Net;
using System.Net.Sockets;
using System.Runtime.CompilerServices;
using System.Text;
using Google.Protobuf;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Cli;

namespace RcAnalysis.Tests.Support;

internal static class Fixtures
{
    public static readonly string Root = FindRoot();

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static string DataPath(string name) => Path.Combine(Root, "tests", "RcAnalysis.Tests", "Data", name);

    public static string ExamplePath(string name) => Path.Combine(Root, "examples", name);

    public static T Example<T>(string name)
        where T : IMessage, new() => RequestReader.ReadFile<T>(File.ReadAllBytes(ExamplePath(name)));

    public static T Parse<T>(string json)
        where T : IMessage, new() => RequestReader.Read<T>(Encoding.UTF8.GetBytes(json));

    public static void Close(double expected, double actual, double relative, object? context = null) =>
        Assert.True(
            Math.Abs(actual - expected) <= relative * Math.Abs(expected),
            $"Expected {expected:R}, got {actual:R}. {context}"
        );

    public static void Near(double expected, double actual, double absolute, object? context = null) =>
        Assert.True(Math.Abs(actual - expected) <= absolute, $"Expected {expected:R}, got {actual:R}. {context}");

    /// <summary>The fault that a refusal gives for a field.</summary>
    public static string Refused(string field, Func<object?> action)
    {
        RefusalException refusal = Assert.Throws<RefusalException>(action);
        Fault? fault = refusal.Faults.FirstOrDefault(f => f.Field == field);
        Assert.True(fault is not null, $"No fault at '{field}' among: {string.Join(" | ", refusal.Faults)}");
        return fault.Description;
    }

    public static (double Mean, double Variation) Statistics(IReadOnlyCollection<double> values)
    {
        double mean = values.Average();
        return (mean, Math.Sqrt(values.Sum(v => (v - mean) * (v - mean)) / (values.Count - 1)) / mean);
    }

    public static async Task<(int Code, string Output, string Error)> RunCli(params string[] args)
    {
        using StringWriter output = new(),
            error = new();
        int code = await App.RunAsync(args, output, error, Token);
        return (code, output.ToString(), error.ToString());
    }

    public static int FreePort()
    {
        using TcpListener free = new(IPAddress.Loopback, 0);
        free.Start();
        return ((IPEndPoint)free.LocalEndpoint).Port;
    }

    /// <summary>Waits for something that other processes or threads bring about.</summary>
    public static async Task Eventually(
        Func<Task<bool>> holds,
        int seconds = 60,
        [CallerArgumentExpression(nameof(holds))] string what = ""
    )
    {
        DateTime limit = DateTime.UtcNow.AddSeconds(seconds);
        while (!await holds())
        {
            Assert.True(DateTime.UtcNow < limit, $"Not within {seconds} s: {what}");
            await Task.Delay(20, Token);
        }
    }

    private static string FindRoot()
    {
        DirectoryInfo folder = new(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "RcAnalysisGrpc.sln")))
            folder = folder.Parent!;
        return folder.FullName;
    }
}
