using System.Text;
using Google.Protobuf;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Frames;
using RcAnalysis.Documents.Exports;

namespace RcAnalysis.Tests.Frames;

/// <summary>Members that are strong one way only, so that a wrong sign shows.</summary>
internal static class Building
{
    public const string OwnHeader = "Member,Case,Station (m),N,Mx,My,T,V,Vx\n";

    /// <summary>Heavy at the bottom.</summary>
    public const string BeamJson = """
        { "widthMm": 300, "heightMm": 600, "coverMm": 30, "concrete": { "fckMpa": 30 }, "steel": { "fykMpa": 420 },
          "bottom": { "count": 4, "diameterMm": 20 }, "top": { "count": 2, "diameterMm": 12 },
          "stirrups": { "diameterMm": 10, "spacingMm": 150 } }
        """;

    /// <summary>Heavy at the corner of least x and y.</summary>
    public const string ColumnJson = """
        { "regions": [{ "rectangle": { "widthMm": 500, "heightMm": 500 } }], "concrete": { "fckMpa": 30 }, "steel": { "fykMpa": 420 },
          "bars": [{ "areaMm2": 2400, "at": { "xMm": 70, "yMm": 70 } }, { "diameterMm": 12, "perimeter": { "coverMm": 20, "spacingMm": 500 } }] }
        """;

    public static FrameRequest BeamFrame(string more = "") =>
        Parse<FrameRequest>(
            $$"""{ "rules": { "code": "CODE_ACI_318M_19" }, "sections": [{ "name": "B", "members": ["*"], "beam": { "section": {{BeamJson}}, {{more}} } }] }"""
        );

    public static FrameRequest ColumnFrame(
        string more = "\"lengthMm\": 2000, \"braced\": true",
        string code = "CODE_AASHTO_LRFD_2020"
    ) =>
        Parse<FrameRequest>(
            $$"""{ "rules": { "code": "{{code}}" }, "sections": [{ "name": "C", "members": ["*"], "column": { "section": {{ColumnJson}}, {{more}} } }] }"""
        );

    public static ReadForcesResponse Read(
        byte[] content,
        string cases = "*",
        string units = "",
        V1.Program program = default
    ) =>
        ExportDocuments
            .ReadForces(
                new()
                {
                    Content = ByteString.CopyFrom(content),
                    Export = new()
                    {
                        Cases = { cases.Split(',', StringSplitOptions.RemoveEmptyEntries) },
                        Units = units,
                        Program = program,
                    },
                },
                needsUnits: false,
                Token
            )
            .Merged();

    public static ReadForcesResponse Read(
        string text,
        string cases = "*",
        string units = "",
        V1.Program program = default
    ) => Read(Encoding.UTF8.GetBytes(text), cases, units, program);

    public static MemberResult[] Check(FrameRequest frame, ReadForcesResponse forces)
    {
        FrameRequest request = frame.Clone();
        request.Members.Add(forces.Members);
        return [.. FrameAnalysis.Run(request, Token).SelectMany(part => part.Members)];
    }

    /// <summary>Rows of our own layout, for one member, with semicolons between them.</summary>
    public static MemberResult Check(FrameRequest frame, string rows) =>
        Check(frame, Read(OwnHeader + string.Concat(rows.Split(';').Select(row => $"A,{row.Trim()}\n")))).Single();

    public static byte[] Workbook(params (string Name, string Text)[] sheets)
    {
        using ClosedXML.Excel.XLWorkbook book = new();
        foreach ((string name, string text) in sheets)
        {
            static object Cell(string cell) => double.TryParse(cell, out double number) ? number : cell;
            book.AddWorksheet(name)
                .Cell("A1")
                .InsertData(text.Split('\n').Select(line => line.Split(';').Select(Cell).ToArray()));
        }
        using MemoryStream saved = new();
        book.SaveAs(saved);
        return saved.ToArray();
    }
}
