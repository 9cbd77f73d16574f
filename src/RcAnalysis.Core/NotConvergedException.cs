namespace RcAnalysis.Core;

/// <summary>
/// A solver stopped without an answer that it could verify. No last iterate is ever returned in its place.
/// </summary>
/// <param name="message">Which solver, and on what.</param>
public sealed class NotConvergedException(string message) : Exception(message);
