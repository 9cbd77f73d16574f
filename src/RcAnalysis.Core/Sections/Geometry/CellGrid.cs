namespace RcAnalysis.Core.Sections.Geometry;

/// <summary>A right-angled outline as cells between its edges' coordinates, each of them filled or empty.</summary>
internal sealed class CellGrid
{
    /// <summary>Lines along each axis. An outline with more is a drawing of a curve.</summary>
    private const int MostLines = 120;

    private readonly bool[,] _filled;

    private CellGrid(double[] us, double[] vs, bool[,] filled)
    {
        Us = us;
        Vs = vs;
        _filled = filled;
    }

    public double[] Us { get; }

    public double[] Vs { get; }

    public int Columns => Us.Length - 1;

    public int Rows => Vs.Length - 1;

    /// <summary>Whether a cell is filled. Those outside the grid are not.</summary>
    public bool this[int column, int row] =>
        column >= 0 && column < Columns && row >= 0 && row < Rows && _filled[column, row];

    public static CellGrid? Of(List<SquaredOutline.Edge> edges)
    {
        double[] us = Lines(edges.Select(edge => edge.U));
        double[] vs = Lines(edges.SelectMany(edge => (double[])[edge.FromV, edge.ToV]));
        if (us.Length is < 2 or > MostLines || vs.Length is < 2 or > MostLines)
            return null;

        // Each edge turns inside to outside, or back, for every cell beyond it.
        bool[,] filled = new bool[us.Length - 1, vs.Length - 1];
        foreach (SquaredOutline.Edge edge in edges)
        {
            int from = Nearest(vs, Math.Min(edge.FromV, edge.ToV));
            int to = Nearest(vs, Math.Max(edge.FromV, edge.ToV));
            for (int column = Nearest(us, edge.U); column < us.Length - 1; column++)
            {
                for (int row = from; row < to; row++)
                    filled[column, row] ^= true;
            }
        }
        return new(us, vs, filled);
    }

    public CellGrid Transposed()
    {
        bool[,] filled = new bool[Rows, Columns];
        for (int column = 0; column < Columns; column++)
        {
            for (int row = 0; row < Rows; row++)
                filled[row, column] = _filled[column, row];
        }
        return new(Vs, Us, filled);
    }

    /// <summary>The runs of columns, each from its first to one past its last, where a condition holds.</summary>
    public IEnumerable<(int From, int To)> Runs(Func<int, bool> holds)
    {
        for (int from = 0; from < Columns; from++)
        {
            if (!holds(from))
                continue;
            int to = from + 1;
            while (to < Columns && holds(to))
                to++;
            yield return (from, to);
            from = to;
        }
    }

    public bool IsFilled(int from, int to, int row) =>
        Enumerable.Range(from, to - from).All(column => this[column, row]);

    /// <summary>Fills the grooves in the faces that run along u.</summary>
    public void FillGrooves()
    {
        foreach (int outward in (int[])[1, -1])
        {
            for (int row = 0; row < Rows; row++)
            {
                foreach ((int from, int to) in Runs(column => !this[column, row]).ToArray())
                    FillGroove(from, to, row, outward);
            }
        }
    }

    private static double[] Lines(IEnumerable<double> values)
    {
        List<List<double>> clusters = [];
        foreach (double value in values.Order())
        {
            if (clusters.Count == 0 || value - clusters[^1][0] > SquaredOutline.Rounding)
                clusters.Add([]);
            clusters[^1].Add(value);
        }
        return [.. clusters.Select(cluster => cluster.Average())];
    }

    private static int Nearest(double[] lines, double value) =>
        lines.Index().MinBy(line => Math.Abs(line.Item - value)).Index;

    /// <summary>
    /// A groove is shallow, and narrow too. A wider one still counts while it is narrower than the wall behind it is
    /// thick: that wall would not be a plate, and the groove would cut a long wall into two short ones.
    /// </summary>
    private void FillGroove(int from, int to, int floor, int outward)
    {
        bool IsGroove(int row) =>
            this[from - 1, row] && this[to, row] && Enumerable.Range(from, to - from).All(column => !this[column, row]);
        int[] Stretch(int first, int step, Func<int, bool> holds) =>
            [.. Enumerable.Range(0, Rows).Select(i => first + step * i).TakeWhile(holds)];
        double Height(int[] rows) => rows.Sum(row => Vs[row + 1] - Vs[row]);

        int[] groove = Stretch(floor, outward, IsGroove);
        double behind = Height(Stretch(floor - outward, -outward, row => IsFilled(from, to, row)));
        double width = Us[to] - Us[from];
        double most = SquaredOutline.Detail + SquaredOutline.Rounding;
        if (behind == 0 || Height(groove) > most || (width > most && width >= behind))
            return;
        foreach (int row in groove)
        {
            for (int column = from; column < to; column++)
                _filled[column, row] = true;
        }
    }
}
