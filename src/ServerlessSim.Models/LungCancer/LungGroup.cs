namespace ServerlessSim.Models.LungCancer;

/// <summary>The annex's two groups, and the two together.</summary>
internal enum LungGroup
{
    NhBlack,
    Other,
    All,
}
