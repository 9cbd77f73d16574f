using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Codes.Nbr6118;

namespace RcAnalysis.Analyses.Beams;

/// <summary>What every beam request holds, checked.</summary>
internal sealed record BeamProblem(Beam Beam, DesignRules Rules, TrussOptions Options)
{
    private const int MostSqpRays = 10_000;
    private static readonly Allowed StrutAngle = new(30, 45, "°");
    private static readonly Allowed Wall = new(0.1, 25_000, "mm");
    private static readonly BeamOptions NoOptions = new();

    /// <summary>Rays solved between looks at the cancellation token, and points in one message.</summary>
    public int BatchSize => Options.UseSqp ? 8 : 256;

    /// <summary>Throws for every fault so far, so a request's other fields are read first.</summary>
    public static BeamProblem Read(BeamSection? section, Rules? rules, BeamOptions? options, long rays, FieldScope request)
    {
        DesignRules? resolved = RulesMapping.Read(rules, request, Code.AashtoLrfd2014);
        Beam? beam = BeamSectionReader.Read(section, resolved, request);
        TrussOptions truss = ReadOptions(options ?? NoOptions, beam, resolved, request.At("options"));
        if (truss.UseSqp && rays > MostSqpRays) request.Refuse("options.solver", $"SOLVER_SQP takes at most {MostSqpRays:N0} points or loads, and this asks for {rays:N0}.");
        request.ThrowIfRefused();
        return new(beam!, resolved!, truss);
    }

    public BeamSolver CreateSolver() => new(Beam, Rules, Options);

    public BeamOptions EchoOptions()
    {
        BeamOptions echo = new()
        {
            Formulation = Options.Research ? Formulation.Research : Formulation.Code,
            Solver = Options.UseSqp ? Solver.Sqp : Solver.Structured,
            ShearModel = !Rules.IsNbr ? ShearModel.Unspecified : Options.ShearModelI ? ShearModel.I : ShearModel.Ii,
        };
        if (Options.StrutAngleDeg is double angle) echo.StrutAngleDeg = angle;
        if (Options.WallThickness is double wall) echo.WallThicknessMm = wall;
        return echo;
    }

    private static TrussOptions ReadOptions(BeamOptions options, Beam? beam, DesignRules? rules, FieldScope at)
    {
        at.Known("formulation", options.Formulation);
        at.Known("solver", options.Solver);
        at.Known("shear_model", options.ShearModel);
        TrussOptions truss = new() { Research = options.Formulation == Formulation.Research, UseSqp = options.Solver == Solver.Sqp };
        if (truss.Research && rules is { IsNominal: false })
        {
            at.Refuse("formulation", "FORMULATION_RESEARCH overrates heavily reinforced beams, so it needs BASIS_NOMINAL. Use FORMULATION_CODE for design.");
        }
        if (rules is { IsNbr: false })
        {
            const string NbrOnly = "is an option of NBR 6118, which AASHTO lacks. Leave it out.";
            if (options.HasStrutAngleDeg) at.Refuse("strut_angle_deg", NbrOnly);
            if (options.HasWallThicknessMm) at.Refuse("wall_thickness_mm", NbrOnly);
            if (options.ShearModel != ShearModel.Unspecified) at.Refuse("shear_model", NbrOnly);
            return truss;
        }

        double? angle = at.Optional("strut_angle_deg", options.HasStrutAngleDeg, options.StrutAngleDeg, StrutAngle);
        if (options.ShearModel == ShearModel.I && angle < 45) at.Refuse("strut_angle_deg", $"{angle:G6}° is not possible in SHEAR_MODEL_I, which fixes 45°.");
        double? wall = at.Optional("wall_thickness_mm", options.HasWallThicknessMm, options.WallThicknessMm, Wall);
        if (wall > 0 && beam is not null && NbrWall.Of(beam) is var range && !range.Admits(wall.Value))
        {
            at.Refuse("wall_thickness_mm", $"{wall:G6} mm is outside the {range.Least:F1} to {range.Most:F1} mm that 17.5.1.4.1 allows this beam.");
        }
        return truss with { StrutAngleDeg = angle, WallThickness = wall, ShearModelI = options.ShearModel == ShearModel.I };
    }
}
