using System.Collections;
using System.Text;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Analyses.Columns;
using RcAnalysis.Analyses.Frames;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Documents.Reports;
using RcAnalysis.Documents.Tables;
using RcAnalysis.Server.Transport;
using RcAnalysis.Sweeps.Jobs;
using RcAnalysis.Sweeps.Planning;

namespace RcAnalysis.Tests.Input;

/// <summary>Whatever comes in, only a result or a refusal comes out: no other exception, no NaN and no hang.</summary>
public class FuzzTests
{
    private static readonly Wording Portuguese = new(true, Analyses.Measures.UnitSystem.Si);
    private static readonly double[] Awkward =
    [
        0,
        -0.0,
        1,
        -1,
        5e-324,
        1e-200,
        1e-9,
        0.001,
        0.002,
        0.0035,
        0.02,
        0.5,
        2,
        5,
        20,
        45,
        50,
        90,
        100,
        360,
        700,
        5000,
        5e4,
        1e6,
        1e9,
        -1e9,
        1e300,
        double.NaN,
    ];
    private static readonly byte[][] Requests =
    [
        .. Directory
            .GetFiles(ExamplePath(""), "*.*.json", SearchOption.AllDirectories)
            .Where(file => !file.Contains("laboratory", StringComparison.Ordinal))
            .Order()
            .Select(File.ReadAllBytes),
    ];

    [Fact]
    public void Requests_with_changed_values() => Fuzz(2500, (random, cancellation) =>
        {
            AnalysisRequest any = AnalysisRequests.Read(new() { Content = ByteString.CopyFrom(random.Pick(Requests)) });
            IMessage request = AnalysisRequests.Chosen(any)!.Value.Request;
            for (int i = random.Next(1, 5); i > 0; i--)
                Change(request, random, 0);
            return (request, () =>
                random.Next(8) == 0 ? [Report.Render(any, Wording.Plain, cancellation)] : Solve(request, cancellation)
            );
        });

    [Fact]
    public void Damaged_json_and_binary_requests() => Fuzz(3000, (random, _) =>
        {
            byte[] json = random.Pick(Requests);
            if (random.Next(2) == 0)
                return (json = Damage(json, random, "{}[]\",:\\/-e.0 "), () =>
                    [AnalysisRequests.Read(new() { Content = ByteString.CopyFrom(json) })]
                );

            // Whatever the scan lets through, protobuf must be able to parse.
            byte[] binary = Damage(
                AnalysisRequests.Read(new() { Content = ByteString.CopyFrom(json) }).ToByteArray(),
                random,
                "\0\u0001\n\u007f"
            );
            return (binary, () =>
            {
                WireScan.Check(
                    (byte[])[0, 0, 0, (byte)(binary.Length >> 8), (byte)binary.Length, .. binary],
                    AnalysisRequest.Descriptor
                );
                AnalysisRequest.Parser.ParseFrom(binary);
                return [];
            });
        });

    [Fact]
    public void Damaged_tables()
    {
        using ClosedXML.Excel.XLWorkbook book = new();
        using MemoryStream workbook = new();
        book.AddWorksheet()
            .Cell("A1")
            .InsertData(
                (object[][])
                    [
                        ["Name", "M", "V (tf)"],
                        ["a", 1.5, 2],
                    ]
            );
        book.SaveAs(workbook);
        byte[][] tables =
        [
            .. Directory
                .GetFiles(ExamplePath(""), "*.csv", SearchOption.AllDirectories)
                .Order()
                .Select(File.ReadAllBytes),
            workbook.ToArray(),
            Encoding.Unicode.GetBytes("Pilar;N;Mx;My\n;tf;tf.m;kN·cm\n\"P1\";1.234,5;-2;3e2\n"),
        ];
        CreateSweepRequest sweep = Example<CreateSweepRequest>("sweeps/schedule.sweep.json");
        Fuzz(4000, (random, _) =>
        {
            byte[] table = Damage(random.Pick(tables), random, ",;\t\"\n\r.-e#()[] 09");
            return (table, () => [
                    TableReader.Read(
                        new()
                        {
                            Content = ByteString.CopyFrom(table),
                            Kind = (TableKind)random.Next(1, 4),
                            Sweep = sweep,
                        }
                    ),
                ]);
        });
    }

    [Fact]
    public void Damaged_exports()
    {
        byte[][] exports =
        [
            .. Frames.ExportTests.Layouts.Select(layout => Frames.ExportTests.Export(layout.Data, 300, 90, 4)),
        ];
        Fuzz(2000, (random, _) =>
        {
            byte[] export = Damage(random.Pick(exports), random, ",;\t\"\n/=.-e()[] 09");
            return (export, () => Frames.Building.Check(Frames.Building.BeamFrame(), Frames.Building.Read(export)));
        });
    }

    private static void Fuzz(
        int count,
        Func<Random, CancellationToken, (object Input, Func<IEnumerable<IMessage>> Run)> make
    )
    {
        (List<string> failures, int results) = ([], 0);
        for (int seed = 0; seed < count * Effort && failures.Count < 12; seed++)
        {
            using CancellationTokenSource patience = new(TimeSpan.FromSeconds(120));
            (object input, Func<IEnumerable<IMessage>> run) = make(new(seed), patience.Token);
            try
            {
                foreach (IMessage reply in run().Take(6))
                    Assert.DoesNotMatch("\"NaN\"|\"-?Infinity\"|[ >,\"]NaN(?! is not)[ <,\\\\]", reply.ToString());
                results++;
            }
            catch (RefusalException refusal)
            {
                IEnumerable<string> worded = Portuguese
                    .Of(refusal)
                    .Faults.Select(fault => fault.Description.Split("JSON inválido")[0]);
                failures.AddRange(
                    worded.Where(text => Language.English.In(text).Any()).Except(failures).Take(1).ToArray()
                );
            }
            catch (Exception error)
            {
                failures.Add(
                    $"Seed {seed}: {error.Message} {error.StackTrace!.Split('\n').First(line => line.Contains("RcAnalysis", StringComparison.Ordinal))}\n"
                        + (input is byte[] bytes ? Convert.ToBase64String(bytes) : input)
                );
            }
        }
        Assert.True(failures.Count == 0, string.Join("\n", failures));
        Assert.InRange(results, count * Effort / 20, count * Effort);
    }

    private static IEnumerable<IMessage> Solve(IMessage request, CancellationToken token) =>
        request switch
        {
            BeamCheckRequest r => [BeamCheckAnalysis.Run(r, token)],
            BeamSurfaceRequest r => BeamSurfaceAnalysis.Run(r, token),
            BeamDesignRequest r => [BeamDesignAnalysis.Run(r, token)],
            DescribeSectionRequest r => [SectionDescription.Run(r, token)],
            SectionCheckRequest r =>
            [
                SectionCheckAnalysis.Run(r, token),
                DesignAnalysis.Run(
                    new()
                    {
                        Section = r.Section,
                        Rules = r.Rules,
                        Loads = { r.Loads },
                    },
                    token
                ),
            ],
            SolveStrainRequest r => [StrainAnalysis.Run(r, token)],
            SectionContourRequest r => InteractionAnalysis.Run(r, token),
            SectionSurfaceRequest r => InteractionAnalysis.Run(r, token),
            MomentCurvatureRequest r => MomentCurvatureAnalysis.Run(r, token),
            ServiceCheckRequest r => [ServiceAnalysis.Run(r, token)],
            ColumnRequest r => [ColumnAnalysis.Run(r, token)],
            FrameRequest r => FrameAnalysis.Run(WithForces(r), token),
            _ => new ChunkSolver()
                .Solve(SweepAdmission.Admit((CreateSweepRequest)request).Plan, 0, 2, token)
                .Stored.Read(),
        };

    private static FrameRequest WithForces(FrameRequest frame)
    {
        const string Rows = "U,0,500,-20,3,1,40,1\n";
        ReadForcesResponse read = Frames.Building.Read(
            $"{Frames.Building.OwnHeader}A,{Rows}A,{Rows.Replace("U,0", "U,3", StringComparison.Ordinal)}"
        );
        foreach (FrameSection section in frame.Sections)
            frame.Members.Add(new FrameMember(read.Members[0]) { Section = section.Name });
        return frame;
    }

    /// <summary>Changes one field at any depth: most often one that is set, and sometimes one that is not.</summary>
    private static void Change(IMessage message, Random random, int depth)
    {
        FieldDescriptor[] all = [.. message.Descriptor.Fields.InDeclarationOrder()],
            set = [.. all.Where(f => f.Accessor.GetValue(message) is not (null or IList { Count: 0 }))];
        if (all.Length == 0 || depth > 8)
            return;
        FieldDescriptor field = random.Pick(set.Length > 0 && random.Next(4) > 0 ? set : all);
        object? old = field.Accessor.GetValue(message);
        object Fresh() =>
            field.FieldType switch
            {
                FieldType.Double => old is double value and not 0 && random.Next(3) > 0
                    ? value * random.LogBetween(0.05, 20)
                    : random.Pick(Awkward),
                FieldType.Int32 => random.Pick(0, 1, 2, 3, 8, 40, -1, int.MaxValue),
                FieldType.Int64 => random.NextInt64(-10, 1L << 40),
                FieldType.Bool => random.Next(2) == 0,
                FieldType.Enum => Enum.ToObject(field.EnumType.ClrType, random.Next(field.EnumType.Values.Count + 1)),
                FieldType.String => random.Pick("", "\0", "loads[0].name", "section.width_mm", "rules.basis"),
                _ => field.MessageType.Parser.ParseFrom([]),
            };
        if (field.IsMap || random.Next(40) == 0)
            field.Accessor.Clear(message);
        else if (
            old is IList { Count: > 0 } items
            && items[random.Next(items.Count)] is IMessage item
            && random.Next(10) > 0
        )
            Change(item, random, depth + 1);
        else if (old is IList list)
            list.Add(Fresh());
        else if (old is IMessage part)
            Change(part, random, depth + 1);
        else
            field.Accessor.SetValue(message, Fresh());
    }

    private static byte[] Damage(byte[] original, Random random, string likely)
    {
        List<byte> bytes = [.. original];
        for (int i = random.Next(1, 4); i > 0 && bytes.Count > 1; i--)
        {
            (int at, byte value) = (
                random.Next(bytes.Count),
                (byte)(random.Next(3) == 0 ? random.Next(256) : likely[random.Next(likely.Length)])
            );
            switch (random.Next(4))
            {
                case 0:
                    bytes.RemoveRange(at, random.Next(Math.Min(12, bytes.Count - at)));
                    break;
                case 1:
                    bytes.Insert(at, value);
                    break;
                default:
                    bytes[at] = value;
                    break;
            }
        }
        return [.. bytes];
    }
}
