using System.Text;
using System.Text.RegularExpressions;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Measures;

namespace RcAnalysis.Analyses.Language;

/// <summary>A reader's language and units. It turns the product's English, in the contract's units, into them.</summary>
internal sealed partial record Wording(bool IsPortuguese, UnitSystem Units)
{
    public const string UnitsHeader = "rcanalysis-units";
    private const int MostDepth = 6;

    public static Wording Plain { get; } = new(false, UnitSystem.Si);

    public bool IsPlain => !IsPortuguese && Units.IsSi;

    public string Language => IsPortuguese ? "pt-BR" : "en";

    /// <summary>By a tag such as "pt-BR"; null for a language that there is no catalogue for.</summary>
    public static bool? NamesPortuguese(string tag) =>
        tag.Split('-', '_')[0].ToLowerInvariant() switch
        {
            "pt" => true,
            "en" => false,
            _ => null,
        };

    public static bool IsOnlySymbols(string text) => !Word().IsMatch(text);

    /// <summary>What the catalogue does not know is left exactly as it is. See <see cref="UnitSystem.Convert(string, IReadOnlyList{double})"/> for <paramref name="exact"/>.</summary>
    public string Text(string english, IReadOnlyList<double>? exact = null)
    {
        if (IsPlain || english.Length == 0)
            return english;
        string trimmed = english.TrimStart();
        IEnumerable<string> sentences = Catalogue.Sentences(Units.IsSi ? trimmed : ForOtherUnits(trimmed));
        return english[..^trimmed.Length]
            + string.Join(' ', sentences.Select(sentence => Finish(Phrase(sentence, 0), exact)));
    }

    public string Text(Finding finding) => Text(finding.Message, [finding.Value, finding.Limit]);

    /// <summary>A column's or an axis's title, which may end in a unit.</summary>
    public string Heading(string english) => Units.Heading(Text(english));

    /// <summary>In Portuguese, with decimal commas. A clause's number, with its second point, keeps its own.</summary>
    public string Decimals(string text)
    {
        if (!IsPortuguese)
            return text;
        text = CommaBetweenNumbers().Replace(text, "; ");
        return WrittenNumber()
            .Replace(text, number => string.Concat(
                    number.Value.Select(c =>
                        c switch
                        {
                            '.' => ',',
                            ',' => '.',
                            _ => c,
                        }
                    )
                ));
    }

    public RefusalException Of(RefusalException refusal) =>
        IsPlain
            ? refusal
            : new(
                [
                    .. refusal.Faults.Select(fault => new Fault(
                        Place(fault.Field),
                        fault.Source is var (english, units)
                            ? (this with { Units = units }).Text(english)
                            : Text(fault.Description)
                    )),
                ],
                refusal.Unlisted
            );

    /// <summary>A field keeps its name, and a table's row is put into words.</summary>
    private string Place(string field) => field.Contains("row ", StringComparison.Ordinal) ? Text(field) : field;

    /// <summary>A metric label leaves out the unit of its spacing, which would then be taken for the reader's.</summary>
    private static string ForOtherUnits(string text) => StirrupLabel().Replace(Allowed.WithoutSlip(text), "$0 mm");

    private string Finish(List<Run> runs, IReadOnlyList<double>? exact)
    {
        StringBuilder done = new();
        string pending = "";
        foreach (Run run in runs.Append(new("", Source.User)))
        {
            if (run.Source == Source.Catalogue)
            {
                pending += run.Text;
                continue;
            }
            done.Append(Decimals(Units.Convert(pending, exact))).Append(run.Text);
            pending = "";
        }
        return done.ToString();
    }

    /// <summary>Of the messages that a text fits, the first whose holes are all understood counts.</summary>
    private List<Run> Phrase(string text, int depth)
    {
        if (text.StartsWith(' '))
            return [new(" ", Source.Catalogue), .. Phrase(text[1..], depth + 1)];
        if (Catalogue.Portuguese.TryGetValue(text, out string? whole))
            return Literal(IsPortuguese ? whole : text);
        if (Quoted().IsMatch(text))
            return [new(text, Source.User)];
        if (IsOnlySymbols(text))
            return [new(text, Source.Catalogue)];
        if (!text.Contains(' ', StringComparison.Ordinal))
            return [new(text, Source.User)];
        if (text.Contains("; ", StringComparison.Ordinal) && ListOf(text, depth) is { } items)
            return items;
        List<Run>? doubtful = null;
        foreach (Message message in depth < MostDepth && text.Length < 1500 ? Catalogue.WithHoles : [])
        {
            if (message.Match(text) is not { } holes)
                continue;
            List<Run> runs = Fill(message, holes, depth);
            if (runs.TrueForAll(run => run.Source != Source.Unknown))
                return runs;
            doubtful ??= runs;
        }
        return (depth < MostDepth ? ListOf(text, depth) ?? Framed(text, depth) : null)
            ?? doubtful
            ?? [new(text, Source.Unknown)];
    }

    private List<Run> Fill(Message message, string[] holes, int depth)
    {
        List<Run> runs = [];
        foreach ((string literal, int? hole) in Message.PartsOf(IsPortuguese ? message.Portuguese : message.English))
        {
            runs.AddRange(Literal(literal));
            if (hole is int i)
                runs.AddRange(message.IsOwn(i) ? [new(holes[i], Source.User)] : Phrase(holes[i], depth + 1));
        }
        return runs;
    }

    /// <summary>A phrase that follows a field's name or a user's text, or that is made a sentence by a full stop.</summary>
    private List<Run>? Framed(string text, int depth)
    {
        Match subject = Subject().Match(text);
        List<Run>? runs =
            subject.Success ? [new(subject.Value, Source.User), .. Phrase(text[subject.Length..], depth + 1)]
            : text.EndsWith('.') ? [.. Phrase(text[..^1], depth + 1), new(".", Source.Catalogue)]
            : null;
        return runs?.Exists(run => run.Source == Source.Unknown) == false ? runs : null;
    }

    private List<Run>? ListOf(string text, int depth)
    {
        string separator = text.Contains("; ", StringComparison.Ordinal) ? "; " : ", ";
        if (text.Split(separator) is not { Length: > 1 } items)
            return null;
        List<Run> runs =
        [
            .. items.SelectMany(item => Phrase(item, depth + 1).Prepend(new(separator, Source.Catalogue))).Skip(1),
        ];
        return runs.Exists(run => run.Source == Source.Unknown) ? null : runs;
    }

    /// <summary>A translation puts what must keep its points, such as a clause or JSON, between backticks.</summary>
    private static List<Run> Literal(string text) =>
        [.. text.Split('`').Select((part, i) => new Run(part, i % 2 == 0 ? Source.Catalogue : Source.User))];

    [GeneratedRegex("""^(\d+ )?"[^"]*"$""")]
    private static partial Regex Quoted();

    [GeneratedRegex("""^("[^"]*"|[\w.\[\]]*_[\w.\[\]]*) """)]
    private static partial Regex Subject();

    [GeneratedRegex(@"φ[\d.]+ at [\d.]+\b(?! mm)")]
    private static partial Regex StirrupLabel();

    /// <summary>What sets words apart from numbers, units and formulas.</summary>
    [GeneratedRegex(
        @"\b(?!(?:max|min|cot|sin|cos|tan|clamp|lim|eff|fck|fcd|fyk|fyd|fyt|fyv|fywk|fywd|fctm|tef|tmin|xmax|sxe|[MTRV]max|Mmin|[MT]ref|Mtot|Aoh|Aside|Acr|Ecm|Veq)\b)\p{L}[a-zà-ú]{2,}\b(?<![α-ω]\w*)|\b(?:to|or|at|in|of|by)\b|FAILS|REFUSED|UNASSIGNED|INCOMPLETE|_|[a-z][A-Z][a-z]{2}"
    )]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<!\d\.?|[A-Za-z])(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?|\d+\.\d+)(?!\.?\d)")]
    private static partial Regex WrittenNumber();

    [GeneratedRegex(@"(?<=\d), (?=[-−]?\d)")]
    private static partial Regex CommaBetweenNumbers();

    private enum Source
    {
        Catalogue,
        User,
        Unknown,
    }

    private readonly record struct Run(string Text, Source Source);
}
