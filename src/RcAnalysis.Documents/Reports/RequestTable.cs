using System.Collections;
using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Reports;

/// <summary>Whatever a request holds, by reflection, so that no input can be missing from a report.</summary>
internal sealed class RequestTable(Wording wording)
{
    private const int MostItems = 60;

    public static string Label(FieldDescriptor field)
    {
        int end = UnitOf(field) is ""
            ? field.Name.Length
            : field.Name.LastIndexOf(
                UnitOf(field) switch
                {
                    "1/m" => "_per_m",
                    "kN/m" => "_kn_per_m",
                    _ => "_",
                },
                StringComparison.Ordinal
            );
        return field.Name[..end].Replace('_', ' ');
    }

    public IEnumerable<Cell[]> Rows(IMessage message) =>
        Given(message)
            .Where(item => !IsShownElsewhere(message, item.Field))
            .SelectMany(item => Rows(item.Field, item.Value));

    private static string UnitOf(FieldDescriptor field) =>
        field.Name.EndsWith("_deg", StringComparison.Ordinal) ? "°" : UnitSystem.UnitOf(field.Name);

    private static bool IsShownElsewhere(IMessage message, FieldDescriptor field) =>
        field.Name switch
        {
            "rules" or "explain" or "table_account" or "title_block" => true,
            "members" => message is FrameRequest,
            "loads" => message is BeamCheckRequest or BeamDesignRequest or SectionCheckRequest or ServiceCheckRequest,
            _ => false,
        };

    private static IEnumerable<(FieldDescriptor Field, object Value)> Given(IMessage message) =>
        message
            .Descriptor.Fields.InDeclarationOrder()
            .Select(field => (Field: field, Value: field.Accessor.GetValue(message)))
            .Where(item =>
                item.Field.HasPresence
                    ? item.Field.Accessor.HasValue(message)
                    : item.Value is not (0.0 or 0 or "" or false or IList { Count: 0 })
                        && !(item.Value is Enum choice && Convert.ToInt32(choice, CultureInfo.InvariantCulture) == 0)
            );

    private IEnumerable<Cell[]> Rows(FieldDescriptor field, object value)
    {
        string label = wording.Text(Label(field));
        if (value is IMessage part && field.Name is "section" or "load")
            return Rows(part);
        if (value is not IList list || list[0] is not IMessage)
            return
            [
                [Cell.Own(label), Cell.Own(Text(field, value))],
            ];
        IEnumerable<Cell[]> rows = list.Cast<object>()
            .Take(MostItems)
            .Select((item, i) => (Cell[])[Cell.Own($"{label} [{i}]"), Cell.Own(Text(field, item))]);
        return list.Count > MostItems ? rows.Append(["", $"and {list.Count - MostItems:N0} more"]) : rows;
    }

    private string Text(FieldDescriptor field, object value) =>
        value switch
        {
            Point point => $"({Number(point.XMm, "mm")}; {Number(point.YMm, "mm")}) {wording.Units.For("mm").Name}",
            IMessage message => string.Join(
                wording.IsPortuguese ? "; " : ", ",
                Given(message).Select(item => Part(item.Field, item.Value))
            ),
            IList list => string.Join(
                "; ",
                list.Cast<object>()
                    .Take(MostItems)
                    .Select(item => Text(field, item))
                    .Concat(list.Count > MostItems ? [wording.Text($"and {list.Count - MostItems:N0} more")] : [])
            ),
            Enum choice => wording.Text(
                EnumNames.Words(field.EnumType, Convert.ToInt32(choice, CultureInfo.InvariantCulture))
            ),
            bool isOn => wording.Text(isOn ? "yes" : "no"),
            double size when FileSpellings.IsBarSize(field) && FileSpellings.BarOf(size) is { } bar => bar,
            double angle when UnitOf(field) == "°" => $"{Number(angle, "")}°",
            double number => $"{Number(number, UnitOf(field))} {wording.Units.For(UnitOf(field)).Name}".TrimEnd(),
            _ => $"{value}",
        };

    private string Part(FieldDescriptor field, object value) =>
        value is IMessage and not Point
            ? $"{wording.Text(Label(field))} ({Text(field, value)})".Replace(" ()", "", StringComparison.Ordinal)
            : $"{wording.Text(Label(field))} {Text(field, value)}";

    private string Number(double value, string unit) =>
        wording.Decimals(
            UnitSystem.Figures(value / wording.Units.For(unit).Size, wording.Units.For(unit).Size == 1 ? 7 : 5)
        );
}
