using System.Runtime.CompilerServices;
using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Codes.Nbr6118;

/// <summary>
/// The structured solver for NBR 6118. With c = cot θ and he fixed, each constraint gives u = 1/r in closed form, and the
/// task is the least of their maximum. The stirrups' u falls with c while the strut's and the chords' rise, so for one
/// wall the best c is their crossing or a bound. That best u has one valley in he, which <see cref="ValleySearch{T}"/> finds.
/// The compressed chord does not depend on c: when it governs, c still balances the rest, which leaves them slack.
/// </summary>
internal struct NbrOptimum<T> where T : unmanaged, ILanes<T>
{
    private NbrTruss _truss;
    private Ray<T> _ray;
    private T _perChordLimit;
    private T _cot;

    // For the current wall, each with its derivative by he.
    private T _flow, _flowByWall;
    private T _strut, _strutByWall;
    private T _torsionPull, _torsionPullByWall;
    private T _compressed, _compressedByWall;

    // For the current wall and angle: the stirrups, and the worst of the strut and the steel chords.
    private Piece _falling, _rising;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Optimum<T> Find(NbrTruss truss, in Ray<T> ray)
    {
        Unsafe.SkipInit(out NbrOptimum<T> search);
        search._truss = truss;
        search._ray = ray;
        search._perChordLimit = 1 / truss.CompressedChordLimit(ray);
        search._cot = (truss.LeastCot + truss.MostCot) / 2;

        T thickest = truss.Wall.Most, lastStep = search.SetBestAngle(thickest, thickest > 0);
        T y = truss.HasFreeY ? search.SetBestWall(search.Envelope(thickest, lastStep)) : 0;
        search.SetAngle(search._cot);
        T u = T.Max(T.Max(search._falling.Value, search._rising.Value), search._compressed);
        return new(1 / u, truss.HasFreeX ? (search._cot - truss.LeastCot) / (truss.MostCot - truss.LeastCot) : 0, y);
    }

    /// <summary>Moves to the best wall, and returns its place in the range.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T SetBestWall(in Sample<T> thickest)
    {
        (double least, double most, _) = _truss.Wall;
        T thinnerIsBetter = thickest.Slope > 0;
        if (!T.Any(thinnerIsBetter)) return 1;

        Sample<T> thinnest = Envelope(least, SetBestAngle(least, thinnerIsBetter));
        T wall = T.Select(thinnerIsBetter, least, most);
        ValleySearch<T> search = new(thinnest, thickest, thinnerIsBetter & (thinnest.Slope < 0), most - least);
        for (int step = 0; step < ValleySearch<T>.MaxSteps && T.Any(search.Running); step++)
        {
            wall = T.Select(search.Running, search.Next(), wall);
            search.Accept(Envelope(wall, SetBestAngle(wall, search.Running)));
        }
        SetWall(wall);
        return (wall - least) / (most - least);
    }

    /// <summary>Moves the given lanes to the best angle for a wall. Returns the last step, which the pieces have not yet taken.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T SetBestAngle(T wall, T lanes)
    {
        SetWall(wall);
        GuardedNewton<T> newton = new(_cot, lanes, _truss.LeastCot, _truss.MostCot, 1e-7);
        T at = _cot;
        for (int step = 0; step < GuardedNewton<T>.MaxSteps && T.Any(newton.Running); step++)
        {
            at = T.Select(newton.Running, newton.X, at);
            SetAngle(at);
            newton.Advance((_falling.Value - _rising.Value) / T.Max(_rising.ByCot - _falling.ByCot, 1e-300));
        }
        _cot = newton.X;
        return _cot - at;
    }

    /// <summary>The best u for a wall, with its slope by he.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly Sample<T> Envelope(T wall, T lastStep)
    {
        // At a crossing, the two pieces' slopes by he mix in the ratio that cancels their slopes by c.
        T falling = _falling.Value + _falling.ByCot * lastStep, rising = _rising.Value + _rising.ByCot * lastStep;
        T onBound = (_cot <= _truss.LeastCot) | (_cot >= _truss.MostCot);
        T share = T.Select(onBound, T.Select(falling > rising, 1, 0), _rising.ByCot / T.Max(_rising.ByCot - _falling.ByCot, 1e-300));
        T value = T.Max(falling, rising);
        T slope = share * _falling.ByWall + (1 - share) * _rising.ByWall;
        T piece = T.Select(share > 0, _falling.Id, 0) + T.Select(share < 1, _rising.Id, 0);
        T crushed = _compressed > value;
        return new(wall, T.Max(value, _compressed), T.Select(crushed, _compressedByWall, slope), T.Select(crushed, -1, piece));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SetWall(T wall)
    {
        NbrTruss truss = _truss;
        T inset = T.Max(wall, truss.Wall.LeastInset);
        T width = truss.Beam.Width - inset, height = truss.Beam.Height - inset;
        T halfPerimeter = width + height, perArea = 1 / (width * height), perWall = 1 / wall;
        _flow = _ray.Torsion * 0.5 * perArea;
        _flowByWall = _flow * halfPerimeter * perArea;
        _torsionPull = _flow * halfPerimeter;
        _torsionPullByWall = _flowByWall * halfPerimeter - _flow - _flow;

        T stress = _flow * perWall, stressByWall = (_flowByWall - stress) * perWall;
        _strut = _ray.Shear * (1 / truss.StrutShear) + stress * (2 / truss.StrutTorsionStress);
        _strutByWall = stressByWall * (2 / truss.StrutTorsionStress);

        T half = truss.HalfBendingStress(_ray.Moment), radius = T.Sqrt(half * half + stress * stress);
        _compressed = (half + radius) * _perChordLimit;
        _compressedByWall = stress * stressByWall * _perChordLimit / T.Max(radius, 1e-300);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SetAngle(T cot)
    {
        NbrTruss truss = _truss;
        T tan = 1 / cot;
        T cosec = (cot + tan) * 0.5, cosecByCot = (1 - tan * tan) * 0.5;

        // Above Vc0, V − Vc = (V − Vc0)/e with e = 1 − Vc0/VRd2, so r·(v/(n·0.9d) + flow·e) = fywd·(A₁/s)·c·e + Vc0/(n·0.9d).
        T e = 1 - truss.ConcreteShearDecay * cosec, eByCot = -truss.ConcreteShearDecay * cosecByCot;
        T perSupply = 1 / (truss.StirrupFlow * cot * e + truss.ConcreteShear * truss.PerLegLever);
        T combined = (_ray.Shear * truss.PerLegLever + _flow * e) * perSupply;
        T perFlow = tan * (1 / truss.StirrupFlow), torsion = _flow * perFlow;
        T carriesShear = combined > torsion;
        _falling.Value = T.Max(combined, torsion);
        _falling.ByCot = T.Select(carriesShear, (_flow * eByCot - combined * truss.StirrupFlow * (e + cot * eByCot)) * perSupply, -torsion * tan);
        _falling.ByWall = _flowByWall * T.Select(carriesShear, e * perSupply, perFlow);
        _falling.Id = T.Select(carriesShear, 20, 10);
        SetRising(cot, cosec, cosecByCot);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SetRising(T cot, T cosec, T cosecByCot)
    {
        NbrTruss truss = _truss;
        T pull = _torsionPull + _ray.Shear * 0.5, bending = _ray.Moment * truss.PerLever;
        T stretched = (cot * pull + bending) * (1 / truss.StretchedForce);
        T capped = truss.Research ? default : cot * _torsionPull < cot * pull - bending;
        T otherPull = T.Select(capped, _torsionPull, pull);
        T other = (cot * otherPull - T.Select(capped, 0, bending)) * (1 / truss.OtherForce);

        T otherIsWorse = other > stretched;
        T perForce = T.Select(otherIsWorse, 1 / truss.OtherForce, 1 / truss.StretchedForce);
        T chord = T.Max(other, stretched), strut = _strut * cosec;
        T strutIsWorse = strut > chord;
        _rising.Value = T.Max(strut, chord);
        _rising.ByCot = T.Select(strutIsWorse, _strut * cosecByCot, T.Select(otherIsWorse, otherPull, pull) * perForce);
        _rising.ByWall = T.Select(strutIsWorse, _strutByWall * cosec, cot * _torsionPullByWall * perForce);
        _rising.Id = T.Select(strutIsWorse, 1, 2);
    }

    /// <summary>A value of u with its derivatives, and a number that tells which smooth formula gave it.</summary>
    private struct Piece
    {
        public T Value;
        public T ByCot;
        public T ByWall;
        public T Id;
    }
}
