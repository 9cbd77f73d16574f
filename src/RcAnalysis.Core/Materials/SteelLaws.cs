namespace RcAnalysis.Core.Materials;

/// <summary>Steel laws, each as the half that tension and compression share.</summary>
internal static class SteelLaws
{
    /// <summary>Elastic up to fy, then straight through each hardening point (none, one or two), then level.</summary>
    public static LawBranch[] Multilinear(
        double fy,
        double modulus,
        params (double Strain, double Ratio)[] hardening
    ) =>
        [
            .. PolynomialBranch.Through([
                (0, 0),
                (fy / modulus, fy),
                .. hardening.Select(point => (point.Strain, point.Ratio * fy)),
            ]),
        ];

    /// <summary>Chai, Priestley and Seible's curve: level from yield to εsh, then rising to ratio·fy at εsu.</summary>
    public static LawBranch[] Curved(double fy, double modulus, double onset, double peak, double ratio)
    {
        double r = peak - onset,
            square = (30 * r + 1) * (30 * r + 1),
            m = (ratio * square - 60 * r - 1) / (15 * r * r);
        (double, double) Curve(double strain)
        {
            double a = strain - onset,
                divisor = 60 * a + 2,
                tail = (60 - m) / (2 * square);
            return (fy * ((m * a + 2) / divisor + a * tail), fy * ((2 * m - 120) / (divisor * divisor) + tail));
        }
        return
        [
            .. Multilinear(fy, modulus),
            .. CurveBranch.Pieces([onset, onset + r / 8, onset + r / 4, onset + r / 2], Curve),
            new PolynomialBranch(peak, ratio * fy),
        ];
    }
}
