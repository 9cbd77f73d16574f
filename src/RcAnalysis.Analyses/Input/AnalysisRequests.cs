using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace RcAnalysis.Analyses.Input;

/// <summary>Requests whose kind is known only at run time.</summary>
internal static class AnalysisRequests
{
    private static readonly OneofDescriptor Kinds = AnalysisRequest.Descriptor.Oneofs[0];

    public static AnalysisRequest Wrap(IMessage request)
    {
        AnalysisRequest any = new();
        Kinds.Fields.Single(field => field.MessageType == request.Descriptor).Accessor.SetValue(any, request);
        return any;
    }

    /// <summary>The message in a message's first oneof, and its field; null when none is set.</summary>
    public static (FieldDescriptor Field, IMessage Request)? Chosen(IMessage owner) =>
        owner.Descriptor.Oneofs[0].Accessor.GetCaseFieldDescriptor(owner) is { } field
            ? (field, (IMessage)field.Accessor.GetValue(owner))
            : null;

    /// <summary>
    /// DocumentService.ReadRequest. A file that fits no kind gets the faults of the kind that it fits best.
    /// </summary>
    public static AnalysisRequest Read(ReadRequestRequest file)
    {
        (MessageDescriptor Type, int Size)? best = null;
        foreach (MessageDescriptor type in Kinds.Fields.Select(field => field.MessageType))
        {
            FieldScope scope = new();
            try
            {
                IMessage request = StrictJson.Read(file.Content.Span, type, scope, new());
                if (scope.FaultCount == 0 && !IsOutlineOnly(request))
                    return Wrap(request);
                if (!(request.CalculateSize() <= best?.Size))
                    best = (type, request.CalculateSize());
            }
            catch (RefusalException) when (scope.FaultCount > 0)
            {
                best ??= (type, 0);
            }
        }
        return Wrap(RequestReader.ReadFile(file.Content.Span, best!.Value.Type));
    }

    /// <summary>A beam with loads and no steel asks for a design.</summary>
    private static bool IsOutlineOnly(IMessage request) =>
        request is BeamCheckRequest { Explain: false, Section: { Bottom: null, Top: null, Stirrups: null } section }
        && section.WidthMm + section.HeightMm > 0;
}
