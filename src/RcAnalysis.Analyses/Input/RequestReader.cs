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

    public static T ReadFile<T>(ReadOnlySpan<byte> json)
        where T : IMessage, new() => (T)ReadFile(json, new T().Descriptor);

    /// <summary>A file may use other units. A fault in such a field is refused here, while its name is still known.</summary>
    public static IMessage ReadFile(ReadOnlySpan<byte> json, MessageDescriptor type)
    {
        FileSpellings file = new();
        IMessage? request = null;
        try
        {
            request = Read(json, type, file);
            if (file.IsAnyUsed)
                Validate(request);
        }
        catch (RefusalException refusal) when (refusal.Faults.Any(file.Concerns))
        {
            throw new RefusalException([.. refusal.Faults.Select(file.AsWritten)], refusal.Unlisted);
        }
        catch (RefusalException) when (request is not null)
        {
            // Its analysis refuses the rest, unless a table of loads mends it first.
        }
        return request;
    }

    /// <summary>When the JSON has faults, the refusal also lists those of the values that could be read.</summary>
    public static IMessage Read(ReadOnlySpan<byte> json, MessageDescriptor type, FileSpellings? file = null)
    {
        FieldScope scope = new();
        IMessage request = StrictJson.Read(json, type, scope, file);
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
