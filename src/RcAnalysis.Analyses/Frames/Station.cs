namespace RcAnalysis.Analyses.Frames;

/// <summary>The six forces at a place, in N and mm.</summary>
internal readonly record struct Forces(
    double Axial,
    double MomentX,
    double MomentY,
    double Torsion,
    double Shear,
    double ShearX
)
{
    public static Forces Lerp(in Forces a, in Forces b, double t) =>
        new(
            double.Lerp(a.Axial, b.Axial, t),
            double.Lerp(a.MomentX, b.MomentX, t),
            double.Lerp(a.MomentY, b.MomentY, t),
            double.Lerp(a.Torsion, b.Torsion, t),
            double.Lerp(a.Shear, b.Shear, t),
            double.Lerp(a.ShearX, b.ShearX, t)
        );

    public Forces With(in Forces other, Func<double, double, double> join) =>
        new(
            join(Axial, other.Axial),
            join(MomentX, other.MomentX),
            join(MomentY, other.MomentY),
            join(Torsion, other.Torsion),
            join(Shear, other.Shear),
            join(ShearX, other.ShearX)
        );
}

/// <summary>A place along a member, with each force's extremes. In a single state the two are equal.</summary>
internal readonly record struct Station(double Place, Forces High, Forces Low)
{
    public double Torsion => Math.Max(Math.Abs(High.Torsion), Math.Abs(Low.Torsion));

    public double Shear => Math.Max(Math.Abs(High.Shear), Math.Abs(Low.Shear));

    public double ShearX => Math.Max(Math.Abs(High.ShearX), Math.Abs(Low.ShearX));

    public Extremes Axials => new(High.Axial, Low.Axial);

    public static Station Between(in Station a, in Station b, double place)
    {
        double t = (place - a.Place) / (b.Place - a.Place);
        return new(place, Forces.Lerp(a.High, b.High, t), Forces.Lerp(a.Low, b.Low, t));
    }

    public Extremes MomentsX(bool bothSigns = false) => Extremes.Of(High.MomentX, Low.MomentX, bothSigns);

    public Extremes MomentsY(bool bothSigns) => Extremes.Of(High.MomentY, Low.MomentY, bothSigns);

    public Station Widened(in Station other) =>
        new(Place, High.With(other.High, Math.Max), Low.With(other.Low, Math.Min));
}

/// <summary>One value, or two, to loop over without allocating.</summary>
internal struct Extremes(double high, double low)
{
    private int _taken;

    public readonly double Current => _taken == 1 ? high : low;

    public static Extremes Of(double high, double low, bool bothSigns) =>
        bothSigns ? new(Math.Max(high, -low), -Math.Max(high, -low)) : new(high, low);

    public readonly Extremes GetEnumerator() => this;

    public bool MoveNext() => ++_taken == 1 || (_taken == 2 && high != low);
}

/// <summary>What a station's place is.</summary>
internal enum Placing
{
    /// <summary>Its row's number, so that only the order is known.</summary>
    Order,
    Share,
    Distance,
}

/// <summary>One case of a member, in order of place.</summary>
/// <param name="Name">The case's.</param>
/// <param name="Placing">What the places are.</param>
/// <param name="Along">One state, or the envelope of several.</param>
/// <param name="Rows">What is checked at the stations: <paramref name="Along"/>, or the rows that it is the envelope of.</param>
/// <param name="IsState">Whether <paramref name="Along"/> is one state.</param>
internal sealed record LoadState(string Name, Placing Placing, Station[] Along, Station[] Rows, bool IsState)
{
    public double First => Along[0].Place;

    public double Span => Along[^1].Place - First;
}
