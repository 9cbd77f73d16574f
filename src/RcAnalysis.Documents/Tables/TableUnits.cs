namespace RcAnalysis.Documents.Tables;

/// <summary>Units as people write them in headers.</summary>
internal static class TableUnits
{
    public static KnownUnit? Find(string text)
    {
        string key = string.Concat(
            TableSchema.Plain(text).ToLowerInvariant().Where(c => !" .·⋅•∙*×-–_^".Contains(c, StringComparison.Ordinal))
        );
        if (key.Length == 0)
            return new(Quantity.Plain, 1);

        // An x may join two units. At either end it is an axis, as in Mx.
        if (key is [not 'x', .., not 'x'])
            key = key.Replace("x", "", StringComparison.Ordinal);
        return KnownUnits.Find(key);
    }
}
