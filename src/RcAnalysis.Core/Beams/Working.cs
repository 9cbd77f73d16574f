using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams;

/// <summary>What a value measures. Values themselves are always in N and mm.</summary>
internal enum Measure
{
    Ratio,
    Length,
    Area,
    Stress,
    Force,
    Moment,
    ForcePerLength,
    AreaPerLength,
    Degrees,
}

/// <summary>One value that a checker would compute by hand.</summary>
internal readonly record struct WorkingValue(
    string Symbol,
    string Formula,
    double Value,
    Measure Measure,
    string Clause
);

/// <summary>Hears each named value of a code's arithmetic, and passes it on unchanged.</summary>
internal interface IWorking
{
    T Note<T>(T value, string symbol, string formula, Measure measure, string clause)
        where T : unmanaged, ILanes<T>;

    /// <summary>Notes θ and cot θ, from the cotangent that the arithmetic uses.</summary>
    T NoteAngle<T>(T cot, string formula, string clause)
        where T : unmanaged, ILanes<T>;
}

/// <summary>The solver's. It is compiled away.</summary>
internal readonly struct Silent : IWorking
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Note<T>(T value, string symbol, string formula, Measure measure, string clause)
        where T : unmanaged, ILanes<T> => value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T NoteAngle<T>(T cot, string formula, string clause)
        where T : unmanaged, ILanes<T> => cot;
}

/// <summary>Keeps the values of a single lane in a list. The default one keeps nothing.</summary>
internal readonly struct Recorder(List<WorkingValue>? values) : IWorking
{
    /// <summary>Values that only a checker needs are worth computing only then.</summary>
    public bool IsOn => values is not null;

    /// <summary>For a value that no load changes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Note(double value, string symbol, string formula, Measure measure, string clause)
    {
        if (values is not null)
            Add(value, symbol, formula, measure, clause);
        return value;
    }

    public T Note<T>(T value, string symbol, string formula, Measure measure, string clause)
        where T : unmanaged, ILanes<T>
    {
        Note(Unsafe.BitCast<T, double>(value), symbol, formula, measure, clause);
        return value;
    }

    public T NoteAngle<T>(T cot, string formula, string clause)
        where T : unmanaged, ILanes<T>
    {
        Note(
            double.RadiansToDegrees(Math.Atan2(1, Unsafe.BitCast<T, double>(cot))),
            "θ",
            formula,
            Measure.Degrees,
            clause
        );
        return Note(cot, "cot θ", "1/tan θ", Measure.Ratio, clause);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Add(double value, string symbol, string formula, Measure measure, string clause) =>
        values!.Add(new(symbol, formula, value, measure, clause));
}
