using System.Diagnostics;
using System.Text.Json;
using RcAnalysis.Core.Beams;

namespace RcAnalysis.Benchmarks;

/// <summary>A script in benchmarks/ that solves a beam's rays with SciPy, each time that it is asked.</summary>
internal sealed class SciPyBaseline : IDisposable
{
    private readonly Process _python;
    private double[] _radii = [];

    public SciPyBaseline(string script, Beam beam, BeamActions[] rays, Dictionary<string, object> more)
    {
        _python = Process.Start(
            new ProcessStartInfo("/usr/bin/python3", $"benchmarks/{script}")
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                Environment = { ["OPENBLAS_NUM_THREADS"] = "1" },
            }
        )!;
        _python.StandardInput.WriteLine(
            JsonSerializer.Serialize(
                new Dictionary<string, object>(more)
                {
                    ["b"] = beam.Width,
                    ["h"] = beam.Height,
                    ["d"] = beam.Depth(hogging: false),
                    ["c1"] = beam.Corner,
                    ["c2"] = beam.Stirrups.AxisDistance,
                    ["bottom"] = beam.Bottom.Area,
                    ["top"] = beam.Top.Area,
                    ["leg"] = beam.Stirrups.LegArea,
                    ["s"] = beam.Stirrups.Spacing,
                    ["fc"] = beam.Fck,
                    ["fy"] = beam.Bottom.Fyk,
                    ["fyw"] = beam.Stirrups.Fyk,
                    ["es"] = beam.SteelModulus,
                    ["rays"] = rays.Select(ray => new[] { ray.Moment, ray.Torsion, ray.Shear }),
                }
            )
        );
    }

    public void Solve()
    {
        _python.StandardInput.WriteLine();
        _radii = JsonSerializer.Deserialize<double[]>(_python.StandardOutput.ReadLine()!)!;
    }

    /// <summary>The range of its last radii over ours, less 1.</summary>
    public string Difference(BeamCapacity[] ours)
    {
        double[] errors = [.. ours.Select((point, i) => _radii[i] * point.Utilization - 1)];
        return $"{errors.Min():0e0} to {errors.Max():0e0}";
    }

    public void Dispose()
    {
        _python.StandardInput.Close();
        _python.Dispose();
    }
}
