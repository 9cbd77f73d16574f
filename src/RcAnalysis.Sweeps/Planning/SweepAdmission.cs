using Google.Protobuf;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Sweeps.Kinds;

namespace RcAnalysis.Sweeps.Planning;

/// <summary>Everything that is checked before a sweep is stored, and the size of its chunks.</summary>
internal static class SweepAdmission
{
    private const double MostStoredBytes = 4L << 30;
    private const double MostCaseBytes = 2_000_000 + CaseWeight.PlainResultBytes;
    private const double MostCoreHours = 500;

    // Long enough to dwarf the cost of a job, and short enough for a small sweep to get its turn at once.
    private const double ChunkMicroseconds = 200_000;
    private const double ChunkBytes = 12 << 20;

    private static readonly Allowed Price = new(0, 1e12);

    public static (SweepPlan Plan, int ChunkSize) Admit(CreateSweepRequest request)
    {
        FieldScope scope = new();
        foreach (
            (string name, string text) in new[]
            {
                ("request_id", request.RequestId),
                ("display_name", request.DisplayName),
            }
        )
        {
            scope.Label(name, text);
            if (text.Any(char.IsControl))
                scope.Refuse(name, "must not hold control characters.");
        }
        if (request.Prices is { } prices)
        {
            double sum =
                scope.Number("prices.concrete_per_m3", prices.ConcretePerM3, Price)
                + scope.Number("prices.steel_per_kg", prices.SteelPerKg, Price)
                + scope.Number("prices.formwork_per_m2", prices.FormworkPerM2, Price);
            if (sum == 0)
                scope.Refuse("prices", "are all 0. Give at least one, or leave prices out.");
        }
        if (request.StartTime is { Seconds: < 0 or > 32_503_680_000 } or { Nanos: < 0 or > 999_999_999 })
            scope.Refuse("start_time", "is not a time between the years 1970 and 3000.");

        SweepPlan plan = SweepPlan.Read(request, scope);
        CaseWeight weight = HeaviestCase(plan);
        string cases = request.Rows.Count > 0 ? "rows" : "axes";
        RefuseUnusedMaterials(plan, cases, scope);
        RefuseInheritedPeak(plan, scope);
        double bytes = weight.StoredBytes * plan.CaseCount,
            hours = weight.Microseconds * plan.CaseCount / 3.6e9;
        if (weight.StoredBytes > MostCaseBytes)
            scope.Refuse($"{plan.TemplateField.Name}.step_deg", "gives a case more than 10,000 points.");
        else if (bytes > MostStoredBytes)
            scope.Refuse(
                cases,
                $"make up to {bytes / (1 << 30):N1} GiB of results. Allowed: {MostStoredBytes / (1 << 30)} GiB."
            );
        else if (hours > MostCoreHours)
            scope.Refuse(cases, $"make about {hours:N0} hours of work for one core. Allowed: {MostCoreHours}.");
        else
            RefuseFaultsOfEveryCase(plan, scope.At(plan.TemplateField.Name));
        scope.ThrowIfRefused();
        return (
            plan,
            (int)Math.Max(1, Math.Min(ChunkMicroseconds / weight.Microseconds, ChunkBytes / weight.StoredBytes))
        );
    }

    /// <summary>
    /// Each field adds to the weight on its own, so the heaviest case has each axis at its heaviest value.
    /// </summary>
    public static CaseWeight HeaviestCase(SweepPlan plan)
    {
        IMessage request = plan.Apply(0, plan.NewRequest());
        if (plan.Definition.Rows.Count > 0 || request is FrameRequest)
        {
            CaseWeight[] rows =
            [
                .. Spread(plan.CaseCount, 200_000).Select(i => plan.Kind.Weigh(plan.Apply(i, request))),
            ];
            return new(rows.Max(row => row.Microseconds), rows.Max(row => row.StoredBytes));
        }
        foreach (Dimension axis in plan.Dimensions)
        {
            axis.Field.Set(
                request,
                Spread(axis.Count, 1000)
                    .Select(axis.ValueAt)
                    .MaxBy(value =>
                    {
                        axis.Field.Set(request, value);
                        return plan.Kind.Weigh(request).Microseconds;
                    })
            );
        }
        return plan.Kind.Weigh(request);
    }

    /// <summary>Each row is another beam, and the template's peak moment would relieve its chords wrongly.</summary>
    private static void RefuseInheritedPeak(SweepPlan plan, FieldScope scope)
    {
        if (plan.Definition.Rows.Count == 0)
            return;
        IMessage request = plan.NewRequest();
        if (request.Descriptor.FindFieldByName("loads")?.Accessor.GetValue(request) is not IList<BeamLoad> loads)
            return;
        HashSet<string> paths = [.. plan.Dimensions.Select(dimension => dimension.Field.Path)];
        foreach ((int i, BeamLoad load) in loads.Index())
        {
            string peak = $"loads[{i}].peak_moment_knm";
            if (load.PeakMomentKnm != 0 && paths.Contains($"loads[{i}].moment_knm") && !paths.Contains(peak))
                scope.Refuse(
                    "row_fields",
                    $"set the moment, but keep the template's {peak}. Set that too, or leave it out of the template."
                );
        }
    }

    /// <summary>Varying a section's default material changes nothing when every part names its own.</summary>
    private static void RefuseUnusedMaterials(SweepPlan plan, string cases, FieldScope scope)
    {
        IMessage request = plan.NewRequest();
        if (request.Descriptor.FindFieldByName("section")?.Accessor.GetValue(request) is not Section section)
            return;
        foreach (string path in plan.Dimensions.Select(dimension => dimension.Field.Path))
        {
            if (
                path.StartsWith("section.concrete.", StringComparison.Ordinal)
                && section.Regions.All(region => region.MaterialCase != Region.MaterialOneofCase.None)
            )
            {
                scope.Refuse(cases, $"vary {path}, which is not used: every region has a material of its own.");
            }
            if (
                path.StartsWith("section.steel.", StringComparison.Ordinal)
                && section.Bars.All(group => group.Steel is not null)
            )
            {
                scope.Refuse(cases, $"vary {path}, which is not used: every group of bars has a steel of its own.");
            }
        }
    }

    /// <summary>
    /// A fault of the template that no axis touches would waste the night on errors. An impossible combination is only
    /// its case's.
    /// </summary>
    private static void RefuseFaultsOfEveryCase(SweepPlan plan, FieldScope at)
    {
        static IReadOnlyList<Fault> FaultsOf(IMessage request)
        {
            try
            {
                RequestReader.Validate(request);
                return [];
            }
            catch (RefusalException refusal)
            {
                return refusal.Faults;
            }
        }
        IMessage request = plan.NewRequest();
        List<Fault> shared =
        [
            .. FaultsOf(request)
                .ExceptBy(plan.Dimensions.Select(dimension => dimension.Field.Path), fault => fault.Field),
        ];
        foreach (int index in Spread(plan.CaseCount, request.CalculateSize() > Limits.RequestBytes / 100 ? 3 : 32))
        {
            if (shared.Count > 0)
                shared = [.. shared.Intersect(FaultsOf(plan.Apply(index, request)))];
        }
        foreach (Fault fault in shared)
            at.Refuse(fault.Field, fault.Description);
    }

    /// <summary>Up to that many indexes, evenly spread, with the first and the last.</summary>
    private static IEnumerable<int> Spread(int count, int most) =>
        count <= most
            ? Enumerable.Range(0, count)
            : Enumerable.Range(0, most).Select(i => (int)((long)i * (count - 1) / (most - 1)));
}
