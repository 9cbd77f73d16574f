using System.Text.RegularExpressions;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>
/// The units that a table states outside its columns' names: in a title, a comment, a sheet's name or a column of
/// units.
/// </summary>
internal sealed partial class StatedUnits
{
    /// <summary>Units of force that are not read, since they could be a mass, a tonne or a short ton.</summary>
    private static readonly string[] Unclear =
    [
        "t",
        "tm",
        "tcm",
        "ton",
        "tons",
        "tonm",
        "tonft",
        "tonne",
        "tonnes",
        "tonelada",
        "toneladas",
        "kg",
        "kgm",
        "kgcm",
        "imperial",
        "tn",
        "tnm",
        "tnf",
        "newton",
        "newtons",
        "meganewton",
        "meganewtons",
        "decanewtons",
        "pounds",
        "kilograms",
    ];

    /// <summary>Spellings that are more often something else: a symbol, a word or a name.</summary>
    private static readonly string[] Commonplace = ["n", "k", "dan", "lb", "nm", "inn", "ink", "kin", "nin"];

    private readonly List<Mention> _mentions = [];
    private readonly List<string> _notes = [];

    /// <summary>Units that were seen after a number, and so not taken as the table's.</summary>
    public IEnumerable<string> Notes => _notes.Distinct().Take(5);

    /// <summary>
    /// Where the table says that its signs are the opposite of ours, and in what words; null if it does not.
    /// </summary>
    public (string Place, string Words, bool IsAxial)? OppositeSigns { get; private set; }

    /// <summary>A cell's text without the brackets around it.</summary>
    public static string Bare(string text) => TableSchema.Normalize(text).Trim('(', ')', '[', ']', ' ');

    /// <summary>The first unit in some rows that is not the contract's.</summary>
    public static string? Foreign(IEnumerable<GridRow> rows)
    {
        StatedUnits stated = new();
        foreach (GridRow row in rows)
            stated.Add(row);
        return stated._mentions.Find(mention => !mention.IsOurs)?.Text;
    }

    public void Add(GridRow row) =>
        Add($"row {row.Number}", string.Join(" ; ", row.Cells.Select(cell => row.Text(cell.Column))));

    public void Add(string place, string text)
    {
        if (_mentions.Count > 1000)
            return;
        text = TableSchema.Plain(FieldScope.Quote(text, 2000));
        if (OppositeSign().Match(text) is { Success: true } sign)
            OppositeSigns ??= (place, sign.Value, sign.Groups["axial"].Success);
        MatchCollection words = Words().Matches(text);
        for (int i = 0; i < words.Count; i++)
        {
            string word = words[i].Value.TrimEnd('.', '-');
            string before = text[..words[i].Index];
            string after = text[(words[i].Index + word.Length)..];

            // "kN m" is one unit.
            string pair = i + 1 < words.Count ? $"{word} {words[i + 1].Value.TrimEnd('.')}" : "";
            bool joins =
                after.StartsWith(pair[Math.Min(word.Length, pair.Length)..], StringComparison.Ordinal)
                && TableUnits.Find(word) is { Quantity: Quantity.Force }
                && TableUnits.Find(pair) is { Quantity: Quantity.Moment }
                && !pair.EndsWith(" in", StringComparison.OrdinalIgnoreCase);
            if (joins)
                i++;
            Consider(place, joins ? pair : word, before, after);
        }
    }

    /// <summary>
    /// The unit for a column that names none, and where it is stated: "" when nothing is stated, and a problem when
    /// what is stated does not settle it.
    /// </summary>
    public (string Unit, string Place, string? Problem) For(Quantity quantity)
    {
        Mention[] own = [.. _mentions.Where(mention => mention.Unit?.Quantity == quantity)];
        Mention? doubtful = _mentions.Find(mention => mention.Unit is null)
            ?? own.FirstOrDefault(mention => !mention.IsOurs && !mention.IsDeclared);
        if (doubtful is not null)
            return ("", "", $"{doubtful.Place} mentions \"{doubtful.Text}\"");

        Mention[] different = [.. own.DistinctBy(mention => mention.Unit)];
        if (different is [var first, var second, ..])
            return ("", "", $"{first.Place} says {first.Text} and {second.Place} says {second.Text}");
        if (different is [var only])
            return only.IsOurs ? ("", "", null) : (only.Text, only.Place, null);

        // A table whose forces are in tf does not have its moments in kN·m.
        Mention? other = _mentions.Find(mention => !mention.IsOurs && mention.Unit!.Value.IsAction);
        bool isAction = quantity is Quantity.Force or Quantity.Moment;
        return (
            "",
            "",
            isAction && other is not null ? $"{other.Place} says {other.Text}, which is not a unit for it" : null
        );
    }

    private void Consider(string place, string word, string before, string after)
    {
        KnownUnit? unit = TableUnits.Find(word);
        string folded = TableSchema.Fold(word);
        bool isUnclear = Unclear.Contains(folded) && word != "T";
        if (unit is null or { Quantity: Quantity.Plain or Quantity.Angle } && !isUnclear)
            return;

        if (Multiple().Match(before) is { Success: true } multiple)
        {
            _mentions.Add(new(place, FieldScope.Quote(multiple.Value.TrimStart('(', '[') + word), null, true));
            return;
        }
        if (AfterNumber().IsMatch(before))
        {
            if (unit is { IsAction: true, Factor: not 1 })
                _notes.Add($"In {place}, {word} follows a number, so it is not taken as the table's unit.");
            return;
        }

        // A cell of its own, brackets, or a word such as "in" or "units" before it.
        bool isAlone = StartOfCell().IsMatch(before) && after.TrimStart() is [] or [';', ..];
        bool isIntroduced = Introduction().IsMatch(before) && !after.TrimStart().StartsWith('=');
        bool isListed =
            Listing().IsMatch(before) && _mentions is [.., { IsDeclared: true } last] && last.Place == place;
        bool needsIntroduction =
            isUnclear || Commonplace.Contains(folded) || word is "Mn" or "M" || !unit!.Value.IsAction;
        bool isSymbol = needsIntroduction && (word is "M" or "in" || !EndOfItem().IsMatch(after));
        bool isDeclared = isIntroduced || isListed || (isAlone && !needsIntroduction);
        if (isSymbol || (needsIntroduction && !isDeclared) || after.TrimStart().StartsWith('='))
            return;
        _mentions.Add(new(place, word, unit, isDeclared));
    }

    [GeneratedRegex(
        @"\b(?<axial>tensi(on|le)|tra[cç]+[aãi][oó]n?)\b[ :=(]*(is |é |forces? )?(positiv\w*|\+)|\bhogging[ :=(]*(is |moments? )?(positive|\+)"
            + @"|\b(?<axial>compress?(ion|ive|ão|ao|ión))[ :=(]*(is |é |forces? )?negativ\w*|\bpositiv\w* (in|for|na|em|en) (?<axial>tension|tra[cç]\w+)"
            + @"|\b(?<axial>tensi(on|le)|tra[cç]\w+)( (axial|forces?|loads?|values?|is|are|taken|as|shown|é|são))+ positiv\w*"
            + @"|(\bpositiv\w*|> ?0|(?<![\d\p{L}] ?)\+)( (axial|normal|forces?|values?|N|P|is|are|means?|é|indicates?))*[ :=]*\b(?<axial>tensi(on|le)|tra[cç]\w+)"
            + @"|(\bnegativ\w*|< ?0)( (axial|normal|forces?|values?|N|P|is|are|means?|é|indicates?|in|for))*[ :=]*\b(?<axial>compress\w+)"
            + @"|(?<axial>\+ ?T ?/ ?- ?C\b|\bT ?\+ ?/ ?C ?-)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OppositeSign();

    /// <summary>
    /// A run of letters, with the marks that join two units. One that goes on with a slash or a digit is no unit of
    /// ours.
    /// </summary>
    [GeneratedRegex(@"(?<![\p{L}/])\p{L}[\p{L}\d.·⋅•∙*×/-]*")]
    private static partial Regex Words();

    [GeneratedRegex(
        @"(\b(in|em|en) +|[(\[] *|\b[x×] *|× *)10+(\^?-?\d)? *$",
        RegexOptions.IgnoreCase | RegexOptions.RightToLeft
    )]
    private static partial Regex Multiple();

    [GeneratedRegex(@"(?<![\p{L}\d])\d[\d.,]* *$", RegexOptions.RightToLeft)]
    private static partial Regex AfterNumber();

    [GeneratedRegex(@"(^|;)[ #]*$", RegexOptions.RightToLeft)]
    private static partial Regex StartOfCell();

    [GeneratedRegex(
        @"([(\[:]|\b(in|em|en|are|units?|unidades?|unités?|einheit(en)?))[ :;=]*$",
        RegexOptions.IgnoreCase | RegexOptions.RightToLeft
    )]
    private static partial Regex Introduction();

    [GeneratedRegex(@"([,;&]|\b(and|e|y|et|und)) *$", RegexOptions.IgnoreCase | RegexOptions.RightToLeft)]
    private static partial Regex Listing();

    [GeneratedRegex(@"^[ .]*($|[,;&)\]]|(and|e|y|et|und|units)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex EndOfItem();

    /// <param name="Place">Where it is written.</param>
    /// <param name="Text">As written.</param>
    /// <param name="Unit">Null for one that is not read.</param>
    /// <param name="IsDeclared">Whether the words around it show that it is meant as the table's unit.</param>
    private sealed record Mention(string Place, string Text, KnownUnit? Unit, bool IsDeclared)
    {
        public bool IsOurs => Unit is { Factor: 1 };
    }
}
