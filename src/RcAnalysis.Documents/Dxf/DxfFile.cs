using System.Globalization;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Dxf;

/// <summary>A group code and its value.</summary>
internal readonly record struct DxfPair(int Code, string Value, int Line)
{
    public double Number =>
        double.TryParse(Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && Math.Abs(number) <= 1e12
            ? number
            : throw DxfFile.Fault(Line, $"\"{FieldScope.Quote(Value)}\" is not a usable number.");
}

/// <summary>The pairs from one group code 0 to the next.</summary>
internal sealed record DxfRecord(string Type, int Line)
{
    public List<DxfPair> Pairs { get; } = [];

    /// <summary>A POLYLINE's vertices.</summary>
    public List<DxfRecord> Vertices { get; } = [];

    public string Layer => Text(8) ?? "0";

    public int Flags => (int)Math.Clamp(Number(70, 0), 0, ushort.MaxValue);

    public string? Text(int code) => Pairs.Find(pair => pair.Code == code).Value;

    public double Number(int code, double? byDefault = null) =>
        Pairs.Find(pair => pair.Code == code) is { Value: not null } found
            ? found.Number
            : byDefault ?? throw DxfFile.Fault(Line, $"the {FieldScope.Quote(Type)} lacks its group {code}.");
}

/// <summary>The parts of an ASCII DXF file that a section needs.</summary>
internal sealed class DxfFile
{
    private DxfFile() { }

    /// <summary>$INSUNITS; 0 for none.</summary>
    public int UnitCode { get; private set; }

    /// <summary>Those that are off or frozen.</summary>
    public HashSet<string> HiddenLayers { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<DxfRecord> Entities { get; } = [];

    public static RefusalException Fault(int line, string problem) => new("content", $"Line {line}: {problem}");

    public static DxfFile Parse(ReadOnlySpan<byte> content, CancellationToken cancellation)
    {
        if (content.StartsWith("AutoCAD Binary DXF"u8) || content.StartsWith("AC10"u8))
            throw new RefusalException("content", "is a binary DXF or a DWG. Save it as an ASCII DXF.");
        DxfFile file = new();
        string section = "";
        bool isEnded = false;
        foreach (DxfRecord record in Records(TextDecoding.Decode(content).Text))
        {
            cancellation.ThrowIfCancellationRequested();
            if (record.Type == "SECTION")
                section = record.Text(2) ?? "";
            if (record.Type == "SECTION" && section == "HEADER")
                file.ReadHeader(record);
            else if (record.Type == "ENDSEC")
                (isEnded, section) = (isEnded || section == "ENTITIES", "");
            else if (
                record.Type == "LAYER"
                && section == "TABLES"
                && (record.Number(62, 7) < 0 || (record.Flags & 1) != 0)
            )
                file.HiddenLayers.Add(record.Text(2) ?? "");
            else if (section == "ENTITIES" && record.Type != "SECTION")
                file.AddEntity(record);
        }

        // A file that was cut short may have lost bars or a hole.
        return isEnded
            ? file
            : throw new RefusalException("content", "has no whole ENTITIES section. Is it a DXF file, and complete?");
    }

    private static IEnumerable<DxfRecord> Records(string text)
    {
        using StringReader reader = new(text);
        DxfRecord? record = null;
        int line = 0;
        while (record?.Type != "EOF" && reader.ReadLine() is { } first)
        {
            line++;
            if (first.Trim().Length == 0)
                continue;
            if (!int.TryParse(first, NumberStyles.Integer, CultureInfo.InvariantCulture, out int code))
                throw Fault(line, $"\"{FieldScope.Quote(first)}\" is not a group code. Is it a DXF file?");
            string value = reader.ReadLine()?.Trim() ?? "";
            line++;
            if (code != 0)
            {
                record?.Pairs.Add(new(code, value, line));
                continue;
            }
            if (record is not null)
                yield return record;
            record = new(value.ToUpperInvariant(), line);
        }
        if (record is not null)
            yield return record;
    }

    private void ReadHeader(DxfRecord header)
    {
        int name = header.Pairs.FindIndex(pair => pair is { Code: 9, Value: "$INSUNITS" });
        if (name >= 0 && header.Pairs.ElementAtOrDefault(name + 1) is { Code: 70 } unit)
            UnitCode = (int)Math.Clamp(unit.Number, 0, 100);
    }

    private void AddEntity(DxfRecord record)
    {
        if (record.Type == "VERTEX" && Entities is [.., { Type: "POLYLINE" } owner])
            owner.Vertices.Add(record);
        else if (record.Type != "SEQEND")
            Entities.Add(record);
    }
}
