namespace RcAnalysis.Core.Codes.Aashto;

/// <summary>The numbers of the articles. Section 5 was renumbered in 2017.</summary>
internal sealed record AashtoArticles
{
    public static AashtoArticles Of2014 { get; } =
        new()
        {
            Assumptions = "5.7.2.1",
            Flexure = "5.7.3.2",
            ColumnSteel = "5.7.4.2",
            AxialResistance = "5.7.4.4",
            LeastSteel = "5.7.3.3.2",
            Torsion = "5.8.2.1",
            LeastStirrups = "5.8.2.5",
            Spacing = "5.8.2.7",
            StirrupStrength = "5.8.2.8",
            ShearDepth = "5.8.2.9",
            Shear = "5.8.3.3",
            Strain = "5.8.3.4.2",
            Stirrups = "5.8.3.6.1",
            Flow = "5.8.3.6.2",
            Chords = "5.8.3.6.3",
        };

    public static AashtoArticles Of2020 { get; } =
        new()
        {
            Assumptions = "5.6.2.1",
            Flexure = "5.6.3.2",
            ColumnSteel = "5.6.4.2",
            AxialResistance = "5.6.4.4",
            LeastSteel = "5.6.3.3",
            Torsion = "5.7.2.1",
            LeastStirrups = "5.7.2.5",
            Spacing = "5.7.2.6",
            StirrupStrength = "5.7.2.7",
            ShearDepth = "5.7.2.8",
            Shear = "5.7.3.3",
            Strain = "5.7.3.4.2",
            Stirrups = "5.7.3.6.1",
            Flow = "5.7.3.6.2",
            Chords = "5.7.3.6.3",
        };

    public string Factors { get; } = "5.5.4.2";

    public string BarSpacing { get; } = "5.10.3.1.1";

    public required string Assumptions { get; init; }

    public required string Flexure { get; init; }

    public required string ColumnSteel { get; init; }

    public required string AxialResistance { get; init; }

    public required string LeastSteel { get; init; }

    public required string Torsion { get; init; }

    public required string LeastStirrups { get; init; }

    public required string Spacing { get; init; }

    public required string StirrupStrength { get; init; }

    public required string ShearDepth { get; init; }

    public required string Shear { get; init; }

    public required string Strain { get; init; }

    public required string Stirrups { get; init; }

    public required string Flow { get; init; }

    public required string Chords { get; init; }
}
