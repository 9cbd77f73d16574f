using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RcAnalysis.Core.Materials;
using RcAnalysis.Core.Numerics;

namespace RcAnalysis.Core.Sections;

/// <summary>Bars of one steel that displace one material (or none), about the centroid.</summary>
internal sealed class BarSet
{
    private readonly double[] _x,
        _y,
        _area,
        _prestrain;
    private readonly StressLaw _steel;
    private readonly StressLaw? _displaced;

    public BarSet(IReadOnlyList<SectionBar> bars, StressLaw? displaced, SectionPoint origin)
    {
        (Count, _steel, _displaced) = (bars.Count, bars[0].Steel.Law, displaced);

        // Padding bars have no area.
        int padded = (Count + Wide.Count - 1) / Wide.Count * Wide.Count;
        (_x, _y, _area, _prestrain) = (new double[padded], new double[padded], new double[padded], new double[padded]);
        for (int i = 0; i < Count; i++)
            (_x[i], _y[i], _area[i], _prestrain[i]) = (
                bars[i].Centre.X - origin.X,
                bars[i].Centre.Y - origin.Y,
                bars[i].Area,
                bars[i].Prestrain
            );
    }

    public int Count { get; }

    public bool SuitsLanes => _steel.SuitsLanes && _displaced?.SuitsLanes != false;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Add<T>(Vec3 plane, ref Response total)
        where T : unmanaged, ILanes<T>
    {
        ReadOnlySpan<T> xs = MemoryMarshal.Cast<double, T>(_x.AsSpan()),
            ys = MemoryMarshal.Cast<double, T>(_y.AsSpan());
        ReadOnlySpan<T> areas = MemoryMarshal.Cast<double, T>(_area.AsSpan()),
            prestrains = MemoryMarshal.Cast<double, T>(_prestrain.AsSpan());
        Sums<T> sums = default;
        for (int i = 0; i * T.Count < Count; i++)
        {
            T x = xs[i],
                y = ys[i],
                strain = plane.Axial + plane.AboutX * y + plane.AboutY * x;
            _steel.At(strain - prestrains[i], out T stress, out T modulus);
            if (_displaced is not null)
            {
                _displaced.At(strain, out T lostStress, out T lostModulus);
                (stress, modulus) = (stress - lostStress, modulus - lostModulus);
            }
            T force = stress * areas[i],
                stiffness = modulus * areas[i],
                byY = stiffness * y,
                byX = stiffness * x;
            sums.S += force;
            sums.SV += force * y;
            sums.SU += force * x;
            sums.E += stiffness;
            sums.EV += byY;
            sums.EU += byX;
            sums.EVV += byY * y;
            sums.EUV += byY * x;
            sums.EUU += byX * x;
        }
        sums.AddTo(ref total);
    }
}
