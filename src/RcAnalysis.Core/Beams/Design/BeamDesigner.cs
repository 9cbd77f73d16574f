namespace RcAnalysis.Core.Beams.Design;

/// <summary>Designs one beam. Not safe to share between threads.</summary>
internal sealed class BeamDesigner
{
    /// <summary>Some seconds' work.</summary>
    private const int MostSteps = 2_000_000;

    private const double SizeStep = 50;

    private readonly DesignBrief _brief;
    private readonly CriticalLoads _loads;
    private readonly SearchLog _log;
    private readonly CageSearch _search;
    private readonly CancellationToken _cancellation;

    public BeamDesigner(DesignBrief brief, int wanted, CancellationToken cancellation, int mostSteps = MostSteps)
    {
        _brief = brief;
        _cancellation = cancellation;
        _loads = new(brief.Loads);
        _log = new(mostSteps, cancellation);
        _search = new(brief, _loads, wanted, _log);
        Cages = _search.FindLightest();
    }

    /// <summary>The lightest first. Empty if none is valid.</summary>
    public Cage[] Cages { get; }

    /// <summary>Whether the work so far was stopped at its limit, and so may have missed something.</summary>
    public bool IsCutShort => _log.IsCutShort;

    public SteelAreas FindRequired() => LeastSteel.Find(_brief, _loads, _brief.BeamOf(Cages[0]), _cancellation);

    /// <summary>Call it before looking for other sizes.</summary>
    public Obstacle FindObstacle() => new ObstacleFinder(_brief, _loads, _log, _cancellation).Find(_search.Families);

    public double? FindLeastHeight(double most) =>
        FindLeast(_brief.Outline.Height, most, height => _brief.Outline with { Height = height });

    /// <summary>A box keeps its walls, and a flange its width until the web overtakes it.</summary>
    public double? FindLeastWidth(double most) =>
        FindLeast(_brief.Outline.Width, most, width =>
            _brief.Outline with
            {
                Width = width,
                TopFlange = AtLeast(_brief.Outline.TopFlange, width),
                BottomFlange = AtLeast(_brief.Outline.BottomFlange, width),
            }
        );

    private static BeamFlange? AtLeast(BeamFlange? flange, double width) =>
        flange is { } given ? given with { Width = Math.Max(given.Width, width) } : null;

    private double? FindLeast(double given, double most, Func<double, Beam> outlineOf)
    {
        for (double size = given + SizeStep; size <= Math.Min(2 * given, most) && !_log.IsCutShort; size += SizeStep)
        {
            if (new CageSearch(_brief with { Outline = outlineOf(size) }, _loads, 1, _log).FindsAny())
                return size;
        }
        return null;
    }
}
