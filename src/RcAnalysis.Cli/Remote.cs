using System.Net;
using Grpc.Core;
using Grpc.Net.Client;
using Grpc.Net.Client.Web;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Cli;

/// <summary>Connections to a server.</summary>
internal static class Remote
{
    /// <summary>A key is never a flag, which other users of a machine could read.</summary>
    public const string KeyVariable = "RCANALYSIS_API_KEY";

    public static string KeyAdvice =>
        string.IsNullOrWhiteSpace(Environment.GetEnvironmentVariable(KeyVariable))
            ? $"Put yours in the environment variable {KeyVariable}."
            : $"It refused the one in {KeyVariable}, which must hold the key alone, without its name.";

    /// <summary>
    /// Accepts either of the server's ports: gRPC-Web where HTTP/1.1 is answered, and gRPC otherwise.
    /// </summary>
    public static async Task<GrpcChannel> ConnectAsync(string url, CancellationToken cancellation, string? key = null)
    {
        if (!Uri.TryCreate(url, UriKind.Absolute, out Uri? address) || address.Scheme is not ("http" or "https"))
        {
            throw new RefusalException(
                "--server",
                $"\"{FieldScope.Quote(url)}\" is not an address such as http://127.0.0.1:8080."
            );
        }
        SocketsHttpHandler Handler() =>
            new() { UseProxy = !address.IsLoopback, ConnectTimeout = TimeSpan.FromSeconds(10) };
        GrpcChannelOptions options = new()
        {
            HttpHandler = Handler(),
            DisposeHttpClient = true,
            MaxReceiveMessageSize = null,
        };
        try
        {
            using HttpClient probe = new(Handler()) { Timeout = TimeSpan.FromSeconds(15) };
            using HttpResponseMessage reply = await probe.GetAsync(new Uri(address, "/healthz"), cancellation);
            if (reply.StatusCode != HttpStatusCode.BadRequest)
            {
                (options.HttpHandler, options.HttpVersion) = (
                    new GrpcWebHandler(options.HttpHandler),
                    HttpVersion.Version11
                );
            }
        }
        catch (Exception error)
            when (error is HttpRequestException or TaskCanceledException && !cancellation.IsCancellationRequested)
        {
            (string server, string reason) = (
                address.GetLeftPart(UriPartial.Authority),
                error.GetBaseException().Message
            );
            throw new IOException(
                (error as HttpRequestException)?.HttpRequestError switch
                {
                    HttpRequestError.SecureConnectionError =>
                        $"TLS with {server} failed: {reason}\nDoes it use https, with a certificate that this machine trusts? On Linux, SSL_CERT_FILE can name one.",
                    HttpRequestError.ResponseEnded when address.Scheme == "http" =>
                        $"{server} closed the connection. Does it use https?",
                    _ => $"No server answers at {server}: {reason}",
                },
                error
            );
        }
        key ??= Environment.GetEnvironmentVariable(KeyVariable)?.Trim();
        if (!string.IsNullOrEmpty(key))
        {
            if (!key.All(c => c is > ' ' and <= '~'))
                throw new RefusalException(KeyVariable, "holds a character that no key or token has.");
            options.HttpHandler = new BearerHandler(key) { InnerHandler = options.HttpHandler };
        }
        return GrpcChannel.ForAddress(address, options);
    }

    public static async IAsyncEnumerable<T> Replies<T>(this AsyncServerStreamingCall<T> call)
    {
        using (call)
        {
            await foreach (T reply in call.ResponseStream.ReadAllAsync())
                yield return reply;
        }
    }

    public static async IAsyncEnumerable<T> Replies<T>(this AsyncUnaryCall<T> call)
    {
        using (call)
            yield return await call;
    }

    private sealed class BearerHandler(string key) : DelegatingHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            request.Headers.Authorization = new("Bearer", key);
            return base.SendAsync(request, cancellationToken);
        }
    }
}
