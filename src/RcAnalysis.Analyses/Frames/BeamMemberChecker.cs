using RcAnalysis.Analyses.Beams;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Analyses.Frames;

/// <summary>Checks or designs a frame's beams.</summary>
internal sealed class BeamMemberChecker : IMemberChecker
{
    private const int Span = 0;
    private const int Ends = 1;

    private readonly FrameBeam _beam;
    private readonly Rules _rules;
    private readonly CancellationToken _cancellation;
    private readonly double? _endShare;
    private readonly BeamSection?[] _sections;
    private readonly BeamZone?[] _given = new BeamZone?[2];
    private readonly ZoneLoads[] _loads = [new(), new()];

    public BeamMemberChecker(FrameBeam beam, Rules rules, CancellationToken cancellation)
    {
        _beam = beam;
        _rules = rules;
        _cancellation = cancellation;
        _sections = beam.EndSection is null ? [beam.Section] : [beam.Section, beam.EndSection];
        FieldScope scope = new();
        double share = scope.Optional("end_share", beam.HasEndShare, beam.EndShare, new(0.01, 0.5)) ?? 0.25;
        _endShare = beam.EndSection is null ? null : share;
        if (beam.HasEndShare && beam.EndSection is null)
            scope.Refuse("end_share", "needs an end_section.");
        if (beam.Options?.Formulation == Formulation.Research)
            scope.Refuse(
                "options.formulation",
                "FORMULATION_RESEARCH takes no axial force or peak moment, so it cannot check a frame."
            );
        scope.ThrowIfRefused();
        for (int zone = 0; zone < _sections.Length && beam.Catalogue is null; zone++)
            _given[zone] = Named(zone, () => Read(_sections[zone]));
    }

    public MemberResult Check(MemberForces member, MemberLedger ledger)
    {
        Gather(member, ledger);
        if (member.Member.IsColumn)
            ledger.Leave(
                UncheckedAction.Slenderness,
                "The export calls it a column, and as a beam its slenderness is not checked."
            );
        BeamZone?[] zones = [.. _sections.Select((_, zone) => _given[zone] ?? Design(zone, ledger))];
        double worst = -1;
        foreach ((int i, BeamZone? zone) in zones.Index())
        {
            double utilization = zone?.Check(_loads[i], i == Span ? MemberCheck.Beam : MemberCheck.BeamEnd, ledger)
                ?? -1;
            if (utilization <= worst)
                continue;
            worst = utilization;
            if (ledger.IsDetailed && ledger.Result.BeamDesign is null)
                ledger.Result.BeamCheck = new()
                {
                    Section = zone!.Section,
                    Rules = _rules,
                    Options = _beam.Options,
                    Loads = { _loads[i].ToMessages() },
                };
        }
        foreach ((int i, BeamZone? zone) in zones.Index())
            zone?.CheckWeakAxis(_loads[i], ledger);
        if (ledger.Result is { Check: MemberCheck.WeakAxis, BeamCheck: { } request })
            request.TableAccount.Add(
                $"NOT CHECKED here: the weak axis, which governs in the frame, at a utilization of {ledger.Worst:F3}."
            );
        return ledger.Conclude(_beam.CheckedElsewhere);
    }

    /// <summary>An analysis calls either section "section".</summary>
    private static T Named<T>(int zone, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (RefusalException refusal) when (zone == Ends)
        {
            throw new RefusalException([
                .. refusal.Faults.Select(fault =>
                    fault.Field.StartsWith("section", StringComparison.Ordinal)
                        ? fault with
                        {
                            Field = "end_" + fault.Field,
                        }
                        : fault
                ),
            ]);
        }
    }

    private BeamZone Read(BeamSection? section) =>
        new(section!, BeamProblem.Read(section, _rules, _beam.Options, 1, new()), _cancellation);

    private void Gather(MemberForces member, MemberLedger ledger)
    {
        _loads[Span].Clear();
        _loads[Ends].Clear();
        MemberStations stations = new(member, _endShare);
        foreach (LoadState state in member.States)
        {
            stations.Take(state);
            if (stations.Gap is { } gap)
                ledger.Leave(UncheckedAction.BetweenStations, gap);
            ReadOnlySpan<double> peaks = stations.PeakMoments(
                state,
                _beam.Section?.HeightMm ?? 0,
                _beam.EndsAreSupports || _endShare is not null
            );
            for (int i = 0; i < peaks.Length; i++)
            {
                ref readonly Station station = ref stations.Stations[i];
                double inside =
                    _endShare is double share && state.Span > 0
                        ? Math.Min(station.Place - state.First, state.First + state.Span - station.Place) / state.Span
                            - share
                        : 0;
                if (inside >= -1e-9)
                    _loads[Span].Add(state, station, peaks[i]);
                if (inside <= 1e-9 && _endShare is not null)
                    _loads[Ends].Add(state, station, peaks[i]);
            }
        }
    }

    /// <summary>Null where no steel will do.</summary>
    private BeamZone? Design(int zone, MemberLedger ledger)
    {
        BeamDesignRequest request = new()
        {
            Section = _sections[zone],
            Rules = _rules,
            Options = _beam.Options,
            Catalogue = _beam.Catalogue,
            Loads = { _loads[zone].ToMessages() },
        };
        (BeamDesign? design, DesignObstacle? obstacle) = Named(zone, () =>
            BeamDesignAnalysis.LightestOrObstacle(request, _cancellation)
        );
        if (design is not null)
        {
            if (zone == Span)
                ledger.Result.Bars = design.Labels;
            else
                ledger.Result.EndBars = design.Labels;
            return Read(design.Section);
        }
        ledger.Result.Problem = obstacle!.Message;
        if (
            obstacle.HasUtilization
            && ledger.Note(
                obstacle.Utilization,
                _loads[zone].Rest[obstacle.LoadIndex].Origin,
                zone == Span ? MemberCheck.Beam : MemberCheck.BeamEnd
            )
        )
            ledger.Result.Governing = obstacle.Constraint.WireName();
        if (ledger.IsDetailed)
            ledger.Result.BeamDesign = request;
        return null;
    }
}
