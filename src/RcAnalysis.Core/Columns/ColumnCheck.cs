using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Columns;

/// <summary>
/// A column under a code and a method. It holds what every code shares, and asks the code for the rest.
/// </summary>
internal sealed record ColumnCheck(
    Column Column,
    ColumnLoad GivenLoad,
    DesignRules Rules,
    ColumnMethod Method,
    double Creep,
    bool IncludesGammaN,
    int Intervals
)
{
    /// <summary>
    /// A pass above this utilization is confirmed on a finer mesh, whose failure load can be up to about 1 % lower.
    /// </summary>
    private const double Narrow = 0.9;

    private const int FineIntervals = 96;

    public const double UsualSustainedRatio = 0.6;

    /// <summary>Whether the request gives the creep coefficient, even as 0.</summary>
    public bool IsCreepGiven { get; init; } = true;

    /// <summary>For the moment magnifier, βdns: the share of N that is sustained.</summary>
    public double SustainedRatio { get; init; } = UsualSustainedRatio;

    /// <summary>For the moment magnifier, whether EI leaves the bars out.</summary>
    public bool UsesGrossStiffness { get; init; }

    public IColumnCode Code => Rules.Columns;

    public double GammaN => Rules.IsNominal || IncludesGammaN ? 1 : Code.ThinColumnFactor(Column);

    public double SlendernessFactor => Rules.IsNominal ? 1 : Code.SlendernessFactor(Column);

    public ColumnLoad Load => GivenLoad.Scaled(GammaN * SlendernessFactor);

    public DeflectionModel Model => Rules.IsNominal ? DeflectionModel.OfOwnLaws(Creep) : Code.Deflections(Creep);

    /// <summary>Null for a method that the code lacks.</summary>
    public MethodRange? RangeOf(ColumnMethod method) => Code.Methods.FirstOrDefault(range => range.Method == method);

    /// <summary>Why a method does not apply to this column, or null when it does.</summary>
    public string? Objection(ColumnMethod method)
    {
        if (RangeOf(method) is not { } range)
        {
            Standard? owner = DesignRules.Standards.FirstOrDefault(standard =>
                standard.Columns?.Methods.Any(other => other.Method == method) == true
            );
            return $"belongs to {owner?.Family ?? "another code"}";
        }
        if (!range.IsForDesign && !Rules.IsNominal)
            return "applies only on the nominal basis under this code";
        if (method == ColumnMethod.General && !Axes.Both.All(Column.HasOwnLength))
            return "takes no other effective length than that of its supports";
        if (Column.Slenderness > range.GreatestSlenderness)
        {
            return FormattableString.Invariant(
                $"applies up to a slenderness of {range.GreatestSlenderness}, and this column's is {Column.Slenderness:F1}"
            );
        }
        if (range.Sections == MethodSections.Any)
            return null;

        CrossSection section = Column.Segments[0].Section;
        if (Column.Segments.Length > 1)
            return "needs a constant section";
        if (range.Sections == MethodSections.Constant)
            return null;
        if (!SectionShape.IsOrdinary(section))
            return "needs one concrete and bars of one steel, without prestress";
        if (range.Sections == MethodSections.Rectangular)
            return SectionShape.IsRectangle(section) ? null : "needs a solid rectangle with its sides along x and y";
        return SectionShape.IsDoublySymmetric(section)
            ? null
            : "needs a section and bars that are symmetric about both x and y";
    }

    public GeneralMethod CreateGeneralMethod(CancellationToken cancellation) =>
        new(Column, Model, Intervals, cancellation);

    public ColumnVerdict Run(CancellationToken cancellation)
    {
        ColumnVerdict verdict = Code.Run(this, cancellation);
        if (
            Method == ColumnMethod.General
            && Intervals < FineIntervals
            && verdict.Worst.Utilization is > Narrow and <= 1
        )
        {
            ColumnVerdict finer = Code.Run(
                this with
                {
                    Intervals = Math.Max(2 * Intervals, FineIntervals / 2),
                },
                cancellation
            );
            if (finer.Worst.Utilization > 1)
                verdict = finer;
        }
        if (verdict.Totals is not Vec3 totals)
            return verdict;

        // An approximate method's total is at a cantilever's base, and its top may have more.
        Vec3 top = Load.FirstOrder(Column, Column.Length);
        double aboutX = Math.Max(totals.AboutX, Math.Abs(top.AboutX));
        double aboutY = Math.Max(totals.AboutY, Math.Abs(top.AboutY));
        return verdict with { Totals = new(totals.Axial, aboutX, aboutY) };
    }

    public List<RuleBreach> FindBreaches(ColumnVerdict verdict, CancellationToken cancellation)
    {
        ColumnLoad load = Load;
        List<RuleBreach> found =
        [
            .. Column.Segments.SelectMany(segment =>
                SectionDetailing.FindBreaches(segment.Section, Rules, load.Axial, isBeam: false)
            ),
        ];
        Code.FindBreaches(this, found);
        FindShear(load, found);

        // On the nominal basis creep lengthens the strain limits too, which can strengthen a short column.
        if (
            Rules.IsNominal
            && Creep > 0
            && Method == ColumnMethod.General
            && verdict.Worst.Utilization is > 0.5 and <= 1
        )
        {
            double atOnce = Code.Run(this with { Creep = 0 }, cancellation).Worst.Utilization;
            found.AtMost(DetailingRule.FailsBeforeCreep, Code.Clauses.Creep, atOnce, 1);
        }
        return found;
    }

    private void FindShear(ColumnLoad load, List<RuleBreach> found)
    {
        foreach (
            (int i, ColumnSegment segment) in Column.Segments.Index().Where(item => item.Item.Section.Concretes.Any())
        )
        {
            double negligible = NegligibleActions.Of(segment.Section).Shear(load.Axial);
            double shear = load.GreatestShear(Column, segment.Start, Column.EndOf(i));
            found.AtMost(DetailingRule.UncheckedShear, Code.Clauses.Shear, shear / 1e3, negligible / 1e3);
        }
    }
}
