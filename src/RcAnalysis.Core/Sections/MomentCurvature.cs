using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>
/// The curvatures of a curve's key points. Cracking and yield are null where they do not happen on it.
/// </summary>
internal readonly record struct KeyCurvatures(double? Cracking, double? FirstYield, double Peak, double Ultimate);

/// <summary>
/// A section's response to curvature in one direction, at constant axial force. Each point is solved on its own.
/// </summary>
internal sealed class MomentCurvature
{
    private const int Samples = 48;

    private readonly Integrator _integrator;
    private readonly CrossSection _section;
    private readonly double _axial;
    private readonly double _tolerance;
    private readonly Vec3 _direction;
    private readonly Response _unstrained;
    private readonly PlaneState _straight;
    private readonly PlaneState _ultimate;

    /// <summary>The axial force must be one that <paramref name="contour"/> admits.</summary>
    public MomentCurvature(Integrator integrator, ContourSolver contour, double axial, double angleDeg)
    {
        (_integrator, _section, _direction) = (integrator, integrator.Section, ContourSolver.Direction(angleDeg));
        _axial = Math.Clamp(axial, contour.Tension, contour.Compression);
        _tolerance = 1e-10 * Math.Min(contour.Compression, Math.Max(-contour.Tension, Math.Abs(axial)));
        _unstrained = integrator.At(default);
        _straight = Find(0) ?? contour.Solve(_axial, angleDeg);
        bool isAtEnd = _axial >= (1 - 1e-7) * contour.Compression || _axial <= (1 - 1e-7) * contour.Tension;
        _ultimate =
            _section.Softens && !isAtEnd
                ? FollowToEnd()
                : contour.Solve(isAtEnd ? (_axial > 0 ? contour.Compression : contour.Tension) : _axial, angleDeg);
    }

    public double UltimateCurvature => _ultimate.Plane.Bending;

    /// <summary>
    /// The strain limit at the end, or none where softening lets the axial force go before any is reached.
    /// </summary>
    public StrainLimit Limit =>
        _section.Limits.At(_ultimate.Plane) is { Ratio: > 1 - 1e-6 } state ? state.Limit : StrainLimit.None;

    /// <summary>The state at a curvature up to the ultimate one.</summary>
    public PlaneState At(double curvature) =>
        curvature >= UltimateCurvature * (1 - 1e-9) ? _ultimate
        : curvature == 0 ? _straight
        : Find(curvature)
            ?? throw new NotConvergedException(
                "No plane carries the axial force at a curvature below the ultimate one."
            );

    /// <summary>dM/dκ at constant axial force, both along the direction of curvature.</summary>
    public double TangentStiffness(in PlaneState state)
    {
        Sym3 k = state.Response.Tangent;
        return k.Quadratic(_direction)
            - (Math.Abs(k.AA) > 1e-9 * _unstrained.Tangent.AA ? Math.Pow((k * _direction).Axial, 2) / k.AA : 0);
    }

    /// <summary>The moment gained since zero curvature, over the curvature.</summary>
    public double SecantStiffness(in PlaneState state) =>
        state.Plane.Bending > 1e-9 * UltimateCurvature && UltimateCurvature > 0
            ? (Moment(state) - Moment(_straight)) / state.Plane.Bending
            : TangentStiffness(state);

    public KeyCurvatures FindKeys()
    {
        // Squares put more samples at small curvatures, where cracking and yield are.
        double[] grid =
        [
            .. Enumerable.Range(0, Samples + 1).Select(i => UltimateCurvature * i * i / (Samples * Samples)),
        ];
        PlaneState[] states = [.. grid.Select(At)];
        double? Onset(Func<StrainSummary, double> ratio)
        {
            bool Before(PlaneState state) => ratio(StrainSummary.Of(_section, state.Plane)) <= 1;
            int first = Array.FindIndex(states, state => !Before(state));
            return first > 0 ? Search.LastTrue(curvature => Before(At(curvature)), grid[first - 1], grid[first]) : null;
        }
        double? cracking = Onset(strains => strains.CrackRatio);

        // Unless a moment is clearly higher before the end, the peak is the ultimate point.
        int best = states.Index().MaxBy(item => Moment(item.Item)).Index;
        double peak = Search.Peak(
            curvature => Moment(At(curvature)),
            grid[Math.Max(best - 1, 0)],
            grid[Math.Min(best + 1, Samples)],
            36
        );
        if (cracking is double crack && Moment(At(crack)) > Moment(At(peak)))
            peak = crack;
        bool rises = Moment(At(peak)) <= Moment(_ultimate) + 1e-8 * Math.Abs(Moment(_ultimate));
        return new(cracking, Onset(strains => strains.YieldRatio), rises ? UltimateCurvature : peak, UltimateCurvature);
    }

    private double Moment(in PlaneState state) => state.Force.Dot(_direction);

    private PlaneState FollowToEnd()
    {
        double reached = 0,
            next = 1e-3 / _section.Limits.At(_direction).Ratio;
        for (int i = 0; i < 200 && Find(next) is not null; i++)
            (reached, next) = (next, 1.3 * next);
        return Find(Search.LastTrue(curvature => Find(curvature) is not null, reached, next)) ?? _straight;
    }

    /// <summary>
    /// The admissible plane with this curvature that carries the axial force. Softening can give several; marching from
    /// the uncracked elastic plane to the first one finds the stable state that loading reaches.
    /// </summary>
    private PlaneState? Find(double curvature)
    {
        Vec3 bent = curvature * _direction;
        (double least, double most) = _section.Limits.AxialStrainRange(bent);
        if (!(least <= most))
            return null;
        PlaneState state = default;
        double Excess(double strain) =>
            (state = new(bent with { Axial = strain }, _integrator.At(bent with { Axial = strain }))).Force.Axial
            - _axial;

        double elastic =
            (_axial - _unstrained.Force.Axial - (_unstrained.Tangent * bent).Axial) / _unstrained.Tangent.AA;
        if (
            (
                March(Excess, Math.Clamp(elastic, least, most), least, most)
                ?? (_section.Softens ? March(Excess, least, least, most) : null)
            )
            is not { } bracket
        )
            return null;
        for (
            int i = 0;
            i < RootBracket.MaxSteps && bracket.Width > 1e-17 && Math.Abs(state.Force.Axial - _axial) > _tolerance;
            i++
        )
        {
            double strain = bracket.Next();
            bracket.Accept(strain, Excess(strain));
        }
        return state;
    }

    private RootBracket? March(Func<double, double> excess, double strain, double least, double most)
    {
        double value = excess(strain),
            step = _section.Softens ? 2e-6 : 2e-4;
        while (Math.Abs(value) > _tolerance)
        {
            double next = Math.Clamp(strain - Math.Sign(value) * step, least, most);
            if (next == strain)
                return null;
            double nextValue = excess(next);
            if (value * nextValue < 0)
                return value < 0 ? new(strain, value, next, nextValue) : new(next, nextValue, strain, value);
            (strain, value) = (next, nextValue);
            step = _section.Softens ? Math.Min(1.6 * step, Math.Max(5e-5, (most - next) / 12)) : 3 * step;
        }
        return new(strain, value, strain, value);
    }
}
