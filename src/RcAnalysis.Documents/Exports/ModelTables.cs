using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Documents.Exports;

/// <summary>A section as a program defines it. Its sizes are in mm, and null where they are not known.</summary>
internal sealed record ProgramSection(
    string Name,
    string Material,
    bool? IsColumn,
    double? Depth,
    double? Width,
    double? Diameter
);

/// <summary>What a workbook says besides its forces: its units, each member's section, and the sections' sizes.</summary>
internal sealed class ModelTables
{
    private readonly Dictionary<string, string> _assignments = [];
    private readonly ExportChoices _choices;

    public ModelTables(ExportFile file, ExportChoices choices)
    {
        _choices = choices;

        // The units come first, since the sizes may need them.
        foreach (
            ExportSheet sheet in file
                .Sheets.Where(sheet => sheet.Delimiter is null)
                .OrderBy(sheet => TableSchema.Fold(sheet.Name) is not ("model" or "programcontrol"))
        )
        {
            using RowCursor cursor = sheet.Open();
            if (Read(cursor, TableSchema.Fold(sheet.Name) == "model" ? ExportReader.MostTitleRows : 5))
                SheetsUsed.Add(sheet.Name);
        }
        if (Units is { } stated && choices.Units is { } given && !stated.IsSameAs(given))
            throw new RefusalException(
                "units",
                $"differs from the export's own, which are {stated.Force} and {stated.Length}. Leave it out."
            );
    }

    public UnitSet? Units { get; private set; }

    public List<ProgramSection> Sections { get; } = [];

    public List<string> SheetsUsed { get; } = [];

    /// <summary>The definition that has its sizes, if any has.</summary>
    public ProgramSection Defined(string name) =>
        Sections.Where(section => section.Name == name).MaxBy(section => section.Width ?? section.Diameter ?? 0)
        ?? new(name, "", null, null, null, null);

    public string? SectionOf(string member) => _assignments.GetValueOrDefault(member);

    private static int Find(GridRow header, params ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            foreach (
                GridCell cell in header.Cells.Where(cell =>
                    TableSchema.Fold(TableSchema.AnyLoads.Parse($"{cell.Value}").Name) == name
                )
            )
                return cell.Column;
        }
        return -1;
    }

    private bool Read(RowCursor cursor, int mostTitleRows)
    {
        for (int i = 0; i < mostTitleRows && cursor.MoveNext(); i++)
        {
            GridRow row = cursor.ToRow();
            if (Find(row, "systemofunits") is >= 0 and int system)
                return ReadSystem(row.Text(system + 1));
            if (Find(row, "currunits") is >= 0 and int units)
                return ReadUnits(cursor, units);
            if (
                Find(row, "sectionproperty", "analysissection", "analsect") is >= 0 and int section
                && Find(row, "label", "frame") is >= 0 and int label
            )
                return ReadAssignments(cursor, Find(row, "story"), label, section);
            if (
                Find(row, "name", "sectionname") >= 0
                && Find(row, "material") >= 0
                && Find(row, "depth", "t3", "diameter") >= 0
            )
                return ReadSections(cursor, row);
        }
        return false;
    }

    /// <summary>SAF's two systems.</summary>
    private bool ReadSystem(string name)
    {
        Units = UnitSet.Parse(
            TableSchema.Fold(name) switch
            {
                "metric" => "kN,m",
                "imperial" => "kip,ft",
                _ => "",
            }
        );
        return Units is not null;
    }

    private bool ReadUnits(RowCursor cursor, int column)
    {
        for (int i = 0; i < 3 && Units is null && cursor.MoveNext(); i++)
            Units = UnitSet.Parse(cursor.Text(column).ToString());
        return Units is not null;
    }

    private bool ReadAssignments(RowCursor cursor, int story, int label, int section)
    {
        while (cursor.MoveNext() && _assignments.Count < 1_000_000)
        {
            string member = story < 0 ? cursor.Text(label).ToString() : $"{cursor.Text(story)}/{cursor.Text(label)}";
            _assignments[member] = FieldScope.Quote(cursor.Text(section).ToString(), 190);
        }
        return true;
    }

    private bool ReadSections(RowCursor cursor, GridRow header)
    {
        (int depth, int width, int diameter) = (
            Find(header, "depth", "t3"),
            Find(header, "width", "t2"),
            Find(header, "diameter")
        );
        (int name, int material, int shape, int type) = (
            Find(header, "name", "sectionname"),
            Find(header, "material"),
            Find(header, "shape"),
            Find(header, "designtype", "conccol")
        );
        bool hasFlanges =
            shape < 0 && header.Cells.Any(cell => $"{cell.Value}".Contains("Flange", StringComparison.Ordinal));
        string? unit = (Units ?? _choices.Units)?.Length;
        while (cursor.MoveNext() && Sections.Count < 5000)
        {
            GridRow row = cursor.ToRow();
            if (TableUnits.Find(row.Text(Math.Max(depth, diameter))) is { Quantity: Quantity.Length })
            {
                unit = row.Text(Math.Max(depth, diameter));
                continue;
            }
            double? Size(int column) =>
                TableNumbers.Readings(row[column]).WithPoint * (unit is null ? null : TableUnits.Find(unit)?.Factor)
                    is > 0
                        and double size
                    ? Math.Round(size, 3)
                    : null;
            string form = TableSchema.Fold(row.Text(shape));
            bool isRectangle = !hasFlanges && (shape < 0 || form.EndsWith("rectangular", StringComparison.Ordinal));
            bool? isColumn = row.Text(type) switch
            {
                "Column" or "Yes" => true,
                "Beam" or "No" => false,
                _ => null,
            };
            Sections.Add(
                new(
                    row.Text(name),
                    row.Text(material),
                    isColumn,
                    isRectangle ? Size(depth) : null,
                    isRectangle ? Size(width) : null,
                    form.EndsWith("circle", StringComparison.Ordinal) ? Size(depth) : Size(diameter)
                )
            );
        }
        return true;
    }
}
