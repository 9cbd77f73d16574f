using System.Runtime.CompilerServices;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Beams.Solving;

/// <summary>
/// The gains, from the problem linearised at its optimum. Each active branch is a row
/// <c>ByLoad·δ + ByX·dx + ByY·dy ≤ relaxation</c>, and δ is the relative rise in load. By duality, a constraint's
/// one-sided gain is its least multiplier over the dual's vertices. Eliminating dx and then dy (Fourier-Motzkin) lists
/// those vertices, so ties need no special case: two constraints that each hold the beam back on their own both get 0.
/// </summary>
internal struct GainProblem<T>
    where T : unmanaged, ILanes<T>
{
    private const double OnBound = 1e-7;
    private const double Unset = double.MaxValue;

    public int Count;
    public PerBranch<int> Branches;
    public PerBranch<T> Active;
    public PerBranch<T> ByLoad;
    public PerBranch<T> ByX;
    public PerBranch<T> ByY;
    private PerBranch<int> _constraints;
    private Blends _blends;
    private int _blendCount;

    /// <summary>
    /// Slopes below the first count as flat. The others serve only an optimum at a smooth peak that was located more
    /// roughly.
    /// </summary>
    private static ReadOnlySpan<double> FlatBelow => [1e-5, 1e-3, 1e-1, Unset];

    /// <summary>Returns the row's place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(int branch, int constraint, T active)
    {
        Branches[Count] = branch;
        _constraints[Count] = constraint;
        Active[Count] = active;
        return Count++;
    }

    /// <summary>
    /// Returns the lanes that are at an optimum: those where no move of the free variables relieves every active row.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public T Solve(in T x, in T y, ref PerConstraint<T> gains)
    {
        for (int i = 0; i < PerConstraint<T>.Length; i++)
            gains[i] = Unset;
        T open = gains[0] >= Unset;
        T isOptimal = default;
        foreach (double flat in FlatBelow)
        {
            EliminateX(x, flat, open);
            EliminateY(y, flat, ref gains);
            open = gains[0] >= Unset;
            if (flat == FlatBelow[0])
                isOptimal = !open;
            if (!T.Any(open))
                return isOptimal;
        }
        for (int i = 0; i < PerConstraint<T>.Length; i++)
            gains[i] = T.Select(open, 0, gains[i]);
        return isOptimal;
    }

    /// <summary>Whether a variable cannot relieve a row: it has no effect, or would have to leave its range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T CannotHelp(T slope, T variable, double flat) =>
        ((slope <= flat) | (variable <= OnBound)) & ((slope >= -flat) | (variable >= 1 - OnBound));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EliminateX(in T x, double flat, in T open)
    {
        _blendCount = 0;
        for (int i = 0; i < Count; i++)
        {
            T active = Active[i] & open;
            T alone = active & CannotHelp(ByX[i], x, flat);
            if (T.Any(alone))
                AddBlend(i, i, 1, alone);
            for (int j = 0; j < i; j++)
            {
                T opposed = active & Active[j] & (ByX[i] * ByX[j] < 0);
                if (T.Any(opposed))
                    AddBlend(i, j, ByX[j] / (ByX[j] - ByX[i]), opposed);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddBlend(int i, int j, T share, T valid)
    {
        ref Blend blend = ref _blends[_blendCount++];
        T rest = 1 - share;
        blend.Valid = valid;
        blend.ByLoad = share * ByLoad[i] + rest * ByLoad[j];
        blend.ByY = share * ByY[i] + rest * ByY[j];
        for (int k = 0; k < PerConstraint<T>.Length; k++)
            blend.Weights[k] = default;
        blend.Weights[_constraints[i]] = share;
        blend.Weights[_constraints[j]] += rest;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EliminateY(in T y, double flat, ref PerConstraint<T> gains)
    {
        for (int i = 0; i < _blendCount; i++)
        {
            ref Blend a = ref _blends[i];
            T alone = a.Valid & CannotHelp(a.ByY, y, flat);
            if (T.Any(alone))
                VisitVertex(a, a, 1, alone, ref gains);
            for (int j = 0; j < i; j++)
            {
                ref Blend b = ref _blends[j];
                T opposed = a.Valid & b.Valid & (a.ByY * b.ByY < 0);
                if (T.Any(opposed))
                    VisitVertex(a, b, b.ByY / (b.ByY - a.ByY), opposed, ref gains);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void VisitVertex(in Blend a, in Blend b, T share, T valid, ref PerConstraint<T> gains)
    {
        T rest = 1 - share;
        T byLoad = share * a.ByLoad + rest * b.ByLoad;
        valid &= byLoad > 0;
        T scale = 1 / byLoad;
        for (int i = 0; i < PerConstraint<T>.Length; i++)
        {
            gains[i] = T.Select(valid, T.Min(gains[i], (share * a.Weights[i] + rest * b.Weights[i]) * scale), gains[i]);
        }
    }

    /// <summary>One row, or a mix of two, in which dx no longer appears.</summary>
    private struct Blend
    {
        public T Valid;
        public T ByLoad;
        public T ByY;
        public PerConstraint<T> Weights;
    }

    [InlineArray(PerBranch<T>.Length * (PerBranch<T>.Length + 1) / 2)]
    private struct Blends
    {
        private Blend _first;
    }
}
