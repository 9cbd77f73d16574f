using Grpc.Core;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Cli;

namespace RcAnalysis.Tests.Sweeps;

internal static class SweepFixtures
{
    /// <summary>Heights from 400 mm in steps of 0.5 mm, by 1,000 spacings from 50 mm in steps of 0.25 mm.</summary>
    public static CreateSweepRequest Grid(int heights) =>
        new()
        {
            BeamCheck = Template(),
            Axes =
            {
                new SweepAxis
                {
                    Field = "section.height_mm",
                    Range = new()
                    {
                        First = 400,
                        Last = 400 + 0.5 * (heights - 1),
                        Step = 0.5,
                    },
                },
                new SweepAxis
                {
                    Field = "section.stirrups.spacingMm",
                    Range = new()
                    {
                        First = 50,
                        Last = 299.75,
                        Step = 0.25,
                    },
                },
            },
            Prices = new() { ConcretePerM3 = 100, SteelPerKg = 2 },
        };

    /// <summary>Every case of a <see cref="Grid"/> has exactly one result, and it is a direct check's.</summary>
    public static async Task AssertGridIsWholeAsync(this SweepService.SweepServiceClient client, string id)
    {
        Sweep sweep = await client.UntilAsync(id, s => s.EndTime is not null);
        Assert.Equal((SweepState.Succeeded, sweep.CaseCount), (sweep.State, sweep.DoneCount));
        BeamCheckRequest direct = Template();
        int index = 0,
            passing = 0;
        await foreach (SweepResult result in client.Results(new() { Id = id }))
        {
            (direct.Section.HeightMm, direct.Section.Stirrups.SpacingMm) = (
                400 + 0.5 * (index / 1000),
                50 + 0.25 * (index % 1000)
            );
            BeamCheckResponse check = BeamCheckAnalysis.Run(direct);
            if ((result.Index, result.Utilization, result.Passes) != (index++, check.Utilization, check.Passes))
                Assert.Fail($"Case {index - 1} is {result}");
            passing += check.Passes ? 1 : 0;
        }
        Assert.Equal((sweep.CaseCount, sweep.PassingCount), (index, passing));
    }

    public static async Task<Sweep> SubmitAsync(
        this SweepService.SweepServiceClient client,
        CreateSweepRequest request
    ) => await client.CreateSweepAsync(request, cancellationToken: Token);

    public static async Task<Sweep> GetAsync(this SweepService.SweepServiceClient client, string id) =>
        await client.GetSweepAsync(new() { Id = id }, cancellationToken: Token);

    public static IAsyncEnumerable<SweepResult> Results(
        this SweepService.SweepServiceClient client,
        StreamResultsRequest request
    ) => client.StreamResults(request, cancellationToken: Token).Replies().SelectMany(message => message.Results);

    public static async Task<Sweep> UntilAsync(
        this SweepService.SweepServiceClient client,
        string id,
        Func<Sweep, bool> condition,
        int seconds = 180
    )
    {
        Sweep? sweep = null;
        for (DateTime limit = DateTime.UtcNow.AddSeconds(seconds); DateTime.UtcNow < limit; await Task.Delay(20, Token))
        {
            try
            {
                if (condition(sweep = await client.GetAsync(id)))
                    return sweep;
            }
            catch (RpcException error) when (error.StatusCode == StatusCode.Unavailable)
            {
                // The database is restarting.
            }
        }
        throw new TimeoutException($"After {seconds} s the sweep is {sweep}");
    }

    public static async Task<StatusCode> StatusOf(Func<Task> call) =>
        (await Assert.ThrowsAsync<RpcException>(call)).StatusCode;

    /// <summary>The spandrel, with a shear low enough that two legs raise no finding in a shallow beam.</summary>
    private static BeamCheckRequest Template()
    {
        BeamCheckRequest request = Example<BeamCheckRequest>("beams/spandrel.check.json");
        request.Loads[2].ShearKn = 100;
        return request;
    }
}
