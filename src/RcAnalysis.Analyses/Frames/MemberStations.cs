using System.Runtime.InteropServices;
using RcAnalysis.Core.Beams;

namespace RcAnalysis.Analyses.Frames;

/// <summary>
/// The places at which a member is checked under one case: its rows, the peaks between them, and where its sections change.
/// One instance serves a member's cases in turn.
/// </summary>
internal sealed class MemberStations(MemberForces member, double? endShare = null)
{
    private readonly MomentCurve _upright = new(member, isLateral: false);
    private readonly MomentCurve _lateral = new(member, isLateral: true);
    private readonly List<Station> _stations = [];
    private readonly List<Station> _added = [];
    private double[] _peaks = [];

    public ReadOnlySpan<Station> Stations => CollectionsMarshal.AsSpan(_stations);

    /// <summary>Why the case's stations do not show the whole member; null if they do.</summary>
    public string? Gap { get; private set; }

    public void Take(LoadState state)
    {
        Gap =
            state.Span == 0 ? $"Case {state.Name} has only one station."
            : state.Placing == Placing.Share && state.Span < 1 ? $"Case {state.Name} does not reach both ends."
            : null;
        _stations.Clear();
        _added.Clear();
        _stations.Add(state.Along[0]);
        for (int i = 1; i < state.Along.Length; i++)
        {
            AddPeaks(state, state.Along[i - 1], state.Along[i]);
            _stations.Add(state.Along[i]);
        }
        if (endShare is double share)
        {
            if (state.Placing == Placing.Order)
                Gap ??= UnplacedChange(state);
            AddAt(state, state.First + share * state.Span);
            AddAt(state, state.First + (1 - share) * state.Span);
        }
        if (ReferenceEquals(state.Rows, state.Along))
            return;
        _stations.Clear();
        _stations.AddRange([.. state.Rows, .. _added]);
    }

    /// <summary>The case that was last taken, with its peaks as rows.</summary>
    public LoadState WithPeaks(LoadState state) =>
        _added.Count == 0
            ? state
            : state with
            {
                Along = [.. state.Along.Concat(_added).OrderBy(station => station.Place)],
                Rows = [.. _stations],
            };

    /// <summary>
    /// Each station's peak moment: the largest of its stretch between points of zero moment, or 0 where that may lie
    /// beyond the member.
    /// </summary>
    public ReadOnlySpan<double> PeakMoments(LoadState state, double height, bool endsAreSupports)
    {
        ReadOnlySpan<Station> stations = Stations;
        if (_peaks.Length < stations.Length)
            _peaks = new double[2 * stations.Length];
        Span<double> peaks = _peaks.AsSpan(0, stations.Length);
        peaks.Clear();
        if (!state.IsState || Gap is not null)
            return peaks;

        int last = stations.Length - 1;
        int first = 0;
        for (int i = 0; i <= last; i++)
        {
            bool goesOn =
                i < last
                && (
                    stations[i].High.MomentX > 0 == stations[i + 1].High.MomentX > 0
                        && stations[i + 1].High.MomentX != 0 == (stations[i].High.MomentX != 0)
                    || (i == 0 && IsNoise(stations[0], height))
                    || (i == last - 1 && IsNoise(stations[last], height))
                );
            if (goesOn)
                continue;
            bool isOpen =
                (first == 0 && Rises(stations[0], stations[1], height))
                || (i == last && Rises(stations[last], stations[last - 1], height));
            if (endsAreSupports || !isOpen)
                peaks[first..(i + 1)].Fill(Largest(stations[first..(i + 1)]));
            first = i + 1;
        }
        return peaks;
    }

    private static string UnplacedChange(LoadState state) =>
        $"Case {state.Name} has no distances, so the forces where the sections change are not known.";

    private static bool IsNoise(in Station station, double height) =>
        Math.Abs(station.High.MomentX) <= new BeamActions(0, station.Torsion, station.Shear).NoiseLimit(height);

    private static bool Rises(in Station end, in Station beside, double height) =>
        !IsNoise(end, height)
        && (end.High.MomentX * beside.High.MomentX <= 0 || Math.Abs(end.High.MomentX) >= Math.Abs(beside.High.MomentX));

    private static double Largest(ReadOnlySpan<Station> stretch)
    {
        double largest = 0;
        foreach (ref readonly Station station in stretch)
            largest = Math.Max(largest, Math.Abs(station.High.MomentX));
        return largest;
    }

    private void AddPeaks(LoadState state, in Station a, in Station b)
    {
        int start = _stations.Count;
        AddPeaks(state, a, b, _upright, _lateral);
        AddPeaks(state, a, b, _lateral, _upright);
        if (_stations.Count == start)
            return;
        Span<Station> peaks = CollectionsMarshal.AsSpan(_stations)[start..];
        peaks.Sort((p, q) => p.Place.CompareTo(q.Place));
        _added.AddRange(peaks);
    }

    private void AddPeaks(LoadState state, in Station a, in Station b, MomentCurve curve, MomentCurve other)
    {
        if (!curve.Turns(a, b))
            return;
        if (state.Placing == Placing.Distance)
            curve.AddPeaks(a, b, state.IsState, other, _stations);
        else if (!curve.IsRounding(a, b))
            Gap ??= $"In case {state.Name} the shear changes sign, and without distances the peak moment is not known.";
    }

    private void AddAt(LoadState state, double place)
    {
        int next = Array.FindIndex(state.Along, station => station.Place >= place);
        if (next <= 0 || state.Along[next].Place == place)
            return;
        (Station a, Station b) = (state.Along[next - 1], state.Along[next]);
        Station added = Station.Between(a, b, place);
        if (state.Placing == Placing.Distance)
            added = _lateral.Curved(_upright.Curved(added, a, b), a, b);
        else if (state.Placing == Placing.Share && !_upright.IsRounding(a, b))
            Gap ??= UnplacedChange(state);
        _stations.Insert(_stations.FindIndex(station => station.Place >= place), added);
        _added.Add(added);
    }
}
