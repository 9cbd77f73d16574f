using Google.Protobuf;
using RcAnalysis.Documents.Reports;

namespace RcAnalysis.Cli.Output;

/// <summary>What qualifies a verdict and has no column, so that CSV does not hide it.</summary>
internal static class CsvNotes
{
    public static void Write(Screen screen, IMessage request, IMessage reply)
    {
        if (reply is BeamCheckResponse check)
            BeamTables.Remarks(screen, check);
        if (reply is BeamDesignResponse design)
        {
            BeamDesignTables.Notes(screen, design);
            if (!design.Passes)
                screen.Line(BeamDesignTables.Conclusion((BeamDesignRequest)request, design));
        }
        IMessage owner = reply.Descriptor.FindFieldByName("summary")?.Accessor.GetValue(reply) as IMessage ?? reply;
        if (
            owner.Descriptor.FindFieldByName("findings")?.Accessor.GetValue(owner)
            is IReadOnlyCollection<Finding> findings
        )
            screen.Findings(findings);
    }
}
