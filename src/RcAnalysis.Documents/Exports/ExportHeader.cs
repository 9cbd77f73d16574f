using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Documents.Exports;

/// <summary>The header of a table of forces: whose it is, and where its columns are. A missing column is −1.</summary>
internal sealed class ExportHeader
{
    private static readonly string[] MemberNames =
    [
        "member",
        "memberno",
        "frame",
        "beam",
        "column",
        "brace",
        "pier",
        "spandrel",
        "elem",
        "element",
        "bar",
        "label",
        "name",
    ];
    private static readonly string[] CaseNames =
    [
        "outputcase",
        "loadcasecombo",
        "loadcombination",
        "case",
        "combination",
        "combo",
        "load",
        "loadcase",
    ];
    private static readonly string[] StationNames =
    [
        "station",
        "stationmm",
        "sectionat",
        "locationx",
        "dx",
        "x",
        "loc",
        "part",
        "location",
    ];
    private static readonly string[] RobotKeys =
    [
        "barnodecase",
        "membernodecase",
        "barpointcase",
        "memberpointcase",
        "barranocaso",
        "barrenoeudcas",
    ];
    private static readonly string[] SafKeys = ["resulton", "resultfor", "sectionat", "dx"];
    private static readonly string[] OwnFields =
    [
        "axial_kn",
        "moment_x_knm",
        "moment_y_knm",
        "torsion_knm",
        "shear_kn",
    ];

    private readonly (int Column, string Name, string Stacked, ParsedHeader Parsed)[] _cells;

    private ExportHeader(GridRow row, GridRow? above)
    {
        Row = row;
        Above = above;
        static string NameOf(string text) => TableSchema.Fold(TableSchema.AnyLoads.Parse(text).Name);

        // RFEM writes "Member" over "No.", or over nothing.
        _cells =
        [
            .. row
                .Cells.Concat(above?.Cells ?? [])
                .Select(cell => cell.Column)
                .Distinct()
                .Select(column =>
                    (
                        column,
                        NameOf(row.Text(column)),
                        NameOf(above?.Text(column) ?? "") + NameOf(row.Text(column)),
                        TableSchema.AnyLoads.Parse(row.Text(column))
                    )
                ),
        ];
    }

    public GridRow Row { get; }

    public GridRow? Above { get; }

    public ProgramLayout Layout { get; private set; } = ProgramLayout.Own;

    /// <summary>In the order of a layout's forces.</summary>
    public int[] Forces { get; private set; } = [];

    public int Width => _cells.Max(cell => cell.Column) + 1;

    public int RobotKey => Find(RobotKeys);

    public int Member => Find(MemberNames);

    public int Case => Find(CaseNames);

    public int Station => Find(StationNames);

    /// <summary>Null for a row that is no header of forces.</summary>
    public static ExportHeader? Of(GridRow row, IReadOnlyList<GridRow> above, ExportChoices choices)
    {
        if (row.Cells.Length < 3 || row.Cells.Any(cell => TableNumbers.IsNumber(cell.Value)))
            return null;
        ExportHeader header = new(row, above.Count > 0 ? above[^1] : null);
        ProgramLayout? layout = header.Recognise(choices.Program);
        if (layout is not null)
        {
            header.Layout = layout;
            header.Forces = [.. layout.Forces.Select(force => header.Only(force.Header))];
            if (header.Forces[ProgramLayout.Torsion] < 0)
                header.Forces[ProgramLayout.Torsion] = header.Only("Mx");
            return header;
        }
        return choices.TakesOwnLayout && header.ReadAsOwn(above, choices) ? header : null;
    }

    public int Find(params ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            foreach ((int column, string own, string stacked, _) in _cells)
            {
                if (own == name || stacked == name)
                    return column;
            }
        }
        return -1;
    }

    /// <summary>As written in the header, or "".</summary>
    public string UnitOf(int column)
    {
        (_, string name, _, ParsedHeader parsed) = Array.Find(_cells, cell => cell.Column == column);
        return name == "stationmm" ? "mm"
            : parsed.NameHasUnit ? KnownUnits.OfField(parsed.Fields[0].Path).Unit
            : parsed.Unit;
    }

    private RefusalException Fault(string problem) => new($"row {Row.Number}", problem);

    private int Only(string header)
    {
        int[] columns = [.. _cells.Where(cell => cell.Name == TableSchema.Fold(header)).Select(cell => cell.Column)];
        return columns.Length > 1 ? throw Fault($"has {header} twice.") : columns.FirstOrDefault(-1);
    }

    /// <summary>By all six forces, and by the keys where two programs share those.</summary>
    private ProgramLayout? Recognise(Program given)
    {
        ProgramLayout? layout = Array.Find(ProgramLayout.All, layout =>
            layout.Forces.All(force => _cells.Any(cell => cell.Name == TableSchema.Fold(force.Header)))
        );
        if (layout is null)
            return null;
        if (layout.Id == Program.Robot && Find("lc") >= 0)
            throw Fault("is from STAAD, whose end forces change sign at the far node, so it is not read.");
        if (layout.Id == Program.Saf && given == Program.Rfem && Find(SafKeys) < 0)
            return ProgramLayout.All.Single(other => other.Id == Program.Rfem);
        if (given != Program.Unspecified && given != layout.Id)
            throw new RefusalException(
                "program",
                $"does not fit the header in row {Row.Number}, which is that of {layout.Name}."
            );
        bool isShared = layout.Id switch
        {
            Program.Robot => RobotKey < 0,
            Program.Saf => Find(SafKeys) < 0,
            _ => false,
        };
        if (isShared && given == Program.Unspecified)
            throw new RefusalException(
                "program",
                $"is required: {layout.Name} shares the header in row {Row.Number} with a program that has other signs."
            );
        return layout;
    }

    /// <summary>Any column that is not known could hold a force, so it is refused.</summary>
    private bool ReadAsOwn(IReadOnlyList<GridRow> above, ExportChoices choices)
    {
        if (
            FramePrograms.Refusal(new(new("", null, null, []), [.. above], Row)) is not null
            && !Row.Text(Row.Cells[0].Column).StartsWith("TABLE:", StringComparison.Ordinal)
        )
        {
            bool hasForces = ProgramLayout.All.Any(layout =>
                layout.Forces.Count(force => Find(TableSchema.Fold(force.Header)) >= 0) >= 2
            );
            return hasForces && Member >= 0 && (Station >= 0 || Case >= 0)
                ? throw Fault("is a frame program's header without all six of its forces. Export the table whole.")
                : false;
        }
        if (Find("member") < 0 || Case < 0)
            return false;
        int[] known = [Member, Case, Station, Find("story"), Find("section"), Find("steptype")];
        Forces = [-1, -1, -1, -1, -1, Only("Vx")];
        foreach (
            (int column, string name, _, ParsedHeader parsed) in _cells.Where(cell =>
                Row[cell.Column] is not "" && !known.Contains(cell.Column) && cell.Name != "vx"
            )
        )
        {
            if (choices.IgnoredColumns.Any(ignored => TableSchema.Fold(ignored) == name || ignored == Row.Text(column)))
                continue;
            string? field = parsed.Fields.FirstOrDefault()?.Path;
            int force = Array.IndexOf(OwnFields, field == "moment_knm" ? "moment_x_knm" : field);
            if (force < 0 || Forces[force] >= 0)
                throw new RefusalException(
                    Row.Place(column),
                    $"{Row.Quoted(column)} is unknown, or repeats another. Set it aside with ignore_columns \"{FieldScope.Quote(parsed.Name)}\"."
                );
            Forces[force] = column;
        }
        if (
            above
                .SelectMany(row => row.Cells)
                .Any(cell =>
                    TableSchema.Fold($"{cell.Value}") is var text
                    && (
                        text.Contains("tension", StringComparison.Ordinal)
                        || text.Contains("tracao", StringComparison.Ordinal)
                    )
                )
        )
            throw Fault(
                "has a title that speaks of tension. In our own layout N is positive in compression: check that, and remove the title."
            );
        if (
            StatedUnits.Foreign([.. above]) is { } unit
            && Forces.Any(column => column >= 0 && UnitOf(column).Length == 0)
        )
            throw Fault($"has units in its title ({unit}). Write each in its column's header.");
        return Forces.Any(column => column >= 0);
    }
}
