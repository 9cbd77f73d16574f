using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Tests.Beams;

/// <summary>
/// Under N and M alone, against plane sections with the same block, by slices. It shares nothing with the solver.
/// </summary>
public class StrainCompatibilityTests
{
    [Fact]
    public void A_beam_never_carries_more_than_plane_sections_give()
    {
        int close = 0;
        int compared = 0;
        foreach (int seed in Enumerable.Range(0, 280 * Effort))
        {
            RandomBeam sample = RandomBeam.Real(seed, 6);
            BeamSolver solver = new(sample.Beam, new(sample.Rules.Code, nominal: true), sample.Options);
            foreach (BeamActions given in sample.Loads.Where(load => load.Moment > 0))
            {
                BeamActions load = new(given.Moment, 0, 0) { Axial = given.Axial };
                BeamActions carried = load.Scaled(1 / solver.Check(load).Utilization / 1.01);
                double most = MomentAt(sample.Beam, sample.Rules.Code, carried.Axial);
                Assert.True(carried.Moment <= most, $"{carried.Moment} is above {most}: {sample} {load}");
                if (carried.Moment > 0.9 * most)
                    close++;
                compared++;
            }
        }

        // A solver that carried nothing would pass the rest.
        Assert.True(close > compared / 3, $"Only {close} of {compared} are within a tenth.");
    }

    private static (double Stress, double Depth, double Strain) BlockOf(DesignCode code, double fc)
    {
        double above = Math.Max(fc - 50, 0);
        double european = fc <= 50 ? 0.0035 : 0.0026 + 0.035 * Math.Pow((90 - fc) / 100, 4);
        double american = Math.Clamp(0.85 - 0.05 * (fc - 28) / 7, 0.65, 0.85);
        return code switch
        {
            DesignCode.Nbr2014 => (0.85 * (1 - above / 200) * fc, 0.8 - above / 400, european),
            DesignCode.Nbr2023 => (
                0.85 * (1 - above / 200) * Math.Min(1, Math.Cbrt(40 / fc)) * fc,
                0.8 - above / 400,
                european
            ),
            DesignCode.Eurocode2004 => ((1 - above / 200) * fc, 0.8 - above / 400, european),
            DesignCode.Aci2019 => (0.85 * fc, Math.Clamp(0.85 - 0.05 * (fc * 0.14503774 - 4), 0.65, 0.85), 0.003),
            DesignCode.AciMetric2019 => (0.85 * fc, fc >= 55 ? 0.65 : american, 0.003),
            _ => (Math.Clamp(0.85 - 0.02 * (fc - 69) / 6.9, 0.75, 0.85) * fc, american, 0.003),
        };
    }

    private static double WidthAt(Beam beam, double depth)
    {
        double width = beam.Width;
        if (depth < beam.TopFlange?.Thickness)
            width = beam.TopFlange!.Value.Width;
        if (beam.Height - depth < beam.BottomFlange?.Thickness)
            width = beam.BottomFlange!.Value.Width;
        if (beam.Hollow is { } box && depth > box.Top && depth < beam.Height - box.Bottom)
            width -= beam.Width - 2 * box.Web;
        return width;
    }

    /// <summary>The greatest sagging moment about the gross centroid under this N.</summary>
    private static double MomentAt(Beam beam, DesignCode code, double axial)
    {
        const int Slices = 2000;
        (double stress, double depthRatio, double strain) = BlockOf(code, beam.Fck);
        double step = beam.Height / Slices;
        double[] widths = [.. Enumerable.Range(0, Slices).Select(i => WidthAt(beam, (i + 0.5) * step))];
        double centroid = widths.Select((width, i) => width * (i + 0.5) * step).Sum() / widths.Sum();
        (double Force, double Moment) At(double x)
        {
            double force = 0;
            double moment = 0;
            for (int i = 0; i < Slices && i * step < depthRatio * x; i++)
            {
                double thickness = Math.Min(step, depthRatio * x - i * step);
                force += stress * widths[i] * thickness;
                moment += stress * widths[i] * thickness * (centroid - i * step - thickness / 2);
            }
            foreach (
                (BeamChord chord, double depth) in new[]
                {
                    (beam.Top, beam.Top.AxisDistance),
                    (beam.Bottom, beam.Height - beam.Bottom.AxisDistance),
                }
            )
            {
                double steel = Math.Clamp(beam.SteelModulus * strain * (1 - depth / x), -chord.Fyk, chord.Fyk);
                double net = chord.Area * (steel - Math.Clamp(steel, 0, stress));
                force += net;
                moment += net * (centroid - depth);
            }
            return (force, moment);
        }
        double low = 1e-9;
        double high = 10 * beam.Height;
        for (int i = 0; i < 50; i++)
        {
            double x = (low + high) / 2;
            if (At(x).Force < axial)
                low = x;
            else
                high = x;
        }
        return At(low).Moment;
    }
}
