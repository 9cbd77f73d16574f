using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Codes;

namespace RcAnalysis.Analyses.Beams;

/// <summary>What every beam request holds, checked.</summary>
internal sealed record BeamProblem(Beam Beam, DesignRules Rules, TrussOptions Options)
{
    private const int MostSqpRays = 10_000;
    private static readonly BeamOptions NoOptions = new();

    /// <summary>Rays solved between looks at the cancellation token, and points in one message.</summary>
    public int BatchSize => Options.UseSqp ? 8 : 256;

    /// <summary>Throws for every fault so far, so a request's other fields are read first.</summary>
    public static BeamProblem Read(
        BeamSection? section,
        Rules? rules,
        BeamOptions? options,
        long rays,
        FieldScope request
    )
    {
        DesignRules? resolved = RulesMapping.Read(rules, request, standard => standard.Beams is not null);
        Beam? beam = BeamSectionReader.Read(section, resolved, request);
        TrussOptions truss = BeamOptionsMapping.Read(options ?? NoOptions, beam, resolved, request.At("options"));
        if (truss.Research && section is not null)
            RefuseAdditions(section, request.At("section"));
        if (truss.UseSqp && rays > MostSqpRays)
            request.Refuse(
                "options.solver",
                $"SOLVER_SQP takes at most {MostSqpRays:N0} points or loads, and this asks for {rays:N0}."
            );
        request.ThrowIfRefused();
        return new(beam!, resolved!, truss);
    }

    public BeamSolver CreateSolver() => new(Beam, Rules, Options);

    public BeamOptions EchoOptions() => BeamOptionsMapping.Echo(Options, Rules);

    private static void RefuseAdditions(BeamSection section, FieldScope at)
    {
        if (section.TopFlange is not null)
            at.Refuse("top_flange", BeamOptionsMapping.NotInResearch);
        if (section.BottomFlange is not null)
            at.Refuse("bottom_flange", BeamOptionsMapping.NotInResearch);
        if (section.Hollow is not null)
            at.Refuse("hollow", BeamOptionsMapping.NotInResearch);
        if (section.Side is not null)
            at.Refuse("side", BeamOptionsMapping.NotInResearch);
        if (section.Top?.Layers > 1)
            at.Refuse("top.layers", BeamOptionsMapping.NotInResearch);
        if (section.Bottom?.Layers > 1)
            at.Refuse("bottom.layers", BeamOptionsMapping.NotInResearch);
    }
}
