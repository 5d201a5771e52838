using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Running;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Models.Tests.Registry;

/// <summary>The figures that a replication read give the same numbers alone, though they have lost the order of their files.</summary>
public class PapersReplayTests
{
    private const string Annex = """{"model": "lung-burden"}""";
    private const string Black = """{"model": "menthol-harm", "group": "black", "to": 2018}""";
    private const string Ban = """{"model": "menthol-harm", "group": "nh-black", "banYear": 2028}""";

    [Theory]
    [InlineData(Annex, "lung_deaths_age_adjusted_per_100k,nh-black,all,2023,33")]
    [InlineData(Annex, "lung_deaths,nh-black,15-64,2023,4000\nlung_deaths,nh-black,65+,2023,9000")]
    [InlineData(Annex, "lung_deaths_age_adjusted_per_100k,nh-black,all,2024,30\nlung_deaths_age_adjusted_per_100k,all,all,2024,28")]
    [InlineData(Black, "births,all,all,2025,3500000")]
    [InlineData(Black, "rr_death_current,all,35+,,3")]
    [InlineData(Black, "rr_death_current,black,35+,,3")]
    [InlineData(Ban, "births,all,all,2025,3500000")]
    [InlineData(Ban, "menthol_share_of_smokers_pct,nh-black,18+,2022,70")]
    [InlineData(Ban, "menthol_share_of_smokers_pct,nh-black,18+,,70")]
    public void A_run_replays_after_a_drop(string scenario, string rows)
    {
        var figures = new FigureSet(Starter.Layer, Runs.Layer("measure,group,age,year,value\n" + rows));
        using var table = new StringWriter();
        FiguresRead.Write(new RunPlan(Scenario.Parse(scenario), figures).FiguresRead, table);

        var replayed = Runs.Run(scenario, new FigureSet(Runs.Layer(table.ToString())));

        Assert.Equal(Runs.Run(scenario, figures).Summary, replayed.Summary);
    }
}
