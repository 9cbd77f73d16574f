namespace RcAnalysis.Cli.Output;

internal enum OutputFormat
{
    Table,
    Json,
    Csv,
}
