using Google.Protobuf.Collections;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Analyses.Beams;

/// <summary>Checks a beam's loads.</summary>
internal static class BeamLoadReader
{
    public static void Check(
        RepeatedField<BeamLoad> loads,
        BeamSection? section,
        BeamOptions? options,
        FieldScope request
    )
    {
        if (!request.Count("loads", loads.Count, 1, Limits.Loads))
            return;
        for (int i = 0; i < loads.Count; i++)
        {
            BeamLoad load = loads[i];
            FieldScope at = request.At("loads", i);
            at.Number("moment_knm", load.MomentKnm, Limits.Moment);
            at.Number("torsion_knm", load.TorsionKnm, Limits.Moment);
            at.Number("shear_kn", load.ShearKn, Limits.Force);
            at.Label("name", load.Name);
            if (load.AxialKn != 0 || load.PeakMomentKnm != 0)
                CheckAxialAndPeak(load, section, options, at);
        }
    }

    private static void CheckAxialAndPeak(BeamLoad load, BeamSection? section, BeamOptions? options, FieldScope at)
    {
        at.Number("axial_kn", load.AxialKn, Limits.Force);
        double peak = at.Number("peak_moment_knm", load.PeakMomentKnm, Limits.Moment);
        if (options?.Formulation == Formulation.Research)
        {
            at.Refuse(load.AxialKn != 0 ? "axial_kn" : "peak_moment_knm", BeamOptionsMapping.NotInResearch);
        }
        else if (peak < 0)
        {
            at.Refuse("peak_moment_knm", $"{peak:G6} kN·m is negative. It is a magnitude, in hogging too.");
        }
        else if (peak > 0 && !(load.ToActions() with { Torsion = 0 }).HasValidPeak(section?.HeightMm ?? 0))
        {
            at.Refuse(
                "peak_moment_knm",
                $"{peak:G6} kN·m is less than this section's own {Math.Abs(load.MomentKnm):G6} kN·m. It is the largest moment of its stretch of the beam."
            );
        }
    }
}
