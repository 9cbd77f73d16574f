using System.Runtime.CompilerServices;

namespace RcAnalysis.Analyses.Input;

/// <summary>
/// A place in a request, at which faults are collected so that all of them can be reported together.
/// A number that is refused reads as NaN, which keeps the checks that depend on it from adding faults of their own.
/// </summary>
internal sealed class FieldScope
{
    private const int MostListed = 1000;

    private readonly FieldScope _root;
    private readonly FieldScope? _parent;
    private readonly string _name;
    private readonly int _index;
    private List<Fault>? _faults;
    private int _count;

    public FieldScope() => (_root, _name, _index) = (this, "", -1);

    private FieldScope(FieldScope parent, string name, int index) =>
        (_root, _parent, _name, _index) = (parent._root, parent, name, index);

    /// <summary>How many faults the whole request has so far.</summary>
    public int FaultCount => _root._count;

    public string Path => _parent is null ? "" : _parent.PathOf(_name) + (_index < 0 ? "" : $"[{_index}]");

    /// <summary>Users' text, cut short and made safe for one line of a message.</summary>
    public static string Quote(string text, int most = 60)
    {
        string cut = text.Length > most ? text[..most] + "…" : text;
        if (
            !cut.AsSpan().ContainsAnyInRange('\0', '\x1F')
            && !cut.AsSpan().ContainsAnyInRange('\x7F', '\x9F')
            && !cut.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
        )
            return cut;
        return string.Concat(
            cut.EnumerateRunes().Select(rune => System.Text.Rune.IsControl(rune) ? " " : rune.ToString())
        );
    }

    public FieldScope At(string name, int index = -1) => new(this, name, index);

    /// <summary>Adds a fault at a field, or at this place itself when the name is empty.</summary>
    public void Refuse(string name, string description)
    {
        if (_root._count++ < MostListed)
            (_root._faults ??= []).Add(new(PathOf(name), description));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Number(string name, double value, in Allowed allowed) =>
        allowed.Contains(value) ? value : RefuseNumber(name, value, allowed, mayBeMissing: true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double? Optional(string name, bool isSet, double value, in Allowed allowed)
    {
        if (!isSet)
            return null;
        return allowed.Contains(value) ? value : RefuseNumber(name, value, allowed, mayBeMissing: false);
    }

    public double Missing(string name, string advice)
    {
        Refuse(name, $"is required{advice}.");
        return double.NaN;
    }

    public void Known<TEnum>(string name, TEnum value)
        where TEnum : struct, Enum
    {
        // Every enum of the contract has a 0, and the lookup is slow.
        if (Unsafe.BitCast<TEnum, int>(value) != 0 && !Enum.IsDefined(value))
            Refuse(name, $"{value} is not a known value.");
    }

    public void Label(string name, string text)
    {
        if (text.Length > Limits.NameLength)
            Refuse(name, $"has {text.Length:N0} characters. Allowed: {Limits.NameLength}.");
    }

    public void TableAccount(IList<string> lines)
    {
        if (lines.Count == 0 || !Count("table_account", lines.Count, 0, 500))
            return;
        if (lines.Any(line => line.Length > 1000))
            Refuse("table_account", "has a line of more than 1,000 characters.");
    }

    /// <summary>
    /// Whether a list's length is allowed. Callers skip a list that is too long, so that it is refused quickly.
    /// </summary>
    public bool Count(string name, long count, int least, int most)
    {
        if (count >= least && count <= most)
            return true;
        Refuse(name, $"has {count:N0} items. Allowed: {least:N0} to {most:N0}.");
        return false;
    }

    /// <summary>How many equal steps of <c>step_deg</c> make up an arc, or 0 when it is refused.</summary>
    public int Divisions(bool isSet, double stepDeg, double byDefault, int arcDeg)
    {
        double step = Optional("step_deg", isSet, stepDeg, new(0.001, arcDeg, "°")) ?? byDefault;
        double divisions = Math.Round(arcDeg / step);
        if (Math.Abs(divisions * step - arcDeg) <= 1e-6 * arcDeg)
            return (int)divisions;
        if (!double.IsNaN(step))
            Refuse(
                "step_deg",
                $"{step:G6}° does not divide {arcDeg}°. The nearest that does is {arcDeg / divisions:G8}°."
            );
        return 0;
    }

    /// <summary>Adds another refusal's faults below this place, except at fields that already have one.</summary>
    public void Include(RefusalException refusal)
    {
        string[] known = [.. (_root._faults ?? []).Select(fault => fault.Field)];
        foreach (Fault fault in refusal.Faults)
        {
            string path = PathOf(fault.Field);
            if (!known.Any(field => path == field || path.StartsWith(field + ".", StringComparison.Ordinal)))
                Refuse(fault.Field, fault.Description);
        }
        _root._count += refusal.Unlisted;
    }

    public void ThrowIfRefused()
    {
        if (_root._faults is { } faults)
            throw new RefusalException(faults, _root._count - faults.Count);
    }

    private double RefuseNumber(string name, double value, in Allowed allowed, bool mayBeMissing)
    {
        Refuse(
            name,
            mayBeMissing && value == 0 ? $"is missing or 0. Allowed: {allowed.Text}." : allowed.Explain(value)
        );
        return double.NaN;
    }

    private string PathOf(string name) =>
        Path is { Length: > 0 } path ? (name.Length > 0 ? $"{path}.{name}" : path) : name;
}
