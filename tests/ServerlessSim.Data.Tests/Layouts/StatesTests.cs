namespace ServerlessSim.Data.Tests;

public class StatesTests
{
    [Fact]
    public void The_chronic_disease_indicators_give_adults_smoking_and_lung_cancer_death_rates() =>
        MadeUp.ByLayout["chronic-indicators"].Read().Gives(
            "current_smoking_pct KY all both 65+ 2022 17.5 [16.5 18.5]",
            "current_smoking_age_adjusted_pct KY nh-black both 18+ 2019 24.5 [20.5 28.5]",
            "lung_deaths_age_adjusted_per_100k KY all male all 2015-2019 56.5 [55.5 57.5]");

    [Fact]
    public void A_mean_over_years_is_not_stored_under_the_last_of_them()
    {
        var file = MadeUp.ByLayout["chronic-indicators"];
        var figures = Sample.Read(file.Write([.. file.Cells.Select(row => row[1..])])).Layer!.Figures;

        Assert.DoesNotContain(figures, figure => figure.Measure == Measures.LungDeathsAgeAdjustedPer100k);
    }

    [Fact]
    public void BRFSSs_four_levels_give_current_and_former_smoking() =>
        MadeUp.ByLayout["brfss-levels"].Read()
            .Gives("current_smoking_pct KY all both 18+ 2010 24.7", "former_smoking_pct KY all both 18+ 2010 26.1");

    [Fact]
    public void BRFSSs_table_of_yes_and_no_takes_its_question_from_its_name() =>
        Sample.Read(
            "Year,State,Yes,No\n2010,Kentucky,24.8,75.2\n2010,Nationwide (States and DC),17.3,82.7",
            "Adults who are current smokers.csv")
            .Gives("current_smoking_pct KY all both 18+ 2010 24.8");

    [Fact]
    public void A_years_tax_is_that_of_its_last_quarter() =>
        MadeUp.ByLayout["excise"].Read().Gives("state_tax_per_pack_usd KY all both all 2018 1.1");

    [Fact]
    public void A_tax_in_another_unit_is_not_taken_for_dollars() =>
        Assert.Contains(
            "Cents",
            Sample.Refusal("LocationAbbr,Year,MeasureDesc,Value,Data_Value_Unit\nKY,2014,State Tax per pack,60,Cents"));
}
