using System.Reflection;
using Google.Protobuf.Reflection;

namespace RcAnalysis.Analyses;

internal static class EnumNames
{
    /// <summary>The name in the contract, such as CONSTRAINT_TOP_CHORD.</summary>
    public static string WireName<TEnum>(this TEnum value)
        where TEnum : struct, Enum => Cache<TEnum>.Names.GetValueOrDefault(value) ?? value.ToString();

    /// <summary>The name in words, such as "top chord"; empty for the unspecified value.</summary>
    public static string Words<TEnum>(this TEnum value)
        where TEnum : struct, Enum => Cache<TEnum>.Words.GetValueOrDefault(value, "");

    /// <summary>The same, for a value that is known only by its descriptor.</summary>
    public static string Words(EnumDescriptor type, int number) =>
        number == 0 ? ""
        : type.FindValueByNumber(number) is { } value ? InWords(value.Name, type.Values[0].Name)
        : $"{number}";

    /// <summary>The same, for a name whose enum's prefix is one word, as what governs a result is.</summary>
    public static string Words(string wireName) =>
        Spaced(wireName[(wireName.IndexOf('_', StringComparison.Ordinal) + 1)..]);

    private static string InWords(string name, string unspecified) =>
        Spaced(name[(unspecified.Length - "UNSPECIFIED".Length)..]);

    private static string Spaced(string name) => name.Replace('_', ' ').ToLowerInvariant();

    private static class Cache<TEnum>
        where TEnum : struct, Enum
    {
        public static readonly Dictionary<TEnum, string> Names = Enum.GetValues<TEnum>()
            .ToDictionary(
                value => value,
                value => typeof(TEnum).GetField(value.ToString())!.GetCustomAttribute<OriginalNameAttribute>()!.Name
            );

        public static readonly Dictionary<TEnum, string> Words = Names
            .Where(pair => !pair.Key.Equals(default(TEnum)))
            .ToDictionary(pair => pair.Key, pair => InWords(pair.Value, Names[default]));
    }
}
