namespace RcAnalysis.Analyses.Input;

internal static class Spelling
{
    /// <summary>Names the choice that a typed word most likely meant, or lists them all.</summary>
    public static string Suggest(string typed, IEnumerable<string> choices)
    {
        string word = Fold(FieldScope.Quote(typed));
        string[] all = [.. choices];
        string[] near = [.. all.Where(choice => Distance(word, Fold(choice)) <= Math.Min(2, word.Length / 3))];
        if (near.Length == 0 && word.Length >= 3)
            near = [.. all.Where(choice => Fold(choice).Contains(word, StringComparison.Ordinal))];
        return near.Length is 1 or 2
            ? $"Did you mean {string.Join(" or ", near)}?"
            : $"Allowed: {(all.Length > 0 ? string.Join(", ", all) : "none")}.";
    }

    private static string Fold(string text) => text.Replace("_", "", StringComparison.Ordinal).ToUpperInvariant();

    /// <summary>Levenshtein's distance.</summary>
    public static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 0; i < a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 0; j < b.Length; j++)
            {
                (diagonal, row[j + 1]) = (
                    row[j + 1],
                    Math.Min(Math.Min(row[j], row[j + 1]) + 1, diagonal + (a[i] == b[j] ? 0 : 1))
                );
            }
        }
        return row[^1];
    }
}
