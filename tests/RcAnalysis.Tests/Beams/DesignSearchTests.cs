using RcAnalysis.Core.Beams;
using RcAnalysis.Core.Beams.Design;
using RcAnalysis.Core.Materials;
using Rule = RcAnalysis.Core.Codes.DetailingRule;

namespace RcAnalysis.Tests.Beams;

/// <summary>The search for a design, against trying every candidate.</summary>
public class DesignSearchTests
{
    private const int Wanted = 3;

    private static readonly BeamActions[] NoLoad = [default];

    [Fact]
    public void An_exhaustive_search_of_a_small_catalogue_finds_nothing_lighter()
    {
        int designed = 0;
        int count = 105 * Effort;

        // In the last two, more steel flattens the struts until a chord's utilization rises by over half.
        Parallel.ForEach(Enumerable.Range(0, count).Union([779, 1598]), seed =>
        {
            DesignBrief brief = WithSmallCatalogue(seed);
            BeamDesigner designer = new(brief, Wanted, Token);
            double[] found = [.. designer.Cages.Select(cage => WeightOf(brief.BeamOf(cage)))];
            double[] expected = Exhaustive(brief, found.Length == Wanted ? found[^1] + 1e-6 : double.MaxValue);
            Assert.False(designer.IsCutShort);
            Assert.True(
                expected.Length == found.Length
                    && expected.Zip(found).All(pair => Math.Abs(pair.First - pair.Second) < 1e-3),
                $"Seed {seed}: expected {string.Join(", ", expected)}, found {string.Join(", ", found)}"
            );
            Interlocked.Add(ref designed, Math.Sign(found.Length));
        });
        Assert.InRange(designed, count / 2, count - 5);
    }

    [Fact]
    public void The_required_areas_carry_the_loads_and_no_nearby_areas_are_lighter()
    {
        for (int seed = 0; seed < 70 * Effort; seed++)
        {
            DesignBrief brief = RandomBrief.Create(seed, 6);
            BeamDesigner designer = new(brief, 1, Token);
            if (designer.Cages is not [var cage])
                continue;
            Beam first = brief.BeamOf(cage);
            SteelAreas areas = designer.FindRequired();
            double trace = 1e-4 * WeightOf(first);
            Beam With(double bottom, double top, double side, double leg) =>
                first with
                {
                    Bottom = new(Math.Max(bottom, trace), first.Bottom.AxisDistance, first.Bottom.Fyk),
                    Top = new(Math.Max(top, trace), first.Top.AxisDistance, first.Top.Fyk),
                    Side = side > 0 ? new(side, first.Top.Fyk) : null,
                    Stirrups = first.Stirrups with
                    {
                        LegArea = Math.Max(leg, trace / first.StirrupLength) * first.Stirrups.Spacing,
                    },
                };
            double UtilizationOf(Beam beam) =>
                brief.Loads.Max(load => new BeamSolver(beam, brief.Rules, brief.Options).Check(load).Utilization);
            Beam least = With(areas.Bottom, areas.Top, areas.Side, areas.LegPerLength);
            Near(1, UtilizationOf(least), 1e-3, seed);
            Assert.True(WeightOf(least) <= WeightOf(first) * 1.0001, $"Seed {seed}");

            Random random = new(seed);
            for (int trial = 0; trial < 300; trial++)
            {
                double reach = random.LogBetween(0.002, 0.2) * WeightOf(least);
                double Moved(double area, double perWeight = 1) =>
                    Math.Max(area + random.Pick(0, perWeight) * reach * random.Between(-1, 1), 0);
                Beam other = With(
                    Moved(areas.Bottom),
                    Moved(areas.Top),
                    Moved(areas.Side),
                    Moved(areas.LegPerLength, 1 / first.StirrupLength)
                );
                if (WeightOf(other) < 0.995 * WeightOf(least))
                    Assert.True(UtilizationOf(other) > 1, $"Seed {seed}: {areas} against {other}");
            }
        }
    }

    [Fact]
    public void The_least_size_has_a_design_and_the_one_below_it_has_none()
    {
        int tried = 0;
        for (int seed = 0; tried < 4 * Effort; seed++)
        {
            DesignBrief brief = WithSmallCatalogue(seed);
            BeamDesigner designer = new(brief, 1, Token);
            if (
                brief.Outline.TopFlange is not null
                || designer.Cages.Length > 0
                || designer.FindLeastHeight(1e6) is not double height
            )
                continue;
            tried++;
            Assert.NotEmpty(
                Exhaustive(brief with { Outline = brief.Outline with { Height = height } }, double.MaxValue)
            );
            Assert.Empty(
                Exhaustive(brief with { Outline = brief.Outline with { Height = height - 50 } }, double.MaxValue)
            );
        }
    }

    [Fact]
    public void A_search_that_runs_out_of_steps_says_so()
    {
        DesignBrief brief = RandomBrief.Create(1, 5);
        Assert.True(new BeamDesigner(brief, 1, Token, mostSteps: 50).IsCutShort);
        Assert.False(new BeamDesigner(brief with { Loads = NoLoad }, 1, Token).IsCutShort);
    }

    private static DesignBrief WithSmallCatalogue(int seed)
    {
        DesignBrief brief = RandomBrief.Create(seed, 4, greatestWidth: 420, greatestHeight: 750);

        // A wide flange holds so many bars that they could not all be tried.
        if (brief.Outline.TopFlange is { } flange)
            brief = brief with
            {
                Outline = brief.Outline with { TopFlange = flange with { Width = 2 * brief.Outline.Width } },
            };
        Random random = new(~seed);
        BarSize[] Some(BarSize[] all, int count) =>
            [.. all.OrderBy(_ => random.Next()).Take(count).OrderBy(size => size.Diameter)];
        return brief with
        {
            Catalogue = new(Some(brief.Catalogue.Bars, 3), Some(brief.Catalogue.Stirrups, 2))
            {
                SpacingStep = 40,
                LeastSpacing = 80,
                MostLayers = random.Pick(1, 2, 2),
            },
        };
    }

    /// <summary>The weights of the lightest valid cages below a limit that differ in their bars.</summary>
    private static double[] Exhaustive(DesignBrief brief, double limit)
    {
        List<(Cage Cage, double Weight)> candidates = [];
        foreach (BarSize stirrup in brief.Catalogue.Stirrups)
        {
            EqualBars[] chords = [.. ChordsThatMayFit(brief).OrderBy(bars => bars.Area)];
            foreach (int legs in LegCounts(brief, stirrup))
            {
                double length = brief.BeamOf(new(chords[0], chords[0], default, stirrup, legs, 100)).StirrupLength;
                candidates.AddRange(
                    from steps in Enumerable.Range(2, (int)brief.Outline.Height / 40 - 1)
                    from side in SideBars(brief)
                    let rest = 2 * side.Area + stirrup.Area * length / (40 * steps)
                    from bottom in chords.TakeWhile(bars => bars.Area + rest < limit)
                    from top in chords.TakeWhile(bars => bars.Area + bottom.Area + rest < limit)
                    select (new Cage(bottom, top, side, stirrup, legs, 40 * steps), bottom.Area + top.Area + rest)
                );
            }
        }
        return
        [
            .. candidates
                .OrderBy(candidate => candidate.Weight)
                .Where(candidate => IsValid(brief, candidate.Cage))
                .DistinctBy(valid =>
                    (valid.Cage.Bottom with { Layers = 1 }, valid.Cage.Top with { Layers = 1 }, valid.Cage.Side)
                )
                .Take(Wanted)
                .Select(valid => valid.Weight),
        ];
    }

    /// <summary>No code lets bars be closer than 20 mm, or a diameter.</summary>
    private static IEnumerable<EqualBars> ChordsThatMayFit(DesignBrief brief) =>
        from size in brief.Catalogue.Bars
        from layers in Enumerable.Range(1, brief.Catalogue.MostLayers)
        let width = (brief.Outline.TopFlange?.Width ?? brief.Outline.Width) - 2 * brief.Cover
        let gap = Math.Max(20, size.Diameter)
        from count in Enumerable.Range(2, layers * (int)((width + gap) / (size.Diameter + gap)))
        where count >= 2 * layers - 1
        select new EqualBars(count, size, layers);

    private static IEnumerable<EqualBars> SideBars(DesignBrief brief) =>
        brief
            .Catalogue.Bars.SelectMany(
                _ => Enumerable.Range(1, (int)brief.Outline.Height / 100 - 1),
                (size, count) => new EqualBars(count, size)
            )
            .Prepend(default);

    private static IEnumerable<int> LegCounts(DesignBrief brief, BarSize stirrup)
    {
        double span = (brief.Outline.Hollow?.Web ?? brief.Outline.Width) - 2 * brief.Cover - stirrup.Diameter;
        int webs = brief.Outline.Hollow is null ? 1 : 2;
        return ((int[])[2, 4, 6]).Where(legs => legs == 2 || span / (legs / webs - 1) >= 100);
    }

    private static double WeightOf(Beam beam) => beam.SteelPerLength;

    private static bool IsValid(DesignBrief brief, Cage cage)
    {
        Beam beam = brief.BeamOf(cage);
        if (cage.Side.Count > 0 && BeamDetailing.SideSpacing(beam) < 100 - 1e-7)
            return false;
        BeamSolver solver = new(beam, brief.Rules, brief.Options);
        if (solver.FindBreaches().Any(breach => breach.Rule != Rule.MinimumConcreteStrength))
            return false;
        return brief
            .Loads.Select(solver.AsChecked)
            .All(load =>
            {
                BeamCapacity capacity = solver.Check(load);
                return capacity.Utilization <= 1 && solver.FindBreaches(load, capacity).Count == 0;
            });
    }
}
