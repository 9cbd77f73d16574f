using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Core.Columns;

internal static class MomentEllipse
{
    private const int Samples = 16;

    /// <summary>
    /// The worst utilization round an ellipse of moments at an axial force. The semi-axes are the two moments of
    /// <paramref name="forces"/>.
    /// </summary>
    public static double Utilization(SectionSolver solver, Vec3 forces)
    {
        double At(double sample) =>
            double.SinCosPi(2 * sample / Samples) is var (sin, cos)
                ? solver.Utilization(new(forces.Axial, forces.AboutX * cos, forces.AboutY * sin))
                : 0;
        double[] values = [.. Enumerable.Range(0, Samples).Select(i => At(i))];
        double worst = values.Max();
        for (int i = 0; i < Samples; i++)
        {
            bool peaks =
                values[i] > 0.97 * worst
                && values[i] >= values[(i + 1) % Samples]
                && values[i] >= values[(i + Samples - 1) % Samples];
            if (peaks)
                worst = Math.Max(worst, At(Search.Peak(At, i - 1, i + 1, 12)));
        }
        return worst;
    }
}
