using System.Globalization;
using System.Text;

namespace RcAnalysis.Documents.Reports;

/// <summary>A line chart as SVG, which prints sharply and needs no script.</summary>
internal sealed class Chart(string xTitle, string yTitle)
{
    public const string Navy = "#14284b",
        Grey = "#8792a3",
        Orange = "#e8890c",
        Green = "#2e9e4f",
        Red = "#d3302f";
    private const double Left = 58,
        Right = 392,
        Top = 26,
        Bottom = 252;

    private readonly List<((double X, double Y)[] Points, string Colour, bool IsDashed)> _lines = [];
    private readonly List<(double X, double Y, string Colour, string Label)> _marks = [];
    private readonly Dictionary<string, string> _legend = [];

    public Chart Line(
        IEnumerable<(double X, double Y)> points,
        string colour = Navy,
        string name = "",
        bool isDashed = false
    )
    {
        _lines.Add(([.. points], colour, isDashed));
        if (name.Length > 0)
            _legend[name] = colour;
        return this;
    }

    public Chart Mark(double x, double y, string colour, string label = "")
    {
        _marks.Add((x, y, colour, label));
        return this;
    }

    /// <summary>A load, with its ray.</summary>
    public Chart Load(double x, double y, bool passes) =>
        Line([(0, 0), (x, y)], Grey, isDashed: true).Mark(x, y, passes ? "#000" : Red, "load");

    public string ToSvg(Wording wording)
    {
        double xSize = wording.Units.For(UnitSystem.UnitOf(xTitle)).Size;
        double ySize = wording.Units.For(UnitSystem.UnitOf(yTitle)).Size;
        string Tick(double value) => wording.Decimals(UnitSystem.Figures(value, 6));
        (double X, double Y)[] all =
        [
            (0, 0),
            .. _lines.SelectMany(line => line.Points),
            .. _marks.Select(mark => (mark.X, mark.Y)),
        ];
        (double[] xTicks, double[] yTicks) = (Ticks(all.Select(p => p.X / xSize)), Ticks(all.Select(p => p.Y / ySize)));
        double X(double x) => double.Lerp(Left, Right, (x - xTicks[0]) / (xTicks[^1] - xTicks[0]));
        double Y(double y) => double.Lerp(Bottom, Top, (y - yTicks[0]) / (yTicks[^1] - yTicks[0]));
        static string GridColour(double tick) => tick == 0 ? Grey : "#e3e7ed";

        StringBuilder svg = new("<svg viewBox=\"0 0 410 290\" role=\"img\">");
        void Add(FormattableString part) => svg.Append(part.ToString(CultureInfo.InvariantCulture));
        foreach (double x in xTicks)
            Add(
                $"<path d=\"M{X(x):F1} {Top}V{Bottom}\" stroke=\"{GridColour(x)}\"/><text x=\"{X(x):F1}\" y=\"{Bottom + 14}\" text-anchor=\"middle\">{Tick(x)}</text>"
            );
        foreach (double y in yTicks)
            Add(
                $"<path d=\"M{Left} {Y(y):F1}H{Right}\" stroke=\"{GridColour(y)}\"/><text x=\"{Left - 5}\" y=\"{Y(y) + 4:F1}\" text-anchor=\"end\">{Tick(y)}</text>"
            );
        Add(
            $"<text x=\"{(Left + Right) / 2}\" y=\"284\" text-anchor=\"middle\">{HtmlPage.Escape(wording.Heading(xTitle))}</text>"
        );
        Add(
            $"<text transform=\"translate(11 {(Top + Bottom) / 2}) rotate(-90)\" text-anchor=\"middle\">{HtmlPage.Escape(wording.Heading(yTitle))}</text>"
        );
        foreach (((double X, double Y)[] points, string colour, bool isDashed) in _lines)
        {
            string path = string.Join(
                ' ',
                points.Select(p => FormattableString.Invariant($"{X(p.X / xSize):F1},{Y(p.Y / ySize):F1}"))
            );
            Add(
                $"<polyline points=\"{path}\" fill=\"none\" stroke=\"{colour}\" stroke-linecap=\"round\" {(isDashed ? "stroke-dasharray=\"4 4\"" : "stroke-width=\"2\"")}/>"
            );
        }
        foreach (
            (double x, double y, string colour, string label) in _marks.Select(mark =>
                (mark.X / xSize, mark.Y / ySize, mark.Colour, mark.Label)
            )
        )
        {
            bool isAtRight = X(x) > Right - 50;
            Add($"<circle cx=\"{X(x):F1}\" cy=\"{Y(y):F1}\" r=\"4\" fill=\"{colour}\"/>");
            Add(
                $"<text x=\"{X(x) + (isAtRight ? -4 : 6):F1}\" y=\"{Y(y) + 14:F1}\" text-anchor=\"{(isAtRight ? "end" : "start")}\">{HtmlPage.Escape(wording.Text(label))}</text>"
            );
        }
        Add(
            $"<text x=\"{Left}\" y=\"15\">{string.Concat(_legend.Select(entry => $"<tspan fill=\"{entry.Value}\">■</tspan> {HtmlPage.Escape(wording.Text(entry.Key))}&#8195;"))}</text></svg>"
        );
        return svg.ToString();
    }

    /// <summary>Round values that span the data.</summary>
    private static double[] Ticks(IEnumerable<double> values)
    {
        (double least, double most) = (values.Min(), values.Max());
        if (most - least < 1e-7)
            (least, most) = (-1, 1);
        double rough = (most - least) / 6,
            power = Math.Pow(10, Math.Floor(Math.Log10(rough))),
            step = power * ((int[])[1, 2, 5, 10]).First(n => n * power >= rough * (1 - 1e-9));
        int first = (int)Math.Floor(least / step + 1e-6),
            last = (int)Math.Ceiling(most / step - 1e-6);
        return [.. Enumerable.Range(first, last - first + 1).Select(i => i * step)];
    }
}
