using ServerlessSim.Data;
using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Results;

namespace ServerlessSim.Cli.Validation;

/// <summary>The policy model: the states beside the nation, and a tax beside the same tax on CISNET's tables.</summary>
internal sealed class PolicySection : ISection
{
    private const string Tax = """{"model":"policy","policies":[{"kind":"tax","start":2016,"packPrice":6,"increase":1}]}""";
    private const string Age21 = """{"model":"policy","policies":[{"kind":"legal-age","start":2016,"age":21,"covered19Pct":0,"covered21Pct":0}]}""";

    private const string SmokeFree =
        """{"model":"policy","to":2021,"policies":[{"kind":"smoke-free","start":2016,"coveredPct":{"workplace":0,"restaurant":0,"bar":0}}]}""";

    public string Title => "Tobacco policies";

    public void Write(Page page)
    {
        StatesAddUp(page);
        if (page.Cisnet is { } cisnet)
        {
            BesideCisnet(page, cisnet);
        }

        Identification(page);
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
            The two middle rows swap one part at a time. With supplied tables there is one group, and a tax multiplies all quitting. Our fit
            has seen the later surveys, so it has fewer smokers, and far fewer young ones. The agreement would be worse for a policy that acts
            on the young, or over a longer time.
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
        string[] Row(int? asOf)
        {
            string AsOf(string scenario) => asOf is null ? scenario : scenario.Insert(1, $"\"asOf\":{asOf},");

            var age21 = page.Run(AsOf(Age21));
            return
            [
                asOf is null ? "All" : $"As of {asOf}",
                $"{age21.Summary["baseline_prevalence_pct"]:F1}%",
                Shown(age21, "deaths_avoided"),
                Shown(page.Run(AsOf(Tax)), "deaths_avoided"),
            ];
        }

        page.Heading("What is weakly identified");
        page.Table(
            ["Figures used", "Adult smoking in 2060", "Deaths avoided by a legal age of 21 from 2016", "By a $1 tax on a $6 pack from 2016"],
            [Row(2012), Row(2016), Row(2020), Row(null)]);
        page.Paragraph("""
            The baseline of 2060 and the effect of a legal age rest on how many of today's children will start, which is taken from the
            last few surveys of young adults. They move severalfold as surveys are added. A tax acts mostly on people who smoke already,
            and moves less.
            """);
    }

    private static void StatesAddUp(Page page)
    {
        string[] keys = ["baseline_attributable_deaths", "fewer_smokers_year_5", "deaths_avoided", "nh_black_deaths_avoided", "lung_deaths_avoided"];
        string[] Row(string name, string policies)
        {
            var fields = $$""" "model": "policy", "from": 2027, "policies": [{{policies}}] """;
            var nation = page.Run($$"""{ {{fields}} }""");
            var states = page.Run($$"""{ {{fields}}, "sweep": {"location": "states"} }""").Tables.Single();
            double Sum(string key) => states.Rows.Sum(row => row[states.Columns.ToList().IndexOf(key)].Number!.Value);
            return [name, .. keys.Select(key => FormattableString.Invariant($"{(Sum(key) / nation.Summary[key]!.Value) - 1:+0.0%;-0.0%}"))];
        }

        page.Heading("The states beside the nation");
        page.Paragraph("The states added up, against the nation, over 2027-2060. Each place starts from its own price and laws.");
        page.Table(
            ["Policy", "Deaths from smoking", "Fewer smokers in year 5", "Deaths avoided", "Among Black people", "From lung cancer"],
            [
                Row("A $2 tax", """{"kind": "tax", "increase": 2}"""),
                Row("A smoke-free law", """{"kind": "smoke-free"}"""),
                Row("Full programme spending", """{"kind": "spending"}"""),
                Row("All three", """{"kind": "tax", "increase": 2}, {"kind": "smoke-free"}, {"kind": "spending"}"""),
                Row("A menthol ban that reaches 90%", """{"kind": "menthol-ban", "effects": {"banCompliancePct": 90}}"""),
                Row("A menthol ban, each state acting alone", """{"kind": "menthol-ban"}"""),
            ]);
        page.Paragraph("""
            The nation starts from the states' mean price and laws, and the effect of a mean is not quite the mean of the effects. That shows
            most for smoke-free laws, in which the states differ most. A state's own ban is taken to reach fewer people than a national one,
            since they can buy next door.
            """);
    }

    private static string Shown(Result result, string key) => Rounding.Of(result.Summary[key]!.Value);
}
