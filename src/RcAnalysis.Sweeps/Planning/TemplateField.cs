using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Sweeps.Planning;

/// <summary>
/// A numeric or enum field of a template, found by its path. An enum's value is carried as its number.
/// </summary>
internal sealed partial class TemplateField
{
    private readonly (FieldDescriptor Field, int Index)[] _steps;

    private TemplateField((FieldDescriptor Field, int Index)[] steps) => _steps = steps;

    /// <summary>With the contract's own spelling.</summary>
    public string Path =>
        string.Join('.', _steps.Select(step => step.Index < 0 ? step.Field.Name : $"{step.Field.Name}[{step.Index}]"));

    public bool IsEnum => Leaf.FieldType == FieldType.Enum;

    private FieldDescriptor Leaf => _steps[^1].Field;

    /// <summary>
    /// The field, or null after a fault. Messages on the way that the template lacks are added to it.
    /// </summary>
    public static TemplateField? Find(IMessage template, string path, FieldScope at)
    {
        TemplateField? Refuse(string problem)
        {
            at.Refuse("", $"\"{FieldScope.Quote(path)}\": {problem}");
            return null;
        }
        List<(FieldDescriptor, int)> steps = [];
        IMessage message = template;
        string[] parts = path.Split('.', 16);
        foreach (string part in parts)
        {
            Match match = Step().Match(part);
            if (!match.Success)
                return Refuse("is not a path such as section.width_mm or loads[0].shear_kn.");
            string name = match.Groups[1].Value;
            int index = match.Groups[2].Success ? int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture) : -1;
            if (StrictJson.FindField(message.Descriptor, name) is not { } field)
                return Refuse($"{name} {StrictJson.UnknownField(message.Descriptor, name)}");
            if (field.IsRepeated != index >= 0)
                return Refuse(
                    field.IsRepeated
                        ? $"{name} is a list, so it needs an index such as {name}[0]."
                        : $"{name} is not a list."
                );
            if (field.IsRepeated && index >= ((IList)field.Accessor.GetValue(message)).Count)
                return Refuse($"the template has no {name}[{index}].");
            if (field.RealContainingOneof?.Accessor.GetCaseFieldDescriptor(message) is { } chosen && chosen != field)
                return Refuse($"the template has {chosen.Name} in place of {name}.");

            // Unlike other parts, a missing reference is not one at its defaults.
            if (field.Name == "reference" && field.Accessor.GetValue(message) is null)
                return Refuse("the template must give the reference point first.");

            // Choosing a member of a oneof here makes another axis on its rival a fault.
            if (
                field is { RealContainingOneof: not null, FieldType: FieldType.Double }
                && !field.Accessor.HasValue(message)
            )
                field.Accessor.SetValue(message, 0.0);
            steps.Add((field, index));
            if (field.FieldType != FieldType.Message)
                break;
            if (!field.IsRepeated && field.Accessor.GetValue(message) is null)
                field.Accessor.SetValue(message, field.MessageType.Parser.ParseFrom([]));
            message = Child(message, field, index);
        }
        return
            steps.Count == parts.Length
            && steps[^1] is ({ FieldType: FieldType.Double or FieldType.Int32 or FieldType.Enum }, -1)
            ? new([.. steps])
            : Refuse("is not a numeric or enum field.");
    }

    public double Read(Value value, FieldScope at)
    {
        if (IsEnum)
        {
            if (Leaf.EnumType.FindValueByName(value.StringValue) is { } known)
                return known.Number;
            at.Refuse(
                "",
                $"is not a value of {Path}. {Spelling.Suggest(value.StringValue, Leaf.EnumType.Values.Skip(1).Select(v => v.Name))}"
            );
            return 0;
        }
        if (!value.HasNumberValue || !Accepts(value.NumberValue))
            at.Refuse(
                "",
                $"is not a {(Leaf.FieldType == FieldType.Int32 ? "whole" : "finite")} number, as {Path} needs."
            );
        return value.NumberValue;
    }

    public bool Accepts(double number) =>
        Leaf.FieldType == FieldType.Int32
            ? double.IsInteger(number) && Math.Abs(number) <= int.MaxValue
            : double.IsFinite(number);

    public Value ToValue(double number) =>
        IsEnum ? Value.ForString(Leaf.EnumType.FindValueByNumber((int)number).Name) : Value.ForNumber(number);

    /// <summary>Sets the field in a copy of the template that it was found in.</summary>
    public void Set(IMessage request, double number)
    {
        foreach ((FieldDescriptor field, int index) in _steps.AsSpan(..^1))
            request = Child(request, field, index);
        Leaf.Accessor.SetValue(
            request,
            Leaf.FieldType switch
            {
                FieldType.Double => number,
                FieldType.Int32 => (int)number,
                _ => (object)System.Enum.ToObject(Leaf.EnumType.ClrType, (int)number),
            }
        );
    }

    private static IMessage Child(IMessage message, FieldDescriptor field, int index) =>
        (IMessage)(index < 0 ? field.Accessor.GetValue(message) : ((IList)field.Accessor.GetValue(message))[index]!);

    [GeneratedRegex(@"^([A-Za-z0-9_]{1,60})(?:\[([0-9]{1,6})\])?\z")]
    private static partial Regex Step();
}
