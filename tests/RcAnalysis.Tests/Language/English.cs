using System.Text.RegularExpressions;

namespace RcAnalysis.Tests.Language;

internal static class English
{
    /// <summary>The commonest English words that a text has outside its quotes.</summary>
    public static IEnumerable<string> In(string text) =>
        Regex
            .Matches(
                Regex.Replace(text, "\"[^\"]*\"", ""),
                @"(?<![\w.\[])(?:[Tt]he|is|are|of|and|or|to|with|by|not|has|from|that|than|its?|must|needs)(?![\w.\[])"
            )
            .Select(word => word.Value);
}
