using System.Collections;
using System.Globalization;
using System.Net;
using System.Text;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Documents.Reports;

/// <summary>
/// A report as one HTML page. Every text passes through <see cref="Escape"/>, and the page's policy forbids scripts
/// besides.
/// </summary>
internal sealed class HtmlPage(IMessage request) : Page
{
    public const int MostRows = 5000;
    private const int MostInputs = 60;
    private static readonly string Style = new StreamReader(
        typeof(HtmlPage).Assembly.GetManifestResourceStream("report.css")!
    ).ReadToEnd();

    private readonly StringBuilder _results = new(),
        _figures = new();
    private string _title = "",
        _header = "",
        _conclusion = "";

    /// <summary>SVG.</summary>
    public string Drawing { get; set; } = "";

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public override void Line(string text = "")
    {
        if (text.Length > 0)
            _results.Append("<p>").Append(Escape(text)).AppendLine("</p>");
    }

    public override void Conclusion(bool passes, string text) =>
        _conclusion = $"<p class=\"verdict {(passes ? "passes" : "fails")}\">{Escape(text)}</p>";

    public override void Table(string[] headers, IEnumerable<string[]> rows)
    {
        string[][] shown = [.. rows.Take(MostRows + 1)];
        _results.AppendLine(TableOf(headers, shown.Take(MostRows)));
        if (shown.Length > MostRows)
            Line($"Only the first {MostRows:N0} rows are shown.");
    }

    public void Figure(string caption, Chart chart) => Figure(caption, chart.ToString());

    public void Figure(string caption, string svg) =>
        _figures.AppendLine(
            CultureInfo.InvariantCulture,
            $"<figure>{svg}<figcaption>{Escape(caption)}</figcaption></figure>"
        );

    public override string ToString() =>
        $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Escape(_title)}</title>
            <style>{Style}</style>
            </head>
            <body>
            <header><h1>{Escape(_title)}</h1><p>{Escape(_header)}</p></header>
            {_conclusion}
            <h2>Inputs</h2>
            <div class="inputs">{TableOf(["<Input", "<As given"], Inputs(request))}<figure>{Drawing}</figure></div>
            <h2>Results</h2>
            {_results}
            {(_figures.Length > 0 ? $"<h2>Figures</h2><div class=\"figures\">{_figures}</div>" : "")}
            <footer>RcAnalysis {Escape(
                Engine.Version
            )}. Compression is positive, and loads are {(request is ServiceCheckRequest ? "unfactored" : "design values")}. These results need a qualified engineer's review.</footer>
            </body>
            </html>
            """;

    protected override void Title(string subject, string basis, Rules rules) =>
        (_title, _header) = (
            subject,
            basis
                + (rules.HasGammaC ? $". γc = {rules.GammaC}, γs = {rules.GammaS}, αcc = {rules.AlphaCc}" : "")
                + $". Engine {Engine.Version}."
        );

    private static string TableOf(string[] headers, IEnumerable<string[]> rows)
    {
        string Row(string tag, IEnumerable<string> cells) =>
            "<tr>"
            + string.Concat(
                cells.Select(
                    (cell, i) =>
                        $"<{tag}{(headers[i].StartsWith('<') ? $" class=\"text{(cell is "FAILS" or "REFUSED" or "UNASSIGNED" or "INCOMPLETE" ? " fails" : "")}\"" : "")}>{Escape(cell)}</{tag}>"
                )
            )
            + "</tr>\n";
        return $"<table><thead>{Row("th", headers.Select(header => header.TrimStart('<')))}</thead><tbody>{string.Concat(rows.Select(row => Row("td", row)))}</tbody></table>";
    }

    /// <summary>
    /// Whatever the request holds, by reflection, so that no input can be missing from a report. A check's loads are
    /// with its results.
    /// </summary>
    private static IEnumerable<string[]> Inputs(IMessage message) =>
        Given(message)
            .Where(item =>
                item.Field.Name is not ("rules" or "explain" or "table_account")
                && !(item.Field.Name == "members" && message is FrameRequest)
                && !(
                    item.Field.Name == "loads"
                    && message is BeamCheckRequest or BeamDesignRequest or SectionCheckRequest or ServiceCheckRequest
                )
            )
            .SelectMany(item =>
                item.Value switch
                {
                    IMessage part when item.Field.Name is "section" or "load" => Inputs(part),
                    IList { Count: > 0 } list when list[0] is IMessage => list.Cast<object>()
                        .Take(MostInputs)
                        .Select((part, i) => (string[])[$"{Label(item.Field)} [{i}]", Text(item.Field, part)])
                        .Concat(
                            list.Count > MostInputs
                                ?
                                [
                                    ["", $"and {list.Count - MostInputs:N0} more"],
                                ]
                                : []
                        ),
                    _ =>
                    [
                        [Label(item.Field), Text(item.Field, item.Value)],
                    ],
                }
            );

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

    private static string Label(FieldDescriptor field) =>
        (
            TableUnits.OfField(field.Name).Unit.Length > 0 ? field.Name[..field.Name.LastIndexOf('_')] : field.Name
        ).Replace('_', ' ');

    private static string Text(FieldDescriptor field, object value) =>
        value switch
        {
            Point point => $"({point.XMm:G8}, {point.YMm:G8}) mm",
            IMessage message => string.Join(
                ", ",
                Given(message)
                    .Select(item =>
                        item.Value is IMessage and not Point
                            ? $"{Label(item.Field)} ({Text(item.Field, item.Value)})"
                            : $"{Label(item.Field)} {Text(item.Field, item.Value)}"
                    )
            ),
            IList list => string.Join("; ", list.Cast<object>().Take(MostInputs).Select(item => Text(field, item)))
                + (list.Count > MostInputs ? $"; and {list.Count - MostInputs:N0} more" : ""),
            Enum => field.EnumType.FindValueByNumber(Convert.ToInt32(value, CultureInfo.InvariantCulture)).Name,
            bool => "yes",
            _ => $"{value} {TableUnits.OfField(field.Name).Unit}".TrimEnd(),
        };
}
