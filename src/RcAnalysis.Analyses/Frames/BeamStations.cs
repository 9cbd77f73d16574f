using System.Runtime.InteropServices;

namespace RcAnalysis.Analyses.Frames;

/// <summary>
/// The places at which a beam is checked under one case: its rows, the peaks between them, and where its sections change.
/// One instance serves a member's cases in turn.
/// </summary>
internal sealed class BeamStations(MemberForces member, double? endShare = null)
{
    /// <summary>As in a beam's check: a moment below this share of |V|·h + |T| is rounding.</summary>
    private const double Noise = 1e-3;

    private readonly int _slopeSign = SlopeSign(member);
    private readonly List<Station> _stations = [];
    private readonly List<Station> _added = [];
    private double[] _peaks = [];

    public ReadOnlySpan<Station> Stations => CollectionsMarshal.AsSpan(_stations);

    /// <summary>Why the case's stations do not show the whole beam; null if they do.</summary>
    public string? Gap { get; private set; }

    public void Take(LoadState state)
    {
        Gap = state.Span == 0 ? $"Case {state.Name} has only one station." : null;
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
                Gap ??= $"Case {state.Name} has no distances, so the forces where the sections change are not known.";
            AddAt(state.First + share * state.Span);
            AddAt(state.First + (1 - share) * state.Span);
        }
        if (ReferenceEquals(state.Rows, state.Along))
            return;
        _stations.Clear();
        _stations.AddRange([.. state.Rows, .. _added]);
    }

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

    private static bool IsNoise(in Station station, double height) =>
        Math.Abs(station.High.MomentX) <= Noise * (station.Shear * height + station.Torsion);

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

    /// <summary>The sign of dM/dx over V: from the moments where they show it, or as declared, or 0 for not known.</summary>
    private static int SlopeSign(MemberForces member)
    {
        double agreement = 0;
        double evidence = 0;
        double scale = 0;
        foreach (LoadState state in member.States)
        {
            for (int i = 1; i < state.Along.Length && state is { IsState: true, Placing: Placing.Distance }; i++)
            {
                ref Station a = ref state.Along[i - 1];
                ref Station b = ref state.Along[i];
                double rise = (a.High.Shear + b.High.Shear) / 2 * (b.Place - a.Place);
                double reach = Math.Max(a.Shear, b.Shear) * (b.Place - a.Place);
                agreement += rise * (b.High.MomentX - a.High.MomentX);
                evidence += rise * rise;
                scale += reach * reach;
            }
        }
        bool isShown = evidence > 0.01 * scale && Math.Abs(agreement) > 0.5 * evidence;
        return isShown ? Math.Sign(agreement)
            : member.Member.ShearIsSlope ? 1
            : 0;
    }

    private void AddPeaks(LoadState state, in Station a, in Station b)
    {
        if (b.Place == a.Place || (a.High.Shear * b.High.Shear >= 0 && a.Low.Shear * b.Low.Shear >= 0))
            return;
        if (state.Placing != Placing.Distance)
        {
            Gap ??= $"In case {state.Name} the shear changes sign, and without distances the peak moment is not known.";
            return;
        }
        int start = _stations.Count;
        foreach (double sign in new Extremes(_slopeSign == 0 ? 1 : _slopeSign, _slopeSign == 0 ? -1 : _slopeSign))
        {
            // Of an envelope's states, the steepest runs from the least moment to the greatest, and the flattest back.
            AddPeak(
                a,
                b,
                a.Low.MomentX,
                b.High.MomentX,
                Math.Max(sign * a.High.Shear, sign * a.Low.Shear),
                Math.Max(sign * b.High.Shear, sign * b.Low.Shear)
            );
            if (!state.IsState)
                AddPeak(
                    a,
                    b,
                    a.High.MomentX,
                    b.Low.MomentX,
                    Math.Min(sign * a.High.Shear, sign * a.Low.Shear),
                    Math.Min(sign * b.High.Shear, sign * b.Low.Shear)
                );
        }
        CollectionsMarshal.AsSpan(_stations)[start..].Sort((p, q) => p.Place.CompareTo(q.Place));
    }

    /// <summary>Where a straight shear diagram crosses zero. Either end gives the moment there, and the larger counts.</summary>
    private void AddPeak(in Station a, in Station b, double momentA, double momentB, double slopeA, double slopeB)
    {
        if (slopeA * slopeB >= 0)
            return;
        double place = double.Lerp(a.Place, b.Place, slopeA / (slopeA - slopeB));
        double fromA = momentA + slopeA * (place - a.Place) / 2;
        double fromB = momentB - slopeB * (b.Place - place) / 2;
        double moment = slopeA > 0 ? Math.Max(fromA, fromB) : Math.Min(fromA, fromB);
        Station between = Station.Between(a, b, place);
        Forces AtPeak(Forces forces, double shear) => forces with { MomentX = moment, Shear = shear };
        double spread = (between.High.Shear - between.Low.Shear) / 2;
        Station peak = new(place, AtPeak(between.High, spread), AtPeak(between.Low, -spread));
        _stations.Add(peak);
        _added.Add(peak);
    }

    private void AddAt(double place)
    {
        int next = 0;
        while (next < _stations.Count && _stations[next].Place < place)
            next++;
        if (next == 0 || next == _stations.Count || _stations[next].Place == place)
            return;
        Station added = Station.Between(_stations[next - 1], _stations[next], place);
        _stations.Insert(next, added);
        _added.Add(added);
    }
}
