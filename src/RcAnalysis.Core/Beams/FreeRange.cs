using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>
/// The values that a code allows something in the truss, over which a free variable runs from 0 to 1.
/// </summary>
internal readonly record struct FreeRange(double Least, double Most)
{
    public bool IsFree => Most > Least;

    public static FreeRange Fixed(double value) => new(value, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At<T>(T free)
        where T : unmanaged, ILanes<T> => Least + free * (Most - Least);
}
