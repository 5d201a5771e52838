using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Smoking.Cohorts;

namespace ServerlessSim.Models.Smoking;

/// <summary>The people of one group and sex. A population has two strata if it is not split by race, and four if it is.</summary>
internal readonly record struct Stratum(Subgroup Group, Sex Sex)
{
    public static IReadOnlyList<Stratum> Together { get; } = [new(Subgroup.All, Sex.Male), new(Subgroup.All, Sex.Female)];

    public static IReadOnlyList<Stratum> ByGroup { get; } =
    [
        new(Subgroup.NhBlack, Sex.Male),
        new(Subgroup.NhBlack, Sex.Female),
        new(Subgroup.Other, Sex.Male),
        new(Subgroup.Other, Sex.Female),
    ];

    /// <summary>Its place in every array by stratum.</summary>
    public int Index => (2 * Part) + Sexes.Index(Sex);

    /// <summary>Its group's place in every array by group.</summary>
    public int Part => PartOf(Group);

    public bool IsBlack => Group == Subgroup.NhBlack;

    public bool IsFemale => Sex == Sex.Female;

    public static int PartOf(Subgroup group) => group == Subgroup.Other ? 1 : 0;

    public bool IsAmong(Subgroup group, Sex sex) => group.Includes(Group) && sex.Includes(Sex);
}
