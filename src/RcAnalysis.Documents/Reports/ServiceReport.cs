using RcAnalysis.Analyses.Sections;
using static RcAnalysis.Documents.Reports.Cell;
using static RcAnalysis.Documents.Reports.Page;

namespace RcAnalysis.Documents.Reports;

/// <summary>A check in service, as tables and as a report.</summary>
internal static class ServiceReport
{
    public static void Table(Page page, ServiceCheckRequest request, ServiceCheckResponse reply)
    {
        page.UnfactoredHeading("Section in service", reply.Rules);
        page.TableAccount(reply.TableAccount);
        page.Values(
            ("Modular ratio", Number(reply.ModularRatio, 2), ""),
            ("Limit on the crack width", Number(reply.CrackLimitMm, 3), "mm"),
            (
                "Limit on the concrete's stress",
                reply.HasConcreteStressLimitMpa ? Number(reply.ConcreteStressLimitMpa) : "",
                "MPa"
            ),
            (
                "Limit on the steel's stress",
                reply.HasSteelStressLimitMpa ? Number(reply.SteelStressLimitMpa) : "",
                "MPa"
            )
        );
        page.Table(
            [
                "#",
                "<Load",
                "N kN",
                "Mx kN·m",
                "My kN·m",
                "σc MPa",
                "σs MPa",
                "w mm",
                "Cracks at ×",
                "EI kN·m²",
                "Utilization",
                "<Verdict",
                "<Limit",
            ],
            reply.Results.Select(
                (result, i) =>
                    (Cell[])
                        [
                            $"{i + 1}",
                            Own(result.Name),
                            .. SectionTables.Forces(request.Loads[i]),
                            Number(result.ConcreteStressMpa, 2),
                            Number(result.SteelStressMpa),
                            Number(result.CrackWidthMm, 3),
                            result.HasCrackingFactor ? Number(result.CrackingFactor, 2) : "",
                            result.HasEffectiveStiffnessKnm2 ? Number(result.EffectiveStiffnessKnm2, 0) : "",
                            Utilization(result.Utilization),
                            Verdict(result.Passes),
                            result.Governing.Words(),
                        ]
            )
        );
        page.Findings(reply.Findings);
        page.NotChecked(reply.NotChecked);
        page.Summary(reply.Results.Select(result => result.Passes), reply.Utilization);
    }

    public static void Write(HtmlPage page, ServiceCheckRequest request, CancellationToken cancellation)
    {
        ServiceAnalysis analysis = ServiceAnalysis.Read(request);
        ServiceCheckResponse reply = analysis.Solve(cancellation);
        Table(page, request, reply);
        page.Drawing = Drawings.Of(page.Wording, analysis.Problem.Section);
        int[] worst = Report.Worst(reply.Results.Select(result => result.Utilization));
        page.StartWorking();
        foreach (int index in worst.Order())
            Calculation.Write(
                page,
                $"Load {LoadLabel(index, reply.Results[index].Name)}, worked out at the load",
                reply.Results[index].Working
            );
        foreach (int index in worst.Where(index => reply.Results[index].CrackZone.Count > 0).Take(Report.LoadsPlotted))
        {
            ServiceResult result = reply.Results[index];
            page.Figure(
                $"Load {LoadLabel(index, result.Name)}: the concrete that controls cracking",
                Drawings.Of(page.Wording, analysis.Problem.Section, result.CrackZone)
            );
        }
    }
}
