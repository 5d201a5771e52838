using ServerlessSim.Models.Figures;

namespace ServerlessSim.Models.LungCancer.Smoking;

/// <summary>One of the four series that surveys give: current or former smoking, among Black adults or all adults.</summary>
internal sealed record Habit(LungGroup Group, bool IsCurrent)
{
    public static Habit BlackCurrent { get; } = new(LungGroup.NhBlack, true);

    public static IReadOnlyList<Habit> All { get; } =
        [BlackCurrent, new(LungGroup.NhBlack, false), new(LungGroup.All, true), new(LungGroup.All, false)];

    public Group Surveyed => Group == LungGroup.All ? Figures.Group.All : Figures.Group.NhBlack;

    public string Code => $"{(IsCurrent ? "current" : "former")}-{Group.Code()}";

    public string Label => $"{(IsCurrent ? "Current" : "Former")} smoking among {(Group == LungGroup.All ? "all" : "Black")} adults";

    public string ChartId => IsCurrent ? ChartIds.Current : ChartIds.Former;

    public string ForecastMeasure => IsCurrent ? Measures.ForecastCurrentSmokingPct : Measures.ForecastFormerSmokingPct;

    public string BanMeasure => IsCurrent ? Measures.BanCurrentSmokingPct : Measures.BanFormerSmokingPct;
}
