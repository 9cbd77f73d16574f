using System.Net;
using System.Text.RegularExpressions;
using Google.Protobuf;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Measures;
using RcAnalysis.Documents.Reports;
using RcAnalysis.Tests.Cli;
using RcAnalysis.Tests.Reports;

namespace RcAnalysis.Tests.Language;

public class WordingTests(TestServer server)
{
    private static readonly Wording Portuguese = new(true, UnitSystem.Si);

    [Theory]
    [InlineData(
        "The stirrup ratio of 0.105 % is below the minimum of 0.116 %.",
        "A taxa de estribos de 0,105 % está abaixo da mínima de 0,116 %."
    )]
    [InlineData(
        "0.35 mm is outside 50 to 50,000 mm: is this in metres?",
        "0,35 mm está fora da faixa de 50 a 50.000 mm: está em metros?"
    )]
    [InlineData(
        "Load 2 \"shear. 1.5 kN\", worked out at the load",
        "Caso 2 \"shear. 1.5 kN\", desenvolvido para o carregamento dado"
    )]
    [InlineData("Of 5 members, FAILS: 3; passes: 2.", "De 5 elementos, NÃO ATENDE: 3; atende: 2.")]
    [InlineData("Cases used: 1.2D, shear.", "Casos usados: 1.2D, shear.")]
    [InlineData("Least moments x, y (6.1(4))", "Momentos mínimos x, y (6.1(4))")]
    [InlineData("Já traduzido: 1.000 casos a 0,125.", "Já traduzido: 1.000 casos a 0,125.")]
    public void Numbers_take_commas_but_names_and_clauses_do_not(string english, string portuguese) =>
        Assert.Equal(portuguese, Portuguese.Text(english));

    [Theory, MemberData(nameof(ReportTests.Files), MemberType = typeof(ReportTests))]
    public void A_report_in_Portuguese_and_inches_has_no_English_and_no_metric_unit(string file)
    {
        AnalysisRequest request = AnalysisRequests.Wrap(RequestOf(file));

        string[] other = Texts(Report.Render(request, new(true, UnitSystem.Us), Token).Html);
        string own = request.ToString();
        IEnumerable<string> ours = other.Where(text => !own.Contains($"\"{text}\"", StringComparison.Ordinal));
        Assert.All(ours.Where(text => !text.Contains('·', StringComparison.Ordinal) || text.Length > 60), text =>
            Assert.Empty(English.In(text))
        );
        Assert.All(ours, text => Assert.DoesNotMatch(@"\d (mm|MPa|kN)|^(mm|MPa|kN·m)|[ ,](mm|kN·m)$", text));
        string known = $"{string.Join(' ', Catalogue.Portuguese.Values)} {own} clamp";
        IEnumerable<string> words = ours.SelectMany(text => Regex.Matches(text, @"\b\p{L}[a-zà-ú]{4,}\b"))
            .Select(word => word.Value)
            .Distinct();
        Assert.All(words, word => Assert.Contains(word, known, StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_call_chooses_its_language_and_the_units_of_its_sentences()
    {
        BeamCheckRequest request = Example<BeamCheckRequest>("beams/spandrel.check.json");
        BeamService.BeamServiceClient client = new(server.Channel);
        Grpc.Core.Metadata asked = new()
        {
            { "accept-language", "de, en;q=0.5, pt-BR;q=0.8" },
            { Wording.UnitsHeader, "cm-tf" },
        };
        Finding finding = (await client.CheckLoadsAsync(request, asked, cancellationToken: Token)).Findings[0];
        Assert.Equal(350, finding.Limit);
        Assert.EndsWith("a no máximo 35 cm.", finding.Message, StringComparison.Ordinal);

        request.Section.WidthMm = 25;
        var refusal = await Assert.ThrowsAsync<Grpc.Core.RpcException>(async () =>
            await client.CheckLoadsAsync(request, asked, cancellationToken: Token)
        );
        Assert.Equal("section.width_mm: 2,5 cm está fora da faixa de 5 a 5000 cm.", refusal.Status.Detail);
        refusal = await Assert.ThrowsAsync<Grpc.Core.RpcException>(async () =>
            await client.CheckLoadsAsync(request, new() { { Wording.UnitsHeader, "feet" } }, cancellationToken: Token)
        );
        Assert.StartsWith(Wording.UnitsHeader, refusal.Status.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_command_line_words_a_servers_reply_and_report_as_its_own()
    {
        using TempFolder folder = new();
        string[] command =
        [
            .. ExampleTests.CommandFor("beams/spandrel.check.json"),
            "--language",
            "pt",
            "--units",
            "cm-tf",
            "--report",
        ];
        var local = await RunCli([.. command, folder.File("a.html")]);
        Assert.StartsWith("Viga 35 × 60 cm", local.Output, StringComparison.Ordinal);
        Assert.Equal(
            local,
            await RunCli([.. command, folder.File("b.html"), "--server", server.Http.BaseAddress!.ToString()])
        );
        Assert.Equal(File.ReadAllText(folder.File("a.html")), File.ReadAllText(folder.File("b.html")));
        Assert.Equal(2, (await RunCli([.. command[..3], "--language", "fr"])).Code);
    }

    private static IMessage RequestOf(string file)
    {
        string kind = string.Concat(ExampleTests.CommandFor(file)[..^1]).Replace("-", "", StringComparison.Ordinal);
        var field = AnalysisRequest
            .Descriptor.Fields.InDeclarationOrder()
            .Single(known => known.Name.Replace("_", "", StringComparison.Ordinal) == kind);
        return RequestReader.ReadFile(File.ReadAllBytes(ExamplePath(file)), field.MessageType);
    }

    private static string[] Texts(string html) =>
        [
            .. Regex
                .Split(
                    html[
                        html.IndexOf("<body>", StringComparison.Ordinal)..html.IndexOf(
                            "<footer>",
                            StringComparison.Ordinal
                        )
                    ],
                    "<[^>]*>"
                )
                .Select(text => WebUtility.HtmlDecode(text).Trim())
                .Where(text => text.Length > 0),
        ];
}
