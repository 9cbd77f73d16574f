using Google.Protobuf.Collections;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Cli.Output;
using RcAnalysis.Documents.Exports;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Cli.Commands;

/// <summary>A table that was named on the command line. How it was understood goes to standard error.</summary>
internal sealed class TableFile(string path, ReadTableRequest request, Screen screen, CancellationToken cancellation)
{
    private const long MostUnzipped = 8L << 30;

    public string Source => $"From {FieldScope.Quote(Path.GetFileName(path), 200)}.";

    private bool NeedsUnits => !screen.Wording.Units.IsSi;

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
        account.Add([Source, .. table.Account]);

        screen.Line(
            loads.Count > 0
                ? $"  Loads: {read.Count:N0}, in place of the request's {loads.Count:N0}."
                : $"  Loads: {read.Count:N0}."
        );
        screen.Line();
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

    /// <summary>Lends the file as an export.</summary>
    public T AsExport<T>(Func<ExportFile, ExportChoices, T> read) =>
        Using(stream =>
        {
            ExportChoices choices = new(request.Export, request.DecimalMark, request.Sheet, request.IgnoreColumns)
            {
                NeedsUnits = NeedsUnits,
            };
            using ExportFile file = new(stream, MostUnzipped, cancellation);
            return read(file, choices);
        });

    public void Show(IEnumerable<string> account)
    {
        screen.OwnLine($"{path}:");
        foreach (string line in account)
            screen.Line($"  {line}");
    }

    private ReadTableResponse Read(TableKind kind)
    {
        request.Kind = kind;
        ReadTableResponse table = Using(stream =>
            TableReader.Read(request, stream, MostUnzipped, NeedsUnits, cancellation)
        );
        Show(table.Account);
        return table;
    }

    /// <summary>Its refusals name the file and the options, rather than a request's fields.</summary>
    private T Using<T>(Func<Stream, T> read)
    {
        using Stream stream = InputFile.Open(path);
        try
        {
            return read(stream);
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException([.. refusal.Faults.Select(InOurTerms)], refusal.Unlisted);
        }
    }

    private Fault InOurTerms(Fault fault) =>
        new(
            fault.Field switch
            {
                "" => path,
                "sheet" or "cases" or "program" or "units" or "member" => $"--{fault.Field}",
                "ignore_columns" => "--ignore-column",
                var place => $"{path}, {place}",
            },
            fault
                .Description.Replace(
                    "Give the decimal mark",
                    "Give --decimal-mark point or comma",
                    StringComparison.Ordinal
                )
                .Replace("ignore_columns", "--ignore-column", StringComparison.Ordinal)
        );
}
