using Google.Protobuf.Collections;
using RcAnalysis.Core.Beams;

namespace RcAnalysis.Analyses.Beams;

/// <summary>The parts that a surface's points and a check's results share.</summary>
internal static class BeamMessages
{
    public static BeamActions ToActions(this BeamLoad load) =>
        new(load.MomentKnm * Units.Knm, load.TorsionKnm * Units.Knm, load.ShearKn * Units.Kn)
        {
            Axial = load.AxialKn * Units.Kn,
            PeakMoment = load.PeakMomentKnm * Units.Knm,
        };

    public static BeamLoad ToMessage(this BeamActions load) =>
        new()
        {
            MomentKnm = load.Moment / Units.Knm,
            TorsionKnm = load.Torsion / Units.Knm,
            ShearKn = load.Shear / Units.Kn,
            AxialKn = load.Axial / Units.Kn,
            PeakMomentKnm = load.PeakMoment / Units.Knm,
        };

    public static ConstraintValues Values(in PerConstraint<double> values) =>
        new()
        {
            Strut = values[0],
            Stirrups = values[1],
            BottomChord = values[2],
            TopChord = values[3],
            CompressedChord = values[4],
        };

    public static double Of(this ConstraintValues values, Constraint constraint) =>
        constraint switch
        {
            Constraint.Strut => values.Strut,
            Constraint.Stirrups => values.Stirrups,
            Constraint.BottomChord => values.BottomChord,
            Constraint.TopChord => values.TopChord,
            _ => values.CompressedChord,
        };

    public static V1.Truss Truss(BeamSolver solver, in BeamCapacity capacity)
    {
        V1.Truss truss = new() { StrutAngleDeg = capacity.StrutAngleDeg };
        if (capacity.WallThickness > 0)
            truss.WallThicknessMm = capacity.WallThickness;
        if (solver.HasStrain)
            truss.LongitudinalStrain = capacity.LongitudinalStrain;
        return truss;
    }

    public static void AddRemarks(
        RepeatedField<Remark> remarks,
        BeamSolver solver,
        BeamActions load,
        in BeamCapacity capacity
    )
    {
        Core.Beams.Truss truss = solver.TrussFor(load);
        if (truss.IsHeldByBorrowedLimit(load, capacity))
            remarks.AddOnce(Remark.TorsionCrushingLimit);
        if (load.Moment < 0 && !truss.Hogging)
            remarks.AddOnce(Remark.HoggingNeglected);
        if (load.Axial <= 0 || capacity.Utilization == 0)
            return;

        // Under the load as given, or at a capacity that this limit sets.
        double limit = Chords.MostCompression * solver.Beam.Fck * truss.Beam.Outline.Area;
        if (load.Axial / Math.Min(capacity.Utilization, 1) >= limit * (1 - 1e-6))
            remarks.AddOnce(Remark.AxialForceOfAColumn);
    }

    public static void AddOnce(this RepeatedField<Remark> remarks, Remark remark)
    {
        if (!remarks.Contains(remark))
            remarks.Add(remark);
    }

    public static void AddActive(RepeatedField<Constraint> active, in BeamCapacity capacity)
    {
        for (
            BeamConstraint constraint = BeamConstraint.Strut;
            constraint <= BeamConstraint.CompressedChord;
            constraint++
        )
        {
            if (capacity.IsActive(constraint))
                active.Add((Constraint)constraint);
        }
    }
}
