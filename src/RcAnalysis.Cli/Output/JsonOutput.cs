using Google.Protobuf;

namespace RcAnalysis.Cli.Output;

internal static class JsonOutput
{
    /// <summary>Defaults are written out, so that <c>"passes": false</c> is there to be read.</summary>
    private static readonly JsonFormatter Formatter = new(
        JsonFormatter.Settings.Default.WithFormatDefaultValues(true).WithIndentation()
    );
    private static readonly JsonFormatter OneLine = new(JsonFormatter.Settings.Default.WithFormatDefaultValues(true));

    public static void Write(TextWriter output, IMessage message)
    {
        Formatter.Format(message, output);
        output.WriteLine();
    }

    /// <summary>As a person would write it, without the defaults.</summary>
    public static void WriteRequest(TextWriter output, IMessage request) =>
        output.WriteLine(new JsonFormatter(JsonFormatter.Settings.Default.WithIndentation()).Format(request));

    /// <summary>One document that holds one list, an item a line.</summary>
    public static void WriteList(TextWriter output, string name, IEnumerable<IMessage> items)
    {
        string separator = "",
            start = $"{{ \"{name}\": [";
        foreach (IMessage item in items)
        {
            output.Write($"{start}{separator}\n  {OneLine.Format(item)}");
            (start, separator) = ("", ",");
        }
        output.WriteLine($"{start}\n] }}");
    }
}
