namespace ServerlessSim.Models.Smoking;

/// <summary>The groups as results name them.</summary>
internal static class Subgroups
{
    public static readonly Subgroup[] Each = [Subgroup.NhBlack, Subgroup.Other, Subgroup.All];

    /// <summary>The two that make up everybody.</summary>
    public static readonly Subgroup[] Compared = [Subgroup.NhBlack, Subgroup.Other];

    public static string Code(this Subgroup group) => group switch
    {
        Subgroup.NhBlack => "nh-black",
        Subgroup.Other => "other",
        _ => "all",
    };

    public static string Label(this Subgroup group) => group switch
    {
        Subgroup.NhBlack => "Black adults",
        Subgroup.Other => "Other adults",
        _ => "All adults",
    };

    /// <summary>Whether a figure for <paramref name="whom"/> counts the people of <paramref name="group"/>.</summary>
    public static bool Includes(this Subgroup whom, Subgroup group) => whom == Subgroup.All || whom == group;
}
