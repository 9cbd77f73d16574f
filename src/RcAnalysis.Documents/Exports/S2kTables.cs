using System.Text.RegularExpressions;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Documents.Exports;

/// <summary>The tables of SAP2000's text format, whose rows are Name=value pairs, as if they were sheets.</summary>
internal static partial class S2kTables
{
    private static readonly Dictionary<string, string[]> Columns = new()
    {
        ["PROGRAM CONTROL"] = ["ProgramName", "CurrUnits"],
        ["FRAME SECTION PROPERTIES 01 - GENERAL"] = ["SectionName", "Material", "Shape", "t3", "t2", "ConcCol"],
        ["FRAME SECTION ASSIGNMENTS"] = ["Frame", "AnalSect"],
        ["ELEMENT FORCES - FRAMES"] =
        [
            "Frame",
            "Station",
            "OutputCase",
            "CaseType",
            "StepType",
            "StepNum",
            "P",
            "V2",
            "V3",
            "T",
            "M2",
            "M3",
        ],
    };

    public static IEnumerable<string> Names => Columns.Keys;

    public static bool IsOne(string sample) => FirstRow().IsMatch(sample);

    public static IEnumerable<GridRow> Rows(Func<TextReader> open, string table)
    {
        string[] columns = Columns[table];
        using TextReader reader = open();
        bool isInside = false;
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            if (line.StartsWith("TABLE:", StringComparison.Ordinal))
            {
                isInside = line.Contains($"\"{table}\"", StringComparison.OrdinalIgnoreCase);
                if (isInside)
                    yield return new(number, [.. columns.Select((name, i) => new GridCell(i, name))]);
                continue;
            }
            if (!isInside)
                continue;

            // A long row goes on in the next line.
            for (
                int parts = 0;
                parts < 50 && line.TrimEnd().EndsWith(" _", StringComparison.Ordinal);
                parts++, number++
            )
                line = line.TrimEnd()[..^1] + reader.ReadLine();
            GridCell[] cells =
            [
                .. Pair()
                    .Matches(line)
                    .Select(pair => new GridCell(
                        Array.IndexOf(columns, pair.Groups[1].Value),
                        pair.Groups["value"].Value
                    ))
                    .Where(cell => cell.Column >= 0)
                    .OrderBy(cell => cell.Column),
            ];
            if (cells.Length > 0)
                yield return new(number, cells);
        }
    }

    [GeneratedRegex("""TABLE: +"[^"\r\n]+"\s*[\r\n] *\w+=""")]
    private static partial Regex FirstRow();

    [GeneratedRegex("""(?<!\S)(\w+)=(?:"(?<value>[^"]*)"|(?<value>\S*))""")]
    private static partial Regex Pair();
}
