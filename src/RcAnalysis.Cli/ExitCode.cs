namespace RcAnalysis.Cli;

internal static class ExitCode
{
    public const int Success = 0;
    public const int LoadFails = 1;
    public const int BadInput = 2;
    public const int NoAnswer = 3;
    public const int Interrupted = 130;
}
