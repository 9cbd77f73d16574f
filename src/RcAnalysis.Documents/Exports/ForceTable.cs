using System.Text.RegularExpressions;
using RcAnalysis.Analyses.Frames;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Documents.Exports;

/// <summary>Reads the rows under one header, in our signs and units.</summary>
internal sealed partial class ForceTable
{
    private readonly ExportHeader _header;
    private readonly CellNumbers _numbers;
    private readonly CaseCatalogue _cases;
    private readonly double[] _factors;
    private readonly int[] _numeric;
    private readonly int _width;
    private readonly int _robotKey;
    private readonly int _station;
    private readonly int _probe;
    private readonly int _section;
    private readonly CellRun _memberCells;
    private readonly CellRun _caseCells;
    private double? _stationFactor;
    private string _heading;
    private CaseKey? _case;
    private string _robotCase = "";

    public ForceTable(ExportHeader header, ExportUnits units, CellNumbers numbers, CaseCatalogue cases, string sheet)
    {
        _header = header;
        _numbers = numbers;
        _cases = cases;
        Units = units;
        _heading = sheet;
        _width = header.Width;
        _robotKey = header.RobotKey;
        _station = _robotKey < 0 ? header.Station : -1;
        _probe = header.Forces.First(column => column >= 0);
        _section = header.Layout.Id == Program.Own ? header.Find("section") : header.Find("crosssection");
        _numeric = [.. header.Forces.Append(_station).Where(column => column >= 0)];
        if (_robotKey < 0 && header.Member < 0)
            throw new RefusalException(
                $"row {header.Row.Number}",
                "has no column that names the member. Export the table whole."
            );
        _factors =
        [
            .. header.Forces.Select(
                (column, i) =>
                    column < 0 ? 0 : Layout.Forces[i].Sign * units.FactorOf(column, ProgramLayout.QuantityOf(i))
            ),
        ];
        _memberCells = new([header.Find("story", "storey"), header.Member, header.Find("memberrib")]);
        _caseCells = new([
            header.Case,
            header.Find("loadcase"),
            header.Find("casetype", "resultfor"),
            header.Find("steptype"),
            header.Find("stepnumber", "stepnum"),
            header.Find("component"),
            header.Find("combinationkey"),
        ]);
    }

    public ProgramLayout Layout => _header.Layout;

    public ExportUnits Units { get; }

    /// <summary>The current row's.</summary>
    public string Member { get; private set; } = "";

    public bool IsData(RowCursor row) => _numbers.IsNumber(row, _probe);

    /// <summary>Whether a row that is not data has a force all the same.</summary>
    public bool HasForces(GridRow row) =>
        _header.Forces.Any(column => TableNumbers.IsNumber(row[column]))
        || (row.Cells.Length > 2 && row[_probe] is not "");

    /// <summary>
    /// RFEM names its case in a heading, or in the sheet's name. Any line among its rows starts another case, since they
    /// must not join one that is left out. False for a line that does not.
    /// </summary>
    public bool TakeHeading(GridRow row, bool isAmongRows)
    {
        string text = string.Join(' ', row.Cells.Select(cell => cell.Value));
        if (_caseCells.Has(0) || _robotKey >= 0 || !(isAmongRows || RfemCase().IsMatch(text)))
            return false;
        _heading = text;
        _case = null;
        return true;
    }

    /// <summary>Whether the header says that its members stand upright.</summary>
    public bool HoldsColumns => _header.Member >= 0 && _header.Member == _header.Find("column", "pier");

    /// <summary>The forces that have no column, which only our own layout allows.</summary>
    public IEnumerable<ForceName> Absent => Layout.Forces.Where((_, i) => _header.Forces[i] < 0);

    public string SectionOf(RowCursor row) => FieldScope.Quote(row.Text(_section).ToString(), 190);

    /// <summary>Sets <see cref="Member"/>.</summary>
    public void ReadMember(RowCursor row)
    {
        if (_robotKey >= 0)
            ReadRobotKey(row);
        else if (_memberCells.Changes(row))
            Member = MemberOf(_memberCells.Values, row);
    }

    public CaseKey ReadCase(RowCursor row)
    {
        if (!_caseCells.Changes(row) && _case is not null)
            return _case;
        if (
            _caseCells.Values
            is not [var name, var loadCase, var type, var step, var stepNumber, var component, var key]
        )
            throw new InvalidOperationException();
        name =
            _robotKey >= 0 ? _robotCase
            : name.Length > 0 ? name
            : loadCase;
        bool? isCombination = _caseCells.Has(2) ? type.Contains("comb", StringComparison.OrdinalIgnoreCase) : null;
        if (Layout.Id == Program.Robot)
        {
            isCombination = name.Contains("(C)", StringComparison.Ordinal) || RobotCombination().IsMatch(name);
            name = name.Replace("(C)", "", StringComparison.Ordinal).Trim();
        }
        if (name.Length == 0 && (_caseCells.Has(0) || _robotKey >= 0))
            throw new RefusalException($"row {row.Number}", "names no case.");
        if (name.Length == 0)
        {
            Match heading = RfemCase().Match(_heading);
            name =
                heading.Success ? heading.Value
                : _heading.Length > 0 ? _heading
                : "unnamed";
            isCombination = heading.Success ? !name.StartsWith("LC", StringComparison.Ordinal) : null;
        }

        // A key tells which of a combination's many states a row belongs to.
        return _case = _cases.Find(
            Plain(name),
            isCombination,
            step.Length > 0 ? step : null,
            stepNumber,
            isConcurrent: component.Length + key.Length > 0
        );
    }

    public Forces ReadForces(RowCursor row)
    {
        if (row.Exceeds(_width))
            throw new RefusalException(
                $"row {row.Number}",
                $"has cells past the header's {_width} columns. A number with a comma needs quotes around it."
            );
        _numbers.Learn(row, _numeric);
        int[] columns = _header.Forces;
        double Force(int i) => columns[i] < 0 ? 0 : _factors[i] * _numbers.Read(row, columns[i]) + 0.0;
        return new(Force(0), Force(1), Force(2), Force(3), Force(4), Force(5));
    }

    public (Placing Placing, double Place) ReadStation(RowCursor row)
    {
        if (_station < 0)
            return (Placing.Order, 0);
        if (
            row.Stored(_station) is null
            && row.Text(_station) is [> '9', ..] or [_, '/', _]
            && ShareOf(row.Text(_station).ToString()) is double share
        )
            return (Placing.Share, share);
        double place = _numbers.Read(row, _station);
        _stationFactor ??= Units.FactorOf(_station, Quantity.Length);
        return (Placing.Distance, Math.Round(place * _stationFactor.Value, 6));
    }

    /// <summary>midas's I[569], 2/4 and J[570], and the ends of CSI's piers and spandrels.</summary>
    private static double? ShareOf(string text) =>
        text.ToUpperInvariant() switch
        {
            "BOTTOM" or "LEFT" or "I" or ['I', '[', ..] => 0,
            "TOP" or "RIGHT" or "J" or ['J', '[', ..] => 1,
            [>= '1' and <= '3' and var quarter, '/', '4'] => (quarter - '0') / 4.0,
            _ => null,
        };

    /// <summary>Names that look alike must not split a member or a case in two.</summary>
    private static string Plain(string name) => GridRow.Clean(name).Replace('\u00A0', ' ');

    private string MemberOf(string[] cells, RowCursor row)
    {
        string label = cells[1].Length > 0 ? cells[1] : cells[2];

        // RFEM names a member only on its first row.
        if (label.Length == 0 && Layout.Id == Program.Rfem && Member.Length > 0)
            return Member;
        string name = cells[0].Length > 0 ? $"{Plain(cells[0])}/{Plain(label)}" : Plain(label);
        return label.Length > 0 && name.Length <= Limits.NameLength && (cells[0].Length > 0 || !_memberCells.Has(0))
            ? name
            : throw new RefusalException(
                $"row {row.Number}",
                $"needs its member's whole name, of up to {Limits.NameLength} characters."
            );
    }

    /// <summary>"3/11/101 (C)" is bar 3, node 11 and case 101.</summary>
    private void ReadRobotKey(RowCursor row)
    {
        if (RobotKey().Match(row.Text(_robotKey).ToString()) is not { Success: true } key)
            throw new RefusalException(
                $"row {row.Number}",
                "has no key such as 3/11/101 (C), for its bar, node and case."
            );
        if (key.Groups["bar"].Value != Member)
            Member = key.Groups["bar"].Value;
        if (key.Groups["case"].Value != _robotCase)
            _case = null;
        _robotCase = key.Groups["case"].Value;
    }

    [GeneratedRegex("^(ULS|ELU|ALS|ACC|ELA)")]
    private static partial Regex RobotCombination();

    // A combination's description may list its load cases, and a design situation may come before it.
    [GeneratedRegex(@"\b(CO|RC)\d+|\b(LC|DS)\d+(?!.*\b(CO|RC)\d)")]
    private static partial Regex RfemCase();

    [GeneratedRegex(@"^(?<bar>\d{1,20}) */(?: *auto[^/]*/[^/]*|[^/]*)/ *(?<case>.+)$")]
    private static partial Regex RobotKey();
}
