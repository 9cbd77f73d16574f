namespace RcAnalysis.Analyses.Frames;

/// <summary>A member's utilization along its length, under its worst case at each place.</summary>
internal sealed class UseDiagram
{
    private readonly Dictionary<LoadState, SortedList<double, StationUse>> _cases = new(
        ReferenceEqualityComparer.Instance
    );

    public void Add(double utilization, in LoadOrigin origin)
    {
        if (!_cases.TryGetValue(origin.State, out SortedList<double, StationUse>? curve))
            _cases[origin.State] = curve = [];
        double share = Math.Round(origin.Share, 3);
        if (curve.TryGetValue(share, out StationUse? known) && known.Utilization >= utilization)
            return;
        StationUse point = curve[share] = new() { Share = share, Utilization = utilization };
        if (origin.State.Placing == Placing.Distance)
            point.StationMm = origin.Place;
    }

    /// <summary>A light case's own peak lies under the other cases' curves, and would be drawn as a dip.</summary>
    public IEnumerable<StationUse> Points() =>
        _cases
            .Values.SelectMany(curve => curve.Values)
            .GroupBy(point => point.Share)
            .Select(place => place.MaxBy(point => point.Utilization)!)
            .Where(point => !_cases.Values.Any(curve => PassesOver(curve.Values, point)))
            .OrderBy(point => point.Share);

    private static bool PassesOver(IList<StationUse> curve, StationUse point) =>
        curve
            .Zip(curve.Skip(1))
            .Any(piece =>
                piece.First.Share < point.Share
                && point.Share < piece.Second.Share
                && double.Lerp(
                    piece.First.Utilization,
                    piece.Second.Utilization,
                    (point.Share - piece.First.Share) / (piece.Second.Share - piece.First.Share)
                )
                    > point.Utilization + 1e-9
            );
}
