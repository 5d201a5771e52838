namespace ServerlessSim.Data.Tests;

public class IhmeTests
{
    private const string Ids = "measure_id,location_id,sex_id,age_id,cause_id,metric_id,year,val\n";

    [Fact]
    public void County_files_give_the_nation_and_states_per_100k()
    {
        var file = MadeUp.ByLayout["ihme-counties"].Read();

        file.Gives(
            "lung_deaths_per_100k US nh-black both 60-64 2019 95 [90 100]",
            "lung_deaths_per_100k US all both 85+ 2019 300 [290 310]",
            "lung_deaths_per_100k DC hispanic female 60-64 2019 20 [10 30]");
        Assert.Contains("per person", file.Layout);
        Assert.Equal(
            ["age-standardized rows, which are not on the 2000 US standard (1)", "rows for counties (2)"],
            file.Skipped);
    }

    [Fact]
    public void Deaths_with_a_risk_are_attributable_and_percents_are_left_out() =>
        MadeUp.ByLayout["gbd"].Read().Gives(
            "attributable_lung_deaths US all both 60-64 2021 15000.5 [14000.75 16000.25]",
            "attributable_lung_deaths_per_100k US all both 60-64 2021 70.125 [65.5 75.5]");

    [Theory]
    [InlineData(Ids)]
    [InlineData("measure,location,sex,age,cause,metric,year,val\n")]
    public void IDs_alone_are_enough(string header) =>
        Sample.Read(
            header + "1,102,1,17,426,3,2021,100.5\n1,540,2,22,426,1,2021,1500\n1,102,3,27,426,3,2021,30\n1,102,3,17,294,3,2021,900\n1,35,3,17,426,3,2021,80")
            .Gives("lung_deaths_per_100k US all male 60-64 2021 100.5", "lung_deaths KY all female all 2021 1500");

    [Fact]
    public void A_change_between_years_is_not_a_rate_for_the_year_in_the_name() =>
        Assert.Contains(
            "without a year",
            Sample.Refusal(Ids.Replace("year", "year_start,year_end") + "1,102,3,17,426,3,1990,2021,0.4", "IHME-GBD_2021_DATA.csv"));

    [Theory]
    [InlineData(
        "Measure Name,Location Name,Age Name,Cause Name,Metric Name,Year,Value\nDeaths,United "
        + "States,60-64,Lung cancer,Rate,2021,70")]
    [InlineData(
        "Location,Year,Age,Cause of death or injury,Measure,Value\nUnited States,2021,60-64,Lung "
        + "cancer,\"Deaths per 100,000\",70")]
    public void Headings_may_be_spelled_out(string text)
    {
        var file = Sample.Read(text);

        file.Gives("lung_deaths_per_100k US all both 60-64 2021 70");
        Assert.Contains("IHME", file.Layer!.Figures[0].Source);
    }

    [Fact]
    public void Of_overlapping_bands_one_whole_set_is_kept()
    {
        int[] ages = [19, 20, 30, 31, 32, 235, 160, 21, 26];
        var file = Sample.Read(Ids + string.Concat(ages.Select(age => $"1,102,3,{age},426,3,2021,200\n")));

        Assert.Equal(["70-74", "75-79", "80-84", "85+"], file.Layer!.Figures.Select(figure => figure.Age.ToString()));
    }

    [Fact]
    public void Rates_that_are_already_per_100k_are_not_multiplied_again()
    {
        var file = Sample.Read("""
            measure_name,location_name,race_group,sex_name,age_group_name,cause_name,year_id,metric_name,val
            Deaths,National,Non-Hispanic Black,Both,60 to 64,Lung cancer,2019,Rate,95
            Deaths,National,All racial and ethnic groups,Both,20 to 24,Lung cancer,2019,Rate,0.04
            """);

        file.Gives(
            "lung_deaths_per_100k US nh-black both 60-64 2019 95", "lung_deaths_per_100k US all both 20-24 2019 0.04");
        Assert.Contains("per 100,000", Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData(
        "measure_name,location_name,fips,race_name,sex_name,age_name,year,metric_name,val\nPopulation,United States "
        + "of America,,API,Male,1 to 4,2019,Number,5000")]
    [InlineData(
        "location_name,fips,race_name,sex_name,age_name,year,pop\nUnited States of America,,API,Male,1 to 4,2019,5000")]
    public void Population_is_read(string text) => Sample.Read(text).Gives("population US nh-api male 1-4 2019 5000");

    [Theory]
    [InlineData("Armenia", false)]
    [InlineData("Alabama", true)]
    public void Georgia_is_a_state_only_among_states(string neighbour, bool isState)
    {
        string[] places = ["United States of America", "Georgia", neighbour];
        var rows = string.Concat(places.Select(place => $"Deaths,{place},Both,All ages,Lung cancer,Rate,2021,50\n"));

        Assert.Equal(
            isState,
            Sample.Read("measure,location,sex,age,cause,metric,year,val\n" + rows).Layer!.Figures.Any(figure => figure.Location == "GA"));
    }

    [Fact]
    public void Another_cause_is_refused_with_what_it_holds_and_what_is_needed() =>
        Assert.Matches(
            "Stomach cancer.*lung cancer",
            Sample.Refusal(MadeUp.ByLayout["gbd"].Csv.Replace("Tracheal, bronchus, and lung cancer", "Stomach cancer")));

    [Fact]
    public void A_ZIP_of_yearly_files_is_read_past_its_codebook_and_citation()
    {
        var csv = MadeUp.ByLayout["ihme-counties"].Csv;
        var zip = Packing.Zip(
        [
            ("CODEBOOK.CSV", Packing.Utf8($"Variable:,{csv.Split('\n')[0]}\nLabel:,Measure ID,Measure Name\n")),
            ("citation.txt", Packing.Utf8("Global Burden of Disease, Results.\nSeattle, United States\n")),
            .. Enumerable.Range(2000, 20)
            .Select(year => ($"MX_{year}.CSV", Packing.Utf8(csv.Replace("2019", $"{year}")))),
        ]);

        Assert.Equal(60, Sample.Read(zip).Layer!.Figures.Count);
    }
}
