using ServerlessSim.Models.Menthol.Forward;
using ServerlessSim.Models.LungCancer.Annex;
using ServerlessSim.Models.Policies;
using ServerlessSim.Models.Policies.Engines;
using ServerlessSim.Models.Policies.Kinds;
using ServerlessSim.Models.Scenarios.Fields;

namespace ServerlessSim.Models.LungCancer;

/// <summary>The lung-cancer model's part of the catalogue.</summary>
internal static class LungFields
{
    /// <summary>The year of a ban, unless the scenario names one or the surveys have passed it.</summary>
    public const int UsualBanYear = 2028;

    public static NumberField From { get; } = NumberField.Year("from", "First year", "The first year of the results.", 2000, min: 1965);

    public static NumberField To { get; } = NumberField.Year("to", "Last year", "The last year of the results.", 2060, min: 1965);

    /// <summary>The choices are in the order of <see cref="LungCancer.Forecast"/>.</summary>
    public static ChoiceField Forecast { get; } = new(
        "forecast",
        "Forecast of smoking",
        "\"as-published\" is the annex's forecast, with its ban in 2021. \"rebased\" follows that forecast's changes from the latest "
        + "surveys, with a ban in any year. \"modelled\" carries the surveys forward with our own model of smoking by age, "
        + "with a ban, other policies or both.",
        ["as-published", "rebased", "modelled"])
    {
        Default = "as-published",
    };

    public static NumberField BanYear { get; } = NumberField.Year(
        "banYear",
        "Year of the menthol ban",
        "When the ban starts, unless the forecast is \"as-published\". By default 2028, or the year after the latest surveys if that is later. "
        + "A scenario with policies has a ban only if it names this year.",
        max: 2200);

    public static NumberField BanEffect { get; } = new(
        "banEffect",
        "Strength of the published ban effect",
        "The power to which the published ratio of smoking with and without a ban is raised: 0 is no effect, 1 as published.")
    {
        Default = 1,
        Min = 0,
        Max = 3,
        Range = (0.5, 1.5),
        RangeIsAssumption = true,
    };

    /// <summary>The review's own limits, 9.3 to 10.6, are those of a mean over studies; the range here is its spread by age.</summary>
    public static NumberField RiskHalfLife { get; } = new(
        "riskHalfLife",
        "Half-life of a former smoker's excess risk",
        "In the modelled forecast, the years after quitting in which the excess risk of lung cancer halves.")
    {
        Unit = "years",
        Default = 9.93,
        Min = 0.5,
        Max = 100,
        Range = (6.98, 12.99),
        Citation = "Fry, Lee, Forey and Coombs, Regul Toxicol Pharmacol 2013;67:13-26 (abstract), from 85 studies. The range runs from "
            + "its figure under age 50 to that from 70",
    };

    public static NumberField ForecastFactor { get; } = new(
        "forecastFactor",
        "Smoking against its forecast",
        $"Smoking {Track.Horizon} years ahead, as a multiple of the forecast. The difference builds up at a constant rate.")
    {
        Default = 1,
        Min = 0.1,
        Max = 3,
        Range = (0.7, 1.4),
        RangeIsAssumption = true,
    };

    public static NumberField BlackForecastFactor { get; } = new(
        "blackForecastFactor", "Black adults' smoking against its forecast", "A further multiple of the same kind, for Black adults alone.")
    {
        Default = 1,
        Min = 0.1,
        Max = 3,
        Range = (0.8, 1.25),
        RangeIsAssumption = true,
    };

    public static NumberField Respondents { get; } = RespondentsOf("surveyRespondents", "all", 16_000, "11.1% to 12.1% around 11.6%");

    public static NumberField BlackRespondents { get; } = RespondentsOf("blackSurveyRespondents", "Black", 2_000, "12.8% to 15.8% around 14.2%");

    public static NumberField RiskLimitFactor { get; } = new(
        "riskLimitFactor",
        "Limits of a risk that has none",
        "A relative risk published without limits is taken to lie within this factor of its value.")
    {
        Default = 1.4,
        Min = 1,
        Max = 10,
        IsAssumption = true,
    };

    public static NumberField FigureLimitsScale { get; } = new(
        "figureLimitsScale",
        "Scale of the figures' limits",
        "Multiplies the width of the limits of risks, surveys, death rates and targets. With 0 the figures count as exact.")
    {
        Default = 1,
        Min = 0,
        Max = 5,
    };

    public static ObjectField Parameters { get; } = new(
        "parameters",
        "Parameters",
        "The published ban effect, the lag in risk, and how far the forecasts and figures may be off.",
        [BanEffect, RiskHalfLife, ForecastFactor, BlackForecastFactor, Respondents, BlackRespondents, RiskLimitFactor, FigureLimitsScale]);

    public static IReadOnlyList<Field> All { get; } = [From, To, Forecast, BanYear, PolicyPackage.Field, ForwardModel.Field, Parameters];

    private static NumberField RespondentsOf(string name, string whom, int people, string limits) => new(
        name,
        $"Effective size of a survey of {whom} adults",
        "A smoking figure or forecast level without limits gets those of a simple random sample of this size.")
    {
        Unit = "people",
        Default = people,
        Min = 30,
        Max = 1e9,
        Citation = $"Rounded from the size that the National Health Interview Survey's limits for 2022 imply ({limits})",
    };
}
