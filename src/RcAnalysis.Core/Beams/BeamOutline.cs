using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>A rectangle of the outline, with its depth from the compressed face. A void has a negative width.</summary>
internal readonly record struct OutlinePart(double Width, double Start, double Thickness);

/// <summary>A beam's gross concrete, seen from the face that bending compresses.</summary>
internal readonly struct BeamOutline(Beam beam, bool hogging)
{
    private const int MostParts = 4;

    /// <summary>Ac.</summary>
    public double Area => beam.IsPlainRectangle ? beam.Width * beam.Height : Integral(0);

    /// <summary>yc.</summary>
    public double Centroid => beam.IsPlainRectangle ? beam.Height / 2 : Integral(1) / Area;

    /// <summary>The elastic modulus for the stretched face, W₀.</summary>
    public double Modulus =>
        beam.IsPlainRectangle
            ? Area * beam.Height / 6
            : (Integral(2) - Area * Centroid * Centroid) / (beam.Height - Centroid);

    /// <summary>At the compressed face.</summary>
    public double FaceWidth => Near?.Width ?? beam.Width;

    /// <summary>How far from that face the width stays the same.</summary>
    public double FaceThickness => beam.IsPlainRectangle ? beam.Height : FirstChange();

    private BeamFlange? Near => hogging ? beam.BottomFlange : beam.TopFlange;

    public OutlinePart[] Parts()
    {
        Span<OutlinePart> parts = stackalloc OutlinePart[MostParts];
        return [.. parts[..Fill(parts)]];
    }

    /// <summary>The area above a depth, and its moment about another depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Area, T Moment) Above<T>(ReadOnlySpan<OutlinePart> parts, T depth, double about)
        where T : unmanaged, ILanes<T>
    {
        T area = default;
        T moment = default;
        foreach (ref readonly OutlinePart part in parts)
        {
            T inside = T.Min(T.Max(depth - part.Start, 0), part.Thickness);
            area += inside * part.Width;
            moment += inside * part.Width * (about - part.Start - inside * 0.5);
        }
        return (area, moment);
    }

    private double FirstChange()
    {
        Span<OutlinePart> parts = stackalloc OutlinePart[MostParts];
        double depth = beam.Height;
        foreach (OutlinePart part in parts[..Fill(parts)])
            depth = Math.Min(depth, part.Start > 0 ? part.Start : part.Thickness);
        return depth;
    }

    private int Fill(Span<OutlinePart> parts)
    {
        int count = 0;
        parts[count++] = new(beam.Width, 0, beam.Height);
        if (Near is { } near)
            parts[count++] = new(near.Width - beam.Width, 0, near.Thickness);
        if ((hogging ? beam.TopFlange : beam.BottomFlange) is { } far)
            parts[count++] = new(far.Width - beam.Width, beam.Height - far.Thickness, far.Thickness);
        if (beam.Hollow is { } box)
            parts[count++] = new(
                2 * box.Web - beam.Width,
                hogging ? box.Bottom : box.Top,
                beam.Height - box.Top - box.Bottom
            );
        return count;
    }

    /// <summary>Of depth to a power, over the area.</summary>
    private double Integral(int power)
    {
        Span<OutlinePart> parts = stackalloc OutlinePart[MostParts];
        double sum = 0;
        foreach (OutlinePart part in parts[..Fill(parts)])
        {
            double middle = part.Start + part.Thickness / 2;
            double mean = power switch
            {
                0 => 1,
                1 => middle,
                _ => middle * middle + part.Thickness * part.Thickness / 12,
            };
            sum += part.Width * part.Thickness * mean;
        }
        return sum;
    }
}
