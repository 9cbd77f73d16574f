using Google.Protobuf;
using Google.Protobuf.Reflection;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Analyses.Columns;
using RcAnalysis.Analyses.Frames;
using RcAnalysis.Analyses.Sections;

namespace RcAnalysis.Analyses.Input;

/// <summary>The one way that JSON becomes a request, for files and for HTTP alike.</summary>
internal static class RequestReader
{
    public static T Read<T>(ReadOnlySpan<byte> json)
        where T : IMessage, new() => (T)Read(json, new T().Descriptor);

    /// <summary>When the JSON has faults, the refusal also lists those of the values that could be read.</summary>
    public static IMessage Read(ReadOnlySpan<byte> json, MessageDescriptor type)
    {
        FieldScope scope = new();
        IMessage request = StrictJson.Read(json, type, scope);
        if (scope.FaultCount == 0)
            return request;
        try
        {
            Validate(request);
        }
        catch (RefusalException refusal)
        {
            scope.Include(refusal);
        }
        scope.ThrowIfRefused();
        return request;
    }

    /// <summary>Refuses what the request's analysis would, without solving it.</summary>
    public static void Validate(IMessage request) =>
        _ = request switch
        {
            BeamCheckRequest check => BeamCheckAnalysis.Read(check),
            BeamSurfaceRequest surface => BeamSurfaceAnalysis.Read(surface),
            BeamDesignRequest design => BeamDesignReader.Read(design),
            DescribeSectionRequest describe => SectionDescription.Read(describe),
            SectionCheckRequest check => SectionCheckAnalysis.Read(check),
            SolveStrainRequest strain => StrainAnalysis.Read(strain),
            SectionContourRequest contour => InteractionAnalysis.Read(contour),
            SectionSurfaceRequest surface => InteractionAnalysis.Read(surface),
            MomentCurvatureRequest curve => MomentCurvatureAnalysis.Read(curve),
            DesignReinforcementRequest design => DesignAnalysis.Read(design),
            ServiceCheckRequest service => ServiceAnalysis.Read(service),
            FrameRequest frame => new FrameAnalysis(frame, default),
            ColumnRequest column => ColumnReader.Read(column),
            _ => (object?)null,
        };
}
