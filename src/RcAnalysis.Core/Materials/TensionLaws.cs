namespace RcAnalysis.Core.Materials;

/// <summary>Concrete in tension, in magnitudes.</summary>
internal sealed record TensionLaw(LawBranch[] Branches, double CrackingStrain);

internal static class TensionLaws
{
    public const double NbrCrackingStrain = 0.00015;

    /// <summary>
    /// A sudden drop takes this share of the cracking strain. With a continuous law every load has a plane in exact
    /// equilibrium, and the tangent includes the movement of the crack's tip.
    /// </summary>
    private const double Drop = 1 + 1e-5;

    /// <summary>The tails are held level from here, far beyond any ultimate strain.</summary>
    private const double LastStrain = 2;

    public static TensionLaw Brittle(double fct, double modulus) => Straight((fct / modulus, fct));

    /// <summary>NBR 8.2.10.2.</summary>
    public static TensionLaw NbrBilinear(double fct, double modulus) =>
        Straight((0.9 * fct / modulus, 0.9 * fct), (NbrCrackingStrain, fct));

    public static TensionLaw CarreiraChu(double fct, double modulus, double beta)
    {
        double cracking = fct / modulus;
        (double, double) Curve(double strain)
        {
            double eta = Math.Max(strain, 0) / cracking,
                power = Math.Pow(eta, beta),
                divisor = beta - 1 + power;
            return double.IsFinite(power * power)
                ? (fct * beta * eta / divisor, modulus * beta * (beta - 1) * (1 - power) / (divisor * divisor))
                : (0, 0);
        }

        // The peak sharpens with β, so the pieces around it shorten with it.
        IEnumerable<double> nearPeak = Enumerable.Range(-6, 21).Select(i => cracking * Math.Exp(i / Math.Max(beta, 2)));
        IEnumerable<double> starts = nearPeak
            .Concat(Doubling(cracking / 64))
            .Append(0)
            .Where(start => start < LastStrain)
            .Distinct()
            .Order();
        return new(
            [.. CurveBranch.Pieces(starts, Curve), new PolynomialBranch(LastStrain, Curve(LastStrain).Item1)],
            cracking
        );
    }

    public static double CarreiraChuShape(double fck) => 1.55 + Math.Pow(fck / 32.4, 3);

    public static TensionLaw VecchioCollins(double fct, double modulus, double alpha)
    {
        double cracking = fct / modulus;
        (double, double) Curve(double strain)
        {
            double root = Math.Sqrt(500 * strain),
                stress = alpha * fct / (1 + root);
            return (stress, -stress * 250 / (root * (1 + root)));
        }
        return new(
            [
                .. PolynomialBranch
                    .Through((0, 0), (cracking, fct), (cracking * Drop, Curve(cracking * Drop).Item1))
                    .SkipLast(1),
                .. CurveBranch.Pieces(Doubling(cracking * Drop), Curve),
                new PolynomialBranch(LastStrain, Curve(LastStrain).Item1),
            ],
            cracking
        );
    }

    private static TensionLaw Straight(params (double Strain, double Stress)[] points) =>
        new([.. PolynomialBranch.Through([(0, 0), .. points, (points[^1].Strain * Drop, 0)])], points[^1].Strain);

    private static IEnumerable<double> Doubling(double first) =>
        Enumerable.Range(0, 40).Select(i => Math.ScaleB(first, i)).TakeWhile(strain => strain < LastStrain);
}
