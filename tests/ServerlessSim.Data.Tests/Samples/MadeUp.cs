namespace ServerlessSim.Data.Tests;

/// <summary>A small file in each publisher's layout. The numbers are made up.</summary>
/// <param name="Table">The header and the rows, with cells between bars.</param>
internal sealed record MadeUp(string Name, string Title, string Table, string Footer = "")
{
    public static Dictionary<string, MadeUp> ByLayout { get; } = new()
    {
        ["tidy"] = new("figures", "", """
            measure|location|group|sex|age|years_quit|year|value|lower|upper|source
            current_smoking_pct|US|nh-black|female|65+||2025|9.125|8.5|10.25|Enquête, "n° 2" – été
            lung_deaths|KY|all|both|5-9||1999-2017|1234|||a
            population|US|hispanic|male|10-14||2020|2345678|||b
            rr_death_former|US|all|both|all|1-4||1.875|||c
            """),
        ["ihme-counties"] = new("ihme", "", """
            measure_id|measure_name|location_id|location_name|fips|race_id|race_name|sex_id|sex_name|age_group_id|age_name|cause_id|cause_name|year|metric_id|metric_name|val|upper|lower
            1|Deaths|102|United States of America||4|Black|3|Both|17|60 to 64|426|Tracheal, bronchus, and lung cancer|2019|3|Rate|0.00095|0.001|0.0009
            1|Deaths|102|United States of America||1|Total|3|Both|160|85 plus|426|Tracheal, bronchus, and lung cancer|2019|3|Rate|0.003|0.0031|0.0029
            1|Deaths|102|United States of America||1|Total|3|Both|27|Age-standardized|426|Tracheal, bronchus, and lung cancer|2019|3|Rate|0.0004|0.0005|0.0003
            1|Deaths|531|District of Columbia|11|2|Latino|2|Female|17|60 to 64|426|Tracheal, bronchus, and lung cancer|2019|3|Rate|0.0002|0.0003|0.0001
            1|Deaths|700|District of Columbia|11001|2|Latino|2|Female|17|60 to 64|426|Tracheal, bronchus, and lung cancer|2019|3|Rate|0.0007|0.0008|0.0006
            1|Deaths|701|Doña Ana County (New Mexico)|35013|6|AIAN|3|Both|17|60 to 64|426|Tracheal, bronchus, and lung cancer|2019|3|Rate|||
            """),
        ["gbd"] = new("gbd", "", """
            measure|location|sex|age|cause|rei|metric|year|val|upper|lower
            Deaths|United States of America|Both|60-64 years|Tracheal, bronchus, and lung cancer|Smoking|Number|2021|15000.5|16000.25|14000.75
            Deaths|United States of America|Both|60-64 years|Tracheal, bronchus, and lung cancer|Smoking|Percent|2021|0.75|0.8|0.7
            Deaths|United States of America|Both|60-64 years|Tracheal, bronchus, and lung cancer|Smoking|Rate|2021|70.125|75.5|65.5
            Deaths|United States of America|Both|60-64 years|Tracheal, bronchus, and lung cancer|Tobacco|Rate|2021|72.5|77.5|67.5
            Incidence|United States of America|Both|60-64 years|Tracheal, bronchus, and lung cancer|Smoking|Rate|2021|90.5|95.5|85.5
            Deaths|Canada|Both|60-64 years|Tracheal, bronchus, and lung cancer|Smoking|Rate|2021|60.5|65.5|55.5
            """),
        ["wonder"] = new(
            "wonder",
            "",
            """
            Notes|Sex|Sex Code|Five-Year Age Groups|Five-Year Age Groups Code|Deaths|Population|Crude Rate
            |Female|F|10-14 years|10-14|Suppressed|3000000|Suppressed
            |Female|F|85+ years|85+|1200|400000|300.0
            |Male|M|10-14 years|10-14|11|3100000|Unreliable
            |Male|M|85+ years|85+|900|200000|450.0
            """,
            """
            ---
            Dataset: Underlying Cause of Death, 1999-2020
            Query Parameters:
            Hispanic Origin: Not Hispanic or Latino
            ICD-10 Codes: C33 (Malignant neoplasm of trachea); C34 (Malignant neoplasm of bronchus
            and lung)
            Race: Black or African American
            Year/Month: 2018; 2019
            Group By: Sex; Five-Year Age Groups
            Show Suppressed: True
            Calculate Rates Per: 100,000
            ---
            Caveats:
            """),
        ["uscs"] = new("byage", "", """
            AGE|CI_LOWER|CI_UPPER|COUNT|EVENT_TYPE|POPULATION|RACE|RATE|SEX|SITE|YEAR
            85+|240.5|260.5|1500|Mortality|600000|Non-Hispanic Black|250.0|Male and Female|Lung and Bronchus|2022
            85+|290.5|310.5|1800|Incidence|600000|Non-Hispanic Black|300.0|Male and Female|Lung and Bronchus|2022
            5-9|~|~|~|Mortality|9000000|All Races|~|Female|Lung and Bronchus|2022
            85+|90.5|110.5|600|Mortality|600000|Non-Hispanic Black|100.0|Male and Female|Pancreas|2022
            """),
        ["census"] = new("projection", "", """
            SEX|ORIGIN|RACE|YEAR|TOTAL_POP|POP_0|POP_100
            1|1|2|2030|300500|300000|500
            2|1|4|2030|100100|100000|100
            2|1|5|2030|2010|2000|10
            1|1|8|2030|350600|350000|600
            """),
        ["births"] = new("natality", "", """
            Year|Race|Live Births|Birth Rates
            2015|All races|3900000|12.4
            2015|Non-Hispanic Black|590000|14.2
            2015|White|3000000|12.0
            """),
        ["brfss"] = new("states", "", """
            YEAR|LocationAbbr|TopicDesc|MeasureDesc|DataSource|Response|Data_Value|Low_Confidence_Limit|High_Confidence_Limit|Gender|Race|Age|Education
            2018|KY|Cigarette Use (Adults)|Current Smoking|BRFSS||12.5|11.5|13.5|Overall|All Races|65 Years and Older|All Grades
            2017-2018|KY|Cigarette Use (Adults)|Current Smoking – (2 yrs – Race/Ethnicity)|BRFSS||26.5|22.5|30.5|Overall|African American|All Ages|All Grades
            2018|KY|Cigarette Use (Adults)|Smoking Status|BRFSS|Former|25.5|24.5|26.5|Male|All Races|All Ages|All Grades
            2018|KY|Cigarette Use (Adults)|Current Smoking|BRFSS||40.5|38.5|42.5|Overall|All Races|Age 25 and Older|< 12th Grade
            2018|KY|Cigarette Use (Youth)|Smoking Status|YTS|Current|9.5|8.5|10.5|Overall|All Races|All Ages|All Grades
            2018|US|Cigarette Use (Adults)|Smoking Status|BRFSS|Current|16.5|||Overall|All Races|All Ages|All Grades
            2018|GU|Cigarette Use (Adults)|Current Smoking|BRFSS||21.5|19.5|23.5|Overall|All Races|All Ages|All Grades
            """),
        ["tax"] = new("prices", "", """
            LocationAbbr|Year|SubMeasureDesc|Data_Value
            NY|2019|Average Cost per pack|10.125
            NY|2019|State Tax per pack|4.35
            """),
        ["cisnet-smoking"] = new("initiation", "", """
            RACE|SEX|AGE|1980|1981
            0|0|16|0.06|0.05
            0|1|17|0.04|0.03
            """),
        ["cisnet-mortality"] = new("acm", "", """
            RACE|SEX|YOB|AGE|NS|CS_CAT1|CS_CAT2|CS_CAT3|CS_CAT4|CS_CAT5|CS_CAT6
            0|1|1950|60|0.005|0.008|0.011|0.015|0.016|0.018|0.02
            """),
        ["nchs-summary"] = new("nhis", "", """
            Outcome (or Indicator)|Group|Percentage|Confidence Interval|Year
            Current cigarette smoking|Black only, non-Hispanic|12.5|11.0, 14.0|2024
            Current cigarette smoking|65 years and over|8.5|8.0, 9.0|2024
            Current cigarette smoking|Uninsured|19.5|18.0, 21.0|2024
            Current cigarette smoking|Hispanic|999||2024
            Current electronic cigarette use|Total|7.5|7.0, 8.0|2024
            """),
        ["nchs-query-tool"] = new(
            "NCHS-table-2025-11-29",
            "Percentage of current cigarette smoking for adults aged 18 and over (95% confidence intervals), United States, 2023—2024",
            """
            Year|Hispanic|Non-Hispanic|Black only, non-Hispanic
            2023|7.5|11.5|12.5
            2024|*|10.5|11.5

            Standard errors for percentage of current cigarette smoking for adults aged 18 and over (95% confidence intervals), United States
            Year|Hispanic|Non-Hispanic|Black only, non-Hispanic
            2023|7.0, 8.0|11.0, 12.0|11.0, 14.0
            2024|*,*|10.0, 11.0|10.0, 13.0
            """,
            "Source: National Center for Health Statistics, National Health Interview Survey"),
        ["nhis-records"] = new("records", "", "SRVY_YR|WTFA_A|SEX_A|AGEP_A|HISPALLP_A|SMKCIGST_A\n" + string.Join(
            '\n', Enumerable.Range(0, 40)
                .Select(person => $"2023|{(person < 10 ? 3000.5 : 1000.5)}|2|30|3|{(person < 10 ? 1 : person < 20 ? 3 : 4)}"))),
        ["nchs-life-table"] = new("table", "Table 15. Life table for Black, non-Hispanic females: United States, 2021", """
            Age (years)|qx|lx|dx
            0–1|0.009|100000|900
            1–2|0.0007|99100|69
            100 and over|1|2000|2000
            """),
        ["ssa"] = new(
            "ssa",
            "United States life table functions\nbased on the Alternative 2 mortality probabilities used in the 2024 Trustees Report.\nFemales",
            "Year|x|q(x)|l(x)\n2040|65|0.008|89000"),
        ["hmd"] = new("hmd", "The United States of America, Life tables (period 1x1), Males", """
            Year|Age|mx|qx|ax|lx
            2021|65|0.0192|0.019|0.5|76000
            2021|110+|0.7|1|1.4|2
            """),
        ["hand-made"] = new("current smoking", "", """
            Year|Total|Women|Non-Hispanic Black|18-24|65+
            2024|9.9|8.4|11.5|3.5|7.5
            2025|9.5|8.1|11.1|3.1|
            """),
    };

    public static TheoryData<string> Layouts => [.. ByLayout.Keys];

    public string[][] Cells => [.. Table.Split('\n').Select(row => row.Split('|'))];

    public string Csv => Write(Cells);

    public InputFile Read() => Sample.Read(Packing.Utf8(Csv), Name + ".csv");

    /// <summary>The title, the table and the footer, as rows.</summary>
    public string[][] Around(string[][] cells) => [.. Lone(Title), .. cells, .. Lone(Footer)];

    public string Write(string[][] cells, char separator = ',', bool quoteAll = false)
    {
        string Quote(string cell) => quoteAll || cell.Contains(separator) || cell.Contains('"') ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;

        return string.Concat(Around(cells).Select(row => string.Join(separator, row.Select(Quote)) + "\n"));
    }

    private static IEnumerable<string[]> Lone(string lines) =>
        lines.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => new[] { line });
}
