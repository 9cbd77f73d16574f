using System.Collections;
using System.Collections.Concurrent;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Language;
using RcAnalysis.Analyses.Measures;

namespace RcAnalysis.Server.Transport;

/// <summary>Puts a reply's sentences into the language and units that its call asks for. Its numbers stay as they are.</summary>
internal static class ReplyWording
{
    private static readonly ConcurrentDictionary<MessageDescriptor, FieldDescriptor[]> Worded = [];

    /// <summary>Units that are not known count as SI here, and <see cref="CheckUnits"/> refuses them.</summary>
    public static Wording AskedWording(this HttpRequest request)
    {
        UnitSystem units = UnitSystem.Named(request.Headers[Wording.UnitsHeader].ToString()) ?? UnitSystem.Si;
        if (request.Headers.AcceptLanguage.Count == 0 && units.IsSi)
            return Wording.Plain;
        bool? isPortuguese = request
            .GetTypedHeaders()
            .AcceptLanguage.Where(language => language.Quality != 0)
            .OrderByDescending(language => language.Quality ?? 1)
            .Select(language => Wording.NamesPortuguese(language.Value.ToString()))
            .FirstOrDefault(known => known is not null);
        return new(isPortuguese ?? false, units);
    }

    public static void CheckUnits(HttpRequest request)
    {
        if (request.Headers[Wording.UnitsHeader].ToString() is { Length: > 0 } name && UnitSystem.Named(name) is null)
            throw new RefusalException(Wording.UnitsHeader, "is not known. Allowed: si, us, cm-tf.");
    }

    public static void Apply(IMessage reply, Wording wording)
    {
        if (wording.IsPlain)
            return;
        if (reply is Finding finding)
        {
            finding.Message = wording.Text(finding);
            return;
        }
        foreach (FieldDescriptor field in Worded.GetOrAdd(reply.Descriptor, FieldsWithSentences))
        {
            object? value = field.Accessor.GetValue(reply);
            if (value is string text)
                field.Accessor.SetValue(reply, wording.Text(text));
            else if (value is IMessage part)
                Apply(part, wording);
            else if (value is IList list)
                ApplyToEach(list, wording);
        }
    }

    private static void ApplyToEach(IList list, Wording wording)
    {
        for (int i = 0; i < list.Count; i++)
        {
            if (list[i] is IMessage part)
                Apply(part, wording);
            else
                list[i] = wording.Text((string)list[i]!);
        }
    }

    private static FieldDescriptor[] FieldsWithSentences(MessageDescriptor type) =>
        [
            .. type
                .Fields.InDeclarationOrder()
                .Where(field =>
                    field.FieldType switch
                    {
                        FieldType.String => field.Name is "message" or "problem" or "error" or "account" or "notes",
                        FieldType.Message => field.MessageType.File.Package == type.File.Package
                            && FieldsWithSentences(field.MessageType).Length > 0,
                        _ => false,
                    }
                ),
        ];
}
