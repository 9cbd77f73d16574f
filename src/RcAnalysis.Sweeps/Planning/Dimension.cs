using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Sweeps.Planning;

/// <summary>The values of one field: an axis, or a column of the rows.</summary>
internal sealed record Dimension(TemplateField Field, int Count, Func<int, double> ValueAt)
{
    private static readonly Allowed Bound = new(-1e12, 1e12);
    private static readonly Allowed Step = new(1e-9, 1e12);

    public static Dimension Listed(TemplateField field, double[] values) => new(field, values.Length, i => values[i]);

    /// <summary>The axis, or null after a fault.</summary>
    public static Dimension? Read(SweepAxis axis, TemplateField field, FieldScope at)
    {
        if (axis.Range is null == (axis.Values.Count == 0))
        {
            at.Refuse(
                "values",
                axis.Range is null ? "is empty: give values or a range." : "cannot be given together with range."
            );
            return null;
        }
        return axis.Range is null
            ? Listed(field, [.. axis.Values.Select((value, i) => field.Read(value, at.At("values", i)))])
            : ReadRange(axis.Range, field, at.At("range"));
    }

    private static Dimension? ReadRange(SweepRange range, TemplateField field, FieldScope at)
    {
        int before = at.FaultCount;
        if (field.IsEnum)
            at.Refuse("", $"cannot vary {field.Path}, which is an enum: list its values by name.");
        else if (at.Number("first", range.First, Bound) > at.Number("last", range.Last, Bound))
            at.Refuse("last", $"{range.Last:G6} is below first, {range.First:G6}.");
        at.Number("step", range.Step, Step);
        if (at.FaultCount > before)
            return null;

        // In decimal, so that steps of 0.1 give 0.3 and reach their last value.
        (decimal first, decimal step) = ((decimal)range.First, (decimal)range.Step);
        decimal count = Math.Floor(((decimal)range.Last - first) / step) + 1;
        if (
            !field.Accepts(range.First)
            || !field.Accepts(range.Step)
            || !field.Accepts((double)(first + (count - 1) * step))
        )
            at.Refuse("", $"must give whole numbers, as {field.Path} needs.");
        else if (count > SweepPlan.MostCases)
            at.Refuse("", $"has {count:N0} values. A sweep may have {SweepPlan.MostCases:N0} cases.");
        return at.FaultCount > before ? null : new(field, (int)count, i => (double)(first + i * step));
    }
}
