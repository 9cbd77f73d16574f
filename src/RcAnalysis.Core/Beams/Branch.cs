using System.Runtime.CompilerServices;

namespace RcAnalysis.Core.Beams;

/// <summary>The places of the branches, for the codes that share <see cref="Chords"/>.</summary>
internal static class Branch
{
    public const int Strut = 0;

    /// <summary>One for each code to use as it needs.</summary>
    public const int Own = 1;

    public const int Stirrups = 2;
    public const int StretchedChord = 3;
    public const int OtherChord = 4;
    public const int CompressedChord = 5;

    /// <summary>Each chord again, where the side bars take all of torsion's pull.</summary>
    public const int StretchedWithoutTorsion = 6,
        OtherWithoutTorsion = 7;

    public const int Axial = 8;

    /// <summary>By branch. The code names the part for its own.</summary>
    private static ReadOnlySpan<Part> Parts =>
        [
            Part.Strut,
            default,
            Part.Stirrups,
            Part.StretchedChord,
            Part.OtherChord,
            Part.CompressedChord,
            Part.StretchedChord,
            Part.OtherChord,
            Part.CompressedChord,
        ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Part PartOf(int branch, Part own) => branch == Own ? own : Parts[branch];

    public static bool IsChord(int branch) =>
        branch is StretchedChord or OtherChord or StretchedWithoutTorsion or OtherWithoutTorsion;
}
