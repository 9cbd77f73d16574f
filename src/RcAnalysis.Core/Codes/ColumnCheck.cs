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
internal sealed record ColumnVerdict(ColumnResult Given, Vec3? Totals, Vec3 MinimumMoments = default, ColumnResult? Envelope = null);

/// <summary>A column under a code and a method: which rules apply, and how they combine.</summary>
internal sealed record ColumnCheck(Column Column, ColumnLoad GivenLoad, DesignRules Rules, ColumnMethod Method, double Creep, bool IncludesGammaN, int Intervals)
{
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

    /// <summary>An approximate method's total is at a cantilever's base, and its top may have more.</summary>
    public ColumnVerdict Run(CancellationToken cancellation)
    {
        (ColumnVerdict verdict, Vec3 top) = (RunMethod(cancellation), Load.FirstOrder(Column, Column.Length));
        return verdict.Totals is not Vec3 totals ? verdict
            : verdict with { Totals = new(totals.Axial, Math.Max(totals.AboutX, Math.Abs(top.AboutX)), Math.Max(totals.AboutY, Math.Abs(top.AboutY))) };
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

    public List<RuleBreach> FindBreaches()
    {
        double axial = Load.Axial;
        List<RuleBreach> found = [.. Column.Segments.SelectMany(segment => SectionDetailing.FindBreaches(segment.Section, Rules, axial))];
        if (Rules.IsNbr) NbrColumnRules.FindBreaches(Column, found);
        return found;
    }
}
