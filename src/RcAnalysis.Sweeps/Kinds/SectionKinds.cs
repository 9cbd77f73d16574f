using Google.Protobuf;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Columns;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Sweeps.Kinds;

internal abstract class SectionKind : SweepKind
{
    /// <summary>
    /// From the message alone, since the section may not be valid: building it, and then so many integrations.
    /// </summary>
    protected static double Microseconds(Section? section, double integrations)
    {
        double points = section is null
            ? 0
            : section.Regions.Sum(ShapeReader.VertexCount)
                + section.Bars.Sum(group =>
                    Math.Clamp(
                        group.Line?.Count ?? group.Circle?.Count ?? (group.Perimeter is null ? 1 : 40),
                        1,
                        Limits.Bars
                    )
                );
        return 30 + 2 * points + integrations * (0.3 + 0.01 * points);
    }

    protected static Quantities QuantitiesOf(CrossSection section) =>
        QuantitiesOf(
            section.Area - section.SteelRegionArea,
            section.Bars.Where(bar => !bar.IsExternal).Sum(bar => bar.Area) + section.SteelRegionArea,
            section.Layout.Perimeter
        );
}

internal sealed class SectionCheckKind : SectionKind
{
    public override CaseWeight Weigh(IMessage request) =>
        new(Microseconds(((SectionCheckRequest)request).Section, 20.0 * ((SectionCheckRequest)request).Loads.Count));

    public override SweepResult Solve(IMessage request, CancellationToken cancellation)
    {
        SectionCheckAnalysis analysis = SectionCheckAnalysis.Read((SectionCheckRequest)request);
        SectionCheckResponse reply = analysis.Solve(cancellation);
        (int index, SectionCheckResult worst) = reply.Results.Index().MaxBy(item => item.Item.Utilization);
        return new()
        {
            Utilization = reply.Utilization,
            Passes = reply.Passes,
            Governing = worst.Limit.WireName(),
            GoverningLoad = index,
            Findings = { RulesOf(reply.Findings) },
            Quantities = QuantitiesOf(analysis.Problem.Section),
        };
    }
}

internal sealed class ServiceCheckKind : SectionKind
{
    public override CaseWeight Weigh(IMessage request)
    {
        ServiceCheckRequest check = (ServiceCheckRequest)request;
        return new(Microseconds(check.Section, 200 + ServiceAnalysis.Integrations * check.Loads.Count));
    }

    public override SweepResult Solve(IMessage request, CancellationToken cancellation)
    {
        ServiceAnalysis analysis = ServiceAnalysis.Read((ServiceCheckRequest)request);
        ServiceCheckResponse reply = analysis.Solve(cancellation);
        (int index, ServiceResult worst) = reply.Results.Index().MaxBy(item => item.Item.Utilization);
        return new()
        {
            Utilization = reply.Utilization,
            Passes = reply.Passes,
            Governing = worst.Governing.WireName(),
            GoverningLoad = index,
            Findings = { RulesOf(reply.Findings) },
            Quantities = QuantitiesOf(analysis.Problem.Section),
        };
    }
}

internal sealed class ColumnKind : SectionKind
{
    public override CaseWeight Weigh(IMessage request) =>
        new(Microseconds(((ColumnRequest)request).Section, ColumnReader.Integrations((ColumnRequest)request)));

    public override SweepResult Solve(IMessage request, CancellationToken cancellation)
    {
        ColumnCheck check = ColumnReader.Read((ColumnRequest)request);
        ColumnResponse reply = ColumnAnalysis.Solve(check, cancellation);
        Quantities mean = new();
        foreach (
            (var segment, double end) in check.Column.Segments.Zip(
                check.Column.Segments.Skip(1).Select(next => next.Start).Append(check.Column.Length)
            )
        )
        {
            (Quantities part, double share) = (
                QuantitiesOf(segment.Section),
                (end - segment.Start) / check.Column.Length
            );
            mean.ConcreteM3PerM += share * part.ConcreteM3PerM;
            mean.SteelKgPerM += share * part.SteelKgPerM;
            mean.FormworkM2PerM += share * part.FormworkM2PerM;
        }
        return new()
        {
            Utilization = reply.Utilization,
            Passes = reply.Passes,
            Governing = reply.Failure.WireName(),
            Findings = { RulesOf(reply.Findings) },
            Quantities = mean,
        };
    }
}
