using NetTopologySuite.Geometries;

namespace RcAnalysis.Core.Sections.Geometry;

/// <summary>
/// A right-angled outline is the union of its maximal rectangles. One is a plate if it is at least twice as long as it
/// is thick, and has both faces on the outline over a length of at least its thickness.
/// </summary>
internal static class PlateFinder
{
    private const double Slack = 1 - 1e-9;

    /// <summary>Null unless every edge runs along the unit vector <paramref name="u"/>, or across it.</summary>
    public static Plate[]? Find(Coordinate[][] rings, SectionPoint u)
    {
        SectionPoint v = new(-u.Y, u.X);
        if (SquaredOutline.Of(rings, u, v) is not { } edges || CellGrid.Of(edges) is not { } grid)
            return null;

        grid.FillGrooves();
        CellGrid transposed = grid.Transposed();
        transposed.FillGrooves();
        return [.. AlongRows(transposed.Transposed(), u, v), .. AlongRows(transposed, v, u)];
    }

    private static IEnumerable<Plate> AlongRows(CellGrid grid, SectionPoint direction, SectionPoint normal)
    {
        for (int bottom = 0; bottom < grid.Rows; bottom++)
        {
            bool[] solid = [.. Enumerable.Repeat(true, grid.Columns)];
            for (int top = bottom; top < grid.Rows; top++)
            {
                for (int column = 0; column < grid.Columns; column++)
                    solid[column] &= grid[column, top];
                Interval across = new(grid.Vs[bottom], grid.Vs[top + 1]);
                foreach ((int from, int to) in grid.Runs(column => solid[column]))
                {
                    // With both faces free somewhere, it cannot be made thicker: so it is maximal.
                    Interval along = new(grid.Us[from], grid.Us[to]);
                    double free = Enumerable
                        .Range(from, to - from)
                        .Where(column => !grid[column, bottom - 1] && !grid[column, top + 1])
                        .Sum(column => grid.Us[column + 1] - grid.Us[column]);
                    if (along.Length >= 2 * across.Length * Slack && free >= across.Length * Slack)
                        yield return new(direction, normal, along, across);
                }
            }
        }
    }
}
