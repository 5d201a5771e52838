namespace ServerlessSim.Models.LungCancer;

/// <summary>Groups and worlds as results name them.</summary>
internal static class LungNames
{
    public static readonly LungGroup[] Groups = [LungGroup.NhBlack, LungGroup.Other, LungGroup.All];

    /// <summary>The two that make up all adults.</summary>
    public static readonly LungGroup[] Compared = [LungGroup.NhBlack, LungGroup.Other];

    public static readonly World[] Worlds = [World.StatusQuo, World.Policy];

    public static string Code(this LungGroup group) => group switch { LungGroup.NhBlack => "nh-black", LungGroup.Other => "other", _ => "all" };

    public static string Label(this LungGroup group) =>
        group switch { LungGroup.NhBlack => "Black adults", LungGroup.Other => "Other adults", _ => "All adults" };

    public static string Code(this World world) => world == World.StatusQuo ? "status-quo" : "policy";
}
