namespace RcAnalysis.Documents.Exports;

/// <summary>A program's name for one of our forces, and the sign that makes it ours.</summary>
internal readonly record struct ForceName(string Header, int Sign = 1)
{
    public override string ToString() => Sign < 0 ? "−" + Header : Header;
}

/// <summary>A program's columns and signs. A wrong sign here passes members that fail, so each has a test of its own.</summary>
internal sealed record ProgramLayout(Program Id, string Name, ForceName[] Forces)
{
    /// <summary>The places in <see cref="Forces"/>.</summary>
    public const int Axial = 0,
        MomentX = 1,
        MomentY = 2,
        Torsion = 3,
        Shear = 4,
        ShearX = 5;

    public static readonly ProgramLayout[] All =
    [
        new(
            Program.Csi,
            "ETABS, SAP2000 or CSiBridge",
            [new("P", -1), new("M3"), new("M2"), new("T"), new("V2", -1), new("V3")]
        )
        {
            ShearIsSlope = true,
        },
        new(Program.Saf, "SAF or SCIA", [new("N", -1), new("My"), new("Mz"), new("Mx"), new("Vz"), new("Vy")])
        {
            BothSignsY = true,
            ShearIsSlope = true,
        },
        new(Program.Rfem, "RFEM or RSTAB", [new("N", -1), new("My"), new("Mz"), new("MT"), new("Vz"), new("Vy")])
        {
            BothSignsX = true,
            BothSignsY = true,
            ShearIsSlope = true,
        },
        new(
            Program.Midas,
            "midas",
            [new("Axial", -1), new("Moment-y"), new("Moment-z"), new("Torsion"), new("Shear-z"), new("Shear-y")]
        )
        {
            BothSignsY = true,
        },
        new(Program.Robot, "Robot", [new("FX"), new("MY"), new("MZ", -1), new("MX"), new("FZ"), new("FY")]),
    ];

    public static readonly ProgramLayout Own = new(
        Program.Own,
        "RcAnalysis",
        [new("N"), new("Mx"), new("My"), new("T"), new("V"), new("Vx")]
    );

    /// <summary>In a column only.</summary>
    public bool BothSignsX { get; init; }

    public bool BothSignsY { get; init; }

    /// <summary>Whether V, with its sign here, is the slope of our Mx.</summary>
    public bool ShearIsSlope { get; init; }

    public static Quantity QuantityOf(int force) =>
        force is MomentX or MomentY or Torsion ? Quantity.Moment : Quantity.Force;

    public IEnumerable<string> Signs()
    {
        yield return $"Our N = {Forces[Axial]}, positive in compression; Mx = {Forces[MomentX]}; My = {Forces[MomentY]}; T = {Forces[Torsion]}; V = {Forces[Shear].Header}; Vx = {Forces[ShearX]}.";
        if (BothSignsX)
            yield return "A column is checked with both signs of Mx, since the program's is unconfirmed.";
        if (BothSignsY)
            yield return "Both signs of My are checked, since the program's is unconfirmed.";
    }
}
