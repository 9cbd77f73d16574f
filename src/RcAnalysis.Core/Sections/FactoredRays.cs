using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>
/// Rays that do not start at zero load, on a surface whose points each have their own φ. The cap is left out.
/// </summary>
internal readonly struct FactoredRays(SectionSolver solver)
{
    private const double Tolerance = 1e-10;

    /// <summary>
    /// For a moment at an axial force that the section carries alone. The surface is not convex where φ changes, so of
    /// several answers, one is taken that is at most 1 just when the load passes.
    /// </summary>
    public SectionCapacity AtConstantForce(Vec3 axial, Vec3 moment, SectionCapacity alongRay)
    {
        if (moment.Bending < 1e-100)
            return default;
        if (alongRay.Limit is StrainLimit.None or StrainLimit.AxialCap)
            alongRay = solver.FromZero(axial + moment);
        if (Math.Abs(axial.Axial) < 1e-100)
            return alongRay;
        return
            BySecantOnFactor(axial, moment, alongRay) is { } found
            && found.Utilization <= 1 == alongRay.Utilization <= 1
            ? found
            : ByRaysFromZero(axial, moment, alongRay);
    }

    /// <summary>Quick, and exact at once where φ is level. Null where it does not settle.</summary>
    private SectionCapacity? BySecantOnFactor(Vec3 axial, Vec3 moment, in SectionCapacity alongRay)
    {
        StrengthReduction reduction = solver.Section.Reduction!;
        double least = Math.Max(
            reduction.Least,
            1.001 * Math.Abs(axial.Axial) / solver.NominalAxialCapacity(axial.Axial)
        );
        if (least > reduction.Most)
            return null;
        double factor = Math.Max(reduction.FactorAt(alongRay.Plane), least);
        Vec3? guess = alongRay.Utilization is > 0.7 and < 1.4 && alongRay.Plane.Bending > 0 ? alongRay.Plane : null;
        double before = double.NaN;
        double beforeExcess = double.NaN;
        for (int i = 0; i < 10; i++)
        {
            SectionCapacity nominal = solver.Along(1 / factor * axial, 1 / factor * moment, guess);
            double excess = reduction.FactorAt(nominal.Plane) - factor;
            if (Math.Abs(excess) < Tolerance)
                return nominal;
            double slope = (excess - beforeExcess) / (factor - before);
            before = factor;
            beforeExcess = excess;
            guess = nominal.Plane;
            factor = Math.Clamp(factor - excess / (slope < 0 ? slope : -1), least, reduction.Most);
        }
        return null;
    }

    private SectionCapacity ByRaysFromZero(Vec3 axial, Vec3 moment, SectionCapacity last)
    {
        // The search is in multiples of the moment. A start that is far inside the contour tells little of it.
        double start = last.Utilization - 1;
        double scale = 1;
        double excess = start;
        double before = 1;
        double beforeExcess = start;
        double typical = 0.05 * Math.Abs(axial.Axial) * Math.Sqrt(solver.Section.Area) / moment.Bending;
        for (int i = 0; excess > 0 == start > 0; i++)
        {
            if (i > 60)
                throw new NotConvergedException("No moment capacity was found at this axial force.");
            before = scale;
            beforeExcess = excess;
            scale =
                start > 0
                    ? (i < 3 ? scale / Math.Pow(last.Utilization, 2 + i) : 0)
                    : Math.Max(scale * (1 + i + 3 * -excess) / last.Utilization, typical);
            excess = ExcessAt(axial + scale * moment, ref last);
        }

        RootBracket bracket =
            start > 0 ? new(scale, excess, before, beforeExcess) : new(before, beforeExcess, scale, excess);
        for (
            int i = 0;
            i < RootBracket.MaxSteps && Math.Abs(excess) > Tolerance && bracket.Width > Tolerance * scale;
            i++
        )
        {
            scale = bracket.Next();
            excess = ExcessAt(axial + scale * moment, ref last);
            bracket.Accept(scale, excess);
        }
        return last with { Utilization = 1 / Math.Max(scale, 1e-100) };
    }

    /// <summary>
    /// For a heavy prestress, where no ray leads from zero. It looks for the φ at which the nominal ray, which is the
    /// given one over φ, meets a plane with that same φ.
    /// </summary>
    public SectionCapacity Between(Vec3 origin, Vec3 load)
    {
        StrengthReduction reduction = solver.Section.Reduction!;
        SectionCapacity? found = null;
        double low = reduction.Least;
        double high = reduction.Most;
        double factor = low;
        for (int i = 0; i < 36; i++)
        {
            double own = high;
            if (Equilibrium.Carry(solver.Integrator, 1 / factor * origin) is not null)
            {
                found = solver.Along(1 / factor * origin, 1 / factor * load, null);
                own = reduction.FactorAt(found.Value.Plane);
                if (Math.Abs(own - factor) < Tolerance)
                    break;
            }
            if (own > factor)
                low = factor;
            else
                high = factor;
            factor = i == 0 ? high : (low + high) / 2;
        }
        return found ?? throw new NotConvergedException("The section has no contour to measure the load from.");
    }

    private double ExcessAt(Vec3 forces, ref SectionCapacity last)
    {
        SectionCapacity nominal = solver.Along(
            default,
            forces,
            Math.Abs(last.Utilization - 1) < 0.3 ? last.Plane : null
        );
        last = nominal with { Utilization = nominal.Utilization / solver.Section.Reduction!.FactorAt(nominal.Plane) };
        return last.Utilization - 1;
    }
}
