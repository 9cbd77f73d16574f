using RcAnalysis.Core.Codes;

namespace RcAnalysis.Core.Columns;

/// <summary>What columns need of a design code.</summary>
internal interface IColumnCode
{
    /// <summary>Its methods, with the default first.</summary>
    IReadOnlyList<MethodRange> Methods { get; }

    ColumnClauses Clauses { get; }

    /// <summary>Whether it has a factor for thin columns, which a load may already include.</summary>
    bool HasThinColumnFactor => false;

    /// <summary>On the design basis, the factor on the loads of a thin column.</summary>
    double ThinColumnFactor(Column column) => 1;

    /// <summary>On the design basis, the factor on the loads of a very slender one.</summary>
    double SlendernessFactor(Column column) => 1;

    /// <summary>On the design basis, how the general method computes deflections.</summary>
    DeflectionModel Deflections(double creep) => DeflectionModel.OfOwnLaws(creep);

    /// <summary>What the code forbids on the design basis, whatever the method.</summary>
    IEnumerable<ColumnRefusal> Refusals(ColumnCheck check) => [];

    ColumnVerdict Run(ColumnCheck check, CancellationToken cancellation);

    /// <summary>Adds the breaches of its rules for columns. Those for any section are found elsewhere.</summary>
    void FindBreaches(ColumnCheck check, List<RuleBreach> found);
}

internal enum ColumnMethod
{
    General = 1,
    ApproximateCurvature = 2,
    ApproximateStiffness = 3,
    SecantStiffness = 4,
    NominalCurvature = 5,
    MomentMagnifier = 6,
}

/// <summary>The sections that a method takes. The last two are of one concrete and one steel.</summary>
internal enum MethodSections
{
    Any,
    Constant,
    DoublySymmetric,
    Rectangular,
}

/// <summary>A method of a code, and the columns that it applies to.</summary>
internal sealed record MethodRange(ColumnMethod Method, string Clause, MethodSections Sections = MethodSections.Any)
{
    public double GreatestSlenderness { get; init; } = double.PositiveInfinity;

    public bool TakesCreep { get; init; } = true;

    public bool IsForDesign { get; init; } = true;
}

/// <summary>The numbers of the clauses that the mechanics and the reports cite.</summary>
internal sealed record ColumnClauses(string Shear, string Creep, string MinimumMoments, string Walls);

internal enum ColumnInput
{
    Length,
    Section,
    Creep,
}

/// <summary>Why a code refuses a column. The problem reads on from the input's name.</summary>
internal readonly record struct ColumnRefusal(ColumnInput Input, string Problem);
