using RcAnalysis.Analyses.Frames;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Tables;

namespace RcAnalysis.Documents.Exports;

/// <summary>DocumentService.ReadForces, and what else is made from an export.</summary>
internal static class ExportDocuments
{
    /// <summary>Of a workbook that comes in a request.</summary>
    public const long MostUnzipped = 256 << 20;

    private const int RowsInMessage = 10_000;

    public static int RowsOf(FrameMember member) => member.Cases.Sum(rows => rows.AxialKn.Count);

    public static IEnumerable<ReadForcesResponse> ReadForces(
        ReadForcesRequest request,
        bool needsUnits,
        CancellationToken cancellation = default
    )
    {
        ExportChoices choices = new(request.Export, request.DecimalMark, request.Sheet, request.IgnoreColumns)
        {
            NeedsUnits = needsUnits,
        };
        using ExportFile file = new(new MemoryStream(request.Content.ToByteArray()), MostUnzipped, cancellation);
        ModelTables model = new(file, choices);
        List<FrameMember> members = [];
        string[] account = ExportReader.Read(file, choices, members.Add, members.Clear, model);
        List<ReadForcesResponse> parts = [new() { Account = { account }, Sections = { SectionsOf(model, members) } }];
        int rows = 0;
        foreach (FrameMember member in members)
        {
            if (rows > RowsInMessage)
                parts.Add(new());
            rows = (rows > RowsInMessage ? 0 : rows) + 1 + RowsOf(member);
            parts[^1].Members.Add(member);
        }
        return parts;
    }

    /// <summary>The sections that members name, with the sizes that the export gives. The rest is left to the user.</summary>
    public static IEnumerable<FrameSection> SectionsOf(ModelTables model, IEnumerable<FrameMember> members) =>
        members
            .Where(member => member.Section.Length > 0)
            .GroupBy(member => member.Section, StringComparer.OrdinalIgnoreCase)
            .Take(5000)
            .Select(users => Outline(model.Defined(users.Key), users.Any(member => member.IsColumn)));

    /// <summary>One member's loads, for a single check. What that check cannot take is said in the account.</summary>
    public static ReadTableResponse ReadLoads(ExportFile file, ExportChoices choices, TableKind kind, string name)
    {
        List<FrameMember> found = [];
        List<string> names = [];
        void Take(FrameMember member)
        {
            names.Add(member.Name);
            if (found.Count < 2 && (name.Length == 0 || NamePattern.Matches(name, member.Name)))
                found.Add(member);
        }
        void Forget()
        {
            found.Clear();
            names.Clear();
        }

        ReadTableResponse reply = new() { Notes = { ExportReader.Read(file, choices, Take, Forget) } };
        if (found is not [var member])
            throw new RefusalException(
                "member",
                $"must name one member of the export, which has {TableLayout.Listed(names.Select(each => FieldScope.Quote(each)))}."
            );
        MemberForces forces = new(member);
        if (forces.HalfEnvelope is { } half)
            throw new RefusalException("", $"Case {half} is an envelope, and lacks a Min row for each Max row.");
        reply.Notes.Add($"The member is {FieldScope.Quote(member.Name, 200)}.");
        if (forces.HasEnvelope)
            reply.Notes.Add("An envelope gives every combination of the extremes of N and the moments.");
        if (kind == TableKind.BeamLoads)
            AddBeamLoads(forces, reply);
        else
            AddSectionLoads(forces, reply);
        reply.Account.Add(reply.Notes);
        return reply;
    }

    private static FrameSection Outline(ProgramSection section, bool hasColumns)
    {
        if (!hasColumns && section is { IsColumn: not true, Diameter: null })
            return new()
            {
                Name = section.Name,
                Beam = new()
                {
                    Section = new() { WidthMm = section.Width ?? 0, HeightMm = section.Depth ?? 0 },
                },
            };
        Region region = section.Diameter is double diameter
            ? new() { Circle = new() { DiameterMm = diameter } }
            : new()
            {
                Rectangle = new() { WidthMm = section.Width ?? 0, HeightMm = section.Depth ?? 0 },
            };
        return new()
        {
            Name = section.Name,
            Column = new() { Section = new() { Regions = { region } } },
        };
    }

    private static void AddBeamLoads(MemberForces member, ReadTableResponse reply)
    {
        MemberStations stations = new(member);
        ZoneLoads loads = new();
        foreach (LoadState state in member.States)
        {
            stations.Take(state);
            foreach (ref readonly Station station in stations.Stations)
                loads.Add(state, station, 0);
            if (stations.Gap is { } gap && reply.Notes.Count < 300)
                reply.Notes.Add($"NOT CHECKED. {gap}");
        }
        reply.BeamLoads.Add(loads.ToMessages());
        (double moment, double shear) = (
            loads.Rest.Max(load => load.MomentY) / Units.Knm,
            loads.Rest.Max(load => load.ShearX) / Units.Kn
        );
        if (moment + shear > 0)
            reply.Notes.Add(
                $"NOT CHECKED: the weak axis, with up to {moment:F1} kN·m and {shear:F1} kN. A frame's check covers it."
            );
    }

    private static void AddSectionLoads(MemberForces member, ReadTableResponse reply)
    {
        (LoadState State, Station Station)[] rows =
        [
            .. member.States.SelectMany(state => state.Rows, (state, station) => (state, station)),
        ];
        foreach ((LoadState state, Station station) in rows)
            reply.SectionLoads.Add(
                SectionLoads
                    .At(station, member.Member)
                    .Select(load => SectionLoads.ToMessage(load, new(state, station.Place)))
            );
        double shear = rows.Max(row => Math.Max(row.Station.Shear, row.Station.ShearX)) / Units.Kn;
        double torsion = rows.Max(row => row.Station.Torsion) / Units.Knm;
        if (shear + torsion > 0)
            reply.Notes.Add($"NOT CHECKED: a shear of up to {shear:F1} kN, and a torsion of up to {torsion:F1} kN·m.");
    }
}
