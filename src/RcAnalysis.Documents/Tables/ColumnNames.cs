using System.Text.RegularExpressions;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>What a header that names none of our fields suggests about its column.</summary>
internal static partial class ColumnNames
{
    /// <summary>The words of headers whose numbers only say which member or row it is.</summary>
    private static readonly HashSet<string> Labels =
    [
        "id",
        "no",
        "num",
        "number",
        "numero",
        "index",
        "item",
        "row",
        "linha",
        "unnamed",
        "step",
        "lc",
        "mark",
        "ref",
        "x",
        "station",
        "position",
        "posicao",
        "element",
        "elem",
        "elemento",
        "member",
        "frame",
        "bar",
        "barra",
        "beam",
        "viga",
        "column",
        "pilar",
        "node",
        "joint",
        "section",
        "secao",
        "span",
        "vao",
        "story",
        "storey",
        "floor",
        "level",
        "andar",
        "pavimento",
        "note",
        "notes",
        "obs",
        "comment",
        "comments",
        "rev",
        "qty",
        "qtd",
        "pos",
        "loc",
        "sta",
        "nr",
        "seq",
    ];

    /// <summary>
    /// A header that ends in one of these is no force, whatever comes before it: "Load factor", "Shear ratio".
    /// </summary>
    private static readonly HashSet<string> Qualifiers =
    [
        "id",
        "no",
        "number",
        "case",
        "combination",
        "combo",
        "factor",
        "ratio",
        "step",
        "type",
        "index",
        "utilization",
        "utilisation",
    ];

    /// <summary>Short names that are known not to be forces.</summary>
    private static readonly HashSet<string> OtherSymbols =
    [
        "b",
        "bw",
        "d",
        "l",
        "y",
        "z",
        "as",
        "fc",
        "fck",
        "fyk",
        "dcr",
        "uc",
        "ur",
        "age",
        "day",
        "run",
        "set",
        "tag",
        "key",
        "phi",
        "psi",
    ];

    /// <summary>Parts of the words for forces and moments, in the languages that tables come in.</summary>
    private static readonly string[] ForceStems =
    [
        "axia",
        "norm",
        "forc",
        "forz",
        "fuerz",
        "kraft",
        "kracht",
        "moment",
        "tors",
        "torq",
        "torc",
        "twist",
        "drall",
        "drill",
        "shear",
        "cort",
        "cisa",
        "quer",
        "tagli",
        "tranch",
        "dwars",
        "bend",
        "flex",
        "flet",
        "flect",
        "bieg",
        "effort",
        "esfuer",
        "thrust",
        "tensi",
        "compres",
        "trac",
        "load",
        "carga",
        "charge",
        "last",
        "reac",
        "prestr",
        "protens",
        "uplift",
        "pull",
        "push",
        "weight",
        "peso",
        "action",
        "acao",
        "sag",
        "hog",
        "lateral",
        "vertical",
        "horizontal",
        "major",
        "minor",
    ];

    private static readonly string[] OftenMisspelt =
    [
        "axial",
        "normal",
        "moment",
        "torsion",
        "torque",
        "shear",
        "force",
        "cortante",
    ];

    /// <summary>A length is no load, but in a sweep it may be a size.</summary>
    public static bool IsLabel(int index, ParsedHeader header, bool isSweep) =>
        TableUnits.Find(header.Unit)?.Quantity switch
        {
            Quantity.Force or Quantity.Moment => false,
            Quantity.Length => !isSweep,
            _ => (index == 0 || header.Name.Length > 0)
                && !HasForceInUnit(header)
                && Words(header).All(word => word.All(char.IsDigit) || Labels.Contains(word)),
        };

    /// <summary>By its unit, by a symbol or a word for a force, or because nothing can be told from it.</summary>
    public static bool MayHoldForce(ParsedHeader header)
    {
        KnownUnit? unit = TableUnits.Find(header.Unit);
        if (unit is { IsAction: true } || HasForceInUnit(header))
            return true;
        if (unit is { Quantity: not Quantity.Plain } || header.Unit == "%")
            return false;

        string[] words = [.. Words(header).Where(word => word.Length > 0)];
        if (words.Length == 0 || !words.All(word => word.All(char.IsAscii)))
            return true;
        if (words.Length > 1 && Qualifiers.Contains(words[^1]))
            return false;
        bool isShort = words[0].Length <= 3 && (words.Length == 1 || words[0].Length <= 2);
        bool isSymbol =
            (isShort || ForceSymbol().IsMatch(words[0]))
            && !OtherSymbols.Contains(words[0])
            && !Labels.Contains(words[0]);
        return isSymbol || JoinedSymbol().IsMatch(header.Name) || words.Any(IsForceWord);
    }

    public static bool IsEccentricity(ParsedHeader header) => EccentricityName().IsMatch(TableSchema.Fold(header.Name));

    public static bool IsAxial(ParsedHeader header) => AxialName().IsMatch(TableSchema.Fold(header.Name));

    /// <summary>As in M2, Mz, FY and Shear-y.</summary>
    public static bool NamesOtherAxis(ParsedHeader header) => AxisName().IsMatch(TableSchema.Fold(header.Name));

    /// <summary>
    /// By its unit, by its spelling, or by starting like the action's symbol, as "Tx" or "V2 kN/m" do.
    /// </summary>
    public static bool Resembles(ParsedHeader header, TableField action)
    {
        string name = TableSchema.Fold(header.Name);
        string word = Words(header).First();
        bool IsLike(string known) =>
            known.Length >= 5
                ? Spelling.Distance(name, known) <= 2 || name.Contains(known, StringComparison.Ordinal)
                : word[0] == known[0] && (word.Length <= 3 || word.EndsWith("max", StringComparison.Ordinal));
        return word.Length > 0
            && (
                TableUnits.Find(header.Unit)?.Quantity == action.Quantity
                || TableSchema.UsualNames(action).Select(TableSchema.Fold).Any(IsLike)
            );
    }

    private static IEnumerable<string> Words(ParsedHeader header) =>
        header.Name.Split(' ', '_', '/', ',').Select(TableSchema.Fold);

    private static bool IsForceWord(string word) =>
        ForceStems.Any(stem =>
            stem.Length > 4
                ? word.Contains(stem, StringComparison.Ordinal)
                : word.StartsWith(stem, StringComparison.Ordinal)
        )
        || word.EndsWith("load", StringComparison.Ordinal)
        || word.StartsWith("esforc", StringComparison.Ordinal)
        || OftenMisspelt.Any(known =>
            word.Length == known.Length && word.Order().SequenceEqual(known.Order())
            || Spelling.Distance(word, known) <= 1
        );

    /// <summary>A unit that is not read, but is plainly of force: kN/m, t, ton.</summary>
    private static bool HasForceInUnit(ParsedHeader header) =>
        TableUnits.Find(header.Unit) is null or { Quantity: Quantity.Plain }
        && ForceInUnit().IsMatch($"{header.Name} [{header.Unit}]");

    [GeneratedRegex(
        @"^[fhmnpqrtv]([xyz]{1,2}|\d{1,2}|[se]?d|[ukt]|max|min|abs|pos|neg|tot|top|topo|bot|bottom|base|left|right|mid|meio|span|vao"
            + @"|support|apoio|start|end|esq|dir|sup|inf|wind|vento|dead|live|uls|elu){1,4}$"
    )]
    private static partial Regex ForceSymbol();

    /// <summary>As in MxBase: a capital starts the next word.</summary>
    [GeneratedRegex(@"^[FMNPQTV][xyzduk]{0,2}\p{Lu}\p{Ll}")]
    private static partial Regex JoinedSymbol();

    [GeneratedRegex(@"^(e[xyz0-2ai]{0,2}|ecc.*|exc[xy]?|excentr.*)$")]
    private static partial Regex EccentricityName();

    [GeneratedRegex(@"^([np]([se]?d|[ukx]|max|min)?|axial.*|.*normal.*)$")]
    private static partial Regex AxialName();

    [GeneratedRegex(@"^([fmvq]|moment|shear)([xyz]{1,2}|[123]{1,2})$")]
    private static partial Regex AxisName();

    [GeneratedRegex(
        @"(?<!\p{L})(kn|mn|kgf|tf|tonf?|kips?|lbf)(m|cm|ft|in)?(?!\p{L}|/[cm]*m[23])|\[(t|kg)([.·*-]?c?m)?\]",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ForceInUnit();
}
