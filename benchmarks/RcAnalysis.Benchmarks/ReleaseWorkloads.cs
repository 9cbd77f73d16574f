using RcAnalysis.Analyses.Beams;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Benchmarks;

/// <summary>Work that uses only what the last release has too, so that it runs against either build.</summary>
internal static class ReleaseWorkloads
{
    private static readonly Beam Laboratory = new()
    {
        Width = 200,
        Height = 300,
        Fck = 41,
        Bottom = new(Area: 509, AxisDistance: 39, Fyk: 540),
        Top = new(Area: 226, AxisDistance: 36, Fyk: 540),
        Stirrups = new(LegArea: 78.5, Spacing: 100, AxisDistance: 25, Fyk: 360),
    };

    private static readonly Beam Spandrel = new()
    {
        Width = 350,
        Height = 600,
        Fck = 30,
        Bottom = new(Area: 1257, AxisDistance: 50, Fyk: 500),
        Top = new(Area: 603, AxisDistance: 48, Fyk: 500),
        Stirrups = new(LegArea: 78.5, Spacing: 125, AxisDistance: 35, Fyk: 500),
    };

    /// <summary>
    /// Each row's labels, with a surface, checks of 8 loads and of one, and that one from request to reply.
    /// </summary>
    public static IEnumerable<(string[] Labels, Action[] Jobs)> All()
    {
        foreach ((string name, Beam beam) in new[] { ("200 × 300", Laboratory), ("350 × 600", Spandrel) })
        {
            foreach (DesignCode code in new[] { DesignCode.Nbr2014, DesignCode.Aashto2014 })
            {
                yield return ([name, $"{code}", "code"], Jobs(beam, new(code), default));
                yield return (
                    [name, $"{code}", "research"],
                    Jobs(beam, new(code, nominal: true), new() { Research = true })
                );
            }
        }
    }

    private static Action[] Jobs(Beam beam, DesignRules rules, TrussOptions options)
    {
        BeamActions[] rays = new BeamActions[256];
        BeamCapacity[] results = new BeamCapacity[256];
        void Surface() => new BeamSurface(new(beam, rules, options)).Solve(0, rays, results);
        Surface();
        BeamActions[] loads = [.. rays];
        new Random(1).Shuffle(loads);

        int next = 0;
        void Check(int count)
        {
            next = (next + 8) % loads.Length;
            new BeamSolver(beam, rules, options).Check(loads.AsSpan(next, count), results);
        }
        BeamCheckRequest[] requests = [.. loads.Select(load => RequestOf(beam, rules, options, load))];
        void Answer() => BeamCheckAnalysis.Run(requests[next = (next + 8) % loads.Length]);
        return [Surface, () => Check(8), () => Check(1), Answer];
    }

    private static BeamCheckRequest RequestOf(Beam beam, DesignRules rules, TrussOptions options, BeamActions load) =>
        new()
        {
            Section = new()
            {
                WidthMm = beam.Width,
                HeightMm = beam.Height,
                Concrete = new() { FckMpa = beam.Fck },
                Steel = new() { FykMpa = beam.Bottom.Fyk },
                Bottom = new() { AreaMm2 = beam.Bottom.Area, AxisDistanceMm = beam.Bottom.AxisDistance },
                Top = new() { AreaMm2 = beam.Top.Area, AxisDistanceMm = beam.Top.AxisDistance },
                Stirrups = new()
                {
                    LegAreaMm2 = beam.Stirrups.LegArea,
                    SpacingMm = beam.Stirrups.Spacing,
                    AxisDistanceMm = beam.Stirrups.AxisDistance,
                    FykMpa = beam.Stirrups.Fyk,
                },
            },
            Rules = new() { Code = (Code)rules.Code, Basis = rules.IsNominal ? Basis.Nominal : Basis.Design },
            Options = new() { Formulation = options.Research ? Formulation.Research : Formulation.Code },
            Loads = { load.ToMessage() },
        };
}
