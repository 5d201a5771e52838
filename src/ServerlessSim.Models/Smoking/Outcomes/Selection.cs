using ServerlessSim.Models.Figures;

namespace ServerlessSim.Models.Smoking.Outcomes;

/// <summary>The people and years that a figure is about. <see cref="Period.Timeless"/> stands for every cohort.</summary>
internal readonly record struct Selection(Period Years, Band Ages, Sex Sex = Sex.Both, Period Cohorts = default, Subgroup Group = Subgroup.All)
{
    public static Selection Adults(int year, Subgroup group = Subgroup.All) => new(Period.Of(year), Band.Adults, Group: group);

    public static Selection AllAges(Period years, Subgroup group = Subgroup.All) => new(years, Band.All, Group: group);
}
