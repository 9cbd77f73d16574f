using Google.Protobuf;

namespace RcAnalysis.Analyses;

internal static class Replies
{
    /// <summary>A stream as one message: lists are joined.</summary>
    public static T Merged<T>(this IEnumerable<T> stream)
        where T : IMessage<T>, new()
    {
        T whole = new();
        foreach (T part in stream)
            whole.MergeFrom(part);
        return whole;
    }
}
