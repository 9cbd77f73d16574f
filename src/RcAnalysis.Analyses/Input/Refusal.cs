namespace RcAnalysis.Analyses.Input;

/// <summary>What is wrong with one field, named by its path in the request.</summary>
internal sealed record Fault(string Field, string Description)
{
    /// <summary>For a description in a file's own unit: what it was in the contract's, which is what the catalogue knows.</summary>
    public (string Description, Measures.UnitSystem Units)? Source { get; init; }

    public override string ToString() => Field.Length > 0 ? $"{Field}: {Description}" : Description;
}

/// <summary>Bad input, with every fault that was found.</summary>
/// <param name="faults">At least one.</param>
/// <param name="unlisted">How many more were found than are worth listing.</param>
internal sealed class RefusalException(IReadOnlyList<Fault> faults, int unlisted = 0) : Exception
{
    public RefusalException(string field, string description)
        : this([new Fault(field, description)]) { }

    public IReadOnlyList<Fault> Faults { get; } = faults;

    public int Unlisted { get; } = unlisted;

    public override string Message => Summary(Language.Wording.Plain);

    public string Summary(Language.Wording wording) =>
        Faults.Count + Unlisted == 1
            ? Faults[0].ToString()
            : $"{Faults[0]} ({wording.Text($"and {Faults.Count + Unlisted - 1} more")})";
}
