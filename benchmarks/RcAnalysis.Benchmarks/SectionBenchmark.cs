using RcAnalysis.Analyses.Sections;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Benchmarks;

/// <summary>
/// Checks and contours on one thread, against a fibre mesh; and how the cost grows with a section's detail.
/// </summary>
internal static class SectionBenchmark
{
    public static Task RunAsync()
    {
        Header(
            "Section",
            "Bars",
            "Integrations a check",
            "A contour's point",
            "Bytes",
            "Check",
            "Without lanes",
            "Fibres",
            "Ratio",
            "Fibres' median error"
        );
        foreach (string name in new[] { "rectangle", "ell", "hollow-pier" })
            Compare(
                name,
                SectionCheckAnalysis.Read(Example<SectionCheckRequest>($"sections/{name}.check.json")).Problem.Section
            );

        Header("Vertices and bars", "Validation and 20 checks", "Over the row above");
        double previous = double.NaN;
        foreach (int count in new[] { 100, 1000, 10_000 })
        {
            SectionCheckRequest request = Detailed(count);
            double seconds = Seconds(() => SectionCheckAnalysis.Run(request))[0];
            Row($"{count:N0} each", $"{seconds * 1e3:F2} ms", double.IsNaN(previous) ? "" : $"{seconds / previous:F1}");
            previous = seconds;
        }
        return Task.CompletedTask;
    }

    /// <summary>From pure tension to pure compression, with the moment in any direction.</summary>
    public static SectionActions[] Loads(CrossSection section, int count)
    {
        (Random random, Sym3 inertia) = (new(1), section.Layout.Inertia);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => (Tilt: Math.PI * random.NextDouble(), Turn: Math.Tau * random.NextDouble()))
                .Select(a => new SectionActions(
                    10 * inertia.AA * Math.Cos(a.Tilt),
                    10 * Math.Sqrt(inertia.AA * inertia.XX) * Math.Sin(a.Tilt) * Math.Cos(a.Turn),
                    10 * Math.Sqrt(inertia.AA * inertia.YY) * Math.Sin(a.Tilt) * Math.Sin(a.Turn)
                )),
        ];
    }

    private static void Compare(string name, CrossSection section)
    {
        SectionActions[] loads = Loads(section, 2000),
            few = loads[..40];
        SectionSolver solver = new(section),
            scalar = new(new Integrator(section) { UsesLanes = false });
        void CheckAll(SectionSolver by)
        {
            foreach (SectionActions load in loads)
                by.Check(load);
        }
        CheckAll(solver);
        double perCheck = (double)solver.Integrator.Count / loads.Length;

        SectionSolver forContours = new(section);
        ContourSolver contour = new(forContours);
        int points = Enumerable
            .Range(1, 19)
            .Sum(level => contour.Contour(double.Lerp(contour.Tension, contour.Compression, level / 20.0), 36).Count());

        FibreBaseline fibres = new(section);
        double[] times = Seconds(
            () => CheckAll(solver),
            () => CheckAll(scalar),
            () => Array.ForEach(few, load => fibres.Utilization(load))
        );
        double error = few.Select(load => Math.Abs(fibres.Utilization(load) / solver.Check(load).Utilization - 1))
            .Order()
            .ElementAt(few.Length / 2);
        (double ours, double theirs) = (times[0] / loads.Length, times[2] / few.Length);
        Row(
            name,
            $"{section.Bars.Length}",
            $"{perCheck:F1}",
            $"{(double)forContours.Integrator.Count / points:F1}",
            $"{AllocatedBytes(() => CheckAll(solver)) / loads.Length}",
            $"{ours * 1e6:F1} µs",
            $"{times[1] / loads.Length * 1e6:F1} µs",
            $"{theirs * 1e6:N0} µs",
            $"{theirs / ours:N0}",
            $"{100 * error:F1} %"
        );
    }

    private static SectionCheckRequest Detailed(int count)
    {
        SectionCheckRequest request = Example<SectionCheckRequest>("sections/circle.check.json");
        request.Section.Regions[0].Polygon = new()
        {
            Points =
            {
                Enumerable
                    .Range(0, count)
                    .Select(i => Math.Tau * i / count)
                    .Select(a => new Point { XMm = 400 * Math.Cos(a), YMm = 300 * Math.Sin(a) }),
            },
        };
        (request.Section.Bars[0].AreaMm2, request.Section.Bars[0].Circle.Count) = (4000.0 / count, count);
        request.Loads.Add(
            Enumerable
                .Range(1, 19)
                .Select(i => new SectionLoad
                {
                    AxialKn = 150 * i,
                    MomentXKnm = 300,
                    MomentYKnm = 10 * i,
                })
        );
        return request;
    }
}
