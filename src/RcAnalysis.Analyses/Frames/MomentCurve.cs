namespace RcAnalysis.Analyses.Frames;

/// <summary>
/// A member's moment between its stations, in one plane. The change in shear from one station to the next is taken to come
/// from a uniform load.
/// </summary>
/// <param name="member">The member.</param>
/// <param name="isLateral">Whether it is My with Vx, rather than Mx with V.</param>
internal sealed class MomentCurve(MemberForces member, bool isLateral)
{
    /// <summary>Without distances, shears below this many newtons are rounding.</summary>
    private const double Rounding = 500;

    private int? _slopeSign;

    /// <summary>Each sign that dM/dx over V may have.</summary>
    private Extremes Signs => (_slopeSign ??= SlopeSign()) == 0 ? new(1, -1) : new(_slopeSign.Value, _slopeSign.Value);

    /// <summary>Whether the shear changes sign, in any state that two stations hold.</summary>
    public bool Turns(in Station a, in Station b) =>
        b.Place != a.Place && ((Shear(a.High) > 0 && Shear(b.Low) < 0) || (Shear(a.Low) < 0 && Shear(b.High) > 0));

    public bool IsRounding(in Station a, in Station b) =>
        isLateral ? Math.Max(a.ShearX, b.ShearX) < Rounding : Math.Max(a.Shear, b.Shear) < Rounding;

    /// <summary>Adds the peaks between two stations. <paramref name="other"/> gives the other plane's moment there.</summary>
    public void AddPeaks(in Station a, in Station b, bool isState, MomentCurve other, List<Station> peaks)
    {
        foreach (double sign in Signs)
        {
            if (isState)
            {
                peaks.Add(other.Curved(PeakOfState(a, b, sign), a, b));
                continue;
            }
            (double over, double under) = Bulges(a, b, sign);
            foreach (
                (double bulge, double rise) in (ReadOnlySpan<(double, double)>)
                    [(over, Moment(b.High) - Moment(a.High)), (under, Moment(b.Low) - Moment(a.Low))]
            )
            {
                if (Math.Abs(rise) < Math.Abs(bulge))
                    peaks.Add(
                        other.Curved(
                            Curved(Station.Between(a, b, double.Lerp(a.Place, b.Place, (1 + rise / bulge) / 2)), a, b),
                            a,
                            b
                        )
                    );
            }
        }
    }

    /// <summary>A station that lies straight between two others, with this plane's moment moved onto its curve.</summary>
    public Station Curved(in Station straight, in Station a, in Station b)
    {
        double t = (straight.Place - a.Place) / (b.Place - a.Place);
        double over = double.NegativeInfinity;
        double under = double.PositiveInfinity;
        foreach (double sign in Signs)
        {
            (double most, double least) = Bulges(a, b, sign);
            over = Math.Max(over, most);
            under = Math.Min(under, least);
        }
        return new(
            straight.Place,
            With(straight.High, Moment(straight.High) + over * t * (1 - t), Shear(straight.High)),
            With(straight.Low, Moment(straight.Low) + under * t * (1 - t), Shear(straight.Low))
        );
    }

    private double Moment(in Forces forces) => isLateral ? forces.MomentY : forces.MomentX;

    private double Shear(in Forces forces) => isLateral ? forces.ShearX : forces.Shear;

    private Forces With(in Forces forces, double moment, double shear) =>
        isLateral ? forces with { MomentY = moment, ShearX = shear } : forces with { MomentX = moment, Shear = shear };

    /// <summary>The greatest and least w·L²/2 of any state that two stations hold.</summary>
    private (double Over, double Under) Bulges(in Station a, in Station b, double sign)
    {
        double half = sign * (b.Place - a.Place) / 2;
        double first = (Shear(a.High) - Shear(b.Low)) * half;
        double second = (Shear(a.Low) - Shear(b.High)) * half;
        return (Math.Max(first, second), Math.Min(first, second));
    }

    /// <summary>Where a straight shear diagram crosses zero. Either end gives the moment there, and the larger counts.</summary>
    private Station PeakOfState(in Station a, in Station b, double sign)
    {
        double slopeA = sign * Shear(a.High);
        double slopeB = sign * Shear(b.High);
        double place = double.Lerp(a.Place, b.Place, slopeA / (slopeA - slopeB));
        double fromA = Moment(a.High) + slopeA * (place - a.Place) / 2;
        double fromB = Moment(b.High) - slopeB * (b.Place - place) / 2;
        Forces peak = With(
            Station.Between(a, b, place).High,
            slopeA > 0 ? Math.Max(fromA, fromB) : Math.Min(fromA, fromB),
            0
        );
        return new(place, peak, peak);
    }

    /// <summary>From the moments where they show it, or as declared, or 0 for not known.</summary>
    private int SlopeSign()
    {
        double agreement = 0;
        double evidence = 0;
        double scale = 0;
        foreach (LoadState state in member.States)
        {
            for (int i = 1; i < state.Along.Length && state is { IsState: true, Placing: Placing.Distance }; i++)
            {
                ref Station a = ref state.Along[i - 1];
                ref Station b = ref state.Along[i];
                double rise = (Shear(a.High) + Shear(b.High)) / 2 * (b.Place - a.Place);
                double reach = Math.Max(Math.Abs(Shear(a.High)), Math.Abs(Shear(b.High))) * (b.Place - a.Place);
                agreement += rise * (Moment(b.High) - Moment(a.High));
                evidence += rise * rise;
                scale += reach * reach;
            }
        }
        bool isShown = evidence > 0.01 * scale && Math.Abs(agreement) > 0.5 * evidence;
        return isShown ? Math.Sign(agreement)
            : member.Member.ShearIsSlope && !isLateral ? 1
            : 0;
    }
}
