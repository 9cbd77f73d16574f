using System.Diagnostics;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Beams.Design;
using RcAnalysis.Core.Codes;
using Rule = RcAnalysis.Core.Codes.DetailingRule;

namespace RcAnalysis.Analyses.Beams;

/// <summary>BeamService.Design.</summary>
internal static class BeamDesignAnalysis
{
    private const int UsualCount = 5;

    public static BeamDesignResponse Run(BeamDesignRequest request, CancellationToken cancellation = default)
    {
        DesignBrief brief = BeamDesignReader.Read(request);
        BeamDesigner designer = new(brief, request.HasDesignCount ? request.DesignCount : UsualCount, cancellation);
        BeamDesignResponse reply = new()
        {
            Designs = { designer.Cages.Select(cage => Confirm(cage, request, cancellation)) },
            Passes = designer.Cages.Length > 0,
            Rules = RulesMapping.Echo(brief.Rules),
            Options = BeamOptionsMapping.Echo(brief.Options, brief.Rules),
            Catalogue = BeamDesignReader.Echo(brief, request.Catalogue),
            EngineVersion = Engine.Version,
            TableAccount = { request.TableAccount },
        };
        reply.NotChecked.Add(Omissions.OfBeam(brief.Rules));
        reply.Findings.Include(IncurableBreaches(brief));
        if (reply.Passes)
        {
            reply.Required = Required(designer.FindRequired(), brief.BeamOf(designer.Cages[0]));
        }
        else
        {
            reply.Obstacle = ObstacleOf(designer);
            if (designer.FindLeastHeight(Limits.OverallSize.Most) is double height)
                reply.Obstacle.LeastHeightMm = height;
            if (designer.FindLeastWidth(Limits.OverallSize.Most) is double width)
                reply.Obstacle.LeastWidthMm = width;
        }
        reply.SearchCutShort = designer.IsCutShort;
        return reply;
    }

    /// <summary>For a frame's member: one of the two.</summary>
    public static (BeamDesign? Design, DesignObstacle? Obstacle) LightestOrObstacle(
        BeamDesignRequest request,
        CancellationToken cancellation
    )
    {
        BeamDesigner designer = new(BeamDesignReader.Read(request), 1, cancellation);
        return designer.Cages is [var cage]
            ? (Confirm(cage, request, cancellation), null)
            : (null, ObstacleOf(designer));
    }

    /// <summary>For a sweep: only the lightest design, and its beam if there is one.</summary>
    public static (SweepResult Result, Beam? Beam) Lightest(BeamDesignRequest request, CancellationToken cancellation)
    {
        DesignBrief brief = BeamDesignReader.Read(request);
        BeamDesigner designer = new(brief, 1, cancellation);
        SweepResult result = new() { Passes = designer.Cages.Length > 0 };
        result.Findings.Include(IncurableBreaches(brief));
        if (designer.IsCutShort)
            result.Remarks.Add(Remark.SearchCutShort);
        if (designer.Cages is [var cage])
        {
            BeamDesign design = Confirm(cage, request, cancellation);
            result.Utilization = design.Utilization;
            result.Governing = design.Governing.WireName();
            result.GoverningLoad = design.GoverningLoad;
            result.Remarks.Add(design.Remarks);
            result.Bars = design.Labels;
            return (result, brief.BeamOf(cage));
        }
        DesignObstacle obstacle = ObstacleOf(designer);
        if (obstacle.HasUtilization)
        {
            result.Utilization = obstacle.Utilization;
            result.Governing = obstacle.Constraint.WireName();
            result.GoverningLoad = obstacle.LoadIndex;
        }
        else if (obstacle.Rule != V1.DetailingRule.Unspecified)
        {
            result.Findings.Add(obstacle.Rule);
        }
        return (result, null);
    }

    /// <summary>The check of one design under the request's loads.</summary>
    public static BeamCheckRequest CheckOf(BeamSection section, BeamDesignRequest request) =>
        new()
        {
            Section = section,
            Rules = request.Rules,
            Options = request.Options,
            Loads = { request.Loads },
        };

    /// <summary>A design is read and checked again as any user's beam would be, and that check is what is reported.</summary>
    private static BeamDesign Confirm(Cage cage, BeamDesignRequest request, CancellationToken cancellation)
    {
        BeamCheckRequest check = CheckOf(CageMessages.SectionOf(cage, request), request);
        BeamProblem problem = BeamCheckAnalysis.Read(check);
        SweepResult verdict = BeamCheckAnalysis.Verdict(check, problem, cancellation);
        if (!verdict.Passes || !verdict.Findings.All(rule => DesignBrief.IsIncurable((Rule)rule)))
            throw new UnreachableException($"A design fails its own check: {cage}.");
        return new()
        {
            Section = check.Section,
            Utilization = verdict.Utilization,
            SteelKgPerM = Units.SteelKgPerM(problem.Beam.SteelPerLength),
            Labels = CageMessages.LabelsOf(cage),
            Governing = (Constraint)
                problem.CreateSolver().Check(request.Loads[verdict.GoverningLoad].ToActions()).Governing,
            GoverningLoad = verdict.GoverningLoad,
            Remarks = { verdict.Remarks },
        };
    }

    private static RuleBreach[] IncurableBreaches(DesignBrief brief) =>
        [.. brief.SolverFor(brief.Outline).FindBreaches().Where(breach => DesignBrief.IsIncurable(breach.Rule))];

    private static RequiredSteel Required(SteelAreas areas, Beam beam) =>
        new()
        {
            BottomMm2 = areas.Bottom,
            TopMm2 = areas.Top,
            SideMm2 = areas.Side,
            StirrupsMm2PerM = 1000 * beam.Stirrups.Legs * areas.LegPerLength,
            SteelKgPerM = Units.SteelKgPerM(
                areas.Bottom + areas.Top + areas.Side + areas.LegPerLength * beam.StirrupLength
            ),
        };

    private static DesignObstacle ObstacleOf(BeamDesigner designer)
    {
        if (designer.IsCutShort)
            return new()
            {
                Message = "The search reached its limit before it found any steel. Give it fewer sizes to choose from.",
            };
        Obstacle found = designer.FindObstacle();
        if (found.Load is not int load)
        {
            V1.DetailingRule rule = (V1.DetailingRule)found.Rule.GetValueOrDefault();
            return new()
            {
                Rule = rule,
                Message =
                    $"No steel in the catalogue both carries the loads and meets the detailing rules. The rule most in the way is: {rule.Words()}.",
            };
        }
        Constraint constraint = (Constraint)found.Constraint;
        return new()
        {
            Constraint = constraint,
            LoadIndex = load,
            Utilization = found.Utilization,
            Message = FormattableString.Invariant(
                $"No steel carries load {load + 1}: with the strongest that fits, its utilization is {Math.Max(found.Utilization, 1.001):F3}, and {Cause(constraint)}."
            ),
        };
    }

    private static string Cause(Constraint constraint) =>
        constraint switch
        {
            Constraint.Strut => "the concrete struts crush",
            Constraint.Stirrups => "the stirrups yield",
            Constraint.BottomChord => "the bottom bars yield",
            Constraint.TopChord => "the top bars yield",
            _ => "the compressed concrete crushes",
        };
}
