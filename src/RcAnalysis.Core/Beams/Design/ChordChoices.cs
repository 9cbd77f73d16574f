using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Materials;

namespace RcAnalysis.Core.Beams.Design;

/// <summary>One way to fill a chord.</summary>
internal sealed record ChordChoice(EqualBars Bars, BeamChord Chord)
{
    /// <summary>From the face to the outer layer's axis.</summary>
    public double Outer { get; } = Chord.AxisOf(0);

    public double Inner { get; } = Chord.AxisOf(Chord.Layers - 1);

    /// <summary>Its area. Between equal areas, fewer layers and then fewer bars count as lighter.</summary>
    public double Weight { get; } = Chord.Area + 1e-4 * Bars.Layers + 1e-7 * Bars.Count;
}

/// <summary>Lists the ways to fill one chord that break none of the rules for that chord alone.</summary>
internal sealed class ChordChoices(DesignBrief brief, BarSize stirrup, bool isTop, SearchLog log)
{
    private readonly List<RuleBreach> _breaches = [];
    private readonly BeamActions[] _probes = Probes(brief, isTop);

    /// <summary>The deepest that the other chord can put the corner bars, which brings this one's closest.</summary>
    private readonly double _corner =
        brief.Cover + stirrup.Diameter + brief.Catalogue.Bars.Max(bar => bar.Diameter) / 2;

    /// <summary>The lightest first.</summary>
    public ChordChoice[] List()
    {
        List<ChordChoice> choices = [];
        foreach (BarSize size in brief.Catalogue.Bars)
        {
            for (int layers = 1; layers <= brief.Catalogue.MostLayers; layers++)
                AddCounts(size, layers, choices);
        }
        choices.Sort((a, b) => a.Weight.CompareTo(b.Weight));
        return [.. choices];
    }

    /// <summary>A load that stretches this chord, and the one that twists the beam most.</summary>
    private static BeamActions[] Probes(DesignBrief brief, bool isTop) =>
        [
            .. brief.Loads.Where(load => load.Hogs(brief.Outline.Height) == isTop).Take(1),
            brief.Loads.MaxBy(load => Math.Abs(load.Torsion)),
        ];

    private void AddCounts(BarSize size, int layers, List<ChordChoice> choices)
    {
        bool hasEnough = false;
        for (int count = Math.Max(2, 2 * layers - 1); log.TakeStep(); count++)
        {
            EqualBars bars = new(count, size, layers);
            ChordChoice choice = new(bars, brief.ChordOf(bars, stirrup));
            Beam beam = BeamWith(choice);
            if (!DesignBrief.HasCore(beam))
            {
                log.Note(isTop ? DetailingRule.TopBarsFit : DetailingRule.BottomBarsFit);
                return;
            }
            BeamSolver solver = brief.SolverFor(beam);
            if (IsTooMuch(solver))
                return;
            hasEnough = hasEnough || !IsTooLittle(solver);
            if (hasEnough)
                choices.Add(choice);
        }
    }

    private Beam BeamWith(ChordChoice choice)
    {
        Beam outline = brief.Outline;
        BeamChord other = new(1, choice.Outer, choice.Chord.Fyk);
        double deepest = Math.Min(outline.Width, outline.Height) / 2 * (1 - 1e-9);
        return outline with
        {
            Bottom = isTop ? other : choice.Chord,
            Top = isTop ? choice.Chord : other,
            Stirrups = brief.StirrupsOf(stirrup, 2, brief.Catalogue.LeastSpacing),
            CornerAxisDistance = Math.Max(choice.Outer, Math.Min(_corner, deepest)),
        };
    }

    private bool IsTooMuch(BeamSolver solver)
    {
        _breaches.Clear();
        solver.AddBreaches(_breaches);
        return Breaks(isTop ? DetailingRule.TopBarsFit : DetailingRule.BottomBarsFit)
            || Breaks(DetailingRule.MaximumChordSteel)
            || Breaks(DetailingRule.MaximumSteel);
    }

    private bool IsTooLittle(BeamSolver solver)
    {
        _breaches.Clear();
        foreach (BeamActions load in _probes)
            solver.AddBreaches(solver.AsChecked(load), default, _breaches);
        return Breaks(isTop ? DetailingRule.MinimumTopSteel : DetailingRule.MinimumBottomSteel)
            || Breaks(DetailingRule.ChordBarSpacing);
    }

    private bool Breaks(DetailingRule rule)
    {
        foreach (RuleBreach breach in _breaches)
        {
            if (breach.Rule != rule)
                continue;
            log.Note(rule);
            return true;
        }
        return false;
    }
}
