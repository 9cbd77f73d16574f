using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Codes.Aci318;

/// <summary>6.2.5 and 6.6.4: the moment magnifier, about each principal axis of a constant section.</summary>
internal sealed class AciMomentMagnifier(Aci aci, ColumnCheck check)
{
    private readonly Column _column = check.Column;
    private readonly ColumnLoad _load = check.Load;
    private readonly CrossSection _section = check.Column.Segments[0].Section;

    /// <summary>Of the planes that are stable.</summary>
    public double GreatestMagnifier => _section.PrincipalAxes().Max(unit => Along(unit).Magnifier);

    public ColumnResult Analyze(CancellationToken cancellation)
    {
        SectionSolver solver = new(new Integrator(_section, cancellation));
        Bending[] planes = [.. _section.PrincipalAxes().Select(Along)];
        (Bending first, Bending second) = (planes[0], planes[1]);
        AxisWorking[] working = [first.Working, second.Working];

        // 6.6.4.5.4: the minimum acts about one axis at a time.
        Vec3[] totals =
        [
            .. first.Totals(withMinimum: true).SelectMany(_ => second.Totals(withMinimum: false), (a, b) => a + b),
            .. first.Totals(withMinimum: false).SelectMany(_ => second.Totals(withMinimum: true), (a, b) => a + b),
        ];
        double utilization = totals
            .Append(_load.FirstOrder(_column, 0))
            .Append(_load.FirstOrder(_column, _column.Length))
            .Distinct()
            .Max(moments => solver.Utilization(moments with { Axial = _load.Axial }));

        double instability = working.Max(axis => axis.Instability);
        if (instability >= 1)
            return new(Math.Max(Math.Max(utilization, instability), 1 + 1e-9), LosesStability: true)
            {
                Working = working,
            };
        Vec3 largest = new(
            _load.Axial,
            totals.Max(total => Math.Abs(total.AboutX)),
            totals.Max(total => Math.Abs(total.AboutY))
        );
        return new(utilization, LosesStability: false) { Totals = largest, Working = working };
    }

    /// <summary>6.2.5.1: the slenderness up to which second-order effects are left out.</summary>
    private static double SlendernessLimit(bool sways, double endRatio) =>
        sways ? 22 : Math.Min(34 - 12 * endRatio, 40);

    /// <summary>6.6.4.5.3.</summary>
    private static double Cm(bool sways, double endRatio) => sways ? 1 : 0.6 + 0.4 * endRatio;

    /// <summary>6.6.4.4.2.</summary>
    private static double Pc(double EI, double le) => Math.PI * Math.PI * EI / (le * le);

    /// <summary>6.6.4.5.2.</summary>
    private static double δ(double Cm, double Pu, double Pc) => Math.Max(1, Cm / (1 - Pu / (0.75 * Pc)));

    /// <summary>6.6.4.4.4 (a) and (b).</summary>
    private double EIeff(double EcIg, double EsIse) =>
        (check.UsesGrossStiffness ? 0.4 * EcIg : 0.2 * EcIg + EsIse) / (1 + check.SustainedRatio);

    private Bending Along(Vec3 unit)
    {
        EndMoments moments = EndMoments.Of(_column, _load, unit);
        bool sways = _column.SwaysAlong(unit);
        double le = _column.EffectiveLengthAlong(unit);
        double slenderness = le / _section.RadiusAlong(unit);
        double limit = SlendernessLimit(sways, moments.EndRatio);
        List<HandValue> values =
        [
            new("le", "Effective length", le, "mm", "6.6.4.4.3"),
            new("r", "Radius of gyration", _section.RadiusAlong(unit), "mm", "6.2.5.2"),
            new("le/r", "Slenderness", slenderness, "", "6.2.5.1", "le/r"),
            new("MA", "First-order moment", moments.Larger / 1e6, "kN·m", "6.2.5.1"),
            new("MB/MA", "Ratio of the end moments", moments.EndRatio, "", "6.2.5.1"),
            new(
                "lim",
                "Limit slenderness",
                limit,
                "",
                "6.2.5.1",
                sways ? "22, in a column that sways" : "min(34 − 12·MB/MA, 40)"
            ),
        ];
        if (unit.Involves(Axis.X) && unit.Involves(Axis.Y))
        {
            double angle = -double.RadiansToDegrees(Math.Atan(unit.AboutY / unit.AboutX));
            values.Insert(0, new("α", "Principal axis, from x", angle, "°", ""));
        }
        Bending Done(double magnifier, double minimum)
        {
            double total = magnifier * Math.Max(moments.Larger, minimum);
            values.Add(
                new(
                    "Mc",
                    "Total moment",
                    total / 1e6,
                    "kN·m",
                    "6.6.4.5.1",
                    minimum > 0 ? "δ·max(MA, Mmin)" : "MA, since the column is short"
                )
            );
            return new(unit, moments, minimum, magnifier, new(total, values));
        }
        if (slenderness <= limit)
            return Done(1, 0);

        double Pu = _load.Axial;
        double Ec = aci.Ec(_section.Concretes.Min(concrete => concrete.Fck));
        double Ig = _section.Layout.Inertia.Quadratic(unit);
        double EI = EIeff(Ec * Ig, BarStiffness(unit));
        double pc = Pc(EI, le);
        double cm = Cm(sways, moments.EndRatio);
        double least = Pu * aci.EMin(_section.DepthAlong(unit));
        values.AddRange(
            new("Pu", "Axial force", Pu / 1e3, "kN", ""),
            new("emin", "Least eccentricity", least / Pu, "mm", "6.6.4.5.4"),
            new("Ig", "Gross inertia", Ig, "mm⁴", ""),
            new("EsIse", "Stiffness of the bars", BarStiffness(unit) / 1e9, "kN·m²", ""),
            new("Ec", "Concrete's modulus", Ec, "MPa", "19.2.2.1"),
            new("βdns", "Sustained share of N", check.SustainedRatio, "", "6.6.4.4.4"),
            new(
                "EI",
                "Effective stiffness",
                EI / 1e9,
                "kN·m²",
                "6.6.4.4.4",
                check.UsesGrossStiffness ? "0.4·Ec·Ig/(1 + βdns)" : "(0.2·Ec·Ig + EsIse)/(1 + βdns)"
            ),
            new("Pc", "Critical load", pc / 1e3, "kN", "6.6.4.4.2", "π²·EI/le²"),
            new(
                "Cm",
                "Moment gradient factor",
                cm,
                "",
                "6.6.4.5.3",
                sways ? "1, in a column that sways" : "0.6 + 0.4·MB/MA"
            ),
            new("Mmin", "Minimum moment", least / 1e6, "kN·m", "6.6.4.5.4", "Pu·emin")
        );
        if (Pu >= 0.75 * pc)
            return new(unit, moments, least, 1, new(null, values, Pu / (0.75 * pc)));
        double delta = δ(cm, Pu, pc);
        values.Add(new("δ", "Magnifier", delta, "", "6.6.4.5.2", "max(1, Cm/(1 − Pu/(0.75·Pc)))"));
        return Done(delta, least);
    }

    /// <summary>Es·Ise.</summary>
    private double BarStiffness(Vec3 unit) =>
        _section
            .Bars.Where(bar => !bar.IsExternal)
            .Sum(bar => bar.Steel.Modulus * bar.Area * Math.Pow(bar.Centre.LeverFrom(_section.Centroid).Dot(unit), 2));

    private sealed record Bending(Vec3 Unit, EndMoments Moments, double Minimum, double Magnifier, AxisWorking Working)
    {
        /// <summary>The minimum moment has no sense of its own, so it is tried in both.</summary>
        public IEnumerable<Vec3> Totals(bool withMinimum)
        {
            EndMoments acting = withMinimum && Minimum > Moments.Larger ? EndMoments.Uniform(Minimum) : Moments;
            return acting.Signs.Select(sign => sign * Magnifier * acting.Larger * Unit);
        }
    }
}
