using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>
/// The factor on the present load that one branch admits, as a linear function of the moves in x and y.
/// </summary>
internal struct LimitLine<T>
    where T : unmanaged, ILanes<T>
{
    public T Value;
    public T ByX;

    /// <summary>Not set where y is fixed.</summary>
    public T ByY;
}

/// <summary>
/// The problem linearised at a point: raise the lowest of the branches' lines. For a given y, the best x is where the
/// lowest line that rises with x crosses the lowest that falls. Lines that x does not affect play no part in that, so
/// where one of them governs, x leaves the others as slack as it can.
/// </summary>
internal struct LimitLines<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The value of a branch that the load does not bring nearer to its limit.</summary>
    private const double Remote = 1e6;

    /// <summary>A bound on x acts as a line this steep.</summary>
    private const double Steep = 1e9;

    private const double Tiny = 1e-200;

    private PerBranch<LimitLine<T>> _lines;
    private int _count;
    private LimitLine<T> _rising;
    private LimitLine<T> _falling;
    private LimitLine<T> _level;

    /// <summary>The move in x that is best at the present y.</summary>
    public T MoveX;

    /// <summary>After that move: the factor, its slope by y, and how x follows y.</summary>
    public T Value,
        Slope,
        XByY;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Set<TDefinition>(Truss<TDefinition> truss, in Linearisation<T> at)
        where TDefinition : struct, ITrussDefinition
    {
        const double Step = Linearisation<T>.Step;
        bool hasFreeX = truss.HasFreeX;
        bool hasFreeY = truss.HasFreeY;
        int count = _count = Math.Min(truss.BranchCount, PerBranch<T>.Length);
        for (int branch = 0; branch < count; branch++)
        {
            Sides<T> here = at.SidesOf(branch);
            T excess = here.Demand - here.Resistance;
            T rise = at.Change(Along.Load, branch, here, 1);
            T rises = rise > T.Abs(excess) * (Step / Remote);
            T perRise = T.Select(rises, -1 / rise, default);

            // A branch that has failed and is on its way back sends the load down, to its first limit.
            T value = T.Select(rises, T.Max(1 + excess * Step * perRise, 0.05), T.Select(excess > 0, 0.6, Remote));

            // A demand grows with the load, so its slopes are taken at the branch's own limit.
            ref LimitLine<T> line = ref _lines[branch];
            line.Value = value;
            line.ByX = hasFreeX ? at.Change(Along.X, branch, here, value) * perRise : default;
            if (hasFreeY)
                line.ByY = at.Change(Along.Y, branch, here, value) * perRise;
        }
    }

    /// <summary>
    /// Makes every level line fall a little with x, so that x settles as low as the rising lines allow.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Tilt()
    {
        for (int i = 0; i < _count; i++)
            _lines[i].ByX = T.Select(T.Abs(_lines[i].ByX) <= 0, -1e-7, _lines[i].ByX);
    }

    /// <summary>Takes each branch's line away in some lanes.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Ignore(in PerBranch<T> lanes)
    {
        for (int i = 0; i < _count; i++)
        {
            ref LimitLine<T> line = ref _lines[i];
            line.Value = T.Select(lanes[i], Remote, line.Value);
            line.ByX = T.Select(lanes[i], default, line.ByX);
            line.ByY = T.Select(lanes[i], default, line.ByY);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T LowestAfter(T moveX, T moveY)
    {
        T lowest = Remote;
        for (int i = 0; i < _count; i++)
            lowest = T.Min(lowest, _lines[i].Value + _lines[i].ByX * moveX + _lines[i].ByY * moveY);
        return lowest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T LowestAfter(T moveX)
    {
        T lowest = Remote;
        for (int i = 0; i < _count; i++)
            lowest = T.Min(lowest, _lines[i].Value + _lines[i].ByX * moveX);
        return lowest;
    }

    /// <summary>Sets <see cref="MoveX"/> where y is fixed, which takes one pass.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void BalanceXAlone(in T x)
    {
        T rising = 4 * Remote,
            risingSlope = 1;
        T falling = 2 * Remote,
            fallingSlope = -1;
        for (int i = 0; i < _count; i++)
        {
            ref readonly LimitLine<T> line = ref _lines[i];
            T isLowestRising = (line.ByX > 0) & (line.Value < rising);
            rising = T.Select(isLowestRising, line.Value, rising);
            risingSlope = T.Select(isLowestRising, line.ByX, risingSlope);
            T isLowestFalling = (line.ByX < 0) & (line.Value < falling);
            falling = T.Select(isLowestFalling, line.Value, falling);
            fallingSlope = T.Select(isLowestFalling, line.ByX, fallingSlope);
        }
        MoveX = T.Min(T.Max((falling - rising) / (risingSlope - fallingSlope), -x), 1 - x);
    }

    /// <summary>Sets <see cref="MoveX"/>, and keeps the two lines that cross.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void BalanceX(in T x)
    {
        // With neither kind of line, these two cross below x = 0.
        _rising = Lowest(1, 4 * Remote);
        _falling = Lowest(-1, 2 * Remote);
        T crossing = (_falling.Value - _rising.Value) / (_rising.ByX - _falling.ByX);
        MoveX = T.Min(T.Max(crossing, -x), 1 - x);
    }

    /// <summary>After <see cref="BalanceX"/>, sets the value and the slopes along the best x.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void FollowY(in T x)
    {
        T rising = _rising.Value + _rising.ByX * MoveX;
        T falling = _falling.Value + _falling.ByX * MoveX;
        T atLower = (MoveX <= -x) & (falling < rising);
        T atUpper = (MoveX >= 1 - x) & (rising < falling);
        _rising.ByX = T.Select(atLower, Steep, _rising.ByX);
        _rising.ByY = T.Select(atLower, default, _rising.ByY);
        _falling.ByX = T.Select(atUpper, -Steep, _falling.ByX);
        _falling.ByY = T.Select(atUpper, default, _falling.ByY);

        T perSpread = 1 / (_rising.ByX - _falling.ByX);
        XByY = T.Select(atLower | atUpper, default, (_falling.ByY - _rising.ByY) * perSpread);
        T balanced = T.Min(rising, falling);
        SetLowestLevel();
        Slope = T.Select(
            _level.Value < balanced,
            _level.ByY,
            (_falling.ByY * _rising.ByX - _rising.ByY * _falling.ByX) * perSpread
        );
        Value = T.Min(balanced, _level.Value);
    }

    /// <summary>How far y can go in a direction of ±1 before a line, or a bound on x, turns the slope back.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly T DistanceToTurn(in T x, in T direction)
    {
        T gain = Slope * direction;
        T xRate = XByY * direction;
        T toUpper = xRate > 0;
        T slopeOnBound = T.Select(toUpper, _rising.ByY, _falling.ByY) * direction;
        T room = T.Select(toUpper, 1 - x - MoveX, x + MoveX);
        T balanceGoverns = _level.Value > Value;
        T distance = T.Select((slopeOnBound < 0) & balanceGoverns, room / T.Max(T.Abs(xRate), Tiny), 1);
        for (int i = 0; i < _count; i++)
        {
            // Once it is the lowest, a line is paired with the one that slopes the other way in x.
            ref readonly LimitLine<T> line = ref _lines[i];
            T paired = T.Select(
                line.ByX > 0,
                _falling.ByY * line.ByX - line.ByY * _falling.ByX,
                line.ByY * _rising.ByX - _rising.ByY * line.ByX
            );
            T closing = gain - line.ByY * direction - line.ByX * xRate;
            T turns = (paired * direction <= 0) & (closing > 1e-9);
            T gap = line.Value + line.ByX * MoveX - Value;
            distance = T.Select(turns, T.Min(distance, gap / T.Max(closing, Tiny)), distance);
        }
        return distance;
    }

    /// <summary>The lowest line whose slope in x has a sign, or a remote one if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly LimitLine<T> Lowest(double sign, double remote)
    {
        T value = remote;
        T byX = sign;
        T byY = default;
        for (int i = 0; i < _count; i++)
        {
            ref readonly LimitLine<T> line = ref _lines[i];
            T isLower = (line.ByX * sign > 0) & (line.Value < value);
            value = T.Select(isLower, line.Value, value);
            byX = T.Select(isLower, line.ByX, byX);
            byY = T.Select(isLower, line.ByY, byY);
        }
        return new()
        {
            Value = value,
            ByX = byX,
            ByY = byY,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetLowestLevel()
    {
        T value = 8 * Remote;
        T byY = default;
        for (int i = 0; i < _count; i++)
        {
            T isLower = (T.Abs(_lines[i].ByX) <= 0) & (_lines[i].Value < value);
            value = T.Select(isLower, _lines[i].Value, value);
            byY = T.Select(isLower, _lines[i].ByY, byY);
        }
        _level.Value = value;
        _level.ByY = byY;
    }
}
