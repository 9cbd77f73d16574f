using RcAnalysis.Core.Codes.Eurocode2;
using RcAnalysis.Core.Codes.Nbr6118;
using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Codes;

internal enum ColumnMethod
{
    General = 1,
    ApproximateCurvature = 2,
    ApproximateStiffness = 3,
    SecantStiffness = 4,
    NominalCurvature = 5,
}

/// <summary>The given load's result and, under NBR on the design basis, the minimum moments with theirs.</summary>
internal sealed record ColumnVerdict(ColumnResult Given, Vec3? Totals, Vec3 MinimumMoments = default, ColumnResult? Envelope = null)
{
    /// <summary>Under Eurocode 2's general method, on the design basis.</summary>
    public LeastMoments? LeastEccentricity { get; init; }

    /// <summary>Under NBR, on the design basis.</summary>
    public StripResult[] Strips { get; init; } = [];

    /// <summary>Of the column as a whole, without its strips.</summary>
    public ColumnResult Worst
    {
        get
        {
            ColumnResult worse = Envelope?.Utilization > Given.Utilization ? Envelope : Given;
            return LeastEccentricity?.Utilization > worse.Utilization ? new(LeastEccentricity.Utilization, false) : worse;
        }
    }
}

/// <summary>A column under a code and a method: which rules apply, and how they combine.</summary>
internal sealed record ColumnCheck(Column Column, ColumnLoad GivenLoad, DesignRules Rules, ColumnMethod Method, double Creep, bool IncludesGammaN, int Intervals)
{
    /// <summary>A pass above this utilization is confirmed on a finer mesh, whose failure load can be up to about 1 % lower.</summary>
    private const double Narrow = 0.9;

    private const int FineIntervals = 96;

    /// <summary>Whether the request gives the creep coefficient, even as 0.</summary>
    public bool IsCreepGiven { get; init; } = true;

    public bool IsNbrDesign => Rules.IsNbr && !Rules.IsNominal;

    public double GammaN => IsNbrDesign && !IncludesGammaN ? NbrColumnRules.ThinColumnFactor(Column) : 1;

    public double SlendernessFactor => IsNbrDesign ? NbrColumnRules.SlendernessFactor(Column) : 1;

    public ColumnLoad Load => GivenLoad.Scaled(GammaN * SlendernessFactor);

    public DeflectionModel Model => Rules.IsNominal ? new(section => section.WithConcrete(concrete => concrete.WithCreep(Creep)), 1, ChecksOwnLimits: true)
        : Rules.IsNbr ? NbrColumnRules.Deflections(Creep) : EurocodeColumn.Deflections(Creep);

    /// <summary>Why a method does not apply to this column, or null when it does.</summary>
    public string? Objection(ColumnMethod method)
    {
        if (method == ColumnMethod.General) return null;
        if (Rules.IsNbr == (method == ColumnMethod.NominalCurvature)) return $"belongs to {(Rules.IsNbr ? "Eurocode 2" : "NBR 6118")}";
        double most = method switch
        {
            ColumnMethod.SecantStiffness => NbrColumnRules.HighSlenderness,
            ColumnMethod.NominalCurvature => double.PositiveInfinity,
            _ => NbrColumnRules.ModerateSlenderness,
        };
        Sections.CrossSection section = Column.Segments[0].Section;
        if (Column.Slenderness > most) return FormattableString.Invariant($"applies up to a slenderness of {most}, and this column's is {Column.Slenderness:F1}");
        if (Column.Segments.Length > 1) return "needs a constant section";
        if (!SectionShape.IsOrdinary(section)) return "needs one concrete and bars of one steel, without prestress";
        if (method == ColumnMethod.ApproximateStiffness) return SectionShape.IsRectangle(section) ? null : "needs a solid rectangle with its sides along x and y";
        return SectionShape.IsDoublySymmetric(section) ? null : "needs a section and bars that are symmetric about both x and y";
    }

    public ColumnVerdict Run(CancellationToken cancellation)
    {
        ColumnLoad load = Load;
        ColumnVerdict verdict = RunMethod(cancellation);
        if (Method == ColumnMethod.General && Intervals < FineIntervals && verdict.Worst.Utilization is > Narrow and <= 1)
        {
            ColumnVerdict finer = (this with { Intervals = Math.Max(2 * Intervals, FineIntervals / 2) }).RunMethod(cancellation);
            if (finer.Worst.Utilization > 1) verdict = finer;
        }

        // An approximate method's total is at a cantilever's base, and its top may have more.
        Vec3 top = load.FirstOrder(Column, Column.Length);
        bool needsLeastEccentricity = Method == ColumnMethod.General && !Rules.IsNbr && !Rules.IsNominal;
        return verdict with
        {
            Totals = verdict.Totals is Vec3 totals
                ? new(totals.Axial, Math.Max(totals.AboutX, Math.Abs(top.AboutX)), Math.Max(totals.AboutY, Math.Abs(top.AboutY)))
                : null,
            LeastEccentricity = needsLeastEccentricity ? EurocodeColumn.UnderLeastEccentricity(Column, load.Axial, cancellation) : null,
            Strips = IsNbrDesign ? [.. Wall.Of(Column).SelectMany(new NbrWallStrips(Column, load, Method, cancellation).Check)] : [],
        };
    }

    private ColumnVerdict RunMethod(CancellationToken cancellation)
    {
        ColumnLoad load = Load;
        Vec3 minimum = NbrColumnRules.MinimumMoments(Column, load.Axial);
        if (Method is ColumnMethod.General or ColumnMethod.NominalCurvature)
        {
            GeneralMethod general = new(Column, Model, Intervals, cancellation);
            ColumnResult result = Method == ColumnMethod.NominalCurvature ? EurocodeColumn.ByNominalCurvature(Column, load, Creep, Rules.IsNominal, cancellation)
                : Rules.IsNbr || Rules.IsNominal ? general.Analyze(load) : EurocodeColumn.ByGeneralMethod(general, Column, load);
            return new(result, result.Totals, minimum, IsNbrDesign ? general.AnalyzeEllipse(minimum) : null);
        }

        NbrStandardColumn standard = new(Column, Rules, Method, Model, load.Axial, cancellation);
        ColumnResult given = standard.Analyze(load);
        if (!IsNbrDesign) return new(given, given.Totals);

        // Below the minimum moment, textbooks report the ellipse's semi-axis.
        ColumnResult envelope = standard.AnalyzeEllipse(minimum);
        double? Reported(Axis axis) => (EndMoments.Of(Column, load, axis).Larger < minimum.About(axis) ? envelope : given).Totals?.About(axis);
        return new(given, Reported(Axis.X) is double x && Reported(Axis.Y) is double y ? new(load.Axial, x, y) : null, minimum, envelope);
    }

    public List<RuleBreach> FindBreaches(ColumnVerdict verdict, CancellationToken cancellation)
    {
        ColumnLoad load = Load;
        List<RuleBreach> found = [.. Column.Segments.SelectMany(segment => SectionDetailing.FindBreaches(segment.Section, Rules, load.Axial, isBeam: false))];
        if (Rules.IsNbr) NbrColumnRules.FindBreaches(Column, found);
        FindShear(load, found);
        if (!Rules.IsNbr && !Rules.IsNominal)
        {
            if (!IsCreepGiven) EurocodeColumn.FindMissingCreep(Column, load, found);
            double thinnest = Wall.Of(Column).Select(wall => wall.Slenderness).Append(Wall.SlendernessOfOtherOutlines(Column)).Max();
            found.AtMost(DetailingRule.UncheckedWall, "5.8", thinnest, NbrWallStrips.LeastSlenderness);
        }

        // On the nominal basis creep lengthens the strain limits too, which can strengthen a short column.
        if (Rules.IsNominal && Creep > 0 && Method == ColumnMethod.General && verdict.Worst.Utilization is > 0.5 and <= 1)
        {
            double atOnce = (this with { Creep = 0 }).RunMethod(cancellation).Worst.Utilization;
            found.AtMost(DetailingRule.FailsBeforeCreep, Rules.IsNbr ? "15.8.4" : "5.8.4", atOnce, 1);
        }
        return found;
    }

    /// <summary>The limit is ours: ACI 318's Vc (22.5.5.1) on 0.8 of the area, times its φ of 0.75.</summary>
    private void FindShear(ColumnLoad load, List<RuleBreach> found)
    {
        foreach ((int i, ColumnSegment segment) in Column.Segments.Index().Where(item => item.Item.Section.Concretes.Any()))
        {
            double area = segment.Section.Area;
            double fck = segment.Section.Concretes.Min(concrete => concrete.Fck);
            double negligible = 0.6 * area * (0.17 * Math.Sqrt(fck) + Math.Min(load.Axial / (6 * area), 0.05 * fck));
            double shear = load.GreatestShear(Column, segment.Start, Column.EndOf(i));
            found.AtMost(DetailingRule.UncheckedShear, Rules.IsNbr ? "17.4" : "6.2", shear / 1e3, negligible / 1e3);
        }
    }
}
