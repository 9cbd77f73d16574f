using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Tests.Beams;

/// <summary>The plastic space truss of the textbooks, as a design code that src/ has never heard of.</summary>
internal sealed class ToyCode : IBeamCode
{
    public static DesignRules Rules { get; } =
        new(new Standard((DesignCode)99, "Toy", "Toy 1") { Beams = new ToyCode() });

    public double GreatestFck => 100;

    public double SteelModulus => 200_000;

    public TrussChoices Choices { get; } = new() { StrutAngleDeg = (22, 45) };

    public Core.Beams.Truss CreateTruss(BentBeam beam, DesignRules rules, TrussOptions options, Recorder working) =>
        new Truss<ToyTruss>(beam) { Definition = new(beam, options.CotTheta(1, 2.5), working) };
}

internal readonly struct ToyTruss(BentBeam bent, FreeRange angle, Recorder w) : ITrussDefinition
{
    private readonly double _z = w.Note(0.9 * bent.Depth, "z", "0.9d", Measure.Length, "1");
    private readonly double _ak = w.Note(0.5 * bent.Beam.Width * bent.Beam.Height, "Ak", "b·h/2", Measure.Area, "1");
    private readonly double _uk = w.Note(
        1.5 * (bent.Beam.Width + bent.Beam.Height),
        "uk",
        "1.5(b + h)",
        Measure.Length,
        "1"
    );

    public int BranchCount => 4;

    public bool HasFreeX => angle.IsFree;

    public bool HasFreeY => false;

    public double UsualX => 0.5;

    public bool HasPlateaus => false;

    public bool StopsAtFirstFailure => false;

    public T ConstantOf<T, TWorking>(in Ray<T> ray, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking => default;

    public Part PartOf(int branch) => (Part)branch;

    public BranchText Describe(int branch) =>
        branch switch
        {
            0 => new("2", "q·(cot θ + tan θ)", "0.5·fck·b/2", Measure.ForcePerLength),
            1 => new("3", "q", "fyw·cot θ·A₁/s", Measure.ForcePerLength),
            2 => new("4", "H + M/z", "As·fy", Measure.Force),
            _ => new("4", "H − M/z", "A's·fy", Measure.Force),
        };

    public void Evaluate<T, TWorking>(in Ray<T> load, T x, T y, ref TrussState<T> state, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        BeamStirrups stirrups = bent.Beam.Stirrups;
        T cot = working.NoteAngle(angle.At(x), "chosen", "2");
        T q = working.Note(
            load.Shear / (2 * _z) + load.Torsion / (2 * _ak),
            "q",
            "V/(2z) + T/(2Ak)",
            Measure.ForcePerLength,
            "2"
        );
        T pull = working.Note(
            cot * (load.Shear + load.Torsion * (_uk / (2 * _ak))) * 0.5,
            "H",
            "cot θ·(V + T·uk/(2Ak))/2",
            Measure.Force,
            "4"
        );
        state.Describe(cot, default, default);
        state.Limit(0, q * (cot + 1 / cot), 0.5 * bent.Beam.Fck * bent.Beam.Width / 2);
        state.Limit(1, q, cot * (stirrups.Fyk * stirrups.LegArea / stirrups.Spacing));
        state.Limit(2, pull + load.Moment / _z, bent.Stretched.Area * bent.Stretched.Fyk);
        state.Limit(3, pull - load.Moment / _z, bent.Other.Area * bent.Other.Fyk);
    }

    public bool CanRecover(int branch) => false;

    public T MayRecover<T>(in Ray<T> load, in TrussState<T> state)
        where T : unmanaged, ILanes<T> => default;

    public bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity) => false;

    public void FindSectionBreaches(List<RuleBreach> found) =>
        found.AtMost(Core.Codes.DetailingRule.StirrupSpacing, "5", bent.Beam.Stirrups.Spacing, 300);

    public void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found) =>
        found.AtLeast(bent.LeastSteelRule, "5", bent.Stretched.Area, 0.001 * bent.Beam.Width * bent.Depth);
}
