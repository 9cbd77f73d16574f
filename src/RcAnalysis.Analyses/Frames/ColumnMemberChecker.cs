using RcAnalysis.Analyses.Columns;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Sections;
using RcAnalysis.Core.Codes;
using RcAnalysis.Core.Columns;
using RcAnalysis.Core.Sections;
using ColumnLoad = RcAnalysis.V1.ColumnLoad;
using Rule = RcAnalysis.V1.DetailingRule;

namespace RcAnalysis.Analyses.Frames;

/// <summary>Checks a frame's columns: every station as a section, and each case that compresses one by its method.</summary>
internal sealed class ColumnMemberChecker : IMemberChecker
{
    /// <summary>Up to this slenderness, a column that may sway is short (AASHTO's 5.6.4.3, ACI 318's 6.2.5.1).</summary>
    private const double Short = 22;

    private readonly FrameColumn _column;
    private readonly Rules _rules;
    private readonly DesignRules _resolved;
    private readonly CancellationToken _cancellation;
    private readonly Part[] _parts;
    private readonly bool _isSymmetric;

    public ColumnMemberChecker(FrameColumn column, Rules rules, DesignRules resolved, CancellationToken cancellation)
    {
        _column = column;
        _rules = rules;
        _resolved = resolved;
        _cancellation = cancellation;
        FieldScope scope = new();
        if (column.HasLengthMm == column.LengthFromStations)
            scope.Refuse(
                "length_mm",
                "or else length_from_stations is required: a table does not say what is a whole unbraced length."
            );
        scope.Optional("length_mm", column.HasLengthMm, column.LengthMm, ColumnReader.Length);
        scope.Count("segments", column.Segments.Count, 0, 20);
        scope.ThrowIfRefused();
        (double Start, Section? Given, ReadSection? Read)[] read =
        [
            (0, column.Section, SectionReader.Read(column.Section, resolved, SectionUse.Column, scope)),
            .. column.Segments.Select(
                (segment, i) =>
                    (
                        segment.StartMm,
                        (Section?)segment.Section,
                        SectionReader.Read(segment.Section, resolved, SectionUse.Column, scope.At("segments", i))
                    )
            ),
        ];
        scope.ThrowIfRefused();
        _parts =
        [
            .. read.Select(part => new Part(
                part.Start,
                part.Given!,
                new(part.Read!.Section, cancellation),
                NegligibleActions.Of(part.Read.Section)
            )),
        ];
        _isSymmetric = _parts.All(part =>
            part.Solver.Section is var section
            && section.Reference == section.Centroid
            && SectionShape.IsDoublySymmetric(section)
        );
    }

    public MemberResult Check(MemberForces member, MemberLedger ledger)
    {
        double length = _column.HasLengthMm ? _column.LengthMm : LengthOf(member);
        AddPeaks(member, ledger);
        if (
            !(
                _column.Braced
                || _column.ForcesIncludeSway
                || (_column.HasEffectiveLengthXMm && _column.HasEffectiveLengthYMm)
            )
        )
            ledger.Leave(
                UncheckedAction.Sway,
                "Its sway is not known. Say braced or forces_include_sway, or give both effective lengths."
            );

        double compression = member.States.Max(state => state.Along.Max(station => station.High.Axial));
        foreach (Part part in _parts)
        {
            CheckStations(member, part, length, ledger);
            ledger.Take(SectionDetailing.FindBreaches(part.Solver.Section, _resolved, compression, isBeam: false));
        }
        if (_resolved.Standard.Columns is not null)
            CheckByMethod(member, length, ledger);
        else if (compression > 0)
            CheckIsShort(length, ledger);
        return ledger.Conclude(_column.CheckedElsewhere);
    }

    private static void AddPeaks(MemberForces member, MemberLedger ledger)
    {
        MemberStations stations = new(member);
        List<LoadState> states = [];
        foreach (LoadState state in member.States)
        {
            stations.Take(state);
            states.Add(stations.WithPeaks(state));
            if (stations.Gap is { } gap)
                ledger.Leave(UncheckedAction.BetweenStations, gap);
        }
        member.States.Clear();
        member.States.AddRange(states);
    }

    private static double LengthOf(MemberForces member) =>
        member.States.TrueForAll(state => state.Placing == Placing.Distance)
        && member.States.Max(state => state.Span) is > 0 and double span
            ? span
            : throw new RefusalException(
                "length_from_stations",
                "needs two stations with distances, which this member lacks. Give length_mm."
            );

    /// <summary>Without distances, a station may be in any segment.</summary>
    private bool Holds(Part part, in LoadOrigin origin, double length)
    {
        int index = Array.IndexOf(_parts, part);
        double height =
            origin.State.Placing == Placing.Distance ? origin.Place - origin.State.First : origin.Share * length;
        bool isUnplaced = origin.State.Placing == Placing.Order && origin.Share is > 0 and < 1;
        return isUnplaced
            || (height >= part.Start && (index + 1 == _parts.Length || height <= _parts[index + 1].Start));
    }

    private void CheckStations(MemberForces member, Part part, double length, MemberLedger ledger)
    {
        SectionCheckRequest? request = ledger.IsDetailed ? new() { Section = part.Given, Rules = _rules } : null;
        foreach (LoadState state in member.States)
        {
            foreach (Station station in state.Rows)
            {
                LoadOrigin origin = new(state, station.Place);
                if (!Holds(part, origin, length))
                    continue;
                LeaveUncovered(station, part.Negligible, origin, ledger);
                foreach (SectionActions load in SectionLoads.At(station, member.Member))
                {
                    request?.Loads.Add(SectionLoads.ToMessage(load, origin));
                    SectionCapacity capacity = part.Solver.Check(load);
                    if (!ledger.Note(capacity.Utilization, origin, MemberCheck.Section))
                        continue;
                    ledger.Result.Governing = ((Limit)capacity.Limit).WireName();
                    ledger.Result.SectionCheck = request;
                }
            }
        }
    }

    private static void LeaveUncovered(
        in Station station,
        in NegligibleActions negligible,
        in LoadOrigin origin,
        MemberLedger ledger
    )
    {
        ledger.LeaveShear(Math.Max(station.Shear, station.ShearX), negligible.Shear(station.Low.Axial), origin);
        double allowed = negligible.Torsion(station.Low.Axial);
        if (station.Torsion <= allowed)
            return;
        ledger.Leave(
            UncheckedAction.Torsion,
            $"A torsion of {station.Torsion / Units.Knm:F1} kN·m in case {origin.State.Name} is above the {allowed / Units.Knm:F1} kN·m that can be neglected.",
            station.Torsion - allowed
        );
    }

    private void CheckByMethod(MemberForces member, double length, MemberLedger ledger)
    {
        (LoadState State, ColumnLoad Load)[] loads =
        [
            .. member.States.SelectMany(
                state => ColumnLoads.Of(state, member.Member, _isSymmetric),
                (state, load) => (state, load)
            ),
        ];
        if (loads.Length == 0)
            return;

        // Only the heaviest load can be refused where a lighter one is not.
        ColumnCheck check = ColumnReader.Read(RequestFor(length, loads.MaxBy(item => item.Load.AxialKn).Load));
        foreach ((LoadState state, ColumnLoad load) in loads)
        {
            ColumnResponse reply = ColumnAnalysis.Solve(
                check with
                {
                    GivenLoad = ColumnReader.ReadLoad(load, length, new()),
                },
                _cancellation
            );
            foreach (Finding finding in reply.Findings.Where(finding => finding.Rule != Rule.UncheckedShear))
            {
                if (finding.Rule is Rule.UncheckedCreep or Rule.UncheckedWall)
                    ledger.Leave(
                        finding.Rule == Rule.UncheckedCreep ? UncheckedAction.Creep : UncheckedAction.Wall,
                        finding.Message
                    );
                else
                    ledger.Take([
                        new((Core.Codes.DetailingRule)finding.Rule, finding.Clause, finding.Value, finding.Limit),
                    ]);
            }
            if (!ledger.Note(reply.Utilization, new(state, state.First), MemberCheck.Column))
                continue;
            ledger.Result.Governing = reply.Failure.WireName();
            ledger.Result.Column = ledger.IsDetailed ? RequestFor(length, load) : null;
        }
    }

    private void CheckIsShort(double length, MemberLedger ledger)
    {
        FieldScope scope = new();
        Column column = new(
            length,
            _column.Support == Support.Cantilever,
            [.. _parts.Select(part => new Core.Columns.ColumnSegment(part.Start, part.Solver.Section))]
        )
        {
            LengthAboutX = scope.Optional(
                "effective_length_x_mm",
                _column.HasEffectiveLengthXMm,
                _column.EffectiveLengthXMm,
                ColumnReader.EffectiveLength(length)
            ),
            LengthAboutY = scope.Optional(
                "effective_length_y_mm",
                _column.HasEffectiveLengthYMm,
                _column.EffectiveLengthYMm,
                ColumnReader.EffectiveLength(length)
            ),
        };
        scope.ThrowIfRefused();
        if (column.Slenderness > Short)
            ledger.Leave(
                UncheckedAction.Slenderness,
                $"Its slenderness of {column.Slenderness:F1} is above {Short}, and this code has no method for columns."
            );
    }

    /// <summary>The two messages share their fields' names.</summary>
    private ColumnRequest RequestFor(double length, ColumnLoad load)
    {
        ColumnRequest request = new()
        {
            Rules = _rules,
            Load = load,
            Segments = { _column.Segments },
        };
        foreach (var field in FrameColumn.Descriptor.Fields.InDeclarationOrder().Where(field => !field.IsRepeated))
        {
            if (!field.HasPresence || field.Accessor.HasValue(_column))
                ColumnRequest
                    .Descriptor.FindFieldByName(field.Name)
                    ?.Accessor.SetValue(request, field.Accessor.GetValue(_column));
        }
        request.LengthMm = length;
        return request;
    }

    private sealed record Part(double Start, Section Given, SectionSolver Solver, NegligibleActions Negligible);
}
