using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Analyses.Beams;

/// <summary>Checks a beam's options against those that its code takes.</summary>
internal static class BeamOptionsMapping
{
    public const string NotInResearch =
        "is not part of FORMULATION_RESEARCH, which takes a plain rectangle under M, T and V. Use FORMULATION_CODE.";

    private static readonly Allowed Wall = new(0.1, 25_000, "mm");

    /// <summary>Without a usable code, only what no code would take is refused.</summary>
    private static readonly TrussChoices AnyChoice = new()
    {
        StrutAngleDeg = (1, 89),
        WallThickness = true,
        ShearModel = true,
        Research = true,
        SmallTorsion = true,
    };

    public static TrussOptions Read(BeamOptions options, Beam? beam, DesignRules? rules, FieldScope at)
    {
        at.Known("formulation", options.Formulation);
        at.Known("solver", options.Solver);
        at.Known("shear_model", options.ShearModel);
        IBeamCode? code = rules?.Standard.Beams;
        TrussChoices choices = code?.Choices ?? AnyChoice;

        bool Takes(string name, bool isGiven, Func<TrussChoices, bool> has)
        {
            if (!isGiven || has(choices))
                return isGiven;
            at.Refuse(name, Lacking(rules!.Standard, has));
            return false;
        }

        bool research = Takes("formulation", options.Formulation == Formulation.Research, any => any.Research);
        if (research && rules is { IsNominal: false })
        {
            at.Refuse(
                "formulation",
                "FORMULATION_RESEARCH overrates heavily reinforced beams, so it needs BASIS_NOMINAL. Use FORMULATION_CODE for design."
            );
        }
        bool neglects = Takes("neglect_small_torsion", options.NeglectSmallTorsion, any => any.SmallTorsion);
        if (research && neglects)
            at.Refuse("neglect_small_torsion", NotInResearch);
        if (research && options.CountCompressedBars)
            at.Refuse("count_compressed_bars", NotInResearch);
        bool hasAngle = Takes("strut_angle_deg", options.HasStrutAngleDeg, any => any.StrutAngleDeg is not null);
        bool hasWall = Takes("wall_thickness_mm", options.HasWallThicknessMm, any => any.WallThickness);
        bool hasModel = Takes("shear_model", options.ShearModel != ShearModel.Unspecified, any => any.ShearModel);
        bool isModelI = hasModel && options.ShearModel == ShearModel.I;

        (double least, double most) = choices.StrutAngleDeg.GetValueOrDefault();
        double nearest = Math.Clamp(options.StrutAngleDeg, least, most);
        double given =
            Math.Abs(options.StrutAngleDeg - nearest) <= choices.AngleRounding * (1 + 1e-9)
                ? nearest
                : options.StrutAngleDeg;
        double? angle = at.Optional("strut_angle_deg", hasAngle, given, new(least, most, "°"));
        if (isModelI && angle < 45)
            at.Refuse("strut_angle_deg", $"{angle:G6}° is not possible in SHEAR_MODEL_I, which fixes 45°.");

        double? wall = at.Optional("wall_thickness_mm", hasWall, options.WallThicknessMm, Wall);
        if (wall > 0 && beam is not null && code?.WallChoiceFor(beam) is { } range && !range.Admits(wall.Value))
        {
            at.Refuse(
                "wall_thickness_mm",
                $"{wall:G6} mm is outside the {range.Least:F1} to {range.Most:F1} mm that {range.Clause} allows this beam."
            );
        }
        return new()
        {
            Research = research,
            UseSqp = options.Solver == Solver.Sqp,
            StrutAngleDeg = angle,
            WallThickness = wall,
            ShearModelI = isModelI,
            CountCompressedBars = options.CountCompressedBars,
            NeglectSmallTorsion = neglects,
        };
    }

    public static BeamOptions Echo(TrussOptions options, DesignRules rules)
    {
        BeamOptions echo = new()
        {
            Formulation = options.Research ? Formulation.Research : Formulation.Code,
            Solver = options.UseSqp ? Solver.Sqp : Solver.Structured,
            CountCompressedBars = options.CountCompressedBars,
            NeglectSmallTorsion = options.NeglectSmallTorsion,
        };
        if (rules.Standard.Beams!.Choices.ShearModel)
            echo.ShearModel = options.ShearModelI ? ShearModel.I : ShearModel.Ii;
        if (options.StrutAngleDeg is double angle)
            echo.StrutAngleDeg = angle;
        if (options.WallThickness is double wall)
            echo.WallThicknessMm = wall;
        return echo;
    }

    private static string Lacking(Standard standard, Func<TrussChoices, bool> has)
    {
        bool Has(Standard other) => other.Beams is { } beams && has(beams.Choices);
        bool isEdition = DesignRules.Standards.Any(other => other.Family == standard.Family && Has(other));
        string owners = isEdition
            ? string.Join(", ", DesignRules.Standards.Where(Has).Select(other => other.Name))
            : CodeCatalogue.FamiliesWith(Has);
        return $"is an option of {owners}, which {(isEdition ? standard.Name : standard.Family)} lacks. Leave it out.";
    }
}
