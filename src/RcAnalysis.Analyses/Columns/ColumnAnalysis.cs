using RcAnalysis.Analyses.Sections;
using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Columns;

/// <summary>ColumnService.Analyze.</summary>
internal static class ColumnAnalysis
{
    public static ColumnResponse Run(ColumnRequest request, CancellationToken cancellation = default) =>
        Solve(ColumnReader.Read(request), cancellation);

    public static ColumnResponse Solve(ColumnCheck check, CancellationToken cancellation)
    {
        ColumnVerdict verdict = check.Run(cancellation);
        (ColumnResult given, Vec3? totals, Vec3 minimum, ColumnResult? envelope) = verdict;
        ColumnResult worse = verdict.Worst;
        ColumnResponse reply = new()
        {
            Utilization = worse.Utilization,
            Failure = worse.LosesStability ? Failure.Stability : Failure.Section,
            LoadUtilization = given.Utilization,
            MinimumEnvelope = envelope is null
                ? null
                : new()
                {
                    FirstOrder = ToLoad(minimum),
                    Total = envelope.Totals is Vec3 semiAxes ? ToLoad(semiAxes) : null,
                    Utilization = envelope.Utilization,
                    AboutX = { Working(envelope, Axis.X) },
                    AboutY = { Working(envelope, Axis.Y) },
                },
            Slenderness = check.Column.Slenderness,
            SlendernessX = check.Column.SlendernessAbout(Axis.X),
            SlendernessY = check.Column.SlendernessAbout(Axis.Y),
            EffectiveLengthMm = check.Column.EffectiveLength,
            EffectiveLengthXMm = check.Column.EffectiveLengthAbout(Axis.X),
            EffectiveLengthYMm = check.Column.EffectiveLengthAbout(Axis.Y),
            GammaN = check.GammaN,
            SlendernessFactor = check.SlendernessFactor,
            AxialKn = check.Load.Axial / Units.Kn,
            AboutX = { Working(given, Axis.X) },
            AboutY = { Working(given, Axis.Y) },
            Stations = { given.Stations.Select(ToMessage) },
            Curve =
            {
                given.Curve.Select(point => new LoadDeflection
                {
                    Factor = point.Factor,
                    DeflectionXMm = point.Deflection.AboutY,
                    DeflectionYMm = point.Deflection.AboutX,
                }),
            },
            LeastEccentricity = verdict.LeastEccentricity is { } least
                ? new() { Load = ToLoad(least.Forces), Utilization = least.Utilization }
                : null,
            Strips = { verdict.Strips.Select(ToMessage) },
            NotChecked = { Omissions.OfColumn(check.Rules, check.Column.Segments.Select(segment => segment.Section)) },
            Method = (Method)check.Method,
            Rules = RulesMapping.Echo(check.Rules),
            EngineVersion = Engine.Version,
        };
        if (totals is Vec3 total)
            (reply.TotalMomentXKnm, reply.TotalMomentYKnm) = (total.AboutX / Units.Knm, total.AboutY / Units.Knm);
        if (worse.FailureHeight is double height)
            reply.FailureHeightMm = height;
        if (verdict.Strips.MaxBy(strip => strip.Utilization) is { } weakest && weakest.Utilization > reply.Utilization)
        {
            reply.GoverningStrip = Array.IndexOf(verdict.Strips, weakest);
            reply.Utilization = weakest.Utilization;
            reply.Failure = Failure.WallStrip;
            reply.ClearFailureHeightMm();
        }
        reply.Passes = reply.Utilization <= 1;
        reply.Findings.Include(check.FindBreaches(verdict, cancellation));
        return reply;
    }

    public static V1.HandValue ToMessage(Core.Columns.HandValue value) =>
        new()
        {
            Symbol = value.Symbol,
            Meaning = value.Meaning,
            Value = value.Value,
            Unit = value.Unit,
            Clause = value.Clause,
            Formula = value.Formula,
        };

    private static SectionLoad ToLoad(Vec3 forces) =>
        new SectionActions(forces.Axial, forces.AboutX, forces.AboutY).ToMessage();

    private static Moments ToMoments(Vec3 forces) =>
        new() { MomentXKnm = forces.AboutX / Units.Knm + 0.0, MomentYKnm = forces.AboutY / Units.Knm + 0.0 };

    private static IEnumerable<V1.HandValue> Working(ColumnResult result, Axis axis) =>
        (result.Working.ElementAtOrDefault((int)axis)?.Values ?? []).Select(ToMessage);

    private static WallStrip ToMessage(StripResult strip) =>
        new()
        {
            Center = strip.Centre.ToMessage(),
            WidthMm = strip.Width,
            ThicknessMm = strip.Thickness,
            Segment = strip.Segment,
            EffectiveLengthMm = strip.EffectiveLength,
            Slenderness = strip.Slenderness,
            SteelAreaMm2 = strip.Steel,
            AxialKn = strip.Axial / Units.Kn,
            FirstOrderMomentKnm = strip.FirstOrderMoment / Units.Knm,
            TotalMomentKnm = strip.TotalMoment / Units.Knm,
            Utilization = strip.Utilization,
        };

    private static ColumnStation ToMessage(StationResult station) =>
        new()
        {
            HeightMm = station.Height,
            DeflectionXMm = station.Deflection.AboutY,
            DeflectionYMm = station.Deflection.AboutX,
            FirstOrder = ToMoments(station.FirstOrder),
            Total = ToMoments(station.Total),
            CurvatureXPerM = station.Plane.AboutX / Units.PerM,
            CurvatureYPerM = station.Plane.AboutY / Units.PerM,
        };
}
