namespace ServerlessSim.Data.Tests;

public class HandMadeTests
{
    [Fact]
    public void Bare_smoking_in_the_name_is_current_smoking_with_a_warning()
    {
        var file = Sample.Read("Year\tTotal\tFemale\tAge18to24\tAge65plus\tAsian\n2018\t13.5\t12\t7.5\t8.5\t7", "Smoking_Gender.txt");

        file.Gives(
            "current_smoking_pct US all both 18+ 2018 13.5",
            "current_smoking_pct US all female 18+ 2018 12",
            "current_smoking_pct US all both 18-24 2018 7.5",
            "current_smoking_pct US all both 65+ 2018 8.5");
        Assert.Contains("read as current", Assert.Single(file.Warnings));
    }

    [Fact]
    public void A_long_table_may_have_labels_a_status_and_limits() =>
        Sample.Read(
            "year,race,sex,age group,status,percent,95% CI lower,95% CI upper\n2025,NH Black,F,25–44 years,Former "
            + "smoker,7.5,6,9\n2025,All,Both,All,Current smoker,9.5,9,10")
            .Gives("former_smoking_pct US nh-black female 25-44 2025 7.5 [6 9]", "current_smoking_pct US all both 18+ 2025 9.5 [9 10]");

    [Fact]
    public void Years_may_run_across_with_sections_down() =>
        Sample.Read("""
            "Current cigarette smoking among adults, by sex, race, and Hispanic origin"
            Characteristic,2024,2025
            Overall,9.9 (9.5–10.3),9.5
            Women
            18-24,3.5,—
            Education
            GED,30,29
            """).Gives(
                "current_smoking_pct US all both 18+ 2024 9.9 [9.5 10.3]",
                "current_smoking_pct US all both 18+ 2025 9.5",
                "current_smoking_pct US all female 18-24 2024 3.5");

    [Fact]
    public void Headings_may_name_measures_and_span_columns() =>
        Sample.Read(",Men,,Women,\nYear,Current smokers (%),Former smokers (%),current_smoking_pct,Quit ratio\n2025,11,25,8,70").Gives(
            "current_smoking_pct US all male 18+ 2025 11",
            "former_smoking_pct US all male 18+ 2025 25",
            "current_smoking_pct US all female 18+ 2025 8",
            "quit_ratio_pct US all female 18+ 2025 70");

    [Fact]
    public void The_title_and_the_name_say_what_the_cells_do_not()
    {
        var file = Sample.Read("Former smokers among non-Hispanic Black adults\nSex,Percent\nMen,18", "kentucky 2024.csv");

        file.Gives("former_smoking_pct KY nh-black male 18+ 2024 18");
        Assert.Equal(2, file.Warnings.Count(warning => warning.Contains("from the file's name")));
    }

    [Fact]
    public void Fractions_are_refused_unless_the_table_says_so()
    {
        Assert.Contains("fraction or a percent", Sample.Refusal("Year,Current smoking\n2025,0.137"));
        Sample.Read("Year,Current smoking (proportion)\n2025,0.137").Gives("current_smoking_pct US all both 18+ 2025 13.7");
    }

    [Theory]
    [InlineData("Year,Total\n2025,12", "obesity.csv")]
    [InlineData("Year,Total\n2025,12", "never smokers.csv")]
    [InlineData("Year,Total\n2025,12", "smoking deaths.csv")]
    [InlineData("Current smoking among high school students\nYear,Total\n2025,12", "a.csv")]
    [InlineData("Year,Country,Current smoking\n2025,Canada,12", "a.csv")]
    [InlineData("Year,Education,Current smoking\n2025,GED,32", "a.csv")]
    [InlineData("Year,Sex,Current smoking\n2025,1,12", "a.csv")]
    [InlineData("Sex,Current smoking\nMale,12", "a.csv")]
    public void What_may_not_be_adult_smoking_in_a_known_year_is_refused(string text, string name) =>
        Assert.StartsWith(name, Sample.Refusal(text, name));
}
