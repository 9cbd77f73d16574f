using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

internal enum ControlKind
{
    AxialCap = 1,
    ZeroStress = 2,
    HalfYield = 3,
    Balance = 4,
    TensionControlled = 5,
    PureBending = 6,
}

/// <summary>The points that designers know on the N-M curve of a section with a block.</summary>
internal sealed class ControlPoints(SectionSolver solver, double momentAngleDeg)
{
    private readonly StrengthReduction _reduction = solver.Section.Reduction!;
    private readonly Vec3 _moment = ContourSolver.Direction(momentAngleDeg);

    /// <summary>From the top down. Those that the curve does not reach, or that lie above the cap, are left out.</summary>
    public IEnumerable<(ControlKind Kind, SectionActions Load, Vec3 Plane)> Find()
    {
        double? cap = Last(point => point.Load.Axial > _reduction.Cap);
        (ControlKind Kind, double? Turn)[] turns =
        [
            (ControlKind.AxialCap, cap),
            (ControlKind.ZeroStress, AtStrain(_ => 0)),
            (ControlKind.HalfYield, AtStrain(bar => bar.Rule.YieldStrain / 2)),
            (ControlKind.Balance, AtStrain(bar => bar.Rule.YieldStrain)),
            (ControlKind.TensionControlled, AtStrain(bar => bar.Rule.TensionControlledStrain)),
            (ControlKind.PureBending, 0.5),
        ];
        foreach (
            (ControlKind kind, double? turn) in turns.Where(item => item.Turn >= (cap ?? 0)).OrderBy(item => item.Turn)
        )
        {
            (SectionActions load, Vec3 plane) = At(turn!.Value);
            yield return (kind, load, plane);
        }
    }

    private double? AtStrain(Func<StretchedBar, double> strain) =>
        Last(point => _reduction.MostStretched(point.Plane) is var bar && bar.Strain < strain(bar));

    private double? Last(Func<(SectionActions Load, Vec3 Plane), bool> holds) =>
        holds(At(0)) && !holds(At(1)) ? Search.LastTrue(turn => holds(At(turn)), 0, 1) : null;

    /// <summary>The capacity on a ray that turns from pure compression (0) through pure bending to pure tension (1).</summary>
    private (SectionActions Load, Vec3 Plane) At(double turn)
    {
        CrossSection section = solver.Section;
        (double sin, double cos) = double.SinCosPi(turn);
        Vec3 moment = sin * Math.Sqrt(section.Layout.Inertia.Quadratic(_moment) / section.Area) * _moment;
        Vec3 ray = section.ToCentroid(new(cos, moment.AboutX, moment.AboutY));
        SectionCapacity capacity = solver.FromZero(ray);
        return (section.ToReference(1 / capacity.Utilization * ray), capacity.Plane);
    }
}
