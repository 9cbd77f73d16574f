namespace RcAnalysis.Analyses.Measures;

internal enum Quantity
{
    Plain,
    Force,
    Moment,
    Length,
    Area,
    Stress,
    Angle,
}

/// <summary>A unit, with its size in the contract's unit for the same quantity.</summary>
internal readonly record struct KnownUnit(Quantity Quantity, double Factor)
{
    public bool IsAction => Quantity is Quantity.Force or Quantity.Moment;
}

/// <summary>The units that people write. "t" and "ton" are left out, since they could be tonnes or short tons.</summary>
internal static class KnownUnits
{
    public const double PoundKn = 4.4482216152605e-3;
    private static readonly Dictionary<string, KnownUnit> Known = Build();

    /// <summary>By a name in small letters, with no signs between its parts.</summary>
    public static KnownUnit? Find(string key) => Known.TryGetValue(key, out KnownUnit unit) ? unit : null;

    /// <summary>What a field measures, and the contract's unit for it, from the end of its name.</summary>
    public static (Quantity Quantity, string Unit) OfField(string name) =>
        name[(name.LastIndexOf('_') + 1)..] switch
        {
            "kn" => (Quantity.Force, "kN"),
            "knm" => (Quantity.Moment, "kN·m"),
            "mm" => (Quantity.Length, "mm"),
            "mm2" => (Quantity.Area, "mm²"),
            "mpa" => (Quantity.Stress, "MPa"),
            "deg" => (Quantity.Angle, "°"),
            _ => (Quantity.Plain, ""),
        };

    private static Dictionary<string, KnownUnit> Build()
    {
        (string Name, double Kn)[] forces =
        [
            ("n", 1e-3),
            ("dan", 1e-2),
            ("kn", 1),
            ("mn", 1e3),
            ("kgf", 9.80665e-3),
            ("tf", 9.80665),
            ("tonf", 9.80665),
            ("kip", 1000 * PoundKn),
            ("kips", 1000 * PoundKn),
            ("lbf", PoundKn),
            ("lb", PoundKn),
            ("lbs", PoundKn),
        ];
        (string Name, double Mm)[] lengths = [("mm", 1), ("cm", 10), ("m", 1000), ("in", 25.4), ("ft", 304.8)];
        Dictionary<string, KnownUnit> units = new()
        {
            ["mpa"] = new(Quantity.Stress, 1),
            ["gpa"] = new(Quantity.Stress, 1000),
            ["ksi"] = new(Quantity.Stress, 6.894757293168361),
            ["psi"] = new(Quantity.Stress, 6.894757293168361e-3),
            ["pa"] = new(Quantity.Stress, 1e-6),
            ["kpa"] = new(Quantity.Stress, 1e-3),
            ["kgfcm2"] = new(Quantity.Stress, 0.0980665),
            ["rad"] = new(Quantity.Angle, 180 / Math.PI),
            ["deg"] = new(Quantity.Angle, 1),
            ["°"] = new(Quantity.Angle, 1),
        };
        foreach ((string force, double kn) in forces)
            units[force] = new(Quantity.Force, kn);
        foreach ((string length, double mm) in lengths)
        {
            (units[length], units[length + "2"]) = (new(Quantity.Length, mm), new(Quantity.Area, mm * mm));
            foreach ((string force, double kn) in forces)
            {
                // "mn" is already meganewtons, and "mmn" could be either order.
                units.TryAdd(force + length, new(Quantity.Moment, kn * mm / 1000));
                if (length is "in" or "ft" || force == "kn")
                    units.TryAdd(length + force, new(Quantity.Moment, kn * mm / 1000));
            }
        }

        // American usage shortens kip to k. It never goes with a metric length, where km is a distance.
        foreach (string unit in (string[])["kip", "kipft", "kipin", "ftkip", "inkip"])
        {
            units[unit.Replace("kip", "k", StringComparison.Ordinal)] = units[unit];
        }
        return units;
    }
}
