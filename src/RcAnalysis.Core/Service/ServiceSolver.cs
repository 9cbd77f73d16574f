using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Service;

internal enum ServiceCriterion
{
    None = 0,
    ConcreteStress = 1,
    SteelStress = 2,
    CrackWidth = 3,
    UncontrolledCracking = 4,
}

/// <summary>One load's result in service. Both stresses are positive.</summary>
internal sealed class ServiceOutcome(Vec3 plane)
{
    public Vec3 Plane => plane;

    public double ConcreteStress { get; set; }

    public double SteelStress { get; set; }

    public Crack? Crack { get; set; }

    /// <summary>Null where no multiple of the load cracks the section.</summary>
    public double? CrackingFactor { get; set; }

    /// <summary>Null without a moment.</summary>
    public double? Stiffness { get; set; }

    public double Utilization { get; private set; }

    public ServiceCriterion Governing { get; private set; }

    public List<HandValue> Working { get; } = [];

    public List<RuleBreach> Breaches { get; } = [];

    public void Compare(ServiceCriterion criterion, double value, double? limit)
    {
        if (value / limit is not double ratio || ratio <= Utilization)
            return;
        Utilization = ratio;
        Governing = criterion;
    }
}

/// <summary>Stresses, cracks and stiffness under unfactored loads. The section's materials have no safety factors.</summary>
internal sealed class ServiceSolver
{
    /// <summary>A smaller tension is rounding, MPa.</summary>
    private const double NoStress = 1e-7;

    private readonly DesignRules _rules;
    private readonly IServiceCode _code;
    private readonly CancellationToken _cancellation;
    private readonly double _steelModulus;
    private readonly Dictionary<ControlBar, ConcretePatch> _surroundings = [];
    private ElasticSection? _withoutCreep;

    public ServiceSolver(
        CrossSection section,
        DesignRules rules,
        ServiceOptions options,
        CancellationToken cancellation
    )
    {
        _rules = rules;
        _code = rules.Standard.Service!;
        _cancellation = cancellation;
        Section = section;
        Options = options;
        Concrete = ConcretePatch.Of(section);
        List<ControlBar> bars = [];
        foreach (SectionBar bar in section.Bars)
        {
            if (ControlBar.IsOrdinary(bar) && section.HostOf(bar) is ConcreteMaterial host)
                bars.Add(new(section, bar, Fctm(host), host.Fck));
        }
        Bars = [.. bars];
        _steelModulus = Bars.Length > 0 ? Bars[0].Modulus : rules.Sections.SteelModulus;
        Elastic = new(section, ModulusOf, _code.CountsBarsUncracked, cancellation);
    }

    public CrossSection Section { get; }

    public ServiceOptions Options { get; }

    public ControlBar[] Bars { get; }

    public ConcretePatch Concrete { get; }

    public ElasticSection Elastic { get; }

    /// <summary>With the concrete's secant modulus, whatever the modular ratio.</summary>
    public ElasticSection WithoutCreep =>
        _withoutCreep ??= new(
            Section,
            concrete => _code.SecantModulus(concrete.Fck),
            _code.CountsBarsUncracked,
            _cancellation
        );

    public bool UsesCreep => (Options.ModularRatio ?? _code.FixedModularRatio) is null;

    public double ModularRatioOf(ConcreteMaterial concrete) => _steelModulus / ModulusOf(concrete);

    public double? LimitOf(ConcreteMaterial concrete) =>
        Options.ConcreteLimit ?? _code.ConcreteStressRatio(Options.IsShortTerm) * concrete.Fck;

    public double? LimitOf(SteelMaterial steel) => Options.SteelLimit ?? _code.SteelStressRatio * steel.YieldStress;

    /// <summary>The concrete round a bar does not depend on the load, so it is found once.</summary>
    public ConcretePatch Around(ControlBar bar, Func<ServiceSolver, ControlBar, ConcretePatch> find) =>
        _surroundings.TryGetValue(bar, out ConcretePatch? known) ? known : _surroundings[bar] = find(this, bar);

    public ServiceOutcome Check(SectionActions load)
    {
        Vec3 forces = Section.ToCentroid(load);
        PlaneState solved = Elastic.Solve(forces);
        CrackedState state = new(this, forces, solved, [.. Bars.Where(bar => bar.Tension(solved.Plane) > NoStress)]);
        ServiceOutcome outcome = new(solved.Plane) { CrackingFactor = CrackingFactor(forces) };
        CheckStresses(outcome);
        if (state.Stretched.Length > 0)
        {
            outcome.Crack = _code.WidestCrack(state);
            outcome.Working.AddRange(outcome.Crack.Working);
            outcome.Compare(ServiceCriterion.CrackWidth, outcome.Crack.Width, Options.CrackLimit);
        }
        else
        {
            CheckUncontrolled(forces, outcome);
        }
        if (forces.Bending > 1e-9 * Math.Abs(forces.Axial) * Math.Sqrt(Section.Area))
        {
            Vec3 unit = 1 / forces.Bending * (forces with { Axial = 0 });
            outcome.Stiffness = _code.EffectiveStiffness(
                state,
                unit,
                outcome.CrackingFactor ?? double.PositiveInfinity,
                outcome.Working
            );
        }
        return outcome;
    }

    private double Fctm(ConcreteMaterial concrete) => _rules.Sections.TensileStrength(concrete.Fck);

    private double ModulusOf(ConcreteMaterial concrete) =>
        _steelModulus / (Options.ModularRatio ?? _code.FixedModularRatio)
        ?? _code.SecantModulus(concrete.Fck) / (1 + Options.Creep);

    private IEnumerable<(ConcreteMaterial Concrete, Vec3[] Hull)> ConcreteBodies() =>
        Section
            .Bodies.Where(body => body.Material is ConcreteMaterial)
            .Select(body => ((ConcreteMaterial)body.Material, body.Hull));

    /// <summary>The prestress stays as it is while the load grows.</summary>
    private double? CrackingFactor(Vec3 forces)
    {
        Vec3 unloaded = Elastic.UncrackedPlane(default);
        Vec3 added = Elastic.UncrackedPlane(forces) - unloaded;
        double least = double.PositiveInfinity;
        foreach ((ConcreteMaterial concrete, Vec3[] hull) in ConcreteBodies())
        {
            double cracking = Fctm(concrete) / ModulusOf(concrete);
            foreach (Vec3 corner in hull.Where(corner => corner.Dot(added) < 0))
                least = Math.Min(least, (cracking + corner.Dot(unloaded)) / -corner.Dot(added));
        }
        return least < 1e12 ? Math.Max(least, 0) : null;
    }

    private void CheckStresses(ServiceOutcome outcome)
    {
        Vec3 plane = outcome.Plane;
        void CheckSteel(SteelMaterial steel, double stretch)
        {
            double stress = steel.Modulus * stretch;
            outcome.SteelStress = Math.Max(outcome.SteelStress, stress);
            outcome.Compare(ServiceCriterion.SteelStress, stress, LimitOf(steel));
            if (stress >= outcome.SteelStress && stress > steel.YieldStress)
                outcome.Breaches.AtMost(DetailingRule.BeyondElastic, _code.Clauses.Stresses, stress, steel.YieldStress);
        }

        foreach ((ConcreteMaterial concrete, Vec3[] hull) in ConcreteBodies())
        {
            double stress = ModulusOf(concrete) * hull.Max(corner => corner.Dot(plane));
            outcome.ConcreteStress = Math.Max(outcome.ConcreteStress, stress);
            outcome.Compare(ServiceCriterion.ConcreteStress, stress, LimitOf(concrete));
            outcome.Breaches.AtMost(DetailingRule.BeyondElastic, _code.Clauses.Stresses, stress, concrete.Fck);
        }
        foreach (SectionBar bar in Section.Bars)
            CheckSteel(bar.Steel, bar.Prestrain - bar.Centre.LeverFrom(Section.Centroid).Dot(plane));
        foreach (Body body in Section.Bodies)
        {
            if (body.Material is SteelMaterial steel)
                CheckSteel(steel, -body.Hull.Min(corner => corner.Dot(plane)));
        }
    }

    private void CheckUncontrolled(Vec3 forces, ServiceOutcome outcome)
    {
        Vec3 plane = Elastic.UncrackedPlane(forces);
        foreach ((ConcreteMaterial concrete, Vec3[] hull) in ConcreteBodies())
        {
            double tension = -ModulusOf(concrete) * hull.Min(corner => corner.Dot(plane));
            outcome.Compare(ServiceCriterion.UncontrolledCracking, tension, Fctm(concrete));
            outcome.Breaches.AtMost(DetailingRule.UncontrolledCracking, _code.Clauses.Cracks, tension, Fctm(concrete));
        }
    }
}
