using Google.Protobuf;
using RcAnalysis.Analyses;

namespace RcAnalysis.Sweeps.Kinds;

/// <summary>Roughly what a case costs, to size chunks and to cap a sweep.</summary>
internal readonly record struct CaseWeight(double Microseconds, double StoredBytes = CaseWeight.PlainResultBytes)
{
    /// <summary>Room for the longest error, which is more than a verdict takes.</summary>
    public const int PlainResultBytes = 256;
}

/// <summary>
/// A kind of template. To add one: a class here, its line in <see cref="Of"/>, and its field in the two oneofs of the
/// contract.
/// </summary>
internal abstract class SweepKind
{
    public static SweepKind Of(IMessage template) =>
        template switch
        {
            BeamCheckRequest => new BeamCheckKind(),
            BeamSurfaceRequest => new BeamSurfaceKind(),
            BeamDesignRequest => new BeamDesignKind(),
            SectionCheckRequest => new SectionCheckKind(),
            ServiceCheckRequest => new ServiceCheckKind(),
            FrameRequest => new FrameKind(),
            ColumnRequest => new ColumnKind(),
            _ => throw new ArgumentOutOfRangeException(nameof(template)),
        };

    /// <summary>Must be quick, and must accept a request that is not valid.</summary>
    public abstract CaseWeight Weigh(IMessage request);

    /// <summary>The verdict and the quantities. Throws a refusal for an impossible case.</summary>
    public abstract SweepResult Solve(IMessage request, CancellationToken cancellation);

    /// <summary>From areas in mm² and a perimeter in mm.</summary>
    protected static Quantities QuantitiesOf(double concreteArea, double steelArea, double formedPerimeter) =>
        new()
        {
            ConcreteM3PerM = concreteArea / 1e6,
            SteelKgPerM = Units.SteelKgPerM(steelArea),
            FormworkM2PerM = formedPerimeter / 1e3,
        };

    protected static IEnumerable<DetailingRule> RulesOf(IEnumerable<Finding> findings) =>
        findings.Select(finding => finding.Rule).Distinct();
}
