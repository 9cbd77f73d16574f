using Hangfire.Logging;
using Microsoft.Extensions.Logging;
using LogLevel = Microsoft.Extensions.Logging.LogLevel;

namespace RcAnalysis.Sweeps.Jobs;

/// <summary>
/// Sends Hangfire's log to the host's. Hangfire's own adapter throws once its host is disposed, and the provider is
/// global.
/// </summary>
internal sealed partial class HangfireLog(ILogger logger) : ILogProvider, ILog
{
    public static void Connect(ILoggerFactory loggers) =>
        LogProvider.SetCurrentLogProvider(new HangfireLog(loggers.CreateLogger("Hangfire")));

    public ILog GetLogger(string name) => this;

    /// <summary>Without a message, Hangfire only asks whether the level is on.</summary>
    public bool Log(Hangfire.Logging.LogLevel logLevel, Func<string>? messageFunc, Exception? exception = null)
    {
        // Both run from Trace to the fatal level, in the same order.
        LogLevel level = (LogLevel)logLevel;
        if (!logger.IsEnabled(level))
            return false;
        if (messageFunc is null)
            return true;
        string message = messageFunc();
        string? cause = exception?.GetBaseException().Message;
        Write(logger, level, message, cause ?? "");
        return true;
    }

    [LoggerMessage("{Message} {Cause}")]
    private static partial void Write(ILogger logger, LogLevel level, string message, string cause);
}
