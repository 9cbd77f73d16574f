using Google.Protobuf;
using RcAnalysis.Analyses.Frames;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Reports;

/// <summary>DocumentService.RenderReport.</summary>
internal static class Report
{
    /// <summary>How many of the worst loads are worked out in full, and how many are plotted.</summary>
    public const int LoadsExplained = 10,
        LoadsPlotted = 4;

    private const int MostPoints = 20_000;

    public static RenderReportResponse Render(AnalysisRequest any, Wording wording, CancellationToken cancellation)
    {
        if (AnalysisRequests.Chosen(any) is not var (_, request))
            throw new RefusalException("request", "is required.");
        if (request is FrameRequest frame)
            return new() { Html = FrameReport.Html(frame, FrameAnalysis.Run(frame, cancellation).Merged(), wording) };
        HtmlPage page = new(request, wording);
        (BeamReport beams, SectionReport sections) = (new(page, cancellation), new(page, cancellation));
        switch (request)
        {
            case BeamSurfaceRequest surface:
                beams.Write(surface);
                break;
            case BeamCheckRequest check:
                beams.Write(check);
                break;
            case BeamDesignRequest design:
                beams.Write(design);
                break;
            case DescribeSectionRequest describe:
                sections.Write(describe);
                break;
            case SectionCheckRequest check:
                sections.Write(check);
                break;
            case SolveStrainRequest strain:
                sections.Write(strain);
                break;
            case SectionContourRequest contour:
                sections.Write(contour);
                break;
            case SectionSurfaceRequest surface:
                sections.Write(surface);
                break;
            case MomentCurvatureRequest curve:
                sections.Write(curve);
                break;
            case DesignReinforcementRequest design:
                sections.Write(design);
                break;
            case ServiceCheckRequest service:
                ServiceReport.Write(page, service, cancellation);
                break;
            case ColumnRequest column:
                ColumnReport.Write(page, column, cancellation);
                break;
            default:
                throw new RefusalException("sweep", "has no report. Report on one of its cases.");
        }
        return new() { Html = page.ToString() };
    }

    /// <summary>DocumentService.RenderFrame.</summary>
    public static async Task<RenderFrameResponse> RenderFrameAsync(
        RenderFrameRequest request,
        Wording wording,
        CancellationToken cancellation
    )
    {
        if (request.Results is not { Summary.Rules: not null, Members.Count: > 0 } results)
            throw new RefusalException("results", "is required, with its summary and its members.");
        using MemoryStream workbook = new();
        await FrameWorkbook.WriteAsync(workbook, results, wording, cancellation);
        return new()
        {
            Html = FrameReport.Html(request.Frame, results, wording),
            Xlsx = ByteString.CopyFrom(workbook.ToArray()),
        };
    }

    /// <summary>A report holds its whole surface in memory, where a stream would not.</summary>
    public static void LimitPoints(long points, string field)
    {
        if (points > MostPoints)
            throw new RefusalException(field, $"gives {points:N0} points. A report takes {MostPoints:N0}.");
    }

    /// <summary>The indexes of the loads that are not 0, worst first.</summary>
    public static int[] Worst(IEnumerable<double> utilizations) =>
        [
            .. utilizations
                .Index()
                .Where(item => item.Item > 0)
                .OrderByDescending(item => item.Item)
                .Take(LoadsExplained)
                .Select(item => item.Index),
        ];
}
