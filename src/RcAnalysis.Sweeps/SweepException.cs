using Grpc.Core;

namespace RcAnalysis.Sweeps;

/// <summary>A failure with a status for the caller, and a message that is safe to show them.</summary>
internal class SweepException(StatusCode status, string message, Exception? cause = null) : Exception(message, cause)
{
    public StatusCode Status { get; } = status;
}

/// <summary>The store cannot be used just now. Nothing that it acknowledged is lost.</summary>
internal sealed class StoreException(StatusCode status, string message, Exception? cause = null)
    : SweepException(status, message, cause)
{
    /// <summary>Whether only some rows are out of reach, because another client holds them.</summary>
    public bool IsLocked { get; private init; }

    public static StoreException Locked(Exception? cause) =>
        new(StatusCode.Unavailable, "Another client of the store keeps this sweep locked. Try again.", cause)
        {
            IsLocked = true,
        };

    public static StoreException Full(Exception cause) =>
        new(
            StatusCode.ResourceExhausted,
            "The sweep store's disk is full. Free some space or delete sweeps; running sweeps then go on by themselves.",
            cause
        );

    public static StoreException Unreachable(Exception cause) =>
        new(
            StatusCode.Unavailable,
            "The sweep store cannot be reached or written. Running sweeps go on by themselves when it is back.",
            cause
        );
}
