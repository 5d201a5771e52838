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
            NY|2019|Federal and State Tax per pack|5.36
            NY|2019|Cigarette Consumption (Pack Sales Per Capita)|12.50
            NY|2019|Gross Cigarette Tax Revenue|1050000000
            """),
        ["excise"] = new("legislation", "", """
            Year|Quarter|LocationAbbr|MeasureDesc|ProvisionDesc|ProvisionValue
            2018|2|KY|Cigarette|Cigarette Tax ($ per pack)|0.6
            2018|4|KY|Cigarette|Cigarette Tax ($ per pack)|1.1
            2018|4|KY|Cigar|Cigar Tax|Yes
            2018|4|GU|Cigarette|Cigarette Tax ($ per pack)|4
            2240|1|KY|Cigarette|Cigarette Tax ($ per pack)|9
            """),
        ["brfss-levels"] = new("levels", "", """
            Year|State|Smoke everyday|Smoke some days|Former smoker|Never smoked
            2010|Kentucky|19.3|5.4|26.1|49.2
            2010|Nationwide (States and DC)|12.4|4.8|25.1|57.7
            2010|Guam|19.7|6.1|16.6|57.6
            """),
        ["chronic-indicators"] = new("indicators", "", """
            YearStart|YearEnd|LocationAbbr|DataSource|Question|DataValueUnit|DataValueType|DataValue|LowConfidenceLimit|HighConfidenceLimit|Stratification1
            2022|2022|KY|BRFSS|Current cigarette smoking among adults|%|Crude Prevalence|17.5|16.5|18.5|Age >=65
            2019|2019|KY|BRFSS|Current smoking among adults aged >= 18 years|%|Age-adjusted Prevalence|24.5|20.5|28.5|Black, non-Hispanic
            2019|2019|KY|BRFSS|Prevalence of current smoking among adults >= 18 with diagnosed chronic obstructive pulmonary disease|%|Crude Prevalence|44.5|40.5|48.5|Overall
            2019|2019|KY|YRBSS|Current cigarette smoking among youth|%|Crude Prevalence|8.5|7.5|9.5|Overall
            2022|2022|US|BRFSS|Current cigarette smoking among adults|%|Crude Prevalence|13.5|13.2|13.8|Overall
            2015|2019|KY|Death Certificate|Cancer of the lung and bronchus, mortality|per 100,000|Average Annual Age-adjusted Rate|56.5|55.5|57.5|Male
            2015|2019|KY|Death Certificate|Cancer of the lung and bronchus, mortality||Average Annual Number|3100|||Overall
            2015|2019|KY|Registries|Cancer of the lung and bronchus, incidence|per 100,000|Average Annual Age-adjusted Rate|86.5|85.5|87.5|Overall
            """),
        ["census-nation"] = new("estimates", "", """
            SEX|AGE|ESTIMATESBASE2020|POPESTIMATE2020|POPESTIMATE2021
            1|85|300100|300200|300300
            2|100|60100|60200|60300
            0|999|331000100|331000200|331000300
            """),
        ["census-states"] = new("estimates", "", "SUMLEV|STATE|NAME|SEX|ORIGIN|RACE|AGE|POPESTIMATE2024\n" + string.Join(
            '\n', from origin in new[] { 0, 1, 2 } from race in Enumerable.Range(1, 6) select $"40|21|Kentucky|2|{origin}|{race}|85|{(origin == 0 ? 11 : origin == 1 ? 10 : 1) * race}")),
        ["census-monthly"] = new("estimates", "", """
            UNIVERSE|MONTH|YEAR|AGE|TOT_POP|TOT_MALE|TOT_FEMALE|NHBA_MALE|NHBA_FEMALE
            R|6|2024|100|90100|20100|70000|2100|9100
            R|7|2024|100|90300|20200|70100|2200|9200
            """),
        ["usmdb"] = new("KY_bltper_1x1", "", """
            PopName|Sex|Year|Age|mx|qx
            KY|b|2019|65|0.0166|0.0165
            KY|f|2019|65|0.0126|0.0125
            ESC|b|2019|65|0.0176|0.0175
            KY|b|2019|110+|0.7|1
            """),
        ["ipums"] = new("nhis_00001", "", "YEAR|SAMPWEIGHT|AGE|SEX|HISPYN|RACENEW|SMOKESTATUS2\n" + string.Join(
            '\n', new[] { 0, 11, 12, 13, 20, 20, 30, 30, 30, 30, 30, 30, 30, 40, 90 }
                .SelectMany(status => Enumerable.Repeat($"2022|4000000.5|{(status == 0 ? 9 : 70)}|1|1|200|{status}", 3)))),
        ["hand-made-prices"] = new("typed", "", """
            State|Year|Price per pack|State tax per pack (cents)|Cigarette tax revenue ($ millions)
            Kentucky|2024|7.25|110|290.5
            OH|2024|8.5|160|700.25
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
            "Percentage of current cigarette smoking for adults aged 18 and over (95% confidence "
            + "intervals), United States, 2023—2024",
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
            "United States life table functions\nbased on the Alternative 2 mortality probabilities used in the "
            + "2024 Trustees Report.\nFemales",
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
        string Quote(string cell) =>
            quoteAll || cell.Contains(separator) || cell.Contains('"') ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;

        return string.Concat(Around(cells).Select(row => string.Join(separator, row.Select(Quote)) + "\n"));
    }

    private static IEnumerable<string[]> Lone(string lines) =>
        lines.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => new[] { line });
}
