namespace ServerlessSim.Models.Policies.Kinds;

/// <summary>The two sets of evidence on what a menthol ban does. They disagree by more than any range within either.</summary>
internal enum BanEvidence
{
    Experts,
    Observed,
}
