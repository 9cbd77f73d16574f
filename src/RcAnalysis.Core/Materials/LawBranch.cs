namespace RcAnalysis.Core.Materials;

/// <summary>
/// Along a run of strain, with τ from −½ to ½: the integrals of stress·τᵏ (S) and of the tangent modulus·τᵏ (E).
/// </summary>
internal readonly record struct RunMoments(double S0, double S1, double S2, double E0, double E1, double E2, double E3);

/// <summary>A smooth piece of a stress-strain law. It runs from its start to the next branch's.</summary>
internal abstract class LawBranch(double start)
{
    private static readonly MathNet.Numerics.Integration.GaussLegendreRule Gauss = new(-0.5, 0.5, 8);
    private static readonly double[] Nodes = Gauss.Abscissas;
    private static readonly double[] Weights = Gauss.Weights;

    public double Start { get; } = start;

    public abstract (double Stress, double Modulus) At(double strain);

    /// <summary>The same stresses at strains that are longer by a factor.</summary>
    public virtual LawBranch Stretched(double factor) =>
        new CurveBranch(Start * factor, strain =>
            At(strain / factor) is var (stress, modulus) ? (stress, modulus / factor) : default
        );

    /// <summary>
    /// For the strain <c>middle + τ·change</c>. Gauss quadrature, unless the branch has a closed form.
    /// </summary>
    public virtual RunMoments Integrate(double middle, double change)
    {
        RunMoments sum = default;
        for (int i = 0; i < Nodes.Length; i++)
        {
            double t = Nodes[i];
            (double stress, double modulus) = At(middle + t * change);
            (double s, double e) = (Weights[i] * stress, Weights[i] * modulus);
            sum = new(
                sum.S0 + s,
                sum.S1 + s * t,
                sum.S2 + s * t * t,
                sum.E0 + e,
                sum.E1 + e * t,
                sum.E2 + e * t * t,
                sum.E3 + e * t * t * t
            );
        }
        return sum;
    }
}

/// <summary>σ = C0 + C1·ε + C2·ε². The integrator takes these in closed form, across vector lanes.</summary>
internal sealed class PolynomialBranch(double start, double c0, double c1 = 0, double c2 = 0) : LawBranch(start)
{
    public double C0 { get; } = c0;
    public double C1 { get; } = c1;
    public double C2 { get; } = c2;
    public bool IsZero { get; } = c0 == 0 && c1 == 0 && c2 == 0;

    /// <summary>Straight lines through points of rising strain, and a constant stress after the last.</summary>
    public static IEnumerable<LawBranch> Through(params IReadOnlyList<(double Strain, double Stress)> points) =>
        points
            .Zip(points.Skip(1), (a, b) => (From: a, Slope: (b.Stress - a.Stress) / (b.Strain - a.Strain)))
            .Select(line => new PolynomialBranch(
                line.From.Strain,
                line.From.Stress - line.Slope * line.From.Strain,
                line.Slope
            ))
            .Append(new(points[^1].Strain, points[^1].Stress));

    public override (double Stress, double Modulus) At(double strain) =>
        (C0 + strain * (C1 + strain * C2), C1 + 2 * strain * C2);

    public override LawBranch Stretched(double factor) =>
        new PolynomialBranch(Start * factor, C0, C1 / factor, C2 / (factor * factor));
}

/// <summary>Any smooth curve.</summary>
internal sealed class CurveBranch(double start, Func<double, (double Stress, double Modulus)> curve) : LawBranch(start)
{
    /// <summary>One curve in pieces, each short enough for the quadrature.</summary>
    public static IEnumerable<LawBranch> Pieces(
        IEnumerable<double> starts,
        Func<double, (double Stress, double Modulus)> curve
    ) => starts.Select(start => new CurveBranch(start, curve));

    public override (double Stress, double Modulus) At(double strain) => curve(strain);
}

/// <summary>σ = fc·(1 − wⁿ) with w = 1 − ε/εc2, for any n.</summary>
internal sealed class PowerBranch(double peakStress, double peakStrain, double n) : LawBranch(0)
{
    public override (double Stress, double Modulus) At(double strain)
    {
        double w = Math.Max(1 - strain / peakStrain, 0),
            power = Math.Pow(w, n - 1);
        return (peakStress * (1 - power * w), peakStress * n * power / peakStrain);
    }

    public override LawBranch Stretched(double factor) => new PowerBranch(peakStress, peakStrain * factor, n);

    public override RunMoments Integrate(double middle, double change)
    {
        // Over a short run the closed form cancels its own digits, and the quadrature is exact to rounding.
        double w = 1 - middle / peakStrain,
            run = -change / peakStrain;
        if (Math.Abs(run) <= 0.4 * w || run == 0)
            return base.Integrate(middle, change);

        // Pk is the mean of w^(n − 1 + k) over the run, and τ = (w − its middle)/run.
        double from = Math.Max(w - run / 2, 0),
            to = Math.Max(w + run / 2, 0),
            a = Math.Pow(from, n),
            b = Math.Pow(to, n),
            per = 1 / run;
        double p0 = (b - a) * per / n,
            p1 = (b * to - a * from) * per / (n + 1);
        double p2 = (b * to * to - a * from * from) * per / (n + 2),
            p3 = (b * to * to * to - a * from * from * from) * per / (n + 3);
        double e = peakStress * n / peakStrain;
        return new(
            peakStress * (1 - p1),
            -peakStress * (p2 - w * p1) * per,
            peakStress * (1.0 / 12 - (p3 - 2 * w * p2 + w * w * p1) * per * per),
            e * p0,
            e * (p1 - w * p0) * per,
            e * (p2 - 2 * w * p1 + w * w * p0) * per * per,
            e * (p3 - 3 * w * p2 + 3 * w * w * p1 - w * w * w * p0) * per * per * per
        );
    }
}
