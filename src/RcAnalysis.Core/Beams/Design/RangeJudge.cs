using RcAnalysis.Core.Codes;

namespace RcAnalysis.Core.Beams.Design;

/// <summary>Whether a range may hold a valid cage. If so, narrowing one part may be the way to tell.</summary>
internal readonly record struct RangeVerdict(bool IsExcluded, int? PartInDoubt = null);

/// <summary>
/// Excludes whole ranges of cages by their richest beam. More steel does not always help: it shortens the lever arm,
/// lowers φ and flattens AASHTO's struts. So that beam must fail by more than its extra steel can have cost it.
/// </summary>
internal sealed class RangeJudge(DesignBrief brief, CriticalLoads loads, SearchLog log)
{
    /// <summary>Utilization is taken to rise with an area by at most this power, and by at most this factor in all.</summary>
    private const double HarmPower = 0.5,
        GreatestHarm = 1.5;

    /// <summary>Where the strain sets θ, steel can flatten the struts from 50° to 29°, and so multiply a chord's pull.</summary>
    private const double GreatestHarmByAngle = 2.2;

    /// <summary>The solver's own error must not exclude a cage.</summary>
    private const double Rounding = 1 + 1e-6;

    private static readonly RangeVerdict Excluded = new(IsExcluded: true);

    private readonly List<RuleBreach> _rich = [],
        _lean = [];

    /// <summary>The rules that depend on θ are kindest at the steepest.</summary>
    private readonly BeamCapacity _steepest = new()
    {
        CotTheta = brief.Options.ShearModelI
            ? 1
            : 1 / double.TanPi((brief.Options.StrutAngleDeg ?? brief.Code.Choices.StrutAngleDeg?.Most ?? 45) / 180),
    };

    public RangeVerdict Judge(CageFamily family, in CageRange range)
    {
        RangeExtremes extremes = new(brief, family, range);
        if (!DesignBrief.HasCore(extremes.Richest))
            return Excluded;
        BeamSolver solver = brief.SolverFor(extremes.Richest);
        RangeVerdict verdict = ByStrength(extremes, solver);
        return verdict.IsExcluded || BreaksARule(extremes, solver) ? Excluded : verdict;
    }

    private static double Excess(in RuleBreach breach) =>
        Math.Max(Math.Abs(breach.Value / breach.Limit), Math.Abs(breach.Limit / breach.Value));

    /// <summary>Shallow corner bars make a thinner wall, where the code ties the two.</summary>
    private static double CornerHarm(in RangeExtremes range) =>
        Math.Pow(Math.Max(range.Bottom.MostOuter, range.Top.MostOuter) / range.Richest.Corner, HarmPower);

    /// <summary>The chords' places decide how they share a tension.</summary>
    private static double TensionHarm(in RangeExtremes range, double tension, in BeamCapacity capacity)
    {
        double shifted = tension * (1 - range.LeastGapShare);
        double harm = 0;
        if (capacity.IsActive(BeamConstraint.BottomChord))
            harm += shifted / (0.65 * range.Richest.Bottom.Area * range.Richest.Bottom.Fyk);
        if (capacity.IsActive(BeamConstraint.TopChord))
            harm += shifted / (0.65 * range.Richest.Top.Area * range.Richest.Top.Fyk);
        return harm;
    }

    private RangeVerdict ByStrength(in RangeExtremes range, BeamSolver solver)
    {
        ReadOnlySpan<BeamActions> critical = loads.Critical;
        ReadOnlySpan<BeamCapacity> capacities = loads.Check(solver, critical);
        RangeVerdict verdict = default;
        double nearest = 0;
        for (int i = 0; i < critical.Length; i++)
        {
            ref readonly BeamCapacity capacity = ref capacities[i];
            if (capacity.Utilization <= 1)
                continue;
            (double allowed, int? part) = Allowance(range, critical[i], capacity);
            double share = capacity.Utilization / (allowed * Rounding);
            if (share > 1)
                return Excluded;
            if (share <= nearest)
                continue;
            nearest = share;
            verdict = new(IsExcluded: false, part);
        }
        return verdict;
    }

    /// <summary>The greatest utilization at which some other cage of the range might pass, and the part to blame.</summary>
    private (double Utilization, int? Part) Allowance(
        in RangeExtremes range,
        BeamActions load,
        in BeamCapacity capacity
    )
    {
        bool hogs = load.Hogs(range.Richest.Height);
        (double ratio, int part) = AreaRatio(range, isTop: hogs);
        if (brief.Code.HasStrain || brief.Options.CountCompressedBars)
        {
            (double Ratio, int Part) other = AreaRatio(range, isTop: !hogs);
            if (other.Ratio > ratio)
                (ratio, part) = other;
        }
        bool isPulled = capacity.IsActive(BeamConstraint.BottomChord) || capacity.IsActive(BeamConstraint.TopChord);
        double greatest = brief.Code.HasStrain && isPulled ? GreatestHarmByAngle : GreatestHarm;
        double allowed = Math.Min(Math.Pow(ratio, HarmPower), greatest);
        if (load.Torsion != 0 && capacity.IsActive(BeamConstraint.Strut))
            allowed *= CornerHarm(range);
        if (load.Axial < 0)
            allowed += TensionHarm(range, -load.Axial, capacity);
        return (allowed, ratio > 1 ? part : null);
    }

    /// <summary>Of a chord's most steel to its least. Side bars count toward a strain.</summary>
    private (double Ratio, int Part) AreaRatio(in RangeExtremes range, bool isTop)
    {
        ChordExtremes chord = isTop ? range.Top : range.Bottom;
        int part = isTop ? CagePart.Top : CagePart.Bottom;
        if (!brief.Code.HasStrain)
            return (chord.Richest.Area / chord.Leanest.Area, part);
        double inChord = chord.Richest.Area - chord.Leanest.Area;
        double atSides = (range.Richest.SideArea - range.LeastSideArea) / 2;
        double least = chord.Leanest.Area + range.LeastSideArea / 2;
        return (1 + (inChord + atSides) / least, inChord >= atSides ? part : CagePart.Side);
    }

    /// <summary>
    /// A rule excludes a range if both its beams break it, by more than the bars' places can account for.
    /// </summary>
    private bool BreaksARule(in RangeExtremes range, BeamSolver richest)
    {
        FindBreaches(richest, range, _rich);
        if (_rich.Count == 0)
            return false;
        FindBreaches(brief.SolverFor(range.Leanest()), range, _lean);
        long inBoth = RulesAmong(_rich) & RulesAmong(_lean);
        for (long rest = inBoth; rest != 0; rest &= rest - 1)
            log.Note((DetailingRule)long.TrailingZeroCount(rest));
        return inBoth != 0;
    }

    /// <summary>A bit for each rule.</summary>
    private static long RulesAmong(List<RuleBreach> breaches)
    {
        long rules = 0;
        foreach (RuleBreach breach in breaches)
            rules |= 1L << (int)breach.Rule;
        return rules;
    }

    private void FindBreaches(BeamSolver solver, in RangeExtremes range, List<RuleBreach> found)
    {
        found.Clear();
        solver.AddBreaches(found);
        foreach (BeamActions load in loads.Critical)
            solver.AddBreaches(solver.AsChecked(load), _steepest, found);
        for (int i = found.Count - 1; i >= 0; i--)
        {
            if (!IsBeyondDoubt(found[i], range))
                found.RemoveAt(i);
        }
    }

    private bool IsBeyondDoubt(in RuleBreach breach, in RangeExtremes range) =>
        breach.Rule switch
        {
            // These gain from bars that lie deeper.
            DetailingRule.SideBars
            or DetailingRule.SkinBarSpacing
            or DetailingRule.MinimumBottomSteel
            or DetailingRule.MinimumTopSteel => Excess(breach) * range.LeastGapShare > 1,
            DetailingRule.ChordBarSpacing => Math.Max(range.Bottom.MostOuter, range.Top.MostOuter)
                == range.Richest.Corner,

            // With compressed bars, this gains from less in one chord and more in the other.
            DetailingRule.MinimumSteelStrain when brief.Options.CountCompressedBars => range.Bottom.Richest
                == range.Bottom.Leanest
                || range.Top.Richest == range.Top.Leanest,
            _ => !DesignBrief.IsIncurable(breach.Rule),
        };
}
