using System.Text.Json.Nodes;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Data.Tests;

/// <summary>Lung-cancer rates give the same results in IHME's layouts as in the tidy table.</summary>
public class IhmeToResultTests
{
    [Fact]
    public void On_the_starter_they_give_what_the_tidy_table_does()
    {
        Band[] ages = [.. Enumerable.Range(4, 13).Select(step => new Band(5 * step, (5 * step) + 4)), Band.From(85)];
        (string Measure, Group Group, double Level)[] kinds =
        [
            (Measures.LungDeathsPer100k, Group.All, 1),
            (Measures.LungDeathsPer100k, Group.NhBlack, 1.2),
            (Measures.AttributableLungDeathsPer100k, Group.All, 0.7),
        ];
        Figure[] rates =
        [
            .. from age in ages
               from kind in kinds
               select new Figure(kind.Measure, kind.Level * Math.Pow(age.First / 13.0, 3))
               {
                   Group = kind.Group,
                   Age = age,
                   Year = Period.Of(2019),
                   Source = "IHME",
               },
        ];
        var scenario = Scenario.Parse("""{"model": "lung-burden", "forecast": "rebased"}""");
        double Averted(params FigureLayer[] layers) =>
            Simulation.Run(scenario, new FigureSet([Starter.Layer, .. layers])).Summary["nh_black_deaths_averted"]!.Value;

        var expected = Averted(new FigureLayer("tidy", rates));
        Assert.NotEqual(expected, Averted(), 0.001 * expected);
        Assert.Equal(expected, Averted(OnlyBlackAndAll(AsIhme(rates))), 1e-9 * expected);
    }

    [ReferenceFact]
    public void In_place_of_the_reference_rates_they_give_the_reference_answers()
    {
        using var content = File.OpenRead(Reference.PathOf("cases/lung-inputs.csv"));
        var inputs =
            InputFile.Read("lung-inputs.csv", content).Layer!.Figures.ToLookup(
                figure => figure.Measure.EndsWith("per_100k", StringComparison.Ordinal));
        var figures = new FigureSet(new FigureLayer("the rest", inputs[false]), AsIhme([.. inputs[true]]));
        var cases = JsonNode.Parse(File.ReadAllText(Reference.PathOf("cases/cases.json")))!.AsArray()
            .Where(item => (string?)item!["input"] == "lung-inputs.csv").ToList();

        Assert.NotEmpty(cases);
        foreach (var item in cases)
        {
            var summary = Simulation.Run(Scenario.Parse(item!["scenario"]!.ToJsonString()), figures).Summary;
            Assert.All(
                item["summary"]!.AsObject(),
                pair => Assert.Equal((double?)pair.Value ?? -1, summary[pair.Key] ?? -1, 1e-7 * Math.Abs((double?)pair.Value ?? 0)));
        }
    }

    [ReferenceFact]
    public void The_real_GBD_total_is_never_set_against_the_registrys_Black_rate()
    {
        using var content = File.OpenRead(Reference.PathOf("more-files/IHME-GBD_2019_DATA-3a85d0d4-1.csv"));
        var scenario = Scenario.Parse("""{"model": "lung-burden", "from": 2015}""");

        var result = Simulation.Run(scenario, new FigureSet(Starter.Layer, InputFile.Read("gbd.csv", content).Layer!));

        Assert.Equal(Simulation.Run(scenario, new FigureSet(Starter.Layer)).Summary, result.Summary);
        Assert.Contains(result.Warnings, warning => warning.Contains("Global Burden of Disease add no years", StringComparison.Ordinal));
    }

    /// <summary>With rates for every group the model would pool them for "Other", which the tidy table here does not give.</summary>
    private static FigureLayer OnlyBlackAndAll(FigureLayer layer) =>
        new(layer.Name, layer.Figures.Where(figure => figure.Group is Group.All or Group.NhBlack));

    private static FigureLayer AsIhme(Figure[] rates)
    {
        var members = new List<(
            string,
            byte[])> { ("gbd.csv", Packing.Utf8(MadeUpIhme.Gbd(rates.Where(rate => rate.Measure == Measures.AttributableLungDeathsPer100k)))) };
        foreach (var year in rates.Where(rate => rate.Measure == Measures.LungDeathsPer100k).GroupBy(rate => rate.Year.First))
        {
            var known = year.ToDictionary(rate => (rate.Group, rate.Age), rate => rate.Value);
            using var text = new StringWriter();
            text.Write(MadeUpIhme.CountyHeader);
            MadeUpIhme.WriteCountyRows(text, year.Key, counties: 3, (group, age) => known.GetValueOrDefault((group, age), age.First < 20 ? 0 : 33));
            members.Add(($"{year.Key}.csv", Packing.Utf8(text.ToString())));
        }

        return Sample.Read(Packing.Zip([.. members]), "ihme.zip").Layer!;
    }
}
