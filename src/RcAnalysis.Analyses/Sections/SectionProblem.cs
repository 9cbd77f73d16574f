using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Sections;

/// <summary>What every section request holds, checked.</summary>
internal sealed record SectionProblem(CrossSection Section, int[] BarGroups, DesignRules Rules)
{
    /// <summary>
    /// Throws for every fault so far, so a request's other fields are read first. <paramref name="integrations"/> is
    /// about how many the request needs, and <paramref name="field"/> the one that decides it.
    /// </summary>
    public static SectionProblem Read(
        Section? section,
        Rules? rules,
        SectionUse use,
        FieldScope request,
        double integrations = 0,
        string field = "section"
    )
    {
        DesignRules? resolved = RulesMapping.Read(rules, request, standard =>
            use == SectionUse.Service ? standard.Service is not null : standard.Sections is not null
        );
        if (use == SectionUse.Service && resolved is not null)
            resolved = new(resolved.Standard, nominal: true);
        ReadSection? read = SectionReader.Read(section, resolved, use, request);

        // Such a section needs a contour for each load.
        if (
            field == "loads"
            && use != SectionUse.Service
            && read is not null
            && !new SectionSolver(new Integrator(read.Section)).CarriesItsPrestress
        )
            integrations *= read.Section.Reduction is null ? 15 : 60;
        if (read is not null)
            Workload.Limit(
                Workload.Microseconds(read.Section) * (read.Section.Softens ? 4 * integrations + 1200 : integrations),
                field,
                request
            );
        request.ThrowIfRefused();
        return new(read!.Section, read.BarGroups, resolved!);
    }

    public static SectionActions ReadLoad(SectionLoad load, FieldScope at)
    {
        at.Label("name", load.Name);
        return new(
            at.Number("axial_kn", load.AxialKn, Limits.Force) * Units.Kn,
            at.Number("moment_x_knm", load.MomentXKnm, Limits.Moment) * Units.Knm,
            at.Number("moment_y_knm", load.MomentYKnm, Limits.Moment) * Units.Knm
        );
    }

    public static SectionActions[] ReadLoads(IList<SectionLoad> loads, FieldScope request) =>
        request.Count("loads", loads.Count, 1, Limits.Loads)
            ? [.. loads.Select((load, i) => ReadLoad(load, request.At("loads", i)))]
            : [];

    public SectionSolver CreateSolver(CancellationToken cancellation) => new(new Integrator(Section, cancellation));

    /// <summary>For strains and curvatures, which have no φ though a capacity under these rules would.</summary>
    public IReadOnlyList<RuleBreach> MissingReduction() =>
        Rules is { IsNominal: false, Sections.Block: { } block }
            ?
            [
                new(
                    Core.Codes.DetailingRule.UnfactoredStrength,
                    block.FactorClause,
                    1,
                    new StrengthReduction(Section, Rules).Least
                ),
            ]
            : [];

    /// <summary>Refuses an axial force that no contour has.</summary>
    public void RequireInRange(double axialKn)
    {
        ContourSolver contour = new(CreateSolver(default));
        if (contour.Admits(axialKn * Units.Kn))
            return;
        throw new RefusalException(
            "axial_kn",
            $"{axialKn:G8} kN is outside the {contour.Tension / Units.Kn:G8} to {contour.Compression / Units.Kn:G8} kN from uniform tension to the greatest compression."
        );
    }
}
