namespace ServerlessSim.Data.Tests;

/// <summary>A word that narrows a table is understood, or the table is refused with that word named.</summary>
public class CaptionTests
{
    private const string Smoking = "Year,Current smoking (%)\n2025,21.5";
    private const string Tidy = "measure,year,value\ncurrent_smoking_pct,2025,21.5";
    private const string LifeTable = "year,age,qx\n2022,65,0.02";

    [Theory]
    [InlineData("Current smoking among adults in Lower Saxony", "Saxony")]
    [InlineData("Current smoking, by sex, Scotland", "Scotland")]
    [InlineData("Smoking in Washington County", "County")]
    [InlineData("Smoking in eastern Kentucky", "eastern")]
    [InlineData("Smoking outside Kentucky", "outside")]
    [InlineData("Smoking in Kentucky and Ohio", "several states")]
    [InlineData("Boise", "Boise")]
    [InlineData("Smoking among plumbers", "plumbers")]
    [InlineData("Smoking among legislators", "legislators")]
    [InlineData("Smoking among adults with asthma", "asthma")]
    [InlineData("Smoking among adults living alone", "living")]
    [InlineData("Smoking among adults of two or more races", "two")]
    [InlineData("Smoking among older adults", "older")]
    [InlineData("Smoking among adults over 65", "65")]
    [InlineData("Smoking among non-White adults", "non")]
    [InlineData("Smoking among Black and White adults", "race or origin")]
    [InlineData("Smoking in 12 states", "12")]
    [InlineData("Current smoking, January-June 2025", "January")]
    [InlineData("Current smoking, March 2025", "March")]
    [InlineData("Current smoking, Q1 2025", "Q1")]
    [InlineData("Current smoking, first half of 2025", "half")]
    [InlineData("Current smoking, 2025-01-01 to 2025-06-30", "2025-06-30")]
    [InlineData("Standard errors of current smoking", "errors")]
    [InlineData("Projected current smoking", "Projected")]
    [InlineData("Current smoking: targets", "targets")]
    [InlineData("Change in current smoking", "Change")]
    [InlineData("Current daily smoking", "daily")]
    [InlineData("Current smoking of e-cigarettes", "e-cigarettes")]
    [InlineData("Current smoking of menthol cigarettes", "menthol")]
    [InlineData("Current smoking in our state", "state")]
    [InlineData("Current smoking in the program", "program")]
    [InlineData("Current smoking per 1,000 adults", "per")]
    [InlineData("Current smoking, 2025-03", "2025-03")]
    [InlineData("Share of smokers who are women", "of smokers who")]
    [InlineData("Prepared by Leeds City Council", "City")]
    [InlineData("Prepared for the board: smoking in Wales", "Wales")]
    [InlineData("Source: Health Survey for England", "England")]
    public void A_title_that_narrows_is_refused(string title, string word)
    {
        Assert.Contains(word, Sample.Refusal($"\"{title}\"\n{Smoking}"));
        Assert.Throws<BadInputException>(() => Sample.Read($"{title}\nYear,Percent\n2025,21.5", "smoking.csv"));
    }

    [Theory]
    [InlineData("Table 3")]
    [InlineData("Table 3-4. Current smoking among adults (final)")]
    [InlineData("Current smoking among U.S. adults, for the board")]
    [InlineData("DRAFT - do not cite or circulate")]
    [InlineData("Smoking rates for the March board meeting, version 2")]
    [InlineData("Quarterly report, Q1 2026")]
    [InlineData("Updated March 2025")]
    [InlineData("Exported 2025-11-29 10:15 AM")]
    [InlineData("Prepared by Jordan Okafor, Acme Analytics")]
    [InlineData("Source: National Health Interview Survey (NHIS), https://example.org/nhis")]
    [InlineData(
        "Percentage of adults aged ≥18 years who currently smoke cigarettes, by selected "
        + "characteristics — United States, 2025")]
    [InlineData("Trends in cigarette smoking prevalence over time, weighted, not age-adjusted (n = 27,651)")]
    [InlineData("Current smoking, January-December 2025 (95% CI)")]
    [InlineData("Tobacco Control Program: key indicators, national estimates")]
    [InlineData("Smoking among men and women of all races")]
    [InlineData("For internal use only")]
    [InlineData("Our smoking numbers for Tuesday's budget meeting")]
    public void An_ordinary_title_passes(string title)
    {
        Sample.Read($"\"{title}\"\n{Smoking}").Gives("current_smoking_pct US all both 18+ 2025 21.5");
        Sample.Read($"{title}\n{Smoking}").Gives("current_smoking_pct US all both 18+ 2025 21.5");
        Sample.Read($"\"{title}\"\n{Tidy}").Gives("current_smoking_pct US all both all 2025 21.5");
    }

    [Theory]
    [InlineData("Current smoking by year, Kentucky", "KY all both 18+")]
    [InlineData("Current smoking in KY", "KY all both 18+")]
    [InlineData("Current smoking in Washington, D.C.", "DC all both 18+")]
    [InlineData("Current smoking, New York State", "NY all both 18+")]
    [InlineData("Current smoking among adults 18-64", "US all both 18-64")]
    [InlineData("Current smoking among adults under 65", "US all both 18-64")]
    [InlineData("Current smoking, women, 65 and over", "US all female 65+")]
    [InlineData("Current smoking among non-Hispanic Black men", "US nh-black male 18+")]
    public void A_title_that_is_understood_is_applied(string title, string cell)
    {
        Sample.Read($"\"{title}\"\n{Smoking}").Gives($"current_smoking_pct {cell} 2025 21.5");
        Sample.Read($"{title}\n{Smoking}").Gives($"current_smoking_pct {cell} 2025 21.5");
    }

    [Theory]
    [InlineData("Note: Medicaid enrollees only.", "Medicaid")]
    [InlineData("Note: the figures in this table are for plumbers and their apprentices.", "plumbers")]
    [InlineData("* The survey was conducted in Boise by the local department.", "Boise")]
    [InlineData("Note: this is the percentage among people who own a dog.", "dog")]
    [InlineData("Note: women only", "women")]
    [InlineData("Note: data are for Kentucky", "Kentucky")]
    [InlineData("Note: excludes people aged 65 and over.", "excludes")]
    [InlineData("Note: all the values shown above are standard errors.", "standard error")]
    [InlineData("Note: the figure for 2025 is a projection from earlier years.", "projection")]
    [InlineData("Note: estimates are age-adjusted to the 2000 US standard population.", "adjusted")]
    [InlineData("* Data for 2025 cover January through June.", "January")]
    [InlineData("Source: Statistics Canada", "Canada")]
    [InlineData("Source: Tameside Health Survey 2023", "Tameside")]
    [InlineData("Source: Duluth household survey", "Duluth")]
    [InlineData("Source: Health Survey for Flanders", "Flanders")]
    [InlineData("Source: Kalamazoo Health Department", "Kalamazoo")]
    [InlineData("Source: West Virginia BRFSS", "West Virginia")]
    public void A_footer_that_narrows_is_refused(string note, string word)
    {
        Assert.Contains($"\"{word}", Sample.Refusal($"{Smoking}\n\"{note}\""));
        Assert.Contains($"\"{word}", Sample.Refusal($"{Tidy}\n\"{note}\""));
    }

    [Theory]
    [InlineData("Source: NCHS, Hyattsville, Maryland")]
    [InlineData("Source: Smith and colleagues, 2025")]
    [InlineData("Source: National Health and Nutrition Examination Survey")]
    [InlineData("Source: Tobacco Use Supplement to the Current Population Survey")]
    [InlineData("Source: SAMHSA National Survey on Drug Use and Health")]
    [InlineData("Source: U.S. Department of Health and Human Services")]
    [InlineData("Source: CDC Behavioral Risk Factor Surveillance Survey")]
    [InlineData("Source: Smith J. American Journal of Public Health 2024")]
    [InlineData(
        "Note: current smokers have smoked at least 100 cigarettes in their lifetime and now "
        + "smoke every day or some days.")]
    [InlineData("Note: percentages may not add up to 100 because of rounding.")]
    [InlineData("Note: people whose smoking status is unknown are excluded.")]
    [InlineData("Data are for the civilian noninstitutionalized population.")]
    [InlineData("Abbreviations: CI = confidence interval; GED = General Educational Development.")]
    [InlineData("Standard errors are available on request.")]
    [InlineData("* Preliminary")]
    [InlineData("Questions to Sam, extension 4411")]
    [InlineData("Page 1 of 1")]
    public void An_ordinary_footer_passes(string note) =>
        Sample.Read($"{Smoking}\n\"{note}\"").Gives("current_smoking_pct US all both 18+ 2025 21.5");

    [Theory]
    [InlineData("National life tables, United Kingdom\n" + LifeTable, "a.csv", "Kingdom")]
    [InlineData("Life table for never smokers\n" + LifeTable, "a.csv", "never")]
    [InlineData("\"Life table for males: Cook County, Illinois, 2022\"\n" + LifeTable, "a.csv", "Cook")]
    [InlineData("year,county,age,qx\n2022,Adair,65,0.02", "a.csv", "Adair")]
    [InlineData(LifeTable, "japan.csv", "japan")]
    [InlineData("Births in Sweden\nYear,Births\n2022,100000", "a.csv", "Sweden")]
    [InlineData("Smoking in England\n" + Tidy, "a.csv", "England")]
    [InlineData("Smoking in Kentucky\n" + Tidy, "a.csv", "Kentucky")]
    [InlineData("Smoking among plumbers\n" + Tidy, "a.csv", "plumbers")]
    [InlineData(Tidy, "kentucky.csv", "kentucky")]
    [InlineData("measure,country,year,value\ncurrent_smoking_pct,France,2025,21.5", "a.csv", "France")]
    [InlineData("measure,quarter,year,value\ncurrent_smoking_pct,1,2025,21.5", "a.csv", "quarter")]
    [InlineData("Year,Quarter,Current smoking\n2025,1,21.5", "a.csv", "Quarter")]
    [InlineData("Year,County,Current smoking\n2025,Washington,21.5", "a.csv", "County")]
    [InlineData("country,year,age,qx\nDE,2022,65,0.02", "a.csv", "DE")]
    [InlineData("Year,Diabetes,Current smoking\n2025,Yes,21.5", "a.csv", "Diabetes")]
    [InlineData("Year,Payer,Current smoking\n2025,Tricare,21.5", "a.csv", "Tricare")]
    [InlineData("Year,Current smoking,Notes\n2025,21.5,veterans only", "a.csv", "veterans")]
    [InlineData("Current smoking\n,2024,2025\nLondon,22,21.5", "a.csv", "London")]
    [InlineData("Year,Current smoking\nPlumbers\n2025,21.5", "a.csv", "Plumbers")]
    [InlineData(",Standard error,\nYear,Current smoking,Former smoking\n2025,1.5,1.6", "a.csv", "error")]
    [InlineData(Smoking, "smoking-england.csv", "england")]
    [InlineData(Smoking, "veterans.csv", "veterans")]
    [InlineData(Smoking, "menthol.csv", "menthol")]
    [InlineData("Year,Population\n2025,1500\n* In thousands", "a.csv", "thousands")]
    public void The_rule_holds_for_other_tables_columns_and_names(string text, string name, string word) =>
        Assert.Contains(word, Sample.Refusal(text, name)[name.Length..]);

    [Fact]
    public void A_sheet_of_notes_can_narrow_the_table_beside_it()
    {
        string[][] table = [["Year", "Current smoking"], ["2025", "21.5"]];

        Assert.Contains("\"Wales\"", Sample.Refusal(SavedForms.Workbook(table, [["These figures are for Wales."]])));
        Sample.Read(
            SavedForms.Workbook(table, [["2025 Smoking Survey Notes"], ["2025"], ["Typed in by Sam, who moved here from Wales."]]))
            .Gives("current_smoking_pct US all both 18+ 2025 21.5");
    }

    [Fact]
    public void A_titles_ages_hold_for_a_total_beside_their_parts() =>
        Sample.Read("Current smoking among adults aged 65 and over\nYear,Total,65-74\n2025,8,10")
            .Gives("current_smoking_pct US all both 65+ 2025 8", "current_smoking_pct US all both 65-74 2025 10");

    [Fact]
    public void A_title_cut_by_its_commas_holds_for_every_column() =>
        Sample.Read("Current smoking,men,2025\nState,Total,65+\nOhio,18,9")
            .Gives("current_smoking_pct OH all male 18+ 2025 18", "current_smoking_pct OH all male 65+ 2025 9");
}
