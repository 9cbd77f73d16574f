using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>The worst breach of one rule, and every load that breaks it. No loads means that none decides it.</summary>
internal sealed record LoadBreach(RuleBreach Worst, List<int> Loads);

/// <summary>Collects the findings of a section as its loads are checked.</summary>
internal sealed class SectionFindings(SectionSolver solver, DesignRules rules)
{
    private readonly CrossSection _section = solver.Section;
    private readonly ISectionCode _code = rules.Sections;
    private readonly double _fck = solver.Section.Concretes.Select(concrete => concrete.Fck).DefaultIfEmpty().Max();
    private readonly SortedDictionary<DetailingRule, LoadBreach> _byRule = [];
    private readonly List<RuleBreach> _found = [];
    private double _greatestCompression = double.NegativeInfinity;
    private double? _atLeastEccentricity;

    /// <summary>Below this axial force, the member is a beam.</summary>
    private double BeamLimit => 0.1 * _fck * _section.Area;

    public bool IsBeamUnder(SectionActions load) => load.Axial < BeamLimit;

    /// <summary><paramref name="atConstantForce"/> is the capacity for the load's moment at its axial force.</summary>
    public void Add(int index, SectionActions load, SectionCapacity? atConstantForce)
    {
        _greatestCompression = Math.Max(_greatestCompression, load.Axial);
        _found.Clear();
        if (IsBeamUnder(load) && _section.SteelRegionArea == 0)
            CheckAsBeam(_section.ToCentroid(load), atConstantForce);
        if (
            !IsBeamUnder(load)
            && load.Axial > 0
            && !rules.IsNominal
            && solver.CarriesItsPrestress
            && _section.Reduction is null
        )
            CheckAsColumn(load);
        foreach (RuleBreach breach in _found)
        {
            LoadBreach known = _byRule.GetValueOrDefault(breach.Rule) ?? new(breach, []);
            known.Loads.Add(index);
            _byRule[breach.Rule] = Severity(breach) > Severity(known.Worst) ? known with { Worst = breach } : known;
        }
    }

    public IEnumerable<LoadBreach> All()
    {
        List<RuleBreach> whole = SectionDetailing.FindBreaches(
            _section,
            rules,
            _greatestCompression,
            isBeam: _greatestCompression < BeamLimit
        );
        if (!solver.CarriesItsPrestress)
            whole.Add(
                new(DetailingRule.UnloadedPrestress, _code.Clauses.Prestress, solver.Check(default).Utilization, 1)
            );
        return whole.Select(breach => new LoadBreach(breach, [])).Concat(_byRule.Values);
    }

    private static double Severity(RuleBreach breach) => Math.Abs(breach.Value / breach.Limit - 1);

    private void CheckAsBeam(Vec3 forces, SectionCapacity? atConstantForce)
    {
        if (StretchedSide.Of(_section, forces) is not { } side)
            return;
        _found.AtLeast(
            DetailingRule.MinimumStretchedSteel,
            side.Steel,
            _code.LeastStretchedSteel(rules, _fck, _section.Area, side)
        );
        ClauseLimit? ductile = _code.DuctileDepthRatio(_fck);
        if ((ductile is null && _section.Reduction is null) || UltimatePlane(forces, atConstantForce) is not { } plane)
            return;
        if (ductile is not null && StrainSummary.Of(_section, plane).DepthRatio is double ratio)
            _found.AtMost(DetailingRule.NeutralAxisDepth, ratio, ductile.Value);
        if (
            _section.Reduction?.MostStretched(plane) is { } bar
            && _code.DuctileSteelStrain(bar.Rule.YieldStrain) is { } least
        )
            _found.AtLeast(DetailingRule.MinimumSteelStrain, bar.Strain, least);
    }

    /// <summary>
    /// A check adds no eccentricity of its own, so a load with next to no moment can pass where no column would.
    /// </summary>
    private void CheckAsColumn(SectionActions load)
    {
        _atLeastEccentricity ??= 1 / LeastMoments.Check(solver, 1, _code.LeastEccentricity).Utilization;
        _found.AtMost(
            DetailingRule.MinimumEccentricity,
            _code.Clauses.LeastEccentricity,
            load.Axial / 1e3,
            _atLeastEccentricity.Value / 1e3
        );
    }

    /// <summary>
    /// Under a heavy prestress no ray leads to the moment capacity, so the plane is bent as the uncracked section would
    /// be.
    /// </summary>
    private Vec3? UltimatePlane(Vec3 forces, SectionCapacity? atConstantForce)
    {
        if (atConstantForce is { Limit: not StrainLimit.None } capacity)
            return capacity.Plane;
        if (solver.CarriesItsPrestress)
            return null;
        ContourSolver contour = new(solver);
        Vec3 bending = _section.Compliance * forces;
        return contour.Admits(forces.Axial)
            ? contour.Solve(forces.Axial, double.RadiansToDegrees(Math.Atan2(bending.AboutY, bending.AboutX))).Plane
            : null;
    }
}
