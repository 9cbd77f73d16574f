using System.CommandLine;
using Google.Protobuf;
using Google.Protobuf.Collections;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Tables;

namespace RcAnalysis.Cli.Commands;

/// <summary>The options that name a table and settle what it leaves open.</summary>
internal sealed class TableOptions(string name, string description)
{
    private readonly Option<string?> _file = new(name) { Description = description, HelpName = "TABLE" };
    private readonly Option<DecimalMark> _mark = new("--decimal-mark") { Description = "For a table whose numbers could be read either way", HelpName = "point|comma" };
    private readonly Option<string?> _sheet = new("--sheet") { Description = "For a workbook with several such tables", HelpName = "NAME" };

    public void AddTo(Command command)
    {
        foreach (Option option in (Option[])[_file, _mark, _sheet]) command.Add(option);
    }

    public TableFile? Open(ParseResult parsed) => parsed.GetValue(_file) is not { } path ? null : new(
        path,
        new() { Content = UnsafeByteOperations.UnsafeWrap(InputFile.Read(path)), DecimalMark = parsed.GetValue(_mark), Sheet = parsed.GetValue(_sheet) ?? "" },
        parsed.InvocationConfiguration.Error);
}

/// <summary>A table that was named on the command line. How it was understood goes to standard error.</summary>
internal sealed class TableFile(string path, ReadTableRequest request, TextWriter notes)
{
    public void Replace<T>(RepeatedField<T> loads, TableKind kind, Func<ReadTableResponse, RepeatedField<T>> list)
    {
        RepeatedField<T> read = list(Read(kind));
        notes.WriteLine($"  {read.Count:N0} loads{(loads.Count > 0 ? $", in place of the request's {loads.Count:N0}" : "")}.\n");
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
            ReadTableResponse table = TableReader.Read(request);
            notes.WriteLine($"{path}:");
            foreach (string line in TableReader.Account(table)) notes.WriteLine($"  {line}");
            return table;
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException([.. refusal.Faults.Select(fault => new Fault(
                fault.Field switch { "" => path, "sheet" => "--sheet", var place => $"{path}, {place}" },
                fault.Description.Replace("the decimal mark", "--decimal-mark point or comma", StringComparison.Ordinal)))], refusal.Unlisted);
        }
    }
}
