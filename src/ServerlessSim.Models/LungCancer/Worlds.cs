namespace ServerlessSim.Models.LungCancer;

/// <summary>The two futures as results name them.</summary>
internal static class Worlds
{
    public static readonly World[] Each = [World.StatusQuo, World.Policy];

    public static string Code(this World world) => world == World.StatusQuo ? "status-quo" : "policy";
}
