using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Numerics;
using static RcAnalysis.Core.Beams.Measure;

namespace RcAnalysis.Core.Codes.Aci318;

/// <summary>
/// ACI 318's constraints on a beam (22.2, 22.5, 22.7). The free variable x sets cot θ, which only torsion uses.
/// </summary>
internal readonly struct AciTruss : ITrussDefinition
{
    private const int Flexure = Branch.Own;

    private readonly Aci _aci;
    private readonly BentBeam _beam;
    private readonly DesignRules _rules;
    private readonly Chords _chords;
    private readonly FreeRange _cotθ;
    private readonly bool _isBox,
        _steelYields;
    private readonly double fyt,
        v0,
        vcMax,
        _strutStress,
        _stirrupFlow,
        _pullPerFlow,
        _flexuralStrength;
    private readonly Divisor φ,
        φfz,
        bwd,
        nd,
        _flowArea,
        _web,
        _thinnest;

    public AciTruss(Aci aci, BentBeam bent, DesignRules rules, TrussOptions options, Recorder w)
    {
        _aci = aci;
        _beam = bent;
        _rules = rules;
        _cotθ = options.CotTheta(1 / Math.Sqrt(3), Math.Sqrt(3));
        Beam beam = bent.Beam;
        BeamStirrups stirrups = beam.Stirrups;
        _isBox = beam.Hollow is not null;
        double fc = beam.Fck;
        double d = bent.NoteDepth(w);
        bwd = beam.WebWidth * d;
        nd = stirrups.Legs * d;
        φ = w.Note(Aci.φ(rules), "φ", "0.75 in design", Ratio, "21.2.1");
        fyt = w.Note(
            rules.IsNominal ? stirrups.Fyk : Math.Min(stirrups.Fyk, Aci.GreatestFyt),
            "fyt",
            "fywk, at most 420 MPa in design",
            Stress,
            "20.2.2.4"
        );
        _stirrupFlow = fyt * w.Note(stirrups.LegArea / stirrups.Spacing, "A₁/s", "A₁/s", AreaPerLength, "");

        double ρw = w.Note(bent.Stretched.Area / bwd.Value, "ρw", "As/(bw·d)", Ratio, "22.5.5.1");
        bool hasLeastStirrups = beam.StirrupRatio >= aci.MinimumStirrupRatio(fc, fyt);
        if (w.IsOn)
            aci.NoteShearConstants(fc, d, hasLeastStirrups, w);
        v0 = hasLeastStirrups
            ? w.Note(aci.VcWithStirrups(fc, ρw), "v₀", "max(k₁, k₂·ρw^(1/3))·√f'c", Stress, "22.5.5.1 (a), (b)")
            : w.Note(
                aci.VcWithoutStirrups(fc, ρw, d),
                "v₀",
                "k₂·λs·ρw^(1/3)·√f'c, below the least stirrups",
                Stress,
                "22.5.5.1 (c)"
            );
        vcMax = w.Note(
            aci.Root(5, 0.42, hasLeastStirrups ? fc : aci.Capped(fc)),
            "vc,max",
            "k₃·√f'c",
            Stress,
            "22.5.5.1.1"
        );
        _strutStress = w.Note(aci.Root(8, 0.66, fc), "vs,max", "k₂·√f'c", Stress, "22.7.7.1");

        double Aoh = w.Note(beam.StirrupCore, "Aoh", "(b − 2c₂)·(h − 2c₂)", Area, "22.7.6.1");
        double ph = w.Note(beam.StirrupPerimeter, "ph", "2(b + h) − 8c₂", Length, "22.7.6.1");
        _flowArea = φ.Value * 1.7 * Aoh;
        _web = w.Note(
            Math.Min(Aoh / ph, beam.Hollow?.Web ?? Aoh),
            "tw",
            "Aoh/ph, or a thinner web",
            Length,
            "22.7.7.1.2"
        );
        _thinnest = _isBox
            ? w.Note(
                Math.Min(Aoh / ph, beam.Hollow!.Value.Thinnest),
                "tmin",
                "Aoh/ph, or the thinnest wall",
                Length,
                "22.7.7.1.2"
            )
            : _web;

        ChordStresses fy = new(bent.Stretched.Fyk, bent.Other.Fyk, beam.Side.GetValueOrDefault().Fyk);
        double strongest = Math.Max(Math.Max(fy.Stretched, fy.Other), fy.Side);
        double kf = w.Note(
            rules.IsNominal ? 1 : Math.Max(1, strongest / Aci.GreatestFyt),
            "kf",
            "max(1, fy/(420 MPa)), in design",
            Ratio,
            "20.2.2.4"
        );
        _pullPerFlow = kf * ph / 2;

        BlockRule block = new(
            w.Note(0.85 * fc, "f₁", "0.85·f'c", Stress, "22.2.2.4.1"),
            w.Note(aci.β1(fc), "β₁", "from 0.85 to 0.65, by f'c", Ratio, "22.2.2.4.3"),
            Aci.εcu
        );
        StrainFactor? factor = rules.IsNominal ? null : Aci.φf(fy.Stretched / beam.SteelModulus);
        _chords = new(bent, block, fy, options.CountCompressedBars, null, factor, "22.2", w);
        double fs = w.Note(
            _chords.SteelStress(fy.Stretched),
            "fs",
            "the stretched bars' stress at xmax",
            Stress,
            "22.2"
        );
        _steelYields = fs >= fy.Stretched * (1 - 1e-12);
        _flexuralStrength = bent.Stretched.Area * fs;
        φfz = _chords.φf * _chords.z;
    }

    /// <summary>
    /// Without shear in the chords, the branch for bending alone already covers a chord without torsion.
    /// </summary>
    public int BranchCount => _beam.UnderAxialOrPeak ? _chords.BranchCount : Branch.CompressedChord + 1;

    public bool HasFreeX => _cotθ.IsFree;

    public bool HasFreeY => false;

    public double UsualX => 0.4;

    public bool HasPlateaus => false;

    public bool StopsAtFirstFailure => _beam.UnderAxialOrPeak;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Evaluate<T, TWorking>(in Ray<T> load, T x, T y, ref TrussState<T> state, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking
    {
        T cotθ = working.NoteAngle(_cotθ.At(x), "chosen, from 30° to 60°", "22.7.6.1");
        state.Describe(cotθ, default, default);
        T V = load.Shear / φ;
        T v = working.Note(V / bwd, "v", "V/(φ·bw·d)", Stress, "22.7.7.1");
        T q = working.Note(load.Torsion / _flowArea, "q", "T/(φ·1.7·Aoh)", ForcePerLength, "22.7.6.1");
        T τ = working.Note(q / _web, "τ", "q/tw", Stress, "22.7.7.1");
        T vc = working.Note(
            _beam.UnderAxialOrPeak ? Vc(load.Axial + _beam.HeldAxial) : double.MinNative(v0, vcMax),
            "vc",
            _beam.UnderAxialOrPeak ? "v₀ + min(N/(6Ac), 0.05·f'c), from 0 to vc,max" : "min(v₀, vc,max)",
            Stress,
            "22.5.5.1"
        );
        state.Limit(Branch.Strut, _isBox ? T.Max(v + τ, q / _thinnest) : T.Sqrt(v * v + τ * τ), vc + _strutStress);
        state.Limit(Branch.Stirrups, T.Max(V - vc * bwd.Value, 0) / nd + q / cotθ, _stirrupFlow);

        // Shear adds nothing to the chords: the standard extends the bars instead (9.7.3.3).
        T Ht = working.Note(cotθ * q * _pullPerFlow, "H", "Ht = kf·cot θ·q·ph/2", Force, "22.7.6.1");
        if (_beam.UnderAxialOrPeak)
        {
            _chords.Bend(load, out Bending<T> bending, working);
            _chords.NoteForces(bending, working);
            _chords.Limit(bending, Ht, default, ref state, working);
            state.Limit(Flexure, bending.F, _flexuralStrength);
            state.Limit(Branch.CompressedChord, bending.Ms, bending.φf * _chords.Mmax);
            return;
        }
        T F = working.Note(load.Moment / φfz, "M/(φf·z)", "M/(φf·z)", Force, "22.3");
        _chords.Limit(F, F * _chords.φf, Ht, default, ref state);
        state.Limit(Flexure, F, _flexuralStrength);
        state.Limit(Branch.CompressedChord, load.Moment, _chords.φf * _chords.Mmax);
    }

    public T ConstantOf<T, TWorking>(in Ray<T> ray, TWorking working)
        where T : unmanaged, ILanes<T>
        where TWorking : struct, IWorking => default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Part PartOf(int branch) =>
        Branch.PartOf(branch, own: _steelYields ? Part.StretchedChord : Part.CompressedChord);

    public BranchText Describe(int branch) =>
        branch switch
        {
            Branch.Strut => new("22.7.7.1", _isBox ? "max(v + τ, q/tmin)" : "√(v² + τ²)", "vc + vs,max", Stress),
            Branch.Stirrups => new(
                "22.5.8.5, 22.7.6.1",
                "max(V/φ − vc·bw·d, 0)/(n·d) + q/cot θ",
                "fyt·A₁/s",
                ForcePerLength
            ),
            Flexure => new("22.3", _beam.UnderAxialOrPeak ? "F" : "M/(φf·z)", "As·fs", Force),
            Branch.CompressedChord => new("22.2", _beam.UnderAxialOrPeak ? "Ms" : "M", "φf·Mmax", Moment),
            _ => _chords.Describe(branch, "22.3, 22.7.6.1", "fy", "M/(φf·z)", "M/z"),
        };

    /// <summary>z and φf change with N.</summary>
    public bool CanRecover(int branch) =>
        _beam.UnderAxialOrPeak && (Branch.IsChord(branch) || branch is Flexure or Branch.CompressedChord);

    public T MayRecover<T>(in Ray<T> load, in TrussState<T> state)
        where T : unmanaged, ILanes<T> => _beam.UnderAxialOrPeak ? !default(T) : default;

    public bool IsHeldByBorrowedLimit(BeamActions load, in BeamCapacity capacity) => false;

    public void FindSectionBreaches(List<RuleBreach> found) =>
        new AciBeamDetailing(_aci, _beam, fyt).CheckSection(found);

    public void FindLoadBreaches(BeamActions load, double cotTheta, List<RuleBreach> found)
    {
        AciBeamDetailing detailing = new(_aci, _beam, fyt);
        double N = load.Axial + _beam.HeldAxial;
        double vc = N == 0 ? Math.Min(v0, vcMax) : Vc<Scalar>(N).Value;
        detailing.CheckStirrups(Math.Abs(load.Shear) / φ.Value / bwd.Value - vc, found);
        detailing.CheckBars(N, _chords.SteelStrain(N), found);
        if (!BeamDetailing.IsTwisted(_beam.Beam, _rules, load))
            return;
        detailing.CheckTorsion(Math.Abs(load.Torsion) / _flowArea.Value / cotTheta, SteelForBending(load), found);
    }

    /// <summary>22.5.5.1 and 22.5.5.1.2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Vc<T>(T N)
        where T : unmanaged, ILanes<T> =>
        T.Min(T.Max(v0 + T.Min(N * (1 / (6 * _chords.GrossArea)), 0.05 * _beam.Beam.Fck), 0), vcMax);

    private double SteelForBending(BeamActions load)
    {
        Ray<Scalar> ray = load.AsRay(_beam.Hogging, _beam.Beam.Height);
        if (!_beam.UnderAxialOrPeak)
            return ray.Moment.Value / φfz.Value / _beam.Stretched.Fyk;
        _chords.Bend(ray, out Bending<Scalar> bending, default(Silent));
        return Math.Max(bending.F.Value, 0) / _beam.Stretched.Fyk
            + bending.Pull.Value / bending.φf.Value / _beam.Other.Fyk;
    }
}
