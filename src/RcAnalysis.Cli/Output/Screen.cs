using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Reports;
using Spectre.Console;

namespace RcAnalysis.Cli.Output;

/// <summary>A page on a terminal. Control characters in users' text never reach it.</summary>
internal sealed class Screen(TextWriter output, Wording wording) : Page(wording)
{
    /// <summary>A user's own text, which is never translated.</summary>
    public void OwnLine(string text) => WriteLine(text);

    protected override void WriteLine(string text) => output.WriteLine(FieldScope.Quote(text, 4000));

    protected override void WriteTable(TableColumnStyle[] columns, IEnumerable<Cell[]> rows)
    {
        string[][] lines =
        [
            [.. columns.Select(column => column.Title)],
            .. rows.Select(row =>
                row.Select((cell, i) => FieldScope.Quote(cell.Show(Wording, columns[i].Unit), 200)).ToArray()
            ),
        ];
        int[] widths = [.. columns.Select((_, column) => lines.Max(line => WidthOf(line[column])))];
        foreach (
            string[] line in lines
                .Take(1)
                .Append([.. widths.Select(width => new string('─', width))])
                .Concat(lines.Skip(1))
        )
        {
            WriteLine(
                "  "
                    + string.Join(
                            "  ",
                            line.Select(
                                (cell, i) =>
                                {
                                    string gap = new(' ', widths[i] - WidthOf(cell));
                                    return columns[i].IsText ? cell + gap : gap + cell;
                                }
                            )
                        )
                        .TrimEnd()
            );
        }
        Line();
    }

    /// <summary>A terminal has already shown it, on standard error. A file or a pipe has not.</summary>
    public override void TableAccount(IReadOnlyCollection<string> lines)
    {
        if (Console.IsOutputRedirected || Console.IsErrorRedirected)
            base.TableAccount(lines);
    }

    protected override void Title(string subject, string basis, Rules rules)
    {
        WriteLine($"{subject}: {basis}");
        Line();
    }

    /// <summary>The library's measure is slow, and most cells do not need it.</summary>
    private static int WidthOf(string cell) => System.Text.Ascii.IsValid(cell) ? cell.Length : cell.GetCellWidth();
}
