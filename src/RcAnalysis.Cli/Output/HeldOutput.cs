namespace RcAnalysis.Cli.Output;

/// <summary>While it lives, a writer fills its buffer before it writes, rather than writing every line.</summary>
internal sealed class HeldOutput : IDisposable
{
    private readonly StreamWriter? _writer;

    public HeldOutput(TextWriter output)
    {
        _writer = output as StreamWriter;
        _writer?.AutoFlush = false;
    }

    public void Dispose() => _writer?.AutoFlush = true;
}
