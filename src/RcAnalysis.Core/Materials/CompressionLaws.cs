namespace RcAnalysis.Core.Materials;

/// <summary>
/// Concrete in compression. Past its ultimate strain the stress stays level, for a solver's trial planes only.
/// </summary>
internal sealed record CompressionLaw(
    LawBranch[] Branches,
    double PeakStrain,
    double UltimateStrain,
    bool Softens = false
);

internal static class CompressionLaws
{
    /// <summary>NBR 8.2.10.1, EC2 3.1.7(1).</summary>
    public static CompressionLaw ParabolaRectangle(double fc, double fck)
    {
        (double peak, double ultimate, double n) = ConcreteStrains.Parabola(fck);
        return new(
            [n == 2 ? Parabola(fc, peak) : new PowerBranch(fc, peak, n), new PolynomialBranch(peak, fc)],
            peak,
            ultimate
        );
    }

    public static CompressionLaw Parabola(double fc, double peak, double ultimate) =>
        new([Parabola(fc, peak), new PolynomialBranch(peak, fc)], peak, ultimate);

    /// <summary>EC2 3.1.7(2).</summary>
    public static CompressionLaw Bilinear(double fc, double fck)
    {
        double peak = ConcreteStrains.BilinearStrain(fck);
        return new([.. PolynomialBranch.Through((0, 0), (peak, fc))], peak, ConcreteStrains.Parabola(fck).Ultimate);
    }

    public static CompressionLaw Hognestad(double fc, double softening, double peak, double ultimate) =>
        new(
            [Parabola(fc, peak), .. PolynomialBranch.Through((peak, fc), (ultimate, (1 - softening) * fc))],
            peak,
            ultimate,
            softening > 0
        );

    public static CompressionLaw Saenz(double fc, double modulus, double peak, double ultimate) =>
        Curve(peak, ultimate, strain =>
        {
            double eta = strain / peak,
                divisor = 1 + (modulus * peak / fc - 2) * eta + eta * eta;
            return (modulus * strain / divisor, modulus * (1 - eta * eta) / (divisor * divisor));
        });

    /// <summary>EC2 (3.14). Its stress stays positive up to a strain of k·εc1.</summary>
    public static CompressionLaw Sargin(double fc, double modulus, double peak, double ultimate)
    {
        double k = SarginShape(fc, modulus, peak);
        return Curve(peak, ultimate, strain =>
        {
            double eta = strain / peak,
                divisor = 1 + (k - 2) * eta;
            return (
                fc * (k - eta) * eta / divisor,
                fc / peak * (k - 2 * eta - (k - 2) * eta * eta) / (divisor * divisor)
            );
        });
    }

    public static double SarginShape(double fc, double modulus, double peak) => 1.05 * modulus * peak / fc;

    /// <summary>Straight lines from the origin through the points. The last is the ultimate strain.</summary>
    public static CompressionLaw Points(IReadOnlyList<(double Strain, double Stress)> points) =>
        new(
            [.. PolynomialBranch.Through([(0, 0), .. points])],
            points.MaxBy(point => point.Stress).Strain,
            points[^1].Strain,
            points.Zip(points.Skip(1)).Any(pair => pair.Second.Stress < pair.First.Stress)
        );

    /// <summary>Creep: the same stresses at strains that are all longer by a factor.</summary>
    public static CompressionLaw Stretched(this CompressionLaw law, double factor) =>
        new(
            [.. law.Branches.Select(branch => branch.Stretched(factor))],
            law.PeakStrain * factor,
            law.UltimateStrain * factor,
            law.Softens
        );

    private static PolynomialBranch Parabola(double fc, double peak) => new(0, 0, 2 * fc / peak, -fc / (peak * peak));

    private static CompressionLaw Curve(
        double peak,
        double ultimate,
        Func<double, (double Stress, double Modulus)> curve
    ) =>
        new(
            [
                .. CurveBranch.Pieces(
                    ((double[])[0, peak / 16, peak / 4, peak / 2, peak, (peak + ultimate) / 2]).Where(start =>
                        start < ultimate
                    ),
                    curve
                ),
                new PolynomialBranch(ultimate, curve(ultimate).Stress),
            ],
            peak,
            ultimate,
            ultimate > peak
        );
}
