using Google.Protobuf.Collections;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Beams.Design;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Analyses.Beams;

/// <summary>Checks a request for a design, and fills in its defaults.</summary>
internal static class BeamDesignReader
{
    private const int MostSizes = 20;
    private const string IsChosen = "is what the design chooses. Leave it out, or check the beam instead.";

    private static readonly Allowed DesignCount = new(1, 20);
    private static readonly Allowed SpacingStep = new(5, 500, "mm");
    private static readonly Allowed LeastSpacing = new(20, 1000, "mm");

    public static DesignBrief Read(BeamDesignRequest request)
    {
        FieldScope scope = new();
        BeamLoadReader.Check(request.Loads, request.Section, options: null, scope);
        scope.TableAccount(request.TableAccount);
        scope.Optional("design_count", request.HasDesignCount, request.DesignCount, DesignCount);
        DesignRules? rules = RulesMapping.Read(request.Rules, scope, standard => standard.Beams is not null);
        BarCatalogue given = request.Catalogue ?? new();
        BarStock catalogue = ReadCatalogue(given, rules, scope.At("catalogue"));
        double? stirrupFyk = scope.Optional(
            "catalogue.stirrup_fyk_mpa",
            given.HasStirrupFykMpa,
            given.StirrupFykMpa,
            BeamSectionReader.Strength
        );
        Beam? outline = ReadOutline(request.Section, rules, scope);

        // The smallest bars leave the widest choice of wall.
        double corner =
            (request.Section?.CoverMm ?? 0) + catalogue.Stirrups[0].Diameter + catalogue.Bars[0].Diameter / 2;
        TrussOptions options = ReadOptions(
            request.Options ?? new(),
            outline is null ? null : outline with { CornerAxisDistance = corner },
            rules,
            scope.At("options")
        );
        scope.ThrowIfRefused();
        return new()
        {
            Outline = outline! with { Stirrups = outline.Stirrups with { Fyk = stirrupFyk ?? outline.Stirrups.Fyk } },
            Cover = request.Section!.CoverMm,
            Rules = rules!,
            Options = options,
            Catalogue = catalogue,
            Loads = [.. request.Loads.Select(load => load.ToActions())],
        };
    }

    public static BarCatalogue Echo(DesignBrief brief, BarCatalogue? given) =>
        new()
        {
            Standard = given switch
            {
                { Standard: not BarStandard.Unspecified } => given.Standard,
                { BarDiametersMm.Count: > 0 } or { StirrupDiametersMm.Count: > 0 } => BarStandard.Unspecified,
                _ => (BarStandard)brief.Code.Bars,
            },
            BarDiametersMm = { brief.Catalogue.Bars.Select(bar => bar.Diameter) },
            StirrupDiametersMm = { brief.Catalogue.Stirrups.Select(bar => bar.Diameter) },
            SpacingStepMm = brief.Catalogue.SpacingStep,
            LeastSpacingMm = brief.Catalogue.LeastSpacing,
            MostLayers = brief.Catalogue.MostLayers,
            StirrupFykMpa = brief.Outline.Stirrups.Fyk,
        };

    /// <summary>The section is read as one with the thinnest steel that there is.</summary>
    private static Beam? ReadOutline(BeamSection? section, DesignRules? rules, FieldScope request)
    {
        if (section is null)
            return BeamSectionReader.Read(null, rules, request);
        FieldScope at = request.At("section");
        (string Name, bool IsGiven)[] chosen =
        [
            ("bottom", section.Bottom is not null),
            ("top", section.Top is not null),
            ("side", section.Side is not null),
            ("stirrups", section.Stirrups is not null),
            ("corner_axis_distance_mm", section.HasCornerAxisDistanceMm),
        ];
        foreach ((string name, _) in chosen.Where(part => part.IsGiven))
            at.Refuse(name, IsChosen);
        if (!section.HasCoverMm)
            at.Missing("cover_mm", "");
        if (section.Steel is not { HasFykMpa: true })
            at.Missing("steel.fyk_mpa", "");

        BeamSection filled = section.Clone();
        filled.Bottom = new() { Count = 2, DiameterMm = 3 };
        filled.Top = filled.Bottom;
        filled.Stirrups = new() { DiameterMm = 2, SpacingMm = 100 };
        filled.Side = null;
        filled.ClearCornerAxisDistanceMm();
        return BeamSectionReader.Read(filled, rules, request);
    }

    private static TrussOptions ReadOptions(BeamOptions options, Beam? beam, DesignRules? rules, FieldScope at)
    {
        if (options.Formulation == Formulation.Research)
            at.Refuse(
                "formulation",
                "FORMULATION_RESEARCH overrates heavily reinforced beams, so it cannot design one."
            );
        if (options.Solver == Solver.Sqp)
            at.Refuse("solver", "SOLVER_SQP is too slow for a search. Leave it out, and check the design with it.");
        return BeamOptionsMapping.Read(options, beam, rules, at);
    }

    private static BarStock ReadCatalogue(BarCatalogue given, DesignRules? rules, FieldScope at)
    {
        at.Known("standard", given.Standard);
        bool hasStandard = given.Standard != BarStandard.Unspecified;
        if (hasStandard && given.BarDiametersMm.Count + given.StirrupDiametersMm.Count > 0)
            at.Refuse("standard", "cannot be given together with bar_diameters_mm or stirrup_diameters_mm.");
        BarStock standard = BarStock.Of(
            hasStandard ? (BarSeries)given.Standard : rules?.Standard.Beams?.Bars ?? BarSeries.European
        );
        BarStock sizes = new(
            ReadSizes(given.BarDiametersMm, "bar_diameters_mm", BeamSectionReader.BarDiameter, at) ?? standard.Bars,
            ReadSizes(given.StirrupDiametersMm, "stirrup_diameters_mm", BeamSectionReader.StirrupDiameter, at)
                ?? standard.Stirrups
        );
        double? layers = at.Optional("most_layers", given.HasMostLayers, given.MostLayers, BeamSectionReader.Layers);
        return sizes with
        {
            SpacingStep = at.Optional("spacing_step_mm", given.HasSpacingStepMm, given.SpacingStepMm, SpacingStep)
                ?? sizes.SpacingStep,
            LeastSpacing = at.Optional("least_spacing_mm", given.HasLeastSpacingMm, given.LeastSpacingMm, LeastSpacing)
                ?? sizes.LeastSpacing,
            MostLayers = (int)(layers ?? sizes.MostLayers),
        };
    }

    /// <summary>The smallest first; null if there are none.</summary>
    private static BarSize[]? ReadSizes(RepeatedField<double> diameters, string name, Allowed allowed, FieldScope at)
    {
        if (diameters.Count == 0 || !at.Count(name, diameters.Count, 1, MostSizes))
            return null;
        IEnumerable<double> read = diameters.Select((diameter, i) => at.Number($"{name}[{i}]", diameter, allowed));
        return [.. read.Distinct().Order().Select(BarSize.Of)];
    }
}
