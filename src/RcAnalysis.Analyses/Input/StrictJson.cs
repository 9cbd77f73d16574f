using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Json;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Enum = System.Enum;

namespace RcAnalysis.Analyses.Input;

/// <summary>
/// Reads a request in protobuf's JSON form. The library's parsers drop or overwrite what they do not expect, or stop at
/// the first fault without a path. This one reports every unknown, repeated or mistyped field, and allows comments and
/// trailing commas.
/// </summary>
internal sealed class StrictJson(FileSpellings? file)
{
    private const int MostFaults = 1000;

    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.Nesting,
    };

    private int _objects;

    /// <summary>
    /// Reads as much as it can, and leaves the faults in the scope. Text that is not JSON is refused at once.
    /// </summary>
    public static IMessage Read(
        ReadOnlySpan<byte> bytes,
        MessageDescriptor type,
        FieldScope scope,
        FileSpellings? file = null
    )
    {
        if (bytes.Length > Limits.RequestBytes)
            throw TooLarge();
        Utf8JsonReader reader = new(Encoding.UTF8.GetBytes(TextDecoding.Decode(bytes).Text), Lenient);
        try
        {
            if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
                throw new RefusalException("", "The request must be a JSON object.");
            IMessage message = new StrictJson(file).ReadObject(ref reader, type, scope);
            if (file is not null && message is CreateSweepRequest sweep)
                FileSpellings.ConvertSweep(sweep);

            // Throws if anything but white space and comments follows.
            reader.Read();
            return message;
        }
        catch (JsonException error)
        {
            string reason = error.Message.Split(" LineNumber:")[0];
            throw new RefusalException(
                "",
                $"Not valid JSON at line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}: {FieldScope.Quote(reason, 160)}"
            );
        }
        catch (InvalidOperationException)
        {
            throw new RefusalException("", "Not valid JSON: a string holds half of a Unicode surrogate pair.");
        }
    }

    public static RefusalException TooLarge() =>
        new("", $"The request is larger than {Limits.RequestBytes >> 20} MiB.");

    public static RefusalException TooManyObjects(FieldScope at) =>
        new(at.Path, $"The request holds more than {Limits.Objects:N0} objects and values.");

    public static FieldDescriptor? FindField(MessageDescriptor type, string name)
    {
        foreach (FieldDescriptor field in type.Fields.InDeclarationOrder())
        {
            if (field.JsonName == name || field.Name == name)
                return field;
        }
        return null;
    }

    public static string UnknownField(MessageDescriptor type, string name) =>
        $"is not a known field. {Spelling.Suggest(name, type.Fields.InDeclarationOrder().Select(field => field.JsonName))}";

    private IMessage ReadObject(ref Utf8JsonReader reader, MessageDescriptor type, FieldScope scope)
    {
        IMessage message = type.Parser.ParseFrom([]);
        ulong seen = 0;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (scope.FaultCount >= MostFaults)
                scope.ThrowIfRefused();
            string name = reader.GetString()!;
            reader.Read();
            FieldDescriptor? field = FindField(type, name);
            OtherSpelling? spelling = field is null && file is not null ? FileSpellings.Find(type, name) : null;
            field ??= spelling?.Field;
            if (field is null)
                scope.Refuse(FieldScope.Quote(name), UnknownField(type, name));
            else if ((seen & (1UL << field.Index)) != 0)
                scope.Refuse(
                    field.Name,
                    spelling is null
                        ? "is given twice."
                        : $"is given twice: {FieldScope.Quote(name)} is another spelling of it."
                );
            else if (reader.TokenType != JsonTokenType.Null)
                ReadField(ref reader, message, field, spelling, scope);
            else if (!field.HasPresence && field.FieldType == FieldType.Double)
                scope.Refuse(
                    field.Name,
                    "is null, which is how JavaScript writes NaN. Give a number, or leave the field out."
                );
            seen |= field is null ? 0 : 1UL << field.Index;
            reader.Skip();
        }
        return message;
    }

    private void ReadField(
        ref Utf8JsonReader reader,
        IMessage message,
        FieldDescriptor field,
        OtherSpelling? spelling,
        FieldScope scope
    )
    {
        if (field.RealContainingOneof?.Accessor.GetCaseFieldDescriptor(message) is { } rival)
        {
            scope.Refuse(field.Name, $"cannot be given together with {rival.Name}.");
        }
        else if (!field.IsRepeated)
        {
            if (spelling is not null)
                file!.Remember(scope.At(field.Name).Path, spelling);
            if (ReadValue(ref reader, field, spelling, scope.At(field.Name)) is { } value)
                field.Accessor.SetValue(message, value);
        }
        else if (reader.TokenType != JsonTokenType.StartArray)
        {
            scope.Refuse(field.Name, "must be a list, in square brackets.");
        }
        else
        {
            IList list = (IList)field.Accessor.GetValue(message);
            for (int i = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; i++)
            {
                if (scope.FaultCount >= MostFaults)
                    scope.ThrowIfRefused();
                if (ReadValue(ref reader, field, spelling, scope.At(field.Name, i)) is { } value)
                    list.Add(value);
                reader.Skip();
            }
        }
    }

    private object? ReadValue(ref Utf8JsonReader reader, FieldDescriptor field, OtherSpelling? spelling, FieldScope at)
    {
        JsonTokenType token = reader.TokenType;
        if (field.FieldType == FieldType.Message && ++_objects > Limits.Objects)
            throw TooManyObjects(at);
        bool isValue = field.FieldType == FieldType.Message && field.MessageType == Value.Descriptor;
        bool isTime = field.FieldType == FieldType.Message && field.MessageType == Timestamp.Descriptor;
        if (field.FieldType == FieldType.Message && !isTime && !isValue && token == JsonTokenType.StartObject)
            return ReadObject(ref reader, field.MessageType, at);

        string text = token switch
        {
            JsonTokenType.String => reader.GetString()!,
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "a list",
            _ => Encoding.UTF8.GetString(reader.ValueSpan),
        };
        bool isNumber =
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number);
        if (file is not null && (text.StartsWith('#') || spelling is { Unit: null }) && FileSpellings.IsBarSize(field))
            return ReadBar(text, at);
        object? value = field.FieldType switch
        {
            FieldType.Double when isNumber => spelling?.ToContract(number) ?? number,
            FieldType.Int32 when isNumber && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue =>
                (int)number,
            FieldType.Bool when token is JsonTokenType.True or JsonTokenType.False => reader.GetBoolean(),
            FieldType.String when token == JsonTokenType.String => text,
            FieldType.Bytes when token == JsonTokenType.String && reader.TryGetBytesFromBase64(out byte[]? bytes) =>
                UnsafeByteOperations.UnsafeWrap(bytes),
            FieldType.Enum => field.EnumType.Values.FirstOrDefault(v =>
                v.Name == text || (token == JsonTokenType.Number && isNumber && v.Number == number)
            )
                is { } known
                ? Enum.ToObject(field.EnumType.ClrType, known.Number)
                : null,
            FieldType.Message when isTime => ReadTime(text),
            FieldType.Message when isValue && (isNumber || token == JsonTokenType.String) => isNumber
                ? Value.ForNumber(number)
                : Value.ForString(text),
            _ => null,
        };
        if (value is null)
            at.Refuse(
                "",
                Mistyped(
                    token == JsonTokenType.String ? $"\"{FieldScope.Quote(text)}\"" : FieldScope.Quote(text),
                    field,
                    text
                )
            );
        return value;
    }

    private static double? ReadBar(string text, FieldScope at)
    {
        double? diameter = FileSpellings.DiameterOf(text);
        if (diameter is null)
            at.Refuse("", $"\"{FieldScope.Quote(text)}\" is not a bar from #3 to #11, #14 or #18.");
        return diameter;
    }

    private static Timestamp? ReadTime(string text)
    {
        try
        {
            return JsonParser.Default.Parse<Timestamp>(JsonSerializer.Serialize(text));
        }
        catch (Exception error) when (error is InvalidProtocolBufferException or ArgumentException or FormatException)
        {
            return null;
        }
    }

    private static string Mistyped(string shown, FieldDescriptor field, string text) =>
        field.FieldType switch
        {
            FieldType.Double => $"{shown} is not a finite number."
                + (
                    text.Contains(',', StringComparison.Ordinal)
                        ? " Use a decimal point, and no thousands separator."
                        : ""
                ),
            FieldType.Int32 => $"{shown} is not a whole number in range.",
            FieldType.Bool => $"{shown} is not true or false.",
            FieldType.String => $"{shown} is not text in quotes.",
            FieldType.Bytes => $"{shown} is not base64.",
            FieldType.Enum =>
                $"{shown} is not a known value. {Spelling.Suggest(text, field.EnumType.Values.Skip(1).Select(value => value.Name))}",
            _ when field.MessageType == Timestamp.Descriptor =>
                $"{shown} is not a time with its zone, such as \"2027-01-31T22:00:00-03:00\".",
            _ when field.MessageType == Value.Descriptor => $"{shown} is not a number or a name.",
            _ => $"{shown} is not an object in braces.",
        };
}
