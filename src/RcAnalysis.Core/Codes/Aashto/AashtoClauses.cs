using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>AASHTO LRFD 2014's formulas, in N and mm.</summary>
internal static class AashtoClauses
{
    public const double GreatestFc = 105;
    public const double SteelModulus = 200_000;
    public const double GreatestStrain = 0.006;

    /// <summary>5.8.3.4.2-3: dθ/dεs, in radians.</summary>
    public const double AnglePerStrain = 3500 * Math.PI / 180;

    /// <summary>5.8.3.4.2-1: β falls as 1/(1 + this·εs).</summary>
    public const double SofteningPerStrain = 750;

    private const double CrushingStrain = 0.003;
    private const double TanOfMiddleAngle = 0.8243363858174958;

    /// <summary>
    /// 5.8.3.4.2-3: cot(29° + 3500·εs). The angle is within 10.5° of 39.5°, where a Padé approximant of the tangent is
    /// right to 1e-15 and, unlike Math.Tan, runs in vector lanes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T CotTheta<T>(T strain) where T : unmanaged, ILanes<T>
    {
        T x = (strain - GreatestStrain / 2) * AnglePerStrain, x2 = x * x;
        T sin = x * (945 + x2 * (x2 - 105)), cos = 945 + x2 * (15 * x2 - 420);
        return (cos - TanOfMiddleAngle * sin) / (TanOfMiddleAngle * cos + sin);
    }

    /// <summary>5.8.2.5-1: the least stirrup area, over b·s.</summary>
    public static double MinimumStirrupRatio(double fc, double fy) => 0.083 * Math.Sqrt(fc) / fy;

    /// <summary>
    /// 5.8.3.4.2-2 and -5: the size effect on β without minimum stirrups.
    /// The floor of 0.85·dv and the loss of aggregate interlock from 60 to 70 MPa are CSA A23.3's, on the safe side.
    /// </summary>
    public static double SizeEffect(double fc, double dv, double aggregate)
    {
        double interlocking = aggregate * Math.Clamp((70 - fc) / 10, 0, 1);
        return 1300 / (1000 + Math.Clamp(Math.Max(0.85 * dv, 35 * dv / (16 + interlocking)), 300, 2000));
    }

    /// <summary>
    /// The torsion that crushes the struts, by ACI 318's 22.7.7.1. AASHTO has no such limit, and without one it overrates
    /// small, heavily reinforced beams.
    /// </summary>
    public static double CrushingTorsion(double fc, double aoh, double ph) => Math.Min(0.25 * fc, 0.83 * Math.Sqrt(fc)) * 1.7 * aoh * aoh / ph;

    /// <summary>5.7.2.2: α₁.</summary>
    public static double BlockStressRatio(double fc) => Math.Clamp(0.85 - 0.02 * (fc - 69) / 6.9, 0.75, 0.85);

    /// <summary>5.7.2.2, 5.7.3.2 and 5.5.4.2.1: the rectangular block with the stretched steel alone, by strain compatibility.</summary>
    public static (double Moment, double Block, bool Yields, double Phi) Flexure(double fc, double b, double d, double area, double fy, double modulus)
    {
        double beta1 = Math.Clamp(0.85 - 0.05 * (fc - 28) / 7, 0.65, 0.85);
        double forcePerDepth = BlockStressRatio(fc) * fc * b * beta1, yieldStrain = fy / modulus;
        double depth = area * fy / forcePerDepth;
        bool yields = CrushingStrain * (d - depth) / depth >= yieldStrain;
        if (!yields)
        {
            double stiffness = area * modulus * CrushingStrain;
            depth = 2 * stiffness * d / (stiffness + Math.Sqrt(stiffness * stiffness + 4 * forcePerDepth * stiffness * d));
        }
        double strain = CrushingStrain * (d - depth) / depth;
        double tensionControlled = 0.005 + 0.003 * Math.Clamp((fy - 520) / 170, 0, 1);
        double phi = Math.Clamp(0.75 + 0.15 * (strain - yieldStrain) / (tensionControlled - yieldStrain), 0.75, 0.9);
        return (forcePerDepth * depth * (d - beta1 * depth / 2), beta1 * depth, yields, phi);
    }
}
