using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Numerics;
using ColumnLoad = RcAnalysis.Core.Columns.ColumnLoad;
using ColumnSegment = RcAnalysis.Core.Columns.ColumnSegment;

namespace RcAnalysis.Analyses.Columns;

/// <summary>Checks a column's request, and that its method applies.</summary>
internal static class ColumnReader
{
    private const int MostSegments = 20;
    private const int MostPointLoads = 100;
    public static readonly Allowed Length = new(100, 500_000, "mm");
    private static readonly Allowed Compression = new(0.001, 1e9, "kN");
    private static readonly Allowed LineLoad = new(-1e9, 1e9, "kN/m");
    private static readonly Allowed Creep = new(0, 10);
    private static readonly Allowed Intervals = new(8, 1000);

    /// <summary>About how many integrations a request needs.</summary>
    public static double Integrations(ColumnRequest request) =>
        MethodOf(request) != ColumnMethod.General
            ? 1500
            : (request.Rules?.Basis == Basis.Nominal ? 100.0 : 1200)
                * (
                    (request.HasIntervals ? Math.Clamp(request.Intervals, 8, 1000) : ColumnMesh.DefaultIntervals)
                    + 8 * request.Segments.Count
                    + 2 * (request.Load?.PointLoads.Count ?? 0)
                );

    public static Allowed EffectiveLength(double length) =>
        double.IsNaN(length) ? Length : new(0.05 * length, 20 * length, "mm");

    public static ColumnCheck Read(ColumnRequest request)
    {
        FieldScope scope = new();
        DesignRules? rules = RulesMapping.Read(request.Rules, scope, standard => standard.Columns is not null);
        scope.Known("support", request.Support);
        scope.Known("method", request.Method);
        ColumnMethod method = MethodOf(request);
        double length = scope.Number("length_mm", request.LengthMm, Length);
        double creep = scope.Optional("creep_coefficient", request.HasCreepCoefficient, request.CreepCoefficient, Creep)
            ?? 0;
        double intervals = scope.Optional("intervals", request.HasIntervals, request.Intervals, Intervals)
            ?? ColumnMesh.DefaultIntervals;
        if (intervals % 2 == 1)
            scope.Refuse("intervals", $"{intervals} is not even.");
        if (request.HasIntervals && method != ColumnMethod.General)
            scope.Refuse("intervals", "belongs to METHOD_GENERAL.");
        if (request.LoadsIncludeGammaN && rules is { Columns.HasThinColumnFactor: false } or { IsNominal: true })
        {
            string owners = CodeCatalogue.FamiliesWith(standard => standard.Columns?.HasThinColumnFactor == true);
            scope.Refuse("loads_include_gamma_n", $"belongs to {owners} on the design basis.");
        }
        double? sustained = scope.Optional(
            "sustained_ratio",
            request.HasSustainedRatio,
            request.SustainedRatio,
            new(0, 1)
        );
        if (
            method != ColumnMethod.MomentMagnifier
            && rules is not null
            && (request.HasSustainedRatio || request.GrossStiffness)
        )
            scope.Refuse(
                request.HasSustainedRatio ? "sustained_ratio" : "gross_stiffness",
                "belongs to METHOD_MOMENT_MAGNIFIER."
            );
        Allowed effective = EffectiveLength(length);
        double? aboutX = scope.Optional(
            LengthField(Axis.X),
            request.HasEffectiveLengthXMm,
            request.EffectiveLengthXMm,
            effective
        );
        double? aboutY = scope.Optional(
            LengthField(Axis.Y),
            request.HasEffectiveLengthYMm,
            request.EffectiveLengthYMm,
            effective
        );
        ColumnLoad load = ReadLoad(request.Load ?? new(), length, scope.At("load"));
        ColumnSegment[] segments = ReadSegments(request, rules, length, scope);
        scope.ThrowIfRefused();

        ColumnCheck check = new(
            new(length, request.Support == Support.Cantilever, segments)
            {
                LengthAboutX = aboutX,
                LengthAboutY = aboutY,
            },
            load,
            rules!,
            method,
            creep,
            request.LoadsIncludeGammaN,
            (int)intervals
        )
        {
            IsCreepGiven = request.HasCreepCoefficient,
            SustainedRatio = sustained ?? ColumnCheck.UsualSustainedRatio,
            UsesGrossStiffness = request.GrossStiffness,
        };
        CheckRange(check, scope);

        // Following the jumps of cracking takes far more steps.
        double effort = segments.Any(segment => segment.Section.Concretes.Any(concrete => concrete.Tension is not null))
            ? 40
            : 1;
        Workload.Limit(
            effort
                * Integrations(request)
                * segments.Max(segment => Workload.Microseconds(check.Model.Section(segment.Section))),
            "section",
            scope
        );
        scope.ThrowIfRefused();
        return check;
    }

    private static ColumnMethod MethodOf(ColumnRequest request) =>
        request.Method != Method.Unspecified
            ? (ColumnMethod)request.Method
            : DesignRules.Find((DesignCode)(request.Rules?.Code ?? 0))?.Columns?.Methods[0].Method
                ?? ColumnMethod.General;

    private static string LengthField(Axis axis) => axis == Axis.X ? "effective_length_x_mm" : "effective_length_y_mm";

    private static void CheckRange(ColumnCheck check, FieldScope scope)
    {
        string method = ((Method)check.Method).WireName();
        if (check.Objection(check.Method) is { } objection)
        {
            IEnumerable<MethodRange> applying = check.Code.Methods.Where(range =>
                check.Objection(range.Method) is null
            );
            string advice = applying.Any() ? $"Use {NamesOf(applying)}." : "No method of this code applies.";
            string[] lengths = [.. Axes.Both.Where(axis => !check.Column.HasOwnLength(axis)).Select(LengthField)];
            foreach (string field in check.Method == ColumnMethod.General ? lengths.Prepend("method") : ["method"])
                scope.Refuse(field, $"{method} {objection}. {advice}");
        }
        else if (check.Creep > 0 && !check.RangeOf(check.Method)!.TakesCreep)
        {
            IEnumerable<MethodRange> creeping = check.Code.Methods.Where(range => range.TakesCreep).Reverse();
            string other = check.Method == ColumnMethod.MomentMagnifier ? "sustained_ratio" : NamesOf(creeping);
            scope.Refuse("creep_coefficient", $"is not used by {method}. Leave it out, or use {other}.");
        }
        if (check.Rules.IsNominal)
            return;
        foreach (ColumnRefusal refusal in check.Code.Refusals(check))
            scope.Refuse(FieldOf(refusal.Input), refusal.Problem);
    }

    private static string NamesOf(IEnumerable<MethodRange> methods) =>
        string.Join(" or ", methods.Select(range => ((Method)range.Method).WireName()));

    private static string FieldOf(ColumnInput input) =>
        input switch
        {
            ColumnInput.Length => "length_mm",
            ColumnInput.Creep => "creep_coefficient",
            _ => "section",
        };

    private static ColumnSegment[] ReadSegments(
        ColumnRequest request,
        DesignRules? rules,
        double length,
        FieldScope scope
    )
    {
        List<ColumnSegment> segments =
        [
            new(0, SectionReader.Read(request.Section, rules, SectionUse.Column, scope)?.Section!),
        ];
        if (!scope.Count("segments", request.Segments.Count, 0, MostSegments))
            return [];
        foreach ((int i, V1.ColumnSegment segment) in request.Segments.Index())
        {
            FieldScope at = scope.At("segments", i);
            double start = double.IsNaN(length + segments[^1].Start)
                ? double.NaN
                : at.Number(
                    "start_mm",
                    segment.StartMm,
                    new(segments[^1].Start + 0.001 * length, 0.999 * length, "mm")
                );
            if (start < Length.Least / 2)
                at.Refuse("start_mm", $"{start:G6} mm is next to the bottom: is this in metres?");
            if (segment.Section?.Reference is not null)
                at.Refuse(
                    "section.reference",
                    "belongs to the bottom section, whose eccentricity holds along the whole column."
                );
            segments.Add(new(start, SectionReader.Read(segment.Section, rules, SectionUse.Column, at)?.Section!));
        }
        return [.. segments];
    }

    public static ColumnLoad ReadLoad(V1.ColumnLoad load, double length, FieldScope at)
    {
        static Vec3 ReadMoments(Moments? moments, FieldScope end) =>
            Units.Knm
            * new Vec3(
                0,
                end.Number("moment_x_knm", moments?.MomentXKnm ?? 0, Limits.Moment),
                end.Number("moment_y_knm", moments?.MomentYKnm ?? 0, Limits.Moment)
            );
        at.Label("name", load.Name);
        if (load.AxialKn < 0)
            at.Refuse(
                "axial_kn",
                $"{load.AxialKn:G6} kN is a tension, since compression is positive. A tie has no second-order effects: check its section."
            );
        double axial = load.AxialKn < 0 ? double.NaN : at.Number("axial_kn", load.AxialKn, Compression) * Units.Kn;
        return new(axial, ReadMoments(load.Bottom, at.At("bottom")), ReadMoments(load.Top, at.At("top")))
        {
            Uniform = (
                at.Number("uniform.force_x_kn_per_m", load.Uniform?.ForceXKnPerM ?? 0, LineLoad),
                at.Number("uniform.force_y_kn_per_m", load.Uniform?.ForceYKnPerM ?? 0, LineLoad)
            ),
            PointLoads = !at.Count("point_loads", load.PointLoads.Count, 0, MostPointLoads)
                ? []
                :
                [
                    .. load.PointLoads.Select(
                        (point, i) =>
                        {
                            // A height in metres would put the load at the support, where it does nothing.
                            FieldScope scope = at.At("point_loads", i);
                            return new Core.Columns.PointLoad(
                                scope.Number(
                                    "height_mm",
                                    point.HeightMm,
                                    new(
                                        double.IsNaN(length) ? 0 : Math.Min(50, length / 2),
                                        double.IsNaN(length) ? Length.Most : length,
                                        "mm"
                                    )
                                ),
                                scope.Number("force_x_kn", point.ForceXKn, Limits.Force) * Units.Kn,
                                scope.Number("force_y_kn", point.ForceYKn, Limits.Force) * Units.Kn
                            );
                        }
                    ),
                ],
        };
    }
}
