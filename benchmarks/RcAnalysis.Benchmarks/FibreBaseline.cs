using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Benchmarks;

/// <summary>
/// The usual method: about 400 fibres, and nested bisection to 1e-4 on the load factor, the neutral axis's angle and
/// its depth. It is for one concrete up to C50 and one elastic-plastic steel.
/// </summary>
internal sealed class FibreBaseline
{
    private const int Halvings = 14;

    private readonly CrossSection _section;
    private readonly Vec3[] _fibres,
        _bars;
    private readonly double _fibreArea,
        _fc,
        _fy,
        _modulus;

    public FibreBaseline(CrossSection section)
    {
        var box = section.Layout.Bounds;
        int side = (int)Math.Round(Math.Sqrt(400 * box.Area / section.Area));
        _fibres =
        [
            .. Enumerable
                .Range(0, side * side)
                .Select(i => new SectionPoint(
                    box.MinX + box.Width * (i % side + 0.5) / side,
                    box.MinY + box.Height * (i / side + 0.5) / side
                ))
                .Where(point => section.Layout.RegionAt(point) >= 0)
                .Select(point => point.LeverFrom(section.Centroid)),
        ];
        SteelMaterial steel = section.Bars[0].Steel;
        _bars = [.. section.Bars.Select(bar => bar.Centre.LeverFrom(section.Centroid))];
        (_section, _fibreArea, _fc, _fy, _modulus) = (
            section,
            section.Area / _fibres.Length,
            section.Bodies[0].Material.StressAt(0.003),
            steel.YieldStress,
            steel.YieldStress / steel.YieldStrain
        );
    }

    public double Utilization(SectionActions load)
    {
        double most = load.Axial > 0 ? Forces(0, 1).Axial / load.Axial : Forces(0, -1).Axial / load.Axial,
            direction = Math.Atan2(load.MomentY, load.MomentX);
        double moment = double.Hypot(load.MomentX, load.MomentY);
        most = Math.Min(most, 2 * AtAxialForce(direction, 0.4 * Forces(0, 1).Axial).Bending / moment);
        return 1 / Bisect(0, most, factor =>
            {
                Vec3 found = default;
                Bisect(direction - Math.PI / 2, direction + Math.PI / 2, angle =>
                {
                    found = AtAxialForce(angle, factor * load.Axial);
                    return load.MomentX * found.AboutY < load.MomentY * found.AboutX;
                });
                return factor * moment * moment < found.AboutX * load.MomentX + found.AboutY * load.MomentY;
            });
    }

    private static double Bisect(double low, double high, Func<double, bool> isLow)
    {
        for (int i = 0; i < Halvings; i++)
            (low, high) = isLow((low + high) / 2) ? ((low + high) / 2, high) : (low, (low + high) / 2);
        return (low + high) / 2;
    }

    private Vec3 AtAxialForce(double angle, double axial)
    {
        Vec3 found = default;
        Bisect(-1, 1, place => (found = Forces(angle, place)).Axial < axial);
        return found;
    }

    private Vec3 Forces(double angle, double place)
    {
        double curvature = (1 - Math.Abs(place)) * 2 / _section.Layout.Bounds.Height;
        Vec3 plane = _section.Limits.Ultimate(
                new(place, curvature * Math.Cos(angle), curvature * Math.Sin(angle)),
                out _
            ),
            concrete = default,
            steel = default;
        double Stress(double strain) =>
            strain <= 0 ? 0
            : strain >= 0.002 ? _fc
            : _fc * strain * (1000 - 250_000 * strain);
        foreach (Vec3 fibre in _fibres)
            concrete += Stress(fibre.Dot(plane)) * fibre;
        foreach (Vec3 bar in _bars)
            steel += (Math.Clamp(_modulus * bar.Dot(plane), -_fy, _fy) - Stress(bar.Dot(plane))) * bar;
        return _fibreArea * concrete + _section.Bars[0].Area * steel;
    }
}
