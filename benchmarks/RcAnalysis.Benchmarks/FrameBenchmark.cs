using System.Diagnostics;
using System.Text;
using nietras.SeparatedValues;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Cli;
using RcAnalysis.Core.Beams;
using RcAnalysis.Documents.Tables;
using SpreadCheetah;

namespace RcAnalysis.Benchmarks;

/// <summary>From an export to verdicts, against bare passes of its readers and of the solver.</summary>
internal static class FrameBenchmark
{
    private const int Stations = 10;
    private static readonly string[] Names =
    [
        "Story",
        "Beam",
        "Output Case",
        "Case Type",
        "Station",
        "P",
        "V2",
        "V3",
        "T",
        "M2",
        "M3",
    ];
    private static readonly string[] Units = ["", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"];

    public static async Task RunAsync()
    {
        string folder = NewFolder();
        FrameRequest frame = Example<FrameRequest>("frames/office.frame.json");
        BeamSection section = frame.Sections[0].Beam.EndSection;
        frame.Sections.Clear();
        frame.Sections.Add(
            new FrameSection
            {
                Name = "B",
                Members = { "*" },
                Beam = new() { Section = section, EndsAreSupports = true },
            }
        );
        string request = Path.Combine(folder, "frame.json");
        await File.WriteAllTextAsync(request, frame.ToString());

        Header(
            "Export",
            "Beams",
            "Rows",
            "Bare read, s",
            "Bare solves, s",
            "File to verdicts, s",
            "Over both",
            "Over the read",
            "New process, s",
            "Peak MB"
        );
        foreach (
            (string kind, int beams, int cases) in ((string, int, int)[])
                [("csv", 2000, 5), ("csv", 2000, 50), ("csv", 2000, 500), ("xlsx", 2000, 10)]
        )
        {
            string path = Path.Combine(folder, $"forces.{kind}");
            await WriteAsync(path, Rows(beams, cases));
            BeamSolver solver = BeamProblem.Read(section, frame.Rules, null, 1, new()).CreateSolver();
            BeamActions[] loads = [.. Rows(beams / 10, cases).Select(ActionsOf)];
            string[] command = ["frame", "check", request, "--forces", path];
            double[] seconds = MeanSeconds(
                cases > 100 ? 1 : 4,
                0.01,
                () => ReadBare(path),
                () => SolveBare(solver, loads),
                () => RunHere(command)
            );
            (double cold, long peak) = RunApart(command);
            Row(
                kind,
                $"{beams:N0}",
                $"{beams * cases * Stations:N0}",
                $"{seconds[0]:F2}",
                $"{10 * seconds[1]:F2}",
                $"{seconds[2]:F2}",
                $"{seconds[2] / (seconds[0] + 10 * seconds[1]):F2}",
                $"{seconds[2] / seconds[0]:F2}",
                $"{cold:F2}",
                $"{peak >> 20}"
            );
        }
    }

    public static async Task RunLoadsAsync()
    {
        string path = Path.Combine(NewFolder(), "loads.csv");
        Random random = new(1);
        string Line(int i) =>
            $"Load {i},{random.Between(0, 150):F2},{random.Between(0, 20):F2},{random.Between(0, 100):F2}";
        await File.WriteAllLinesAsync(path, ["Name,M,T,V", .. Enumerable.Range(0, 100_000).Select(Line)]);
        Header("100,000 loads as", "New process, s", "Over three loads", "Peak MB");
        foreach (string format in (string[])["table", "csv", "json"])
        {
            string[] command = ["beam", "check", "examples/beams/spandrel.check.json", "--format", format];
            (double seconds, long peak) = Enumerable.Range(0, 3).Min(_ => RunApart([.. command, "--loads", path]));
            Row(
                format,
                $"{seconds:F2}",
                $"{seconds / Enumerable.Range(0, 3).Min(_ => RunApart(command).Seconds):F1}",
                $"{peak >> 20}"
            );
        }
    }

    /// <summary>Continuous beams under uniform loads, with all six forces, as ETABS writes them.</summary>
    private static IEnumerable<object[]> Rows(int beams, int cases)
    {
        Random random = new(16);
        for (int i = 0; i < beams * cases; i++)
        {
            (double load, double sway, double axial) = (
                random.Between(10, 30),
                random.Between(-30, 30),
                random.Between(-20, 20)
            );
            for (int station = 0; station < Stations; station++)
            {
                double x = 6.0 * station / (Stations - 1);
                double moment = load * (x * (6 - x) / 2 - 3) + sway * (1 - x / 3);
                double[] numbers =
                [
                    x,
                    axial,
                    load * (x - 3) + sway / 3,
                    sway / 90,
                    load * (3 - x) / 9,
                    sway * (3 - x) / 90,
                    moment,
                ];
                yield return
                [
                    $"Level {i / cases / 100}",
                    $"B{i / cases % 100}",
                    $"ULS{i % cases}",
                    "Combination",
                    .. numbers.Select(number => (object)Math.Round(number, 4)),
                ];
            }
        }
    }

    private static BeamActions ActionsOf(object[] row) =>
        new(1e6 * (double)row[10], 1e6 * (double)row[8], 1e3 * (double)row[6]) { Axial = -1e3 * (double)row[5] };

    private static async Task WriteAsync(string path, IEnumerable<object[]> rows)
    {
        IEnumerable<object[]> all = rows.Prepend([.. Units]).Prepend([.. Names]);
        if (path.EndsWith("csv", StringComparison.Ordinal))
        {
            File.WriteAllLines(path, all.Select(row => string.Join(',', row)), Encoding.ASCII);
            return;
        }
        await using FileStream file = File.Create(path);
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(file);
        await book.StartWorksheetAsync("Element Forces - Beams");
        foreach (object[] row in all)
            await book.AddRowAsync(
                row.Select(cell => cell is double number ? new DataCell(number) : new DataCell((string)cell)).ToArray()
            );
        await book.FinishAsync();
    }

    private static double ReadBare(string path)
    {
        if (path.EndsWith("xlsx", StringComparison.Ordinal))
        {
            using FileStream file = File.OpenRead(path);
            using Workbook book = Workbook.Open(file, long.MaxValue, default);
            return book.Sheets[0].Rows.Count();
        }
        using SepReader reader = Sep.New(',').Reader().FromFile(path);
        reader.MoveNext();
        double sum = 0;
        foreach (SepReader.Row row in reader)
        {
            for (int column = 4; column < Names.Length; column++)
                sum += row[column].Parse<double>();
        }
        return sum;
    }

    private static void SolveBare(BeamSolver solver, BeamActions[] loads)
    {
        Span<BeamCapacity> capacities = stackalloc BeamCapacity[50];
        for (int first = 0; first < loads.Length; first += capacities.Length)
            solver.Check(loads.AsSpan(first, capacities.Length), capacities);
    }

    private static void RunHere(string[] command)
    {
        if (App.RunAsync(command, TextWriter.Null, TextWriter.Null).GetAwaiter().GetResult() > ExitCode.LoadFails)
            throw new InvalidOperationException("The frame was refused.");
    }

    private static (double Seconds, long PeakBytes) RunApart(string[] command)
    {
        Stopwatch watch = Stopwatch.StartNew();
        ProcessStartInfo start = new("dotnet", [Path.Combine(AppContext.BaseDirectory, "rcanalysis.dll"), .. command])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task drained = Task.WhenAll(
            process.StandardOutput.BaseStream.CopyToAsync(Stream.Null),
            process.StandardError.BaseStream.CopyToAsync(Stream.Null)
        );
        long peak = 0;
        while (!process.WaitForExit(20))
            peak = Math.Max(peak, PeakOf(process));
        drained.Wait();
        return process.ExitCode <= ExitCode.LoadFails
            ? (watch.Elapsed.TotalSeconds, peak)
            : throw new InvalidOperationException("The command was refused.");
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
