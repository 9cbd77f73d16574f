using System.CommandLine;
using Google.Protobuf;
using Google.Protobuf.Collections;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Cli.Commands;

/// <summary>The options that name a table and settle what it leaves open.</summary>
internal sealed class TableOptions(string name, string description)
{
    private readonly Option<string?> _file = new(name) { Description = description, HelpName = "TABLE" };
    private readonly Option<DecimalMark> _mark = new("--decimal-mark")
    {
        Description = "For a table whose numbers could be read either way",
        HelpName = "point|comma",
    };
    private readonly Option<string?> _sheet = new("--sheet")
    {
        Description = "For a workbook with several such tables",
        HelpName = "NAME",
    };
    private readonly Option<string[]> _ignored = new("--ignore-column")
    {
        Description = "Set a column of the table aside, by its header or letter. Repeat it for several.",
        HelpName = "NAME",
    };

    public void AddTo(Command command)
    {
        foreach (Option option in (Option[])[_file, _mark, _sheet, _ignored])
            command.Add(option);
    }

    public TableFile? Open(ParseResult parsed, CancellationToken cancellation)
    {
        if (parsed.GetValue(_file) is not { } path)
        {
            return parsed.GetResult(_ignored) is null
                ? null
                : throw new RefusalException(_ignored.Name, $"needs a table: give {name}.");
        }
        ReadTableRequest request = new()
        {
            Content = UnsafeByteOperations.UnsafeWrap(InputFile.Read(path)),
            DecimalMark = parsed.GetValue(_mark),
            Sheet = parsed.GetValue(_sheet) ?? "",
            IgnoreColumns = { parsed.GetValue(_ignored) ?? [] },
        };
        return new(path, request, parsed.InvocationConfiguration.Error, cancellation);
    }
}

/// <summary>A table that was named on the command line. How it was understood goes to standard error.</summary>
internal sealed class TableFile(string path, ReadTableRequest request, TextWriter notes, CancellationToken cancellation)
{
    public void Replace<T>(
        RepeatedField<T> loads,
        RepeatedField<string> account,
        TableKind kind,
        Func<ReadTableResponse, RepeatedField<T>> list
    )
    {
        ReadTableResponse table = Read(kind);
        RepeatedField<T> read = list(table);
        account.Clear();
        account.Add([$"From {FieldScope.Quote(Path.GetFileName(path), 200)}.", .. table.Account]);
        notes.WriteLine(
            $"  {read.Count:N0} loads{(loads.Count > 0 ? $", in place of the request's {loads.Count:N0}" : "")}.\n"
        );
        loads.Clear();
        loads.Add(read);
    }

    public void ReplaceRows(CreateSweepRequest sweep)
    {
        request.Sweep = sweep;
        ReadTableResponse table = Read(TableKind.SweepRows);
        sweep.RowFields.Clear();
        sweep.Rows.Clear();
        sweep.MergeFrom(new CreateSweepRequest { RowFields = { table.RowFields }, Rows = { table.Rows } });
    }

    private ReadTableResponse Read(TableKind kind)
    {
        request.Kind = kind;
        try
        {
            ReadTableResponse table = TableReader.Read(request, cancellation);
            notes.WriteLine($"{path}:");
            foreach (string line in table.Account)
                notes.WriteLine($"  {line}");
            return table;
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException(
                [
                    .. refusal.Faults.Select(fault => new Fault(
                        fault.Field switch
                        {
                            "" => path,
                            "sheet" => "--sheet",
                            "ignore_columns" => "--ignore-column",
                            var place => $"{path}, {place}",
                        },
                        fault
                            .Description.Replace(
                                "the decimal mark",
                                "--decimal-mark point or comma",
                                StringComparison.Ordinal
                            )
                            .Replace("ignore_columns", "--ignore-column", StringComparison.Ordinal)
                    )),
                ],
                refusal.Unlisted
            );
        }
    }
}
