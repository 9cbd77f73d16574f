namespace RcAnalysis.Analyses.Frames;

/// <summary>The loads that one case puts through a column's method.</summary>
internal static class ColumnLoads
{
    /// <summary>The least N that a column's request takes.</summary>
    private const double LeastCompression = 1;

    /// <summary><paramref name="isSymmetric"/> says that a moment's sign does not matter, which spares its mirror image.</summary>
    public static IEnumerable<ColumnLoad> Of(LoadState state, FrameMember member, bool isSymmetric)
    {
        double[] axials =
        [
            state.Along.Max(station => station.High.Axial),
            state.Along.Max(station => station.Low.Axial),
        ];
        Ends[] aboutX = EndsOf(state, forces => forces.MomentX, member.BothSignsX, isSymmetric);
        Ends[] aboutY = EndsOf(state, forces => forces.MomentY, member.BothSignsY, isSymmetric);
        return from axial in axials.Distinct()
            where axial >= LeastCompression
            from x in aboutX
            from y in aboutY
            select new ColumnLoad
            {
                Name = state.Name,
                AxialKn = axial / Units.Kn,
                Bottom = new() { MomentXKnm = x.Bottom / Units.Knm, MomentYKnm = y.Bottom / Units.Knm },
                Top = new() { MomentXKnm = x.Top / Units.Knm, MomentYKnm = y.Top / Units.Knm },
            };
    }

    private static Ends[] EndsOf(LoadState state, Func<Forces, double> moment, bool bothSigns, bool isSymmetric)
    {
        double[] At(Station station) => [moment(station.High), moment(station.Low)];
        double[] bottoms = At(state.Along[0]);
        double[] tops = At(state.Along[^1]);
        double atEnds = bottoms.Concat(tops).Max(Math.Abs);
        double[] inner = [.. state.Along.SelectMany(At).Where(value => Math.Abs(value) > atEnds)];
        List<Ends> all = [.. from bottom in bottoms from top in tops select new Ends(bottom, top)];

        // A moment that exceeds both ends comes from a transverse load, and acts uniformly.
        if (inner.Length > 0)
            all.AddRange(new Ends(inner.Max(), inner.Max()), new Ends(inner.Min(), inner.Min()));
        if (isSymmetric)
        {
            Ends[] distinct =
            [
                .. all.Select(ends => ends.Bottom < 0 || (ends.Bottom == 0 && ends.Top < 0) ? ends.Mirrored : ends)
                    .Distinct(),
            ];
            return [.. distinct.Where(ends => !distinct.Any(other => other != ends && other.Covers(ends)))];
        }
        return [.. all.Union(bothSigns ? all.Select(ends => ends.Mirrored) : [])];
    }

    private readonly record struct Ends(double Bottom, double Top)
    {
        public Ends Mirrored => new(0 - Bottom, 0 - Top);

        /// <summary>In single curvature, with at least as much at each end.</summary>
        public bool Covers(Ends other) => Bottom >= other.Bottom && Top >= Math.Abs(other.Top);
    }
}
