using RcAnalysis.Analyses.Frames;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Exports;

/// <summary>A member's rows are not all together, so none can be passed on until the whole table is read.</summary>
internal sealed class ScatteredRowsException : Exception;

/// <summary>Gathers rows into members. Unless it holds them all, each is passed on as soon as the next begins.</summary>
internal sealed class MemberCollector(bool holdsAll, Func<string, string?> sectionOf, Action<FrameMember> take)
{
    /// <summary>Null for a member that has been passed on.</summary>
    private readonly OrderedDictionary<string, Draft?> _drafts = [];
    private readonly List<(string Name, int Cases)> _caseCounts = [];
    private Draft? _current;
    private CaseKey? _key;
    private FrameCase? _case;

    public int Count => _drafts.Count;

    /// <summary>Whether the member is new.</summary>
    public bool MoveTo(string name, ProgramLayout layout)
    {
        if (name == _current?.Member.Name)
            return false;
        if (!holdsAll)
            Flush();
        _key = null;
        if (_drafts.TryGetValue(name, out _current))
            return _current is null ? throw new ScatteredRowsException() : false;
        if (Count == FrameAnalysis.MostMembers)
            throw new RefusalException("", $"The table has more than {FrameAnalysis.MostMembers:N0} members.");
        _drafts[name] = _current = new(
            new()
            {
                Name = name,
                BothSignsX = layout.BothSignsX,
                BothSignsY = layout.BothSignsY,
                ShearIsSlope = layout.ShearIsSlope,
            }
        );
        return true;
    }

    public void Describe(string sectionInTable, bool isColumn)
    {
        _current!.Member.Section = sectionOf(_current.Member.Name) ?? sectionInTable;
        _current.Member.IsColumn = isColumn;
    }

    /// <summary>Once all have been passed on.</summary>
    public string[] WithFewerCases(int count) =>
        [.. _caseCounts.Where(member => member.Cases < count).Select(member => member.Name)];

    /// <summary>The forces are in kN and kN·m.</summary>
    public void Add(CaseKey key, Placing placing, double place, in Forces forces)
    {
        if (!ReferenceEquals(key, _key))
        {
            _key = key;
            if (!_current!.Cases.TryGetValue(key, out _case))
                _current.Member.Cases.Add(_current.Cases[key] = _case = new() { Name = key.Name, Kind = key.Kind });
        }
        FrameCase rows = _case!;
        if (placing != Placing.Order)
            (placing == Placing.Distance ? rows.StationMm : rows.StationShare).Add(place);
        rows.AxialKn.Add(forces.Axial);
        rows.MomentXKnm.Add(forces.MomentX);
        rows.MomentYKnm.Add(forces.MomentY);
        rows.TorsionKnm.Add(forces.Torsion);
        rows.ShearKn.Add(forces.Shear);
        rows.ShearXKn.Add(forces.ShearX);
    }

    public void Finish()
    {
        foreach (Draft draft in _drafts.Values.OfType<Draft>())
            PassOn(draft.Member);
    }

    private void PassOn(FrameMember member)
    {
        _caseCounts.Add((member.Name, member.Cases.DistinctBy(rows => rows.Name).Count()));
        take(member);
    }

    private void Flush()
    {
        if (_current is null)
            return;
        _drafts[_current.Member.Name] = null;
        PassOn(_current.Member);
    }

    private sealed record Draft(FrameMember Member)
    {
        public Dictionary<CaseKey, FrameCase> Cases { get; } = new(ReferenceEqualityComparer.Instance);
    }
}
