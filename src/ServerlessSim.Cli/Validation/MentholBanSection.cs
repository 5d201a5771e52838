using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;
using static System.FormattableString;

namespace ServerlessSim.Cli.Validation;

/// <summary>A ban in 2021 beside Levy's and Issabakhsh's, and the forecast beside the surveys that followed it.</summary>
internal sealed class MentholBanSection : ISection
{
    private static readonly Published[] Studies =
    [
        new("all", "Everybody", "Levy and colleagues, Tob Control 2021, doi:10.1136/tobaccocontrol-2021-056604", 654_221, 15, 15, 5.1),
        new(
            "nh-black",
            "Non-Hispanic Black Americans",
            "Issabakhsh and colleagues, doi:10.1136/tobaccocontrol-2022-057298",
            255_895,
            35.7,
            25.3,
            5.0),
    ];

    public string Title => "A menthol ban in 2021";

    public void Write(Page page)
    {
        foreach (var study in Studies)
        {
            WriteStudy(page, study);
        }

        page.Heading("Why they differ");
        page.Paragraph("""
            Deaths averted are close, but that is weak support: all three models take the ban's effect from one panel of experts, and ours moves with the risks.
            Theirs also count deaths from vaping, and give Black Americans the panel's larger effects for them, which we could not obtain. That, and our
            assumed compliance, would make our early fall smaller.

            **Our fall in smoking by 2060 is off by more than half.** In our model those who leave menthol quit more often for the rest of their lives, so the
            fall keeps growing; the trial without that shows how much it adds. The rest is fewer starters. By 2060 most smokers started after the ban, and the
            panel's 59% fewer menthol starters alone means about a quarter fewer new smokers, or nearly half among Black Americans. Their published falls are
            smaller than that, so their model must soften it in a way that we could not read. The second trial shows that starters hardly touch deaths by 2060.

            Our smoking in 2060 is also far lower, with or without a ban. We hold initiation at the last surveys' level, for everybody less than half of 2018's,
            and nobody starts after 18 or immigrates. Trust deaths averted more than any figure for smoking in 2060.
            """);
        WriteHindcast(page);
    }

    private static void WriteStudy(Page page, Published study)
    {
        string[] Row(string label, string fields = "", FigureSet? figures = null)
        {
            var result = page.Run($$"""{"model": "menthol-harm", "group": "{{study.Group}}", "banYear": 2021, "to": 2060 {{fields}} }""", figures);
            var lines = result.Charts.Single(chart => chart.Id == "prevalence").Lines;
            double Smoking(int world, int year) => lines[world].Points.Single(point => point.X == year).Y;
            double Fall(int year) => 100 * (1 - (Smoking(1, year) / Smoking(0, year)));
            static string Percent(double ours, double theirs) => Invariant($"{ours:F1}% ({Page.Difference(ours, theirs)})");

            var deaths = result.Summary["excess_deaths"]!.Value;
            return
            [
                label, $"{Rounding.Of(deaths)} ({Page.Difference(deaths, study.Deaths)})",
                Percent(Fall(2026), study.Fall2026), Percent(Fall(2060), study.Fall2060), Percent(Smoking(0, 2060), study.Smoking2060),
            ];
        }

        page.Heading(study.People);
        page.Paragraph($"{study.Citation}; their smoking in 2060 is as the CFR annex quotes it.");
        page.Table(
            ["Run", "Deaths averted, 2021-2060", "Fall in smoking, 2026", "Fall in smoking, 2060", "Smoking in 2060, no ban"],
            [
                [
                    "Published",
                    Rounding.Of(study.Deaths),
                    Invariant($"{study.Fall2026}%"),
                    Invariant($"{study.Fall2060}%"),
                    Invariant($"{study.Smoking2060:F1}%"),
                ],
                Row("**Ours**"),
                Row("Trial: leaving menthol does not help later quitting", """, "parameters": {"quitRatio": 1}"""),
                Row("Trial: as many start as before", """, "ban": {"banStillStartPct": 100}"""),
                Row("Trial: risk falls half as fast after quitting", figures: MentholTrials.With(MentholTrials.SlowerFallInRisk)),
            ]);
    }

    private static void WriteHindcast(Page page)
    {
        IEnumerable<string[]> Rows(Published study, int year) => page
            .Run($$"""{"model": "menthol-harm", "group": "{{study.Group}}", "banYear": 2011, "to": {{year}} }""")
            .Tables.Single(table => table.Id == "fit").Rows.Where(row => row[1].Number == year)
            .Select(
                row => new[] { Invariant($"{study.People}, {year}"), $"{row[0]}", Invariant($"{row[2].Number:F1}%"), Invariant($"{row[3].Number:F1}%") });

        page.Heading("The forecast beside later surveys");
        page.Paragraph("""
            The world without a ban, set out from 2010. It is told each later year's smoking at 18-24 and quit rate, so this tests the ageing of smokers and not
            foresight. It keeps the older smokers whom the paper's rates lose, but has too many young ones, too few in middle age, and too many old Black ones.
            """);
        page.Table(["Group", "Age", "Survey", "Model"], [.. Rows(Studies[0], 2023), .. Rows(Studies[1], 2019)]);
    }

    private sealed record Published(
        string Group, string People, string Citation, double Deaths, double Fall2026, double Fall2060, double Smoking2060);
}
