using Google.Protobuf.Collections;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Analyses.Frames;

/// <summary>Checks a member's rows, puts them in order, and pairs its envelopes.</summary>
internal sealed class MemberForces
{
    private const int MostRows = 100_000;

    public MemberForces(FrameMember member)
    {
        Member = member;
        FieldScope scope = new();
        if (member.Cases.Count == 0)
            scope.Refuse("", "None of its rows is in the cases that are used.");
        Dictionary<string, (Placing Placing, Station[] Rows, RowKind Kind)> halves = [];
        for (int i = 0; i < member.Cases.Count; i++)
        {
            FrameCase given = member.Cases[i];
            if (Read(given, scope, i) is not var (placing, rows))
                continue;
            RowCount += rows.Length;
            if (given.Kind is not (RowKind.Max or RowKind.Min))
                States.Add(StateOf(given.Name, placing, rows, given.Kind));
            else if (!halves.Remove(given.Name, out var other))
                halves[given.Name] = (placing, rows, given.Kind);
            else
                AddPair(
                    given.Name,
                    placing,
                    other.Rows,
                    rows,
                    isOpposite: other.Kind != given.Kind && other.Placing == placing
                );
        }
        foreach ((string name, var half) in halves)
            AddHalf(name, half.Placing, half.Rows);
        scope.ThrowIfRefused();
    }

    public FrameMember Member { get; }

    public List<LoadState> States { get; } = [];

    public int RowCount { get; }

    public bool HasEnvelope { get; private set; }

    /// <summary>The name of a case that has only its Max or its Min rows.</summary>
    public string? HalfEnvelope { get; private set; }

    private static (Placing, Station[])? Read(FrameCase given, FieldScope member, int index)
    {
        ReadOnlySpan<RepeatedField<double>> lists =
        [
            given.StationMm,
            given.StationShare,
            given.AxialKn,
            given.MomentXKnm,
            given.MomentYKnm,
            given.TorsionKnm,
            given.ShearKn,
            given.ShearXKn,
        ];
        int count = 0;
        foreach (RepeatedField<double> list in lists)
            count = Math.Max(count, list.Count);
        int before = member.FaultCount;
        FieldScope at = member.At("cases", index);
        at.Label("name", given.Name);
        at.Known("kind", given.Kind);
        at.Count("", count, 1, MostRows);
        foreach (RepeatedField<double> list in lists)
        {
            if (list.Count != 0 && list.Count != count)
                at.Refuse("", $"has a list of {list.Count} values beside one of {count}.");
        }
        if (given.StationMm.Count > 0 && given.StationShare.Count > 0)
            at.Refuse("station_share", "cannot be given together with station_mm.");
        if (member.FaultCount > before)
            return null;

        Placing placing =
            given.StationMm.Count > 0 ? Placing.Distance
            : given.StationShare.Count > 0 ? Placing.Share
            : Placing.Order;
        Station[] rows = new Station[count];
        bool isInOrder = true;
        for (int i = 0; i < count; i++)
        {
            double Value(RepeatedField<double> list, string name, in Allowed allowed) =>
                list.Count == 0 ? 0 : at.Number(name, list[i], allowed);
            Forces forces = new(
                Units.Kn * Value(given.AxialKn, "axial_kn", Limits.Force),
                Units.Knm * Value(given.MomentXKnm, "moment_x_knm", Limits.Moment),
                Units.Knm * Value(given.MomentYKnm, "moment_y_knm", Limits.Moment),
                Units.Knm * Value(given.TorsionKnm, "torsion_knm", Limits.Moment),
                Units.Kn * Value(given.ShearKn, "shear_kn", Limits.Force),
                Units.Kn * Value(given.ShearXKn, "shear_x_kn", Limits.Force)
            );
            double place = placing switch
            {
                Placing.Distance => Value(given.StationMm, "station_mm", Limits.Coordinate),
                Placing.Share => Value(given.StationShare, "station_share", new(0, 1)),
                _ => i,
            };
            rows[i] = new(place, forces, forces);
            isInOrder &= i == 0 || place > rows[i - 1].Place;
        }
        return (placing, isInOrder ? rows : [.. rows.OrderBy(row => row.Place)]);
    }

    /// <summary>With all the rows at each place joined.</summary>
    private static Station[] EnvelopeOf(IEnumerable<Station> rows) =>
        [
            .. rows.GroupBy(row => row.Place)
                .Select(place => place.Aggregate((a, b) => a.Widened(b)))
                .OrderBy(row => row.Place),
        ];

    /// <summary>One state has two rows only where elements meet or a load acts, so never at both its ends.</summary>
    private static bool HoldsSeveralStates(Station[] rows)
    {
        for (int i = 2; i < rows.Length; i++)
        {
            if (rows[i].Place == rows[i - 2].Place)
                return true;
        }
        return rows.Length > 1 && rows[0].Place == rows[1].Place && rows[^1].Place == rows[^2].Place;
    }

    private LoadState StateOf(string name, Placing placing, Station[] rows, RowKind kind)
    {
        if (kind == RowKind.Unsigned)
        {
            HasEnvelope = true;
            Station Mirrored(Station row) =>
                row.High.With(row.High, (a, _) => -a) is var other ? row.Widened(new(row.Place, other, other)) : row;
            Station[] both = EnvelopeOf(rows.Select(Mirrored));
            return new(name, placing, both, both, IsState: false);
        }
        if (HoldsSeveralStates(rows))
            rows = [.. rows.Distinct()];
        bool isState = kind != RowKind.Concurrent && !HoldsSeveralStates(rows);
        return new(name, placing, isState ? rows : EnvelopeOf(rows), rows, isState);
    }

    private void AddPair(string name, Placing placing, Station[] first, Station[] second, bool isOpposite)
    {
        if (!isOpposite || !first.Select(row => row.Place).SequenceEqual(second.Select(row => row.Place)))
        {
            AddHalf(name, placing, first);
            AddHalf(name, placing, second);
            return;
        }
        HasEnvelope = true;
        Station[] paired = [.. first.Zip(second, (a, b) => a.Widened(b))];
        paired = HoldsSeveralStates(paired) ? EnvelopeOf(paired) : paired;
        States.Add(new(name, placing, paired, paired, IsState: false));
    }

    private void AddHalf(string name, Placing placing, Station[] rows)
    {
        HasEnvelope = true;
        HalfEnvelope ??= name;
        States.Add(StateOf(name, placing, rows, RowKind.Concurrent));
    }
}
