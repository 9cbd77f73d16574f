using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace RcAnalysis.Analyses.Language;

/// <summary>A sentence or a phrase, as the source writes it in English, with {0}, {1} and so on for what varies.</summary>
internal sealed partial class Message(string english, string portuguese)
{
    private readonly string[] _literals = [.. Holes().Split(english).Where((_, i) => i % 2 == 0)];

    public string English => english;

    public string Portuguese => portuguese;

    public int FixedLength => _literals.Sum(literal => literal.Length);

    /// <summary>A text's own words, and between them the numbers of its holes.</summary>
    public static IEnumerable<(string Literal, int? Hole)> PartsOf(string text) =>
        Holes()
            .Split(text)
            .Chunk(2)
            .Select(part =>
                (part[0], part is [_, var hole] ? int.Parse(hole, CultureInfo.InvariantCulture) : (int?)null)
            );

    /// <summary>A hole in quotes, or one that the translation writes as {0!}, holds a user's own text.</summary>
    public bool IsOwn(int hole) =>
        portuguese.Contains($"{{{hole}!}}", StringComparison.Ordinal)
        || english.Contains($"\"{{{hole}}}\"", StringComparison.Ordinal);

    /// <summary>What a text has in the holes, or null if it is not this message.</summary>
    public string[]? Match(string text)
    {
        int start = _literals[0].Length;
        int end = text.Length - _literals[^1].Length;
        if (
            end < start
            || !text.StartsWith(_literals[0], StringComparison.Ordinal)
            || !text.EndsWith(_literals[^1], StringComparison.Ordinal)
        )
            return null;
        string[] holes = new string[_literals.Length - 1];
        for (int i = 1; i < holes.Length; i++)
        {
            int next = text.IndexOf(_literals[i], start, end - start, StringComparison.Ordinal);
            if (next < 0)
                return null;
            holes[i - 1] = text[start..next];
            start = next + _literals[i].Length;
        }
        holes[^1] = text[start..end];
        return holes;
    }

    [GeneratedRegex(@"\{(\d)!?\}")]
    private static partial Regex Holes();
}

/// <summary>
/// Every message, with its Portuguese. Texts are recognised once they are written, so those that a server sent or a
/// sweep stored can be put into any language and units.
/// </summary>
internal static class Catalogue
{
    public static readonly IReadOnlyDictionary<string, string> Portuguese = JsonSerializer.Deserialize<
        Dictionary<string, string>
    >(typeof(Catalogue).Assembly.GetManifestResourceStream("portuguese.json")!)!;

    /// <summary>The most specific first.</summary>
    public static readonly Message[] WithHoles =
    [
        .. Portuguese
            .Where(pair => pair.Key.Contains("{0}", StringComparison.Ordinal))
            .Select(pair => new Message(pair.Key, pair.Value))
            .OrderByDescending(message => message.FixedLength),
    ];

    /// <summary>The catalogue holds one sentence to a message. A full stop in quotes ends none.</summary>
    public static IEnumerable<string> Sentences(string text)
    {
        int start = 0;
        bool isQuoted = false;
        bool quotesPair = text.Count(c => c == '"') % 2 == 0;
        for (int i = 0; i < text.Length - 1; i++)
        {
            isQuoted ^= quotesPair && text[i] == '"';
            if (
                isQuoted
                || text[i] is not ('.' or '?')
                || text[i + 1] != ' '
                || (i + 2 < text.Length && char.IsAsciiLetterLower(text[i + 2]))
            )
                continue;
            yield return text[start..(i + 1)];
            start = i + 2;
        }
        yield return text[start..];
    }
}
