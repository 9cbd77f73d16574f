using RcAnalysis.Analyses.Sections;
using RcAnalysis.Core.Sections;

namespace RcAnalysis.Analyses.Frames;

internal static class SectionLoads
{
    /// <summary>Every combination of the extremes of N and the moments, with each sign that is in doubt.</summary>
    public static IEnumerable<SectionActions> At(Station station, FrameMember member)
    {
        foreach (double axial in station.Axials)
        {
            foreach (double aboutX in station.MomentsX(member.BothSignsX))
            {
                foreach (double aboutY in station.MomentsY(member.BothSignsY))
                    yield return new(axial, aboutX, aboutY);
            }
        }
    }

    public static SectionLoad ToMessage(SectionActions actions, in LoadOrigin origin)
    {
        SectionLoad load = actions.ToMessage();
        load.Name = origin.Name;
        return load;
    }
}
