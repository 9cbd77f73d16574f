using System.Net;
using RcAnalysis.Sweeps.Planning;

namespace RcAnalysis.Tests.Sweeps;

public class SweepRefusalTests(TestServer server)
{
    private static readonly string Check = File.ReadAllText(ExamplePath("beams/spandrel.check.json"));

    private static SweepPlan Admit(string rest, string? template = null) =>
        SweepAdmission
            .Admit(
                Parse<CreateSweepRequest>($"{{ {template ?? $"\"beamCheck\": {Check}"}, {rest.Replace('\'', '"')} }}")
            )
            .Plan;

    [Theory]
    [InlineData("'axes': [{'field': 'section.widht_mm', 'values': [1]}]", "axes[0].field", "widthMm?")]
    [InlineData("'axes': [{'field': 'section.bottom', 'values': [1]}]", "axes[0].field", "not a numeric")]
    [InlineData("'axes': [{'field': 'section.width_mm.x', 'values': [1]}]", "axes[0].field", "not a numeric")]
    [InlineData("'axes': [{'field': 'loads.shear_kn', 'values': [1]}]", "axes[0].field", "needs an index")]
    [InlineData("'axes': [{'field': 'loads[3].shear_kn', 'values': [1]}]", "axes[0].field", "no loads[3]")]
    [InlineData("'axes': [{'field': 'section.width_mm'}]", "axes[0].values", "empty")]
    [InlineData("'axes': [{'field': 'section.width_mm', 'values': ['NaN']}]", "axes[0].values[0]", "finite")]
    [InlineData("'axes': [{'field': 'section.top.count', 'values': [2.5]}]", "axes[0].values[0]", "whole")]
    [InlineData(
        "'axes': [{'field': 'rules.code', 'values': ['AASHTO']}]",
        "axes[0].values[0]",
        "CODE_AASHTO_LRFD_2014 or CODE_AASHTO_LRFD_2020?"
    )]
    [InlineData(
        "'axes': [{'field': 'section.width_mm', 'range': {'first': 300, 'last': 200, 'step': 10}}]",
        "axes[0].range.last",
        "below first"
    )]
    [InlineData(
        "'axes': [{'field': 'section.width_mm', 'range': {'first': 200, 'last': 300}}]",
        "axes[0].range.step",
        "missing"
    )]
    [InlineData(
        "'axes': [{'field': 'section.width_mm', 'range': {'last': 1e12, 'step': 1e-9}}]",
        "axes[0].range",
        "10,000,000"
    )]
    [InlineData(
        "'axes': [{'field': 'section.width_mm', 'values': [1]}, {'field': 'section.widthMm', 'values': [2]}]",
        "axes[1].field",
        "twice"
    )]
    [InlineData(
        "'axes': [{'field': 'section.width_mm', 'range': {'last': 4000, 'step': 1}}, {'field': 'section.height_mm', 'range': {'last': 4000, 'step': 1}}]",
        "axes",
        "16,008,001"
    )]
    [InlineData("'rowFields': ['section.width_mm'], 'rows': [{'values': [1, 2]}]", "rows[0].values", "2 values for 1")]
    [InlineData("'prices': {'steelPerKg': -1}", "prices.steel_per_kg", "outside")]
    [InlineData("'startTime': '2027-01-01 22:00'", "start_time", "zone")]
    public void Bad_input_names_its_field(string rest, string field, string advice) =>
        Assert.Contains(advice, Refused(field, () => Admit(rest)), StringComparison.Ordinal);

    [Fact]
    public void A_fault_that_every_case_shares_is_refused_but_one_that_an_axis_mends_is_not()
    {
        string noWidth = $"\"beamCheck\": {Check.Replace("\"widthMm\": 350,", "", StringComparison.Ordinal)}";
        Refused("beam_check.section.width_mm", () =>
            Admit("'axes': [{'field': 'section.height_mm', 'values': [500, 600]}]", noWidth)
        );
        Assert.Equal(2, Admit("'axes': [{'field': 'section.width_mm', 'values': [0, 300]}]", noWidth).CaseCount);
    }

    [Theory]
    [InlineData("section.reference.x_mm", "reference point first")]
    [InlineData("section.bars[0].area_mm2", "diameter_mm in place of")]
    public void An_axis_that_would_change_or_override_something_else_is_refused(string path, string advice) =>
        Assert.Contains(
            advice,
            Refused("axes[1].field", () =>
                Admit(
                    $"'axes': [{{'field': 'section.bars[0].diameter_mm', 'values': [20]}}, {{'field': '{path}', 'values': [150]}}]",
                    "\"sectionCheck\": { \"section\": { \"bars\": [{}] } }"
                )
            ),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("section.concrete.fck_mpa", "\"regions\": [{ \"concrete\": {} }]")]
    [InlineData("section.steel.fyk_mpa", "\"bars\": [{ \"steel\": {} }]")]
    public void An_axis_on_a_material_that_nothing_uses_is_refused(string path, string parts) =>
        Assert.Contains(
            "not used",
            Refused("axes", () =>
                Admit(
                    $"'axes': [{{'field': '{path}', 'values': [30, 40]}}]",
                    $"\"sectionCheck\": {{ \"section\": {{ {parts} }} }}"
                )
            ),
            StringComparison.Ordinal
        );

    [Fact]
    public void The_stored_size_is_capped_for_the_heaviest_case()
    {
        string surface = $"\"beamSurface\": {File.ReadAllText(ExamplePath("beams/s1-s7-nbr.surface.json"))}";
        Refused("axes", () =>
            Admit(
                "'axes': [{'field': 'step_deg', 'values': [90, 1]}, {'field': 'section.width_mm', 'range': {'first': 200, 'last': 2000, 'step': 1}}]",
                surface
            )
        );
        Refused("beam_surface.step_deg", () => Admit("'axes': [{'field': 'step_deg', 'values': [90, 0.5]}]", surface));
    }

    [Fact]
    public void A_decimal_range_hits_its_values_exactly()
    {
        Dimension axis = Admit(
            "'axes': [{'field': 'rules.gamma_c', 'range': {'first': 1.1, 'last': 1.4, 'step': 0.1}}]"
        ).Dimensions[0];
        Assert.Equal([1.1, 1.2, 1.3, 1.4], Enumerable.Range(0, axis.Count).Select(axis.ValueAt));
    }

    [Fact]
    public async Task Every_json_route_answers_and_a_bad_query_is_refused()
    {
        string id = Sweep
            .Parser.ParseJson(
                (await server.PostAsync("/v1/sweeps", File.ReadAllText(ExamplePath("sweeps/schedule.sweep.json")))).Text
            )
            .Id;
        Assert.Contains(
            "SWEEP_STATE_SUCCEEDED",
            await server.Http.GetStringAsync($"/v1/sweeps/{id}:watch", Token),
            StringComparison.Ordinal
        );
        foreach (string query in (string[])["from_index=1&passing_only=true", "fromIndex=1&passingOnly=true"])
        {
            Assert.Equal(
                "V202",
                Assert
                    .Single(
                        StreamResultsResponse
                            .Parser.ParseJson(
                                await server.Http.GetStringAsync($"/v1/sweeps/{id}/results?{query}", Token)
                            )
                            .Results
                    )
                    .Name
            );
        }
        foreach (
            string query in (string[])
                ["pasingOnly=true", "cheapest=many", "passingOnly=maybe", "fromIndex=-1", "fromIndex=1&from_index=2"]
        )
        {
            Assert.Equal(
                HttpStatusCode.BadRequest,
                (await server.Http.GetAsync($"/v1/sweeps/{id}/results?{query}", Token)).StatusCode
            );
        }
        Assert.Contains(
            id,
            await server.Http.GetStringAsync("/v1/sweeps?pageSize=500", Token),
            StringComparison.Ordinal
        );
        Assert.Equal(200, (await server.PostAsync($"/v1/sweeps/{id}:cancel", "")).Status);
        Assert.Equal(HttpStatusCode.OK, (await server.Http.DeleteAsync($"/v1/sweeps/{id}", Token)).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await server.Http.GetAsync($"/v1/sweeps/{id}", Token)).StatusCode);
    }
}
