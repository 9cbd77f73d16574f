namespace RcAnalysis.Core.Columns;

/// <summary>A place where a section is solved. Where two segments meet, a node has a station in each.</summary>
/// <param name="Height">From the bottom.</param>
/// <param name="Node">The node whose deflection it has.</param>
/// <param name="Segment">Whose section it has.</param>
/// <param name="Weight">Its length in Simpson's rule.</param>
internal readonly record struct Station(double Height, int Node, int Segment, double Weight);

/// <summary>
/// Three-node elements, with ends at every change of section and every point load. Deflection is quadratic in each and
/// curvature is summed by Simpson's rule, so the error falls with the fourth power of their length.
/// </summary>
internal sealed class ColumnMesh
{
    public const int DefaultIntervals = 24;

    public ColumnMesh(Column column, IEnumerable<double> loadHeights, int intervals)
    {
        SortedSet<double> breaks = [.. column.Segments.Select(segment => segment.Start), column.Length];
        double nearest = 1e-4 * column.Length;
        foreach (double z in loadHeights)
        {
            if (breaks.GetViewBetween(z - nearest, z + nearest).Count == 0)
                breaks.Add(z);
        }

        List<double> lengths = [];
        List<Station> stations = [];
        foreach ((double from, double to) in breaks.Zip(breaks.Skip(1)))
        {
            int segment = Array.FindLastIndex(column.Segments, s => s.Start <= from),
                count = (int)Math.Ceiling((to - from) / column.Length * intervals / 2 - 1e-9);
            for (int i = 0; i < count; i++)
            {
                double start = double.Lerp(from, to, Graded(column, (double)i / count)),
                    length = double.Lerp(from, to, Graded(column, (i + 1.0) / count)) - start;
                int node = 2 * lengths.Count;
                if (stations.Count > 0 && stations[^1].Segment == segment)
                    stations[^1] = stations[^1] with { Weight = stations[^1].Weight + length / 6 };
                else
                    stations.Add(new(start, node, segment, length / 6));
                stations.Add(new(start + length / 2, node + 1, segment, 2 * length / 3));
                stations.Add(new(i == count - 1 ? to : start + length, node + 2, segment, length / 6));
                lengths.Add(length);
            }
        }
        (ElementLengths, Stations) = ([.. lengths], [.. stations]);
    }

    public double[] ElementLengths { get; }

    public Station[] Stations { get; }

    public int NodeCount => 2 * ElementLengths.Length + 1;

    /// <summary>
    /// Shorter elements where yielding gathers: at a cantilever's base, and at a pinned column's ends.
    /// </summary>
    private static double Graded(Column column, double share) =>
        column.IsCantilever ? share * (0.2 + 0.8 * share) : share - 0.3 * double.SinPi(2 * share) / Math.Tau;
}
