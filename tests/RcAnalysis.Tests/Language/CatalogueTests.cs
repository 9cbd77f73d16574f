using System.Text.RegularExpressions;

namespace RcAnalysis.Tests.Language;

public class CatalogueTests
{
    [Fact]
    public void Every_message_has_its_Portuguese()
    {
        string[] missing = [.. SourceMessages.All().Where(message => !Catalogue.Portuguese.ContainsKey(message))];
        Assert.True(missing.Length == 0, $"Add to portuguese.json:\n{string.Join('\n', missing)}");
    }

    [Fact]
    public void A_translation_keeps_every_value_of_its_message()
    {
        static IEnumerable<string> Holes(string text) =>
            Regex.Matches(text, @"\{(\d)!?\}").Select(hole => hole.Groups[1].Value).Order();
        Assert.All(Catalogue.Portuguese, pair => Assert.Equal(Holes(pair.Key), Holes(pair.Value)));
    }
}
