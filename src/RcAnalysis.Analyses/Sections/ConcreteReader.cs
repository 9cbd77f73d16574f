using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;
using Law = RcAnalysis.V1.Concrete.CompressionOneofCase;

namespace RcAnalysis.Analyses.Sections;

/// <summary>Checks a concrete and builds its laws.</summary>
internal sealed class ConcreteReader(Concrete given, DesignRules rules, FieldScope at)
{
    private static readonly Allowed MeasuredFck = new(5, 150, "MPa");
    private static readonly Allowed Stress = new(0, 150, "MPa");
    private static readonly Allowed Modulus = new(1000, 100_000, "MPa");
    private static readonly Allowed PeakStrain = new(0.0005, 0.02, "strain");
    private static readonly Allowed UltimateStrain = new(0.0005, 0.05, "strain");
    private static readonly Allowed TensileStrength = new(0.1, 20, "MPa");

    private readonly int _faultsBefore = at.FaultCount;
    private double _fck;
    private double _modulus;

    private Allowed CodeFck => new(5, rules.Sections.GreatestFck, "MPa");

    private bool HasFaults => at.FaultCount > _faultsBefore;

    /// <summary>Whether a concrete has a law with no safety factor.</summary>
    public static bool IsUnfactored(Concrete? concrete) =>
        concrete is not null && (IsMeasured(concrete) || concrete.Tension is not null);

    /// <summary>The material, or null after a fault.</summary>
    public ConcreteMaterial? Read(SectionUse use)
    {
        bool isMeasured = IsMeasured(given);
        string lawName = given.CompressionCase.ToString().ToLowerInvariant();
        _fck = at.Number("fck_mpa", given.FckMpa, isMeasured ? MeasuredFck : CodeFck);
        _modulus = at.Optional("modulus_mpa", given.HasModulusMpa, given.ModulusMpa, Modulus)
            ?? rules.Sections.ConcreteModulus(_fck);
        double gammaC = at.Optional("gamma_c", given.HasGammaC, given.GammaC, Limits.PartialFactor) ?? rules.GammaC;
        double alphaCc = at.Optional("alpha_cc", given.HasAlphaCc, given.AlphaCc, Limits.AlphaCc) ?? rules.AlphaCc;
        if (isMeasured && (given.HasGammaC || given.HasAlphaCc))
            at.Refuse(
                given.HasGammaC ? "gamma_c" : "alpha_cc",
                $"has no meaning with {lawName}, whose peak is fck itself."
            );
        if (given.HasModulusMpa && given is { Tension: null, Saenz: null, Sargin: null })
            at.Refuse("modulus_mpa", "is used only by saenz, sargin and tension, and this concrete has none of them.");
        bool forCapacity = use is SectionUse.Capacity or SectionUse.Column;
        bool hasBlock = rules.Sections.Block is not null && !isMeasured;
        RulesMapping.RefuseFactor("gamma_c", given.HasGammaC, rules.Standard, at);
        RulesMapping.RefuseFactor("alpha_cc", given.HasAlphaCc, rules.Standard, at);
        if (hasBlock && (given.Bilinear is not null || (forCapacity && given.ParabolaRectangle is not null)))
            at.Refuse(
                given.Bilinear is null ? "parabola_rectangle" : "bilinear",
                $"is not a law for capacity under {rules.Standard.Family}, which has a rectangular block. Leave it out."
            );
        if (hasBlock && forCapacity && rules.IsNominal && given.Tension is not null)
            at.Refuse(
                "tension",
                $"cannot go with the rectangular block of {rules.Standard.Family}. Give a measured law too."
            );
        if (use == SectionUse.Service && IsUnfactored(given))
            at.Refuse(
                isMeasured ? lawName : "tension",
                "has no meaning in service, where concrete is linear and takes no tension."
            );
        if (forCapacity && !rules.IsNominal)
        {
            const string NotForDesign =
                "describes measured behaviour, with no safety factor, so a capacity needs BASIS_NOMINAL with it.";
            if (isMeasured)
                at.Refuse(lawName, NotForDesign);
            if (given.Tension is not null)
                at.Refuse("tension", NotForDesign);
        }
        if (HasFaults)
            return null;

        if (hasBlock && given.Tension is null)
            return new(_fck, rules);
        double fc = rules.Sections.PeakStress(_fck, gammaC, alphaCc);
        CompressionLaw? compression = given.CompressionCase switch
        {
            Law.Bilinear => CompressionLaws.Bilinear(fc, _fck),
            Law.Hognestad => ReadHognestad(given.Hognestad, at.At(lawName)),
            Law.Saenz or Law.Sargin => ReadCurve(given.Saenz ?? given.Sargin!, at.At(lawName)),
            Law.Points => LawPointsReader.Read(given.Points.Points, "points", 1, Stress, mayFall: true, at.At(lawName))
                is var points
            && !HasFaults
                ? CompressionLaws.Points(points)
                : null,
            _ => ConcreteMaterial.BlockOf(_fck, rules)?.Response ?? CompressionLaws.ParabolaRectangle(fc, _fck),
        };
        TensionLaw? tension = given.Tension is null ? null : ReadTension(given.Tension, at.At("tension"));
        return HasFaults ? null : new(_fck, gammaC, compression!, tension);
    }

    private static bool IsMeasured(Concrete concrete) =>
        concrete.CompressionCase is not (Law.None or Law.ParabolaRectangle or Law.Bilinear);

    private CompressionLaw ReadHognestad(Hognestad law, FieldScope scope)
    {
        double peak = scope.Optional("peak_strain", law.HasPeakStrain, law.PeakStrain, PeakStrain) ?? 0.002;
        double ultimate = scope.Optional("ultimate_strain", law.HasUltimateStrain, law.UltimateStrain, UltimateStrain)
            ?? 0.0035;
        if (ultimate < peak + 1e-6)
            scope.Refuse("ultimate_strain", $"{ultimate:G4} is not above the peak strain, {peak:G4}.");
        return CompressionLaws.Hognestad(
            _fck,
            scope.Optional("softening", law.HasSoftening, law.Softening, new(0, 0.9)) ?? 0.15,
            peak,
            ultimate
        );
    }

    private CompressionLaw ReadCurve(CurvedConcrete law, FieldScope scope)
    {
        double ByDefault(string name, double value) =>
            _fck <= CodeFck.Most ? value : scope.Missing(name, $" above {CodeFck.Most} MPa, where the code gives none");
        double peak = scope.Optional("peak_strain", law.HasPeakStrain, law.PeakStrain, PeakStrain)
            ?? ByDefault("peak_strain", rules.Sections.NonlinearStrains(_fck).Peak);
        double ultimate = scope.Optional("ultimate_strain", law.HasUltimateStrain, law.UltimateStrain, UltimateStrain)
            ?? ByDefault("ultimate_strain", rules.Sections.NonlinearStrains(_fck).Ultimate);
        if (ultimate < peak)
            scope.Refuse("ultimate_strain", $"{ultimate:G4} is below the peak strain, {peak:G4}.");
        if (_modulus * peak <= _fck)
            scope.Refuse(
                "peak_strain",
                $"{peak:G4} is too short to reach {_fck:G4} MPa at a modulus of {_modulus:F0} MPa."
            );
        if (given.Saenz is not null)
            return CompressionLaws.Saenz(_fck, _modulus, peak, ultimate);

        double spent = CompressionLaws.SarginShape(_fck, _modulus, peak) * peak;
        if (ultimate >= spent)
            scope.Refuse("ultimate_strain", $"{ultimate:G4} is past {spent:G4}, where Sargin's stress falls to 0.");
        return CompressionLaws.Sargin(_fck, _modulus, peak, ultimate);
    }

    private TensionLaw? ReadTension(ConcreteTension law, FieldScope scope)
    {
        double fct = scope.Optional("strength_mpa", law.HasStrengthMpa, law.StrengthMpa, TensileStrength)
            ?? rules.Sections.TensileStrength(_fck);
        double beta = scope.Optional("beta", law.HasBeta, law.Beta, new(1.05, 110))
            ?? TensionLaws.CarreiraChuShape(_fck);
        double alpha = scope.Optional("alpha", law.HasAlpha, law.Alpha, new(0, 1)) ?? 1;
        scope.Known("model", law.Model);
        if (law.Model == TensionModel.Unspecified)
            scope.Missing("model", "");
        if (law.HasBeta && law.Model != TensionModel.CarreiraChu)
            scope.Refuse("beta", "belongs to TENSION_MODEL_CARREIRA_CHU.");
        if (law.HasAlpha && law.Model != TensionModel.VecchioCollins)
            scope.Refuse("alpha", "belongs to TENSION_MODEL_VECCHIO_COLLINS.");
        if (law.Model == TensionModel.NbrBilinear && 0.9 * fct / _modulus >= TensionLaws.NbrCrackingStrain - 1e-8)
        {
            scope.Refuse(
                "strength_mpa",
                $"{fct:G3} MPa at a modulus of {_modulus:F0} MPa passes this law's strain of 0.15 ‰."
            );
        }
        return HasFaults
            ? null
            : law.Model switch
            {
                TensionModel.Brittle => TensionLaws.Brittle(fct, _modulus),
                TensionModel.NbrBilinear => TensionLaws.NbrBilinear(fct, _modulus),
                TensionModel.CarreiraChu => TensionLaws.CarreiraChu(fct, _modulus, beta),
                _ => TensionLaws.VecchioCollins(fct, _modulus, alpha),
            };
    }
}
