using System.Text.RegularExpressions;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Exports;

/// <summary>A case of an export: its name without any Max or Min, and whether it is used.</summary>
internal sealed record CaseKey(string Name, RowKind Kind, bool IsUsed);

/// <summary>Decides which cases are used, and remembers both lists.</summary>
internal sealed partial class CaseCatalogue(string[] patterns)
{
    private const int MostListed = 2000;

    private readonly Dictionary<(string, RowKind, bool), CaseKey> _keys = [];
    private readonly OrderedDictionary<string, bool> _names = [];
    private readonly HashSet<string> _matched = [];

    /// <summary><paramref name="isCombination"/> is null where the table does not tell. <paramref name="step"/> is CSI's step type.</summary>
    public CaseKey Find(string written, bool? isCombination, string? step, string stepNumber, bool isConcurrent)
    {
        (string name, RowKind kind) = step is null ? Split(written) : (written, KindOf(step));
        bool isUsed = IsUsed(name, written, isCombination);
        _names[name] = isUsed || _names.GetValueOrDefault(name);
        if (stepNumber.Length > 0)
            name = $"{name} #{stepNumber}";
        (string Name, RowKind Kind, bool IsUsed) key = (
            FieldScope.Quote(name, 190),
            isConcurrent ? RowKind.Concurrent : kind,
            isUsed
        );
        return _keys.TryGetValue(key, out CaseKey? known) ? known : _keys[key] = new(key.Name, key.Kind, isUsed);
    }

    /// <summary>Once the whole table has been read. A pattern that matches nothing is a slip that leaves cases unchecked.</summary>
    public void CheckChoice()
    {
        string all = Listed(_names.Keys).FirstOrDefault("");
        if (patterns.FirstOrDefault(pattern => !_matched.Contains(pattern)) is { } idle)
            throw new RefusalException("cases", $"\"{FieldScope.Quote(idle)}\" matches no case. The table has {all}.");
        if (!_names.ContainsValue(true))
            throw new RefusalException("cases", $"is required, since the table has no combination. It has {all}.");
    }

    public int UsedCount => _names.Count(pair => pair.Value);

    public IEnumerable<string> Account()
    {
        IEnumerable<string> Names(bool isUsed) => _names.Where(pair => pair.Value == isUsed).Select(pair => pair.Key);
        return
        [
            .. Listed(Names(true)).Select(names => $"Cases used: {names}."),
            .. Listed(Names(false)).Select(names => $"Cases LEFT OUT: {names}."),
        ];
    }

    private static IEnumerable<string> Listed(IEnumerable<string> names)
    {
        string[] all = [.. names.Select(name => FieldScope.Quote(name, 40))];
        IEnumerable<string> shown = all.Length > MostListed ? all.Take(MostListed).Append($"… ({all.Length})") : all;
        return shown.Chunk(20).Select(line => string.Join(", ", line));
    }

    /// <summary>"Max P" gives one force's extreme, with the forces that go with it.</summary>
    private static RowKind KindOf(string step) =>
        step.ToUpperInvariant() switch
        {
            "MAX" => RowKind.Max,
            "MIN" => RowKind.Min,
            ['M', 'A', 'X', ..] or ['M', 'I', 'N', ..] => RowKind.Concurrent,
            _ => RowKind.Unspecified,
        };

    private static (string Name, RowKind Kind) Split(string written)
    {
        if (Envelope().Match(written) is not { Success: true } match)
            return (written, RowKind.Unspecified);
        RowKind kind = match.Groups["end"].Value.ToUpperInvariant() switch
        {
            "MAX" or "+" => RowKind.Max,
            "MIN" or "-" => RowKind.Min,
            "ALL" => RowKind.Unsigned,
            _ => RowKind.Concurrent,
        };
        return (match.Groups["name"].Value.Trim(), kind);
    }

    private bool IsUsed(string name, string written, bool? isCombination)
    {
        if (patterns.Length == 0)
            return isCombination
                ?? throw new RefusalException(
                    "cases",
                    "is required, since the table does not tell combinations from unfactored cases. Give '*' for all."
                );
        string[] matching =
        [
            .. patterns.Where(pattern => NamePattern.Matches(pattern, name) || NamePattern.Matches(pattern, written)),
        ];
        _matched.UnionWith(matching);
        return matching.Length > 0;
    }

    // The last two are Robot's: ULS+ and ULS- are an envelope, and >> marks a force's extreme with its concurrent ones.
    [GeneratedRegex(
        @"^(?:(?<name>.*)\((?<end>max|min|all)\)|(?<name>.*)[ _/-](?<end>max|min)|(?<name>)(?<end>max|min)|(?<name>(?:ULS|ELU|ALS|ACC|ELA|SLS|ELS)(?::\w+)?)(?<end>[+-])|(?<name>.*)(?<end>>>|<<))$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Envelope();
}
