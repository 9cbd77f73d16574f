namespace RcAnalysis.Core.Beams.Design;

/// <summary>Finds the lightest valid cages by branch and bound.</summary>
internal sealed class CageSearch
{
    private readonly int _wanted;
    private readonly SearchLog _log;
    private readonly RangeJudge _judge;
    private readonly CageChecker _checker;
    private readonly List<(Cage Cage, double Weight)> _best = [];
    private bool _takesAny;

    public CageSearch(DesignBrief brief, CriticalLoads loads, int wanted, SearchLog log)
    {
        _wanted = wanted;
        _log = log;
        _judge = new(brief, loads, log);
        _checker = new(brief, loads, log);
        Families = [.. CageFamily.AllOf(brief, log)];
        if (Families.Length > 0)
            log.ForgetRules();
    }

    public CageFamily[] Families { get; }

    /// <summary>The weight that a cage must be below, to be one of the best.</summary>
    private double Budget =>
        _best.Count < _wanted ? double.PositiveInfinity
        : _takesAny ? 0
        : _best[^1].Weight;

    /// <summary>The lightest that differ in their bars, the lightest first.</summary>
    public Cage[] FindLightest()
    {
        List<(CageFamily Family, CageRange Range)> starts = [];
        foreach (CageFamily family in Families)
        {
            CageRange range = family.Whole;
            if (DropTooLight(family, ref range))
                starts.Add((family, range));
        }
        foreach (
            (CageFamily family, CageRange range) in starts.OrderBy(start => start.Family.WeightOf(start.Range.Lightest))
        )
            Search(family, range);
        return [.. _best.Select(found => found.Cage)];
    }

    public bool FindsAny()
    {
        _takesAny = true;
        return FindLightest().Length > 0;
    }

    private static int WidestPart(CageFamily family, in CageRange range)
    {
        int widest = 0;
        double greatest = -1;
        for (int part = 0; part < CagePart.Count; part++)
        {
            double width = family.WeightOf(part, range.Heaviest[part]) - family.WeightOf(part, range.Lightest[part]);
            if (range.IsOne(part) || width <= greatest)
                continue;
            widest = part;
            greatest = width;
        }
        return widest;
    }

    /// <summary>The last place in the lighter half of a part's range.</summary>
    private static int Middle(CageFamily family, in CageRange range, int part)
    {
        int place = range.Lightest[part];
        double middle = (family.WeightOf(part, place) + family.WeightOf(part, range.Heaviest[part])) / 2;
        while (place + 1 < range.Heaviest[part] && family.WeightOf(part, place + 1) <= middle)
            place++;
        return place;
    }

    private void Search(CageFamily family, CageRange range)
    {
        if (!DropTooHeavy(family, ref range) || !_log.TakeStep())
            return;
        if (range.IsOneCage)
        {
            Consider(family.CageAt(range.Lightest), family.WeightOf(range.Lightest));
            return;
        }
        RangeVerdict verdict = _judge.Judge(family, range);
        if (verdict.IsExcluded)
            return;
        int part = verdict.PartInDoubt is int doubtful && !range.IsOne(doubtful) ? doubtful : WidestPart(family, range);
        CageRange lighter = range;
        CageRange heavier = range;
        lighter.Heaviest[part] = Middle(family, range, part);
        heavier.Lightest[part] = lighter.Heaviest[part] + 1;
        Search(family, lighter);
        Search(family, heavier);
    }

    /// <summary>Drops each part's choices that are too light whatever the other parts are. False if none is left.</summary>
    private bool DropTooLight(CageFamily family, ref CageRange range)
    {
        if (!_log.TakeStep() || _judge.Judge(family, range).IsExcluded)
            return false;
        for (int part = 0; part < CagePart.Count; part++)
        {
            for (int kept = range.Heaviest[part]; range.Lightest[part] < kept && _log.TakeStep(); )
            {
                CageRange trial = range;
                trial.Heaviest[part] = (range.Lightest[part] + kept) / 2;
                if (_judge.Judge(family, trial).IsExcluded)
                    range.Lightest[part] = trial.Heaviest[part] + 1;
                else
                    kept = trial.Heaviest[part];
            }
        }
        return true;
    }

    /// <summary>Drops each part's choices that are over the budget with the lightest of the others.</summary>
    private bool DropTooHeavy(CageFamily family, ref CageRange range)
    {
        double spare = Budget - family.WeightOf(range.Lightest);
        if (spare <= 0)
            return false;
        for (int part = 0; part < CagePart.Count; part++)
        {
            double most = family.WeightOf(part, range.Lightest[part]) + spare;
            while (family.WeightOf(part, range.Heaviest[part]) > most)
                range.Heaviest[part]--;
        }
        return true;
    }

    private void Consider(Cage cage, double weight)
    {
        int twin = _best.FindIndex(found => found.Cage.HasBarsOf(cage));
        if ((twin >= 0 && _best[twin].Weight <= weight) || !_checker.IsValid(cage))
            return;
        if (twin >= 0)
            _best.RemoveAt(twin);
        _best.Insert(_best.Count(found => found.Weight <= weight), (cage, weight));
        if (_best.Count > _wanted)
            _best.RemoveAt(_wanted);
    }
}
