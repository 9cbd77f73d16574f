using Google.Protobuf;

namespace RcAnalysis.Cli.Output;

internal static class JsonOutput
{
    /// <summary>Defaults are written out, so that <c>"passes": false</c> is there to be read.</summary>
    private static readonly JsonFormatter Formatter = new(JsonFormatter.Settings.Default.WithFormatDefaultValues(true).WithIndentation());

    public static void Write(TextWriter output, IMessage message) => output.WriteLine(Formatter.Format(message));
}
