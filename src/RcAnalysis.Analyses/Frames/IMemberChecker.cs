namespace RcAnalysis.Analyses.Frames;

/// <summary>Checks the members that share a section. One thread at a time.</summary>
internal interface IMemberChecker
{
    /// <summary>Throws a refusal, whose fields start at the section's beam or column.</summary>
    MemberResult Check(MemberForces member, MemberLedger ledger);
}
