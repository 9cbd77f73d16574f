namespace RcAnalysis.Core.Numerics;

/// <summary>
/// A strain plane (ε₀, κx, κy), whose strain at a point is ε₀ + κx·y + κy·x, or the forces (N, Mx, My) that do work on
/// it.
/// </summary>
internal readonly record struct Vec3(double Axial, double AboutX, double AboutY)
{
    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.Axial + b.Axial, a.AboutX + b.AboutX, a.AboutY + b.AboutY);

    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.Axial - b.Axial, a.AboutX - b.AboutX, a.AboutY - b.AboutY);

    public static Vec3 operator *(double factor, Vec3 a) => new(factor * a.Axial, factor * a.AboutX, factor * a.AboutY);

    /// <summary>The magnitude of the curvature, or of the moment.</summary>
    public double Bending => Math.Sqrt(AboutX * AboutX + AboutY * AboutY);

    public double Dot(Vec3 b) => Axial * b.Axial + AboutX * b.AboutX + AboutY * b.AboutY;

    public Vec3 Cross(Vec3 b) =>
        new(
            AboutX * b.AboutY - AboutY * b.AboutX,
            AboutY * b.Axial - Axial * b.AboutY,
            Axial * b.AboutX - AboutX * b.Axial
        );
}

/// <summary>
/// A symmetric 3×3 matrix over <see cref="Vec3"/>: A stands for the axial part, X and Y for the bending parts.
/// </summary>
internal readonly record struct Sym3(double AA, double AX, double AY, double XX, double XY, double YY)
{
    public static Sym3 operator +(Sym3 a, Sym3 b) =>
        new(a.AA + b.AA, a.AX + b.AX, a.AY + b.AY, a.XX + b.XX, a.XY + b.XY, a.YY + b.YY);

    public static Sym3 operator *(double f, Sym3 a) => new(f * a.AA, f * a.AX, f * a.AY, f * a.XX, f * a.XY, f * a.YY);

    public static Vec3 operator *(Sym3 m, Vec3 v) =>
        new(
            m.AA * v.Axial + m.AX * v.AboutX + m.AY * v.AboutY,
            m.AX * v.Axial + m.XX * v.AboutX + m.XY * v.AboutY,
            m.AY * v.Axial + m.XY * v.AboutX + m.YY * v.AboutY
        );

    /// <summary>The bending part that is left when the axial force is held constant.</summary>
    public (double XX, double XY, double YY) Condensed => (XX - AX * AX / AA, XY - AX * AY / AA, YY - AY * AY / AA);

    public bool IsPositiveDefinite => AA > 0 && Condensed is (> 0 and var xx, var xy, var yy) && yy - xy * xy / xx > 0;

    public double Quadratic(Vec3 v) => v.Dot(this * v);

    /// <summary>By elimination, which is stable for a positive definite matrix however ill-conditioned.</summary>
    public Vec3 Solve(Vec3 b)
    {
        (double xx, double xy, double yy) = Condensed;
        double bx = b.AboutX - AX / AA * b.Axial,
            by = b.AboutY - AY / AA * b.Axial;
        double y = (by - xy / xx * bx) / (yy - xy * xy / xx),
            x = (bx - xy * y) / xx;
        return new((b.Axial - AX * x - AY * y) / AA, x, y);
    }

    public Sym3 Inverse()
    {
        Vec3 a = Solve(new(1, 0, 0)),
            x = Solve(new(0, 1, 0)),
            y = Solve(new(0, 0, 1));
        return new(a.Axial, a.AboutX, a.AboutY, x.AboutX, x.AboutY, y.AboutY);
    }
}
