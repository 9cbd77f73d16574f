using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>
/// Refuses a column that is not understood when leaving it out could drop a load, and so pass a member wrongly.
/// No message offers another name for it: a column that is called P or Torsion does not become a V or an Mx.
/// </summary>
internal sealed class UnusedColumns(
    GridRow headerRow,
    Dictionary<int, ParsedHeader> headers,
    GridRow[] rows,
    FieldScope scope
)
{
    public void Check(TableSchema schema, TableKind kind, HashSet<int> ignored, List<string> notes)
    {
        bool isSweep = kind == TableKind.SweepRows;
        TableField[] missing =
        [
            .. schema
                .Fields.Where(field =>
                    !field.IsName && (!isSweep || field.Path.StartsWith("loads[0].", StringComparison.Ordinal))
                )
                .Where(field => !headers.Values.Any(header => header.Fields.Contains(field))),
        ];
        notes.AddRange(
            missing
                .Where(field => !field.IsRare || (!isSweep && field.Path == "axial_kn"))
                .Select(field => $"No column gives {field.Path}, so it is {(isSweep ? "the template's" : "0")}.")
        );
        missing = [.. missing.Where(field => !field.IsRare)];

        HashSet<int> unused =
        [
            .. headers.Keys.Where(column => headers[column].Fields is [] && !ignored.Contains(column)),
        ];
        HashSet<int> withNumbers = HoldingNumbers(unused);
        foreach (int column in unused)
        {
            ParsedHeader header = headers[column];
            bool mayMatter = withNumbers.Contains(column) && !ColumnNames.IsLabel(column, header, isSweep);
            bool isLever =
                kind == TableKind.SectionLoads && withNumbers.Contains(column) && ColumnNames.IsEccentricity(header);
            string? problem = isLever
                ? "is an eccentricity, which is not read. Its moment, N times it, must be part of Mx or My."
                : null;
            if (isSweep && !ColumnNames.IsLabel(column, header, isSweep) && rows.Any(row => IsBar(row[column])))
                problem =
                    "holds bar sizes, but names no field of the template. Head it with one such as bottom.diameter.";
            problem ??= (mayMatter ? ForeignAction(header, kind) : null)
                ?? Unknown(header, mayMatter, missing, isSweep);
            if (problem is null)
                continue;
            string name = header.Name.Length > 0 ? FieldScope.Quote(header.Name) : GridRow.Letter(column);
            scope.Refuse(
                headerRow.Place(column),
                $"{headerRow.Quoted(column)} {problem} To check without it, set it aside: ignore_columns \"{name}\"."
            );
        }
    }

    private static bool IsBar(object cell) => cell is string text && FileSpellings.DiameterOf(text) is not null;

    /// <summary>A force that is plainly not one of this check's.</summary>
    private static string? ForeignAction(ParsedHeader header, TableKind kind)
    {
        if (kind == TableKind.SweepRows)
            return null;
        string check = kind == TableKind.BeamLoads ? "a beam's check" : "a section's check";
        if (ColumnNames.IsAxial(header))
        {
            return "is an axial force of unknown sign. Ours is positive in compression, and most frame programs' in tension.";
        }
        if (ColumnNames.NamesOtherAxis(header))
        {
            return $"is a force or a moment on an axis that {check} does not cover. "
                + "If the table is a frame program's, its other signs and axes are not ours either.";
        }
        return TableSchema.AnyLoads.Parse(header.Name).Fields is [{ IsAction: true } other]
            ? $"is a beam's {other.Path}, which {check} does not cover."
            : null;
    }

    private static string? Unknown(ParsedHeader header, bool mayMatter, TableField[] missing, bool isSweep)
    {
        if (missing.FirstOrDefault(action => ColumnNames.Resembles(header, action)) is { } meant)
        {
            return $"is not a known name, and no column gives {meant.Path}.";
        }
        if (!mayMatter)
            return null;
        if (isSweep)
            return "holds numbers, but names no field of the template.";
        if (missing.Length > 0)
        {
            IEnumerable<string> names = missing.Select(field =>
                $"{field.Path} ({TableSchema.UsualNames(field).First()})"
            );
            return $"holds numbers under an unknown name, and no column gives {string.Join(" or ", names)}.";
        }
        return ColumnNames.MayHoldForce(header) ? "holds numbers that may be forces, and would be left out." : null;
    }

    /// <summary>The columns with a number that is not 0, even one with a unit after it or a formula for it.</summary>
    private HashSet<int> HoldingNumbers(HashSet<int> columns)
    {
        static bool IsNonZero(object value) =>
            TableNumbers.Readings(value) is (not (null or 0), _) or (_, not (null or 0));
        static bool HidesNumber(string text) =>
            text.StartsWith('=')
            || (
                text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1 is > 0 and int end
                && TableUnits.Find(text[end..]) is { IsAction: true }
                && IsNonZero(text[..end].TrimStart('±'))
            )
            || (text.StartsWith('±') && IsNonZero(text[1..].Trim()));

        HashSet<int> found = [];
        foreach (GridCell cell in rows.SelectMany(row => row.Cells))
        {
            if (!columns.Contains(cell.Column) || found.Contains(cell.Column))
                continue;
            if (IsNonZero(cell.Value) || (cell.Value is string { Length: <= 200 } text && HidesNumber(text)))
                found.Add(cell.Column);
        }
        return found;
    }
}
