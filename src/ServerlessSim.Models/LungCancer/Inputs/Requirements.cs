using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Smoking;
using ServerlessSim.Models.Smoking.Registry;

namespace ServerlessSim.Models.LungCancer.Inputs;

/// <summary>Refuses too few figures with the whole list of what to supply, so that users need not find it out one run at a time.</summary>
internal static class Requirements
{
    public static void Check(Evidence evidence, Forecast forecast)
    {
        var problems = Missing(evidence, forecast)
            .Select(item => new Problem("The figures", $"The lung-cancer model has no {item.What}.", $"Supply {item.Supply}."))
            .ToList();
        if (problems.Count > 0)
        {
            throw new BadInputException(problems);
        }
    }

    private static IEnumerable<(string What, string Supply)> Missing(Evidence evidence, Forecast forecast)
    {
        if (!evidence.Find(Measures.StandardPopulation).InBands().Any)
        {
            yield return ("standard population", $"{Measures.StandardPopulation} for 2000, in the bands 20-24 to 85+");
        }

        foreach (var measure in (string[])[Measures.RrLungCurrent, Measures.RrLungFormer])
        {
            if (!Risk.IsGiven(evidence, measure))
            {
                yield return ($"{measure} for all adults", $"{measure} with no year, for both sexes or for each");
            }
        }

        foreach (var group in (Group[])[Group.All, Group.NhBlack])
        {
            Group[] sources = group == Group.All ? [group] : [group, Group.Black];
            var whose = $"for group {group.Code()}";
            if (!sources.Any(source => People.AreGiven(evidence, source)))
            {
                yield return ($"population {whose}", $"{Measures.Population} {whose}, by age from 20 to 85+");
            }

            if (!sources.Any(source => Schedule.Find(evidence, Measures.LungDeathsPer100k, Measures.LungDeaths, source).Count > 0))
            {
                yield return ($"death rates by age {whose}", $"{Measures.LungDeathsPer100k} or {Measures.LungDeaths} {whose}, by age from 20 to 85+");
            }

            foreach (var measures in SmokingMeasures(forecast)
                .Where(measures => !measures.Any(measure => evidence.Find(measure, group).Overall().Any)))
            {
                yield return ($"{measures[0]} {whose}", $"{string.Join(" or ", measures)} {whose}, at ages 18+");
            }
        }
    }

    /// <summary>Each item lists measures of which any one will do.</summary>
    private static string[][] SmokingMeasures(Forecast forecast)
    {
        string[][] surveys = [[Measures.CurrentSmokingPct], [Measures.FormerSmokingPct, Measures.QuitRatioPct]];
        string[][] forecasts =
        [
            [Measures.ForecastCurrentSmokingPct],
            [Measures.ForecastFormerSmokingPct],
            [Measures.BanCurrentSmokingPct],
            [Measures.BanFormerSmokingPct],
        ];
        return forecast switch { Forecast.AsPublished => forecasts, Forecast.Rebased => [.. surveys, .. forecasts], _ => surveys };
    }
}
