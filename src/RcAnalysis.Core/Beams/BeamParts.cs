namespace RcAnalysis.Core.Beams;

/// <summary>The longitudinal bars along one face.</summary>
/// <param name="Area">Their total area, mm².</param>
/// <param name="AxisDistance">From that face to their centroid, mm.</param>
/// <param name="Fyk">Characteristic yield strength, MPa.</param>
/// <param name="BarCount">How many bars, for the check that they fit; 0 when unknown.</param>
public readonly record struct BeamChord(double Area, double AxisDistance, double Fyk, int BarCount = 0)
{
    private const double LeastLayerGap = 25;

    /// <summary>
    /// From 1 to 4. The bars are dealt to the layers in turn, the outer first. More than one needs a <see
    /// cref="BarCount"/>.
    /// </summary>
    public int Layers { get; init; } = 1;

    internal double BarDiameter => Math.Sqrt(4 * Area / (Math.PI * BarCount));

    /// <summary>Between the axes of two layers.</summary>
    internal double LayerPitch => Layers > 1 ? BarDiameter + Math.Max(LeastLayerGap, BarDiameter) : 0;

    /// <summary>From the outer layer's axis to the centroid.</summary>
    internal double CentroidOffset
    {
        get
        {
            double offset = 0;
            for (int layer = 1; layer < Layers; layer++)
                offset += layer * LayerPitch * BarsIn(layer) / BarCount;
            return offset;
        }
    }

    internal int BarsIn(int layer) => (BarCount + Layers - 1 - layer) / Layers;

    /// <summary>From the face to a layer's axis. The outer layer is 0.</summary>
    internal double AxisOf(int layer) => AxisDistance - CentroidOffset + layer * LayerPitch;
}

/// <summary>Closed vertical stirrups.</summary>
/// <param name="LegArea">The area of one leg, mm².</param>
/// <param name="Spacing">Along the beam, mm.</param>
/// <param name="AxisDistance">From a face to the outer stirrup's axis, mm.</param>
/// <param name="Fyk">Characteristic yield strength, MPa.</param>
/// <param name="Legs">Legs that carry shear, at least 2. In a box they count both webs', and are even.</param>
public readonly record struct BeamStirrups(
    double LegArea,
    double Spacing,
    double AxisDistance,
    double Fyk,
    int Legs = 2
)
{
    /// <summary>Of a round bar with a leg's area.</summary>
    internal double Diameter => Math.Sqrt(4 * LegArea / Math.PI);
}

/// <summary>An effective flange. It counts in bending and axial force, and not in shear or torsion.</summary>
/// <param name="Width">With the web, mm.</param>
/// <param name="Thickness">mm.</param>
public readonly record struct BeamFlange(double Width, double Thickness);

/// <summary>The walls of a single-cell box. Its slabs are taken to have the webs' transverse steel.</summary>
/// <param name="Web">The thickness of each web, mm.</param>
/// <param name="Top">Of the top slab, mm.</param>
/// <param name="Bottom">Of the bottom slab, mm.</param>
public readonly record struct BeamHollow(double Web, double Top, double Bottom)
{
    internal double Thinnest => Math.Min(Web, Math.Min(Top, Bottom));
}

/// <summary>
/// Bars spread over the two side faces, between the chords. They carry torsion's pull, and nothing else.
/// </summary>
/// <param name="Area">Of both faces together, mm².</param>
/// <param name="Fyk">Characteristic yield strength, MPa.</param>
/// <param name="BarsPerFace">For the check of their spacing; 0 when unknown.</param>
public readonly record struct BeamSideBars(double Area, double Fyk, int BarsPerFace = 0);
