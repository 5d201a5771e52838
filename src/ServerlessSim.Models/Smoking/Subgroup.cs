namespace ServerlessSim.Models.Smoking;

/// <summary>Non-Hispanic Black people, all others, and the two together.</summary>
internal enum Subgroup
{
    NhBlack,
    Other,
    All,
}
