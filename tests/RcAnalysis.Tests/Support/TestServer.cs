using System.Text;
using Grpc.Net.Client;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using RcAnalysis.Server;

[assembly: AssemblyFixture(typeof(TestServer))]

namespace RcAnalysis.Tests.Support;

/// <summary>The real host, on free loopback ports.</summary>
public sealed class TestServer : IAsyncLifetime
{
    private readonly TempFolder _data = new();

    internal Dictionary<Setting, string?> Flags { get; } =
        new() { [Settings.HttpPort] = "0", [Settings.GrpcPort] = "0" };

    internal Action<WebApplicationBuilder>? Configure { get; init; }

    internal WebApplication App { get; private set; } = null!;

    public HttpClient Http { get; private set; } = null!;

    public GrpcChannel Channel { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Flags.TryAdd(Settings.Data, _data.Path);
        App = ServerHost.Build(new(Flags, readEnvironment: false), builder =>
        {
            builder.Logging.ClearProviders();
            Configure?.Invoke(builder);
        });
        await App.StartAsync();
        Http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = App.Addresses().Http };
        Channel = GrpcChannel.ForAddress(
            App.Addresses().Grpc,
            new()
            {
                HttpHandler = new SocketsHttpHandler { UseProxy = false },
                MaxReceiveMessageSize = null,
            }
        );
    }

    public SweepService.SweepServiceClient Sweeps => new(Channel);

    public T Service<T>()
        where T : notnull => App.Services.GetRequiredService<T>();

    public async Task<(int Status, string Text)> PostAsync(string route, string json)
    {
        using HttpResponseMessage reply = await Http.PostAsync(
            route,
            new StringContent(json, Encoding.UTF8, "application/json"),
            Token
        );
        return ((int)reply.StatusCode, await reply.Content.ReadAsStringAsync(Token));
    }

    public async ValueTask DisposeAsync()
    {
        Channel.Dispose();
        Http.Dispose();
        await App.StopAsync();
        await App.DisposeAsync();
        _data.Dispose();
    }
}
