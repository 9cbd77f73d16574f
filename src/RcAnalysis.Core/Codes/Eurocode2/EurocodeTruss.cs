using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Beams.Measure;

namespace RcAnalysis.Core.Codes.Eurocode2;

/// <summary>
/// Eurocode 2's constraints on a beam with stirrups (6.2.3, 6.3.2), with αcw = 1. The free variable x sets cot θ.
/// </summary>
internal readonly struct EurocodeTruss : ITrussDefinition
{
    private const int ThinnestWall = Branch.Own;

    private readonly BentBeam _beam;
    private readonly DesignRules _rules;
    private readonly Chords _chords;
    private readonly FreeRange _cotθ;
    private readonly double tef,
        uk,
        νfcd,
        _stirrupFlow;
    private readonly Divisor z,
        Ak,
        tw,
        tmin,
        nT,
        _webArea,
        _legsLever;

    public EurocodeTruss(BentBeam bent, DesignRules rules, TrussOptions options, Recorder w)
    {
        _beam = bent;
        _rules = rules;
        _cotθ = options.CotTheta(1, 2.5);
        Beam beam = bent.Beam;
        BeamStirrups stirrups = beam.Stirrups;
        double fck = beam.Fck;
        double d = bent.NoteDepth(w);
        double fcd = w.Note(rules.AlphaCc * fck / rules.GammaC, "fcd", "αcc·fck/γc", Stress, "3.1.6");
        double fyd = w.Note(bent.Stretched.Fyk / rules.GammaS, "fyd", "fyk/γs", Stress, "3.2.7");
        double fywd = w.Note(stirrups.Fyk / rules.GammaS, "fywd", "fywk/γs", Stress, "6.2.3");
        νfcd = fcd * w.Note(EurocodeBeams.ν(fck), "ν", "0.6·(1 − fck/(250 MPa))", Ratio, "6.2.2(6)");
        _stirrupFlow = fywd * w.Note(stirrups.LegArea / stirrups.Spacing, "A₁/s", "A₁/s", AreaPerLength, "");
        _webArea = beam.WebWidth * 0.9 * d;
        _legsLever = stirrups.Legs * 0.9 * d;

        tef = w.Note(
            EurocodeBeams.Tef(beam),
            "he",
            "b·h/(2(b + h)), at least 2c₁ and at most half of the least side",
            Length,
            "6.3.2(1)"
        );
        Tube tube = Tube.Of(bent, tef, 2 * beam.Corner).Noted(w, "6.3.2(1)");
        Ak = tube.Area;
        uk = tube.Perimeter;
        tw = tube.Web;
        tmin = tube.Thinnest;
        nT = w.Note(beam.TorsionLegs, "nT", "the legs in one wall", Ratio, "");

        BlockRule block = new(
            w.Note(
                w.Note(EurocodeBeams.η(fck), "η", "the block's factor, by fck", Ratio, "3.1.7(3)") * fcd,
                "f₁",
                "η·fcd",
                Stress,
                "3.1.7(3)"
            ),
            EurocodeBeams.λ(fck),
            ConcreteStrains.Ultimate(fck)
        );
        ChordStresses fy = new(fyd, bent.Other.Fyk / rules.GammaS, beam.Side.GetValueOrDefault().Fyk / rules.GammaS);
        double depthAtYield = d * block.UltimateStrain / (block.UltimateStrain + fyd / beam.SteelModulus);
        _chords = new(bent, block, fy, options.CountCompressedBars, depthAtYield, null, "6.1", w);
        z = _chords.z;
    }

    public int BranchCount => _chords.BranchCount;

    public bool HasFreeX => _cotθ.IsFree;

    public bool HasFreeY => false;

    public double UsualX => 0.4;

    public bool HasPlateaus => _beam.UnderAxialOrPeak;

    public bool StopsAtFirstFailure => _beam.UnderAxialOrPeak;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Evaluate<T, TWorking>(in Ray<T> load, T x, T y, ref TrussState<T> state, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        T cotθ = working.NoteAngle(_cotθ.At(x), "chosen, with cot θ from 1 to 2.5", "6.2.3(2)");
        state.Describe(cotθ, tef, default);
        T q = working.Note(load.Torsion / Ak * 0.5, "q", "T/(2Ae)", ForcePerLength, "(6.26)");
        T fc = working.Note(νfcd * cotθ / (1 + cotθ * cotθ), "fc", "ν·fcd·sin θ·cos θ", Stress, "(6.9), (6.30)");
        state.Limit(Branch.Strut, load.Shear / _webArea + q / tw, fc);
        state.Limit(ThinnestWall, q / tmin, fc);
        state.Limit(Branch.Stirrups, load.Shear / _legsLever + q / nT, _stirrupFlow * cotθ);

        T Ht = working.Note(cotθ * q * (uk / 2), "Ht", "cot θ·q·ue/2", Force, "(6.28)");
        T Hv = cotθ * load.Shear * 0.5;
        working.Note(Ht + Hv, "H", "Ht + cot θ·V/2", Force, "(6.18)");
        if (_beam.UnderAxialOrPeak)
        {
            _chords.Bend(load, out Bending<T> bending, working);
            _chords.NoteForces(bending, working);
            _chords.Limit(bending, Ht, Hv, ref state, working);
            state.Limit(Branch.CompressedChord, bending.Ms, _chords.Mmax);
            return;
        }
        T force = working.Note(load.Moment / z, "M/z", "M/z", Force, "6.2.3(7)");
        _chords.Limit(force, force, Ht, Hv, ref state);
        state.Limit(Branch.CompressedChord, load.Moment, _chords.Mmax);
    }

    public T ConstantOf<T, TWorking>(in Ray<T> ray, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking => default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Part PartOf(int branch) => Branch.PartOf(branch, own: Part.Strut);

    public BranchText Describe(int branch) =>
        branch switch
        {
            Branch.Strut or ThinnestWall => new("6.3.2(4)", "max(V/(bw·0.9d) + q/tw, q/tmin)", "fc", Stress),
            Branch.Stirrups => new("6.2.3(3), 6.3.2(2)", "V/(n·0.9d) + q/nT", "fywd·cot θ·A₁/s", ForcePerLength),
            Branch.CompressedChord => new("6.1", _beam.UnderAxialOrPeak ? "Ms" : "M", "Mmax", Moment),
            _ => _chords.Describe(branch, "6.2.3(7), 6.3.2(3)", "fyd", "M/z", "M/z"),
        };

    /// <summary>z changes with N.</summary>
    public bool CanRecover(int branch) => _beam.UnderAxialOrPeak && Branch.IsChord(branch);

    public T MayRecover<T>(in Ray<T> load, in TrussState<T> state)
        where T : unmanaged, ILanes<T> => _beam.UnderAxialOrPeak ? !default(T) : default;

    public bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity) => false;

    public void FindSectionBreaches(List<RuleBreach> found) => EurocodeBeams.CheckSection(_beam, found);

    public void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found) =>
        EurocodeBeams.CheckLoad(_beam, _rules, load, found);
}
