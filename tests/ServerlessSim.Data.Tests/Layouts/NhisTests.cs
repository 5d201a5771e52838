namespace ServerlessSim.Data.Tests;

public class NhisTests
{
    public const string SummaryJson = """
        {"data": [["2024", "2024", 0, "8.5", "8.0, 9.0", "*", "*,*", "4.5", "4.0, 5.0"]],
         "classes": ["Year", "rowLevels", "selected", "Female__sexA__X__coef", "Female__sexA__X__se", "Hispanic__a__X__coef", "Hispanic__a__X__se",
                     "Asian only__b__X__coef", "Asian only__b__X__se"],
         "caption": ["Percentage of current cigarette smoking for adults aged 18 and over (95% confidence intervals), United States"]}
        """;

    [Fact]
    public void Summary_JSON_gives_estimates_with_their_limits() =>
        Sample.Read(SummaryJson).Gives("current_smoking_pct US all female 18+ 2024 8.5 [8 9]");

    [Fact]
    public void Electronic_cigarettes_are_not_smoking() =>
        Assert.Contains(
            "other measures", Sample.Refusal(SummaryJson.Replace("cigarette smoking", "electronic cigarette use")));

    [Fact]
    public void The_summary_export_leaves_out_other_topics_groups_and_codes() =>
        MadeUp.ByLayout["nchs-summary"].Read()
            .Gives(
                "current_smoking_pct US nh-black both 18+ 2024 12.5 [11 14]",
                "current_smoking_pct US all both 65+ 2024 8.5 [8 9]");

    [Fact]
    public void The_query_tools_second_block_gives_the_limits()
    {
        var file = MadeUp.ByLayout["nchs-query-tool"].Read();

        file.Gives(
            "current_smoking_pct US hispanic both 18+ 2023 7.5 [7 8]",
            "current_smoking_pct US nh-black both 18+ 2023 12.5 [11 14]",
            "current_smoking_pct US nh-black both 18+ 2024 11.5 [10 13]");
        Assert.Equal("NCHS query tool export", file.Layout);
    }

    [Fact]
    public void The_query_system_keeps_age_adjusted_figures_apart() =>
        Sample.Read("""
            TOPIC,GROUP,SUBGROUP,ESTIMATE_TYPE,TIME_PERIOD,ESTIMATE,ESTIMATE_LCI,ESTIMATE_UCI
            Current cigarette smoking in adults,Total,18 years and older,"Percent of population, crude",2023,10.5,10,11
            Current cigarette smoking in adults,Sex,Male,"Percent of population, age-adjusted",2023,12.5,12,13
            Current cigarette smoking in adults,Education,12 years,"Percent of population, crude",2023,20.5,20,21
            Current cigarette smoking in adults,Total,18 years and older,"Percent of population, crude",2023 Q1,10.7,10,11
            """).Gives("current_smoking_pct US all both 18+ 2023 10.5 [10 11]", "current_smoking_age_adjusted_pct US all male 18+ 2023 12.5 [12 13]");

    [Fact]
    public void Records_are_weighted()
    {
        var file = MadeUp.ByLayout["nhis-records"].Read();

        Assert.Equal(16, file.Layer!.Figures.Count);
        Assert.Equal(
            100 * 30005 / 60020.0,
            Find(file, Measures.CurrentSmokingPct, Group.NhBlack, Sex.Female, new Band(25, 44)).Value,
            9);
        Assert.Equal(
            100 * 10005 / 60020.0, Find(file, Measures.FormerSmokingPct, Group.All, Sex.Both, Band.Adults).Value, 9);
        Assert.Contains("not national figures", Assert.Single(file.Warnings));
    }

    [Fact]
    public void Records_before_the_redesign_have_limits_that_follow_their_clusters()
    {
        // One stratum of 101 clusters of two people: 50 have no smoker, 50 have two, and the last has one.
        var records = Enumerable.Range(0, 202)
            .Select(person => $"2010,1000,1,12,2,70,{(person < 101 ? 2 : 4)},7,{person / 2}\n");
        var file =
            Sample.Read(
                "SRVY_YR,WTFA_SA,SEX,HISPAN_I,RACERPI2,AGE_P,SMKSTAT2,PSTRAT,PPSU\n2010,9000,1,12,2,70,9,7,0\n" + string.Concat(records));
        var figure = Find(file, Measures.CurrentSmokingPct, Group.NhBlack, Sex.Male, Band.From(65));
        var error = Math.Sqrt(100 * Math.Pow(1.0 / 202, 2) * 101 / 100);
        const double T = 1.983972;

        Assert.Equal(50, figure.Value, 9);
        Assert.Equal(100 / (1 + Math.Exp(T * error / 0.25)), figure.Lower!.Value, 4);
        Assert.Equal(100 - figure.Lower.Value, figure.Upper!.Value, 9);
    }

    [Fact]
    public void Records_without_weights_are_refused() =>
        Assert.Contains("weight", Sample.Refusal("SEX_A,AGEP_A,SMKCIGST_A\n1,50,3"));

    [Fact]
    public void Records_without_a_year_take_it_from_the_name_that_NCHS_gives()
    {
        var records = MadeUp.ByLayout["nhis-records"];
        var text = records.Write([.. records.Cells.Select(row => row[1..])]);

        Assert.Equal(Period.Of(2022), Sample.Read(text, "adult22.csv").Layer!.Figures[0].Year);
        Assert.Contains("which year", Sample.Refusal(text));
    }

    [Fact]
    public void An_IPUMS_extract_leaves_out_children_and_unknown_answers()
    {
        var file = MadeUp.ByLayout["ipums"].Read();

        Assert.Equal(
            100 * 3 / 12.0, Find(file, Measures.CurrentSmokingPct, Group.NhBlack, Sex.Male, Band.From(65)).Value, 9);
        Assert.Equal(100 * 2 / 12.0, Find(file, Measures.FormerSmokingPct, Group.All, Sex.Both, Band.Adults).Value, 9);
    }

    [Fact]
    public void In_IPUMS_one_is_no_and_two_is_yes()
    {
        string[] answers = ["1,0", "1,0", "1,0", "1,0", "1,0", "2,1", "2,1", "2,1", "2,2", "2,3"];
        var records = answers.SelectMany(answer => Enumerable.Repeat($"2015,1000,20,{answer}\n", 3));
        var file = Sample.Read("YEAR,SAMPWEIGHT,HISPETH,SMOKEV,SMOKFREQNOW\n" + string.Concat(records));

        Assert.Equal(20, Find(file, Measures.CurrentSmokingPct, Group.Hispanic, Sex.Both, Band.Adults).Value, 9);
        Assert.Equal(30, Find(file, Measures.FormerSmokingPct, Group.All, Sex.Both, Band.Adults).Value, 9);
    }

    [Theory]
    [InlineData("SRVY_YR,WTFA_A,SEX_A,SMKCIGST_A", "0,4", "0 is not a code that the survey has for SEX_A")]
    [InlineData("SRVY_YR,WTFA_A,AGEP_A,SMKCIGST_A", "3,4", "3 is not a code that the survey has for AGEP_A")]
    [InlineData("SRVY_YR,WTFA_A,SEX_A,SMKCIGST_A", "1,2", "code for never having smoked")]
    [InlineData("YEAR,SAMPWEIGHT,SEX,SMOKESTATUS2", "1,1", "1 is not a code that the survey has for SMOKESTATUS2")]
    [InlineData("YEAR,PERWEIGHT,SEX,SMOKESTATUS2", "1,30", "SAMPWEIGHT")]
    public void Records_that_were_recoded_are_refused(string header, string answers, string cause) =>
        Assert.Contains(cause, Sample.Refusal(header + string.Concat(Enumerable.Repeat($"\n2023,1000,{answers}", 40))));

    [Fact]
    public void A_summary_topic_that_narrows_the_people_is_skipped() =>
        Assert.Contains(
            "plumbers",
            Sample.Refusal("Outcome,Group,Percentage,Year\nCurrent cigarette smoking among plumbers,Total,20.5,2024"));

    private static Figure Find(InputFile file, string measure, Group group, Sex sex, Band age) =>
        file.Layer!.Figures.Single(
            figure => (figure.Measure, figure.Group, figure.Sex, figure.Age) == (measure, group, sex, age));
}
