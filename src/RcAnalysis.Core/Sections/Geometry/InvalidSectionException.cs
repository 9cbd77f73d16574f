namespace RcAnalysis.Core.Sections.Geometry;

internal enum FaultyPart
{
    Regions,
    Bars,
}

/// <summary>What is wrong with one region or bar, or with all of them when the index is −1.</summary>
internal readonly record struct GeometryFault(FaultyPart Part, int Index, string Problem);

/// <summary>
/// An impossible section. In-process callers see an <see cref="ArgumentException"/> that names the first fault.
/// </summary>
internal sealed class InvalidSectionException(IReadOnlyList<GeometryFault> faults)
    : ArgumentException($"{faults[0].Part}{(faults[0].Index < 0 ? "" : $"[{faults[0].Index}]")}: {faults[0].Problem}")
{
    public IReadOnlyList<GeometryFault> Faults { get; } = faults;

    public static void ThrowIfAny(List<GeometryFault> faults)
    {
        if (faults.Count > 0)
            throw new InvalidSectionException(faults);
    }

    public static string Place(double x, double y) => FormattableString.Invariant($"({x:0.#}, {y:0.#}) mm");
}
