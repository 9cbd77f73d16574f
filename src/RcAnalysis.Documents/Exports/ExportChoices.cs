using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Exports;

/// <summary>What a user settles about an export, checked.</summary>
internal sealed class ExportChoices
{
    public ExportChoices(ExportOptions? options, DecimalMark mark, string sheet, IList<string> ignoredColumns)
    {
        options ??= new();
        FieldScope scope = new();
        scope.Known("program", options.Program);
        scope.Known("decimal_mark", mark);
        scope.Count("cases", options.Cases.Count, 0, 1000);
        scope.Count("ignore_columns", ignoredColumns.Count, 0, 200);
        Units = UnitSet.Parse(options.Units);
        if (Units is null && options.Units.Length > 0)
            scope.Refuse(
                "units",
                $"\"{FieldScope.Quote(options.Units)}\" is not a force and a length, such as kN,m or kip,ft."
            );
        scope.ThrowIfRefused();
        Program = options.Program;
        Cases = [.. options.Cases];
        Mark = mark;
        Sheet = sheet;
        IgnoredColumns = [.. ignoredColumns];
    }

    public Program Program { get; }

    public string[] Cases { get; }

    public UnitSet? Units { get; }

    public DecimalMark Mark { get; }

    public string Sheet { get; }

    public string[] IgnoredColumns { get; }

    /// <summary>Whether even our own layout must state its units, since its reader works in others.</summary>
    public bool NeedsUnits { get; init; }

    public bool TakesOwnLayout { get; init; } = true;
}
