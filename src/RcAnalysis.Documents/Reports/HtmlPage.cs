using System.Globalization;
using System.Net;
using System.Text;
using Google.Protobuf;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Reports;

/// <summary>
/// A report as one HTML page. Every text passes through <see cref="Escape"/>, and the page's policy forbids scripts
/// besides.
/// </summary>
internal sealed class HtmlPage(IMessage request, Wording wording) : Page(wording)
{
    public const int MostRows = 5000;
    private static readonly string Style = new StreamReader(
        typeof(HtmlPage).Assembly.GetManifestResourceStream("report.css")!
    ).ReadToEnd();

    private readonly TitleBlock _block = TitleBlockOf(request);
    private readonly StringBuilder _results = new();
    private readonly StringBuilder _working = new();
    private readonly StringBuilder _figures = new();
    private bool _isInWorking;
    private string _title = "";
    private string _header = "";
    private string _conclusion = "";

    /// <summary>SVG.</summary>
    public string Drawing { get; set; } = "";

    private StringBuilder Body => _isInWorking ? _working : _results;

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public static TitleBlock TitleBlockOf(IMessage request)
    {
        TitleBlock block = (TitleBlock?)request.Descriptor.FindFieldByName("title_block")?.Accessor.GetValue(request)
            ?? new();
        FieldScope scope = new();
        foreach (var field in TitleBlock.Descriptor.Fields.InDeclarationOrder())
            scope.At("title_block").Label(field.Name, (string)field.Accessor.GetValue(block));
        scope.ThrowIfRefused();
        return block;
    }

    /// <summary>What is written from now on follows the results, as their working.</summary>
    public void StartWorking() => _isInWorking = true;

    public override void Subheading(string text) =>
        Body.AppendLine(CultureInfo.InvariantCulture, $"<h3>{Say(text)}</h3>");

    public override void Conclusion(bool passes, string text) =>
        _conclusion = $"<p class=\"verdict {(passes ? "passes" : "fails")}\">{Say(text)}</p>";

    public void Figure(string caption, Chart chart) => Figure(caption, chart.ToSvg(Wording));

    public void Figure(string caption, string svg) =>
        _figures.AppendLine(
            CultureInfo.InvariantCulture,
            $"<figure>{svg}<figcaption>{Say(caption)}</figcaption></figure>"
        );

    public override string ToString()
    {
        TableColumnStyle[] columns = [new(Wording.Text("Input"), true, ""), new(Wording.Text("As given"), true, "")];
        string inputs = TableOf(columns, new RequestTable(Wording).Rows(request));
        string drawing = Drawing.Length > 0 ? $"<figure>{Drawing}</figure>" : "";
        string loads =
            request is ServiceCheckRequest
                ? "Compression is positive, and loads are unfactored."
                : "Compression is positive, and loads are design values.";
        bool hasOurs = $"{_results}{_working}".Contains(OursMark, StringComparison.Ordinal);
        string legend = hasOurs
            ? $"<p class=\"legend\">{OursMark} {Say("This rule is wholly or partly ours, or borrowed from elsewhere, rather than the standard's.")}</p>"
            : "";
        return $"""
            <!doctype html>
            <html lang="{Wording.Language}">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Escape(_block.Member.Length > 0 ? $"{_block.Member} · {_title}" : _title)}</title>
            <style>{Style}</style>
            </head>
            <body>
            <header><h1>{Escape(_title)}</h1><p>{Escape(_header)}</p></header>
            {TitleBlockHtml()}
            {_conclusion}
            {Part("Inputs", $"<div class=\"inputs\">{inputs}{drawing}</div>")}
            {Part("Results", _results.ToString())}
            {Part("Figures", _figures.Length > 0 ? $"<div class=\"figures\">{_figures}</div>" : "")}
            {Part("Working", _working.ToString())}
            {legend}
            <footer>RcAnalysis {Escape(Engine.Version)}. {Say(loads)} {Say(
                "These results need a qualified engineer's review."
            )}</footer>
            </body>
            </html>
            """;
    }

    protected override void WriteLine(string text)
    {
        if (text.Length > 0)
            Body.Append("<p>").Append(Escape(text)).AppendLine("</p>");
    }

    protected override void WriteTable(TableColumnStyle[] columns, IEnumerable<Cell[]> rows)
    {
        Cell[][] shown = [.. rows.Take(MostRows + 1)];
        Body.AppendLine(TableOf(columns, shown.Take(MostRows)));
        if (shown.Length > MostRows)
            Line($"Only the first {MostRows:N0} rows are shown.");
    }

    protected override void Title(string subject, string basis, Rules rules)
    {
        _title = subject;
        _header =
            basis
            + (
                rules.HasGammaC
                    ? Wording.Decimals($" · γc = {rules.GammaC} · γs = {rules.GammaS} · αcc = {rules.AlphaCc}")
                    : ""
            );
    }

    private string Say(string text) => Escape(Wording.Text(text));

    private string Part(string title, string html) => html.Length > 0 ? $"<h2>{Say(title)}</h2>\n{html}" : "";

    private string TitleBlockHtml()
    {
        (string Label, string Text)[] boxes =
        [
            ("Project", _block.Project),
            ("Member", _block.Member),
            ("Date", _block.Date),
            ("Author", _block.Author),
            ("Checker", _block.Checker),
            ("Checker's signature", ""),
        ];
        return $"<dl class=\"block\">{string.Concat(boxes.Select(box => $"<div><dt>{Say(box.Label)}</dt><dd>{Escape(box.Text)}</dd></div>"))}</dl>";
    }

    private string TableOf(TableColumnStyle[] columns, IEnumerable<Cell[]> rows)
    {
        string Box(string tag, int column, string text, bool isAlarm = false) =>
            $"<{tag}{(columns[column].IsText ? $" class=\"text{(isAlarm ? " fails" : "")}\"" : "")}>{Escape(text)}</{tag}>";
        string Row(Cell[] cells) =>
            $"<tr>{string.Concat(cells.Select((cell, i) => Box("td", i, cell.Show(Wording, columns[i].Unit), cell.IsAlarm)))}</tr>\n";
        string head = string.Concat(columns.Select((column, i) => Box("th", i, column.Title)));
        return $"<table><thead><tr>{head}</tr>\n</thead><tbody>{string.Concat(rows.Select(Row))}</tbody></table>";
    }
}
