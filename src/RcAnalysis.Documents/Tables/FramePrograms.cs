using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Documents.Tables;

/// <summary>
/// Tells a frame program's table, even one that was trimmed or partly renamed. Its N is mostly a tension and its Mx a
/// torsion, so reading it by our names would pass members that fail.
/// </summary>
internal static class FramePrograms
{
    /// <summary>A mark that no other table has weighs this much. One that a typed table may have weighs 1.</summary>
    private const int Sure = 2;

    private static readonly Program[] All =
    [
        new("ETABS, SAP2000 or CSiBridge", "P is positive in tension, and its moments are about axes 2 and 3")
        {
            Shared = ["T"],
            Forces = Marks(sure: [], likely: ["P", "V2", "V3", "M2", "M3"]),
            Keys = Marks(
                sure: ["Output Case", "FrameElem", "Elem Station"],
                likely: ["Case Type", "Step Type", "Unique Name", "Loc"]
            ),
            Titles = ["TABLE: Element Forces", "TABLE: Pier Forces", "TABLE: Spandrel Forces"],
        },
        new("SAF, SCIA or RFEM", "N is positive in tension, Mx is the torsion, and the bending moments are My and Mz")
        {
            Shared = ["N", "Mx", "My", "MT"],
            Forces = Marks(sure: ["Vz"], likely: ["Vy", "Mz"]),
            Keys = Marks(
                sure: ["Result on", "Result for", "Member Rib", "Combination key", "Location x"],
                likely: ["Section at", "dx", "Markers"]
            ),
        },
        new("midas", "Axial is positive in tension, and Moment-y is the moment that we call Mx")
        {
            Shared = ["Axial", "Torsion"],
            Forces = Marks(sure: ["Moment-y", "Moment-z", "Shear-z"], likely: ["Shear-y"]),
            Keys = Marks(sure: [], likely: ["Elem", "Part", "Component"]),
        },
        new("Robot or STAAD", "FX is the axial force, MX is the torsion, and the bending moments are MY and MZ")
        {
            Shared = ["MX", "MY"],
            Forces = Marks(sure: [], likely: ["FX", "FY", "FZ", "MZ"]),
            Keys = Marks(
                sure: ["Bar/Node/Case", "Member/Node/Case", "Bar/Point/Case", "Barra/Nó/Caso", "Barre/Noeud/Cas"],
                likely: ["L/C"]
            ),
        },
    ];

    /// <summary>The refusal of a row that is a program's header or title; null for any other row.</summary>
    public static RefusalException? Refusal(TableHeader candidate)
    {
        // In a row of data, M2 and P are a member's or a case's name.
        if (candidate.Row.Cells.Any(cell => TableNumbers.IsNumber(cell.Value)))
            return null;
        Heading[] headings =
        [
            .. candidate
                .Row.Cells.Where(cell => cell.Value is string)
                .Select(cell =>
                    Heading.Of((string)cell.Value, candidate.Above.LastOrDefault()?.Text(cell.Column) ?? "")
                ),
        ];
        (Program program, List<(string Text, int Weight)> evidence) = All.Select(program =>
                (Program: program, Evidence: program.Evidence(headings))
            )
            .MaxBy(item => item.Evidence.Sum(mark => mark.Weight));
        if (evidence.Sum(mark => mark.Weight) < Sure)
            return null;

        string marks = string.Join(", ", evidence.Take(8).Select(mark => $"\"{FieldScope.Quote(mark.Text)}\""));
        string units = StatedUnits.Foreign(candidate.Above) is { } unit
            ? $" Its units above the header ({unit}) are not ours either."
            : "";
        return new(
            $"row {candidate.Row.Number}",
            $"is from a frame program, {program.Name}, to judge by {marks}. Its signs and axes are not ours: there, {program.Differences}.{units} "
                + "It is read only with that program's whole header, and new names for its columns would not make it right."
        );
    }

    private static Dictionary<string, int> Marks(string[] sure, string[] likely) =>
        sure.Select(name => (name, Sure))
            .Concat(likely.Select(name => (name, 1)))
            .ToDictionary(mark => TableSchema.Fold(mark.name), mark => mark.Item2);

    /// <param name="Text">As written.</param>
    /// <param name="Name">Folded, without its unit.</param>
    /// <param name="Stacked">The same after the cell above it, since RFEM writes "Location" over "x".</param>
    /// <param name="IsOurAction">Whether our own tables have an action of this name.</param>
    private sealed record Heading(string Text, string Name, string Stacked, bool IsOurAction)
    {
        public static Heading Of(string text, string above)
        {
            ParsedHeader parsed = TableSchema.AnyLoads.Parse(text);
            string name = TableSchema.Fold(parsed.Name);

            // Without midas's hyphen, "moment y" is the contract's own name.
            if (name == "momenty" && !parsed.Name.Contains('-', StringComparison.Ordinal))
                name = "momentyknm";
            return new(
                text,
                name,
                TableSchema.Fold(TableSchema.Normalize(above)) + name,
                parsed.Fields is [{ IsAction: true }, ..]
            );
        }
    }

    private sealed record Program(string Name, string Differences)
    {
        /// <summary>Its names for forces that are our names too, and so tell nothing.</summary>
        public required string[] Shared { get; init; }

        public required Dictionary<string, int> Forces { get; init; }

        /// <summary>The columns that say which member, place and case a row is for.</summary>
        public required Dictionary<string, int> Keys { get; init; }

        public string[] Titles { get; init; } = [];

        public List<(string Text, int Weight)> Evidence(Heading[] headings)
        {
            List<(string Text, int Weight)> evidence = [];
            foreach (Heading heading in headings)
            {
                bool isTitle = Titles.Any(title =>
                    TableSchema.Fold(heading.Text).StartsWith(TableSchema.Fold(title), StringComparison.Ordinal)
                );
                if (isTitle)
                    evidence.Add((heading.Text, Sure));
                else if (
                    Keys.TryGetValue(heading.Name, out int weight) || Keys.TryGetValue(heading.Stacked, out weight)
                )
                    evidence.Add((heading.Text, weight));
            }

            // Beside names that only we use, and with none of its keys, a P or an Mz is one more column of a typed
            // table.
            bool IsOnlyOurs(Heading heading) =>
                heading.IsOurAction
                && !Forces.ContainsKey(heading.Name)
                && !Shared.Select(TableSchema.Fold).Contains(heading.Name);
            if (evidence.Count == 0 && headings.Any(IsOnlyOurs))
                return evidence;
            evidence.AddRange(
                headings
                    .Where(heading => Forces.ContainsKey(heading.Name))
                    .Select(heading => (heading.Text, Forces[heading.Name]))
            );
            return [.. evidence.DistinctBy(mark => mark.Text)];
        }
    }
}
