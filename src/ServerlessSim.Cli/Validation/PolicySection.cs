using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;

namespace ServerlessSim.Cli.Validation;

/// <summary>The policy model: its fit, a forecast of surveys that it has not seen, and a tax beside the same tax on CISNET's tables.</summary>
internal sealed class PolicySection : ISection
{
    private const int LastSeen = 2012;
    private const string Tax = """{"model":"policy","policies":[{"kind":"tax","start":2016,"packPrice":6,"increase":1}]}""";
    private const string Age21 = """{"model":"policy","policies":[{"kind":"legal-age","start":2016,"age":21,"covered19Pct":0,"covered21Pct":0}]}""";

    private const string SmokeFree =
        """{"model":"policy","to":2021,"policies":[{"kind":"smoke-free","start":2016,"coveredPct":{"workplace":0,"restaurant":0,"bar":0}}]}""";

    public string Title => "Tobacco policies";

    public void Write(Page page)
    {
        Fit(page);
        Forecast(page);
        if (page.Cisnet is { } cisnet)
        {
            BesideCisnet(page, cisnet);
        }

        Identification(page);
    }

    private static void Fit(Page page)
    {
        var cells = Cells(page.Run("policy-baseline"));
        string[] Row(string name, Func<Cell, bool> keep)
        {
            double[] misses = [.. cells.Where(keep).Select(cell => cell.Model - cell.Survey)];
            return [name, $"{misses.Length}", $"{Rmse(misses):F2}", $"{misses.Max(Math.Abs):F1}"];
        }

        double Smoking(string state) =>
            page.Run($$"""{"model":"policy","location":"{{state}}","from":2015,"to":2015}""").Summary["baseline_prevalence_pct"]!.Value;
        double Survey(string state) => Starter.Layer.Figures
            .Single(figure => (figure.Measure, figure.Location, figure.Sex, figure.Age) == (Measures.CurrentSmokingPct, state, Sex.Both, Band.Adults)).Value;

        page.Heading("The fit to the surveys");
        page.Table(
            ["NHIS figures", "Number", "RMSE, points", "Worst miss, points"],
            [
                Row("All", _ => true), Row("Current smoking", cell => cell.IsCurrent), Row("Former smoking", cell => !cell.IsCurrent),
                Row("All adults' current smoking, since 1990", cell => cell.IsTotal && cell.Year >= 1990),
            ]);
        page.Paragraph($"""
            These figures are fitted, so they show only that the form is flexible enough. In 2015 the model gives Kentucky {Smoking("KY"):F1}% and Utah
            {Smoking("UT"):F1}%, where their own survey, BRFSS, has {Survey("KY"):F1}% and {Survey("UT"):F1}%. Both are lower because NHIS runs below BRFSS.
            """);
    }

    private static void Forecast(Page page)
    {
        var totals = Cells(page.Run("policy-baseline")).Where(cell => cell.IsTotal).OrderBy(cell => cell.Year).ToList();
        var unseen = totals.FindAll(cell => cell.Year > LastSeen);
        var model = page.Run($$"""{"model":"policy","from":{{LastSeen}},"to":{{totals[^1].Year}}}""", SurveysThrough(LastSeen))
            .Charts.Single(chart => chart.Id == "prevalence-both-18-plus").Lines[0].Points.ToDictionary(point => point.X, point => point.Y);
        Func<double, double> LineFrom(int first)
        {
            var seen = totals.FindAll(cell => cell.Year >= first && cell.Year <= LastSeen);
            return MathNet.Numerics.Fit.LineFunc([.. seen.Select(cell => (double)cell.Year)], [.. seen.Select(cell => cell.Survey)]);
        }

        Func<double, double>[] forecasts = [year => model[year], LineFrom(1990), LineFrom(LastSeen - 9)];
        var errors = Array.ConvertAll(forecasts, forecast => Rmse(unseen.Select(cell => forecast(cell.Year) - cell.Survey)));
        var verdict = (errors[0] / errors[1..].Min()) switch { < 0.7 => "better", < 1 => "only a little better", _ => "no better" };
        page.Heading($"Fitted through {LastSeen}, predicting the surveys since");
        page.Table(
            ["Adult smoking, %", "NHIS", "The model", $"Straight line, 1990-{LastSeen}", $"Straight line, {LastSeen - 9}-{LastSeen}"],
            [
                .. unseen.Select(
                    cell => (string[])[$"{cell.Year}", $"{cell.Survey:F1}", .. forecasts.Select(forecast => $"{forecast(cell.Year):F1}")]),
                ["RMSE, points", "", .. errors.Select(error => $"{error:F1}")],
            ]);
        page.Paragraph($"""
            The model forecasts {verdict} than a straight line. It holds starting and quitting at their last
            rates, so it cannot foresee a change such as the fall in smoking among young adults after {LastSeen}. The test also flatters it: its form and its
            weights were chosen with the later surveys in view. Read the baseline as "if nothing changes", not as a forecast.
            """);
    }

    private static void BesideCisnet(Page page, FigureLayer cisnet)
    {
        static bool IsSmoking(Figure figure) => figure.Measure is Measures.InitiationProbability or Measures.CessationProbability;
        static bool IsDeath(Figure figure) => figure.Measure.StartsWith(Measures.DeathProbability, StringComparison.Ordinal);
        FigureSet StarterWith(Func<Figure, bool> keep) => new(Starter.Layer, new FigureLayer(cisnet.Name, cisnet.Figures.Where(keep)));
        var all = new FigureSet(cisnet);
        var (ours, theirs) = (page.Run(Tax), page.Run(Tax, all));
        string[] Row(string name, Result result) =>
        [
            name, Shown(result, "deaths_avoided"), Page.Difference(result.Summary["deaths_avoided"]!.Value, theirs.Summary["deaths_avoided"]!.Value),
            Shown(result, "life_years_gained"), Shown(result, "baseline_attributable_deaths"), $"{result.Summary["baseline_prevalence_pct"]:F1}%",
        ];

        page.Heading("A $1 tax on our fit and on CISNET's tables");
        page.Paragraph($"""
            CISNET's tables are those in `{Path.GetFileName(cisnet.Name).Replace('`', '\'')}`, and another vintage gives other figures.
            The tax is on a $6 pack from 2016, and the sums are over 2016-2060. No setting of the fit was chosen by this comparison.
            """);
        page.Table(
            ["Smoking; death rates", "Deaths avoided", "Against CISNET's", "Life-years gained", "Deaths from smoking", "Adult smoking in 2060"],
            [
                Row("CISNET's; CISNET's", theirs), Row("CISNET's; ours", page.Run(Tax, StarterWith(IsSmoking))),
                Row("Our fit; CISNET's", page.Run(Tax, StarterWith(IsDeath))), Row("Our fit; ours", ours),
            ]);
        page.Paragraph("""
            The two middle rows swap one part at a time, and show that two differences partly cancel. Our death rates apply one relative risk at every age
            from 35 to published life tables, and give more deaths from smoking than CISNET's, whose risks change with age. Our fit has seen
            the surveys since 2014, so it has fewer smokers, and far fewer young ones. That matters little by 2060, because the deaths that a tax avoids
            by then are mostly among people who smoke in 2016. The agreement would be worse for a policy that acts on the young, or over a longer time.
            """);
        double Cut(Result result) => 100 * (1 - (result.Summary["policy_prevalence_pct"]!.Value / result.Summary["baseline_prevalence_pct"]!.Value));
        page.Paragraph($"""
            Tam and colleagues say that a full smoke-free law cuts smoking by 9-10% within five years below age 65, and by 5% from 65. With their
            effect sizes, adult smoking five years after the law starts is
            {Cut(page.Run(SmokeFree, all)):F1}% lower on CISNET's tables, and {Cut(page.Run(SmokeFree)):F1}% lower on our fit.
            """);
    }

    private static void Identification(Page page)
    {
        string[] Row(string name, FigureSet? figures)
        {
            var age21 = page.Run(Age21, figures);
            return
            [
                name,
                $"{age21.Summary["baseline_prevalence_pct"]:F1}%",
                Shown(age21, "deaths_avoided"),
                Shown(page.Run(Tax, figures), "deaths_avoided"),
            ];
        }

        page.Heading("What is weakly identified");
        page.Table(
            ["Surveys fitted", "Adult smoking in 2060", "Deaths avoided by a legal age of 21 from 2016", "By the $1 tax"],
            [.. ((int[])[LastSeen, 2016, 2020]).Select(year => Row($"Through {year}", SurveysThrough(year))), Row("All", null)]);
        page.Paragraph("""
            The baseline of 2060 and the effect of a legal age rest on how many of today's children will start, which is taken from the last few surveys of
            young adults. They move severalfold as surveys are added. A tax acts mostly on people who smoke already, and moves much less.
            """);
    }

    private static FigureSet SurveysThrough(int year) => new(new FigureLayer(
        Starter.Layer.Name,
        Starter.Layer.Figures.Where(figure => figure.Year.Last <= year || Measures.Get(figure.Measure).Kind != MeasureKind.Survey)));

    private static string Shown(Result result, string key) => Rounding.Of(result.Summary[key]!.Value);

    private static double Rmse(IEnumerable<double> misses) => Math.Sqrt(misses.Average(miss => miss * miss));

    private static List<Cell> Cells(Result result) =>
    [
        .. result.Tables.Single(table => table.Id == "fit").Rows.Select(row => new Cell(
            row[0].Text == Measures.CurrentSmokingPct, (row[1].Text, row[2].Text) == ("both", "18+"),
            (int)row[3].Number!, row[4].Number!.Value, row[5].Number!.Value)),
    ];

    private sealed record Cell(bool IsCurrent, bool IsAllAdults, int Year, double Survey, double Model)
    {
        public bool IsTotal => IsCurrent && IsAllAdults;
    }
}
