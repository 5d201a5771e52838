using ServerlessSim.Models.Figures;
using ServerlessSim.Models.LungCancer.Annex;
using ServerlessSim.Models.LungCancer.Modelled;
using ServerlessSim.Models.Policies;
using ServerlessSim.Models.Policies.Cohorts;
using ServerlessSim.Models.Policies.Engines;
using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Smoking;
using ServerlessSim.Models.Smoking.Registry;
using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.LungCancer.Inputs;

/// <summary>Turns a scenario and the figures into an <see cref="Analysis"/>.</summary>
internal static class AnalysisReader
{
    public static Analysis Read(Settings settings, Evidence evidence)
    {
        var (from, to) = settings.Years(LungFields.From, LungFields.To);
        var hasPolicies = settings.Has(PolicyPackage.Field) && settings.Items(PolicyPackage.Field).Count > 0;
        var forecast = ReadForecast(settings, hasPolicies);
        var anchor = evidence.Cached(forecast, own =>
        {
            Requirements.Check(own, forecast);
            return forecast == Forecast.AsPublished ? (int?)null : GroupSurveys.Anchor(own);
        });
        int? banYear = anchor is { } last && (!hasPolicies || settings.Has(LungFields.BanYear))
            ? settings.Whole(LungFields.BanYear, () => Math.Max(LungFields.UsualBanYear, last + 1))
            : null;
        var targets = AttributableTargets.Read(evidence, new Period(Math.Min(from, anchor ?? from), to));
        var mortality = LungRegistry.Read(evidence, targets.Span);
        var parameters = settings.Section(LungFields.Parameters);
        var smoking = ReadSmoking(parameters, evidence, forecast, mortality, anchor, banYear);
        var errors = new FigureErrors(parameters.Number(LungFields.FigureLimitsScale));
        var analysis = new Analysis
        {
            Years = new Period(from, to),
            Forecast = forecast,
            BanYear = forecast == Forecast.AsPublished ? smoking.Start : banYear,
            Mortality = mortality,
            Targets = targets,
            Smoking = smoking,
            SmokingErrors = new SmokingErrors(
                errors,
                parameters.Uncertain(LungFields.ForecastFactor),
                parameters.Uncertain(LungFields.BlackForecastFactor),
                forecast == Forecast.Modelled ? null : parameters.Uncertain(LungFields.BanEffect)),
            CurrentRisk = ReadRisk(parameters, evidence, Measures.RrLungCurrent),
            FormerRisk = ReadRisk(parameters, evidence, Measures.RrLungFormer),
            Errors = errors,
            Model = forecast == Forecast.Modelled ? new ModelledSmoking(settings, evidence, mortality, anchor!.Value, banYear) : null,
        };
        CheckTargets(analysis, evidence);
        InputNotes.Add(analysis, evidence);
        return analysis;
    }

    /// <summary>A scenario that names policies or a ban's year, but no forecast, gets the simplest one that can use them.</summary>
    private static Forecast ReadForecast(Settings settings, bool hasPolicies)
    {
        var usual = hasPolicies ? Forecast.Modelled : settings.Has(LungFields.BanYear) ? Forecast.Rebased : Forecast.AsPublished;
        var choices = LungFields.Forecast.Choices.ToList();
        var forecast = (Forecast)choices.IndexOf(settings.Choice(LungFields.Forecast with { Default = choices[(int)usual] }));
        return forecast == Forecast.Modelled || !hasPolicies ? forecast : throw settings.Refuse(
            PolicyPackage.Field,
            $"The \"{choices[(int)forecast]}\" forecast knows only a menthol ban.",
            "Set \"forecast\" to \"modelled\", or remove the policies.");
    }

    private static SmokingInputs ReadSmoking(
        Settings parameters, Evidence evidence, Forecast forecast, LungRegistry mortality, int? anchor, int? banYear)
    {
        var (all, black) = (parameters.Number(LungFields.Respondents), parameters.Number(LungFields.BlackRespondents));
        double Respondents(Group group) => group == Group.All ? all : black;
        return evidence.Cached((forecast, mortality, all, black, forecast == Forecast.Rebased ? banYear : null), own =>
        {
            var smoking = forecast switch
            {
                Forecast.AsPublished => SmokingInputs.AsPublished(own, mortality.Years, Respondents),
                Forecast.Rebased => SmokingInputs.Rebased(own, mortality.Years, Respondents, anchor!.Value, banYear!.Value),
                _ => SmokingInputs.Anchored(own, mortality.Years, Respondents, anchor!.Value),
            };
            SmokingChecks.Check(own, smoking, mortality);
            return smoking;
        });
    }

    private static Risk ReadRisk(Settings parameters, Evidence evidence, string measure)
    {
        var risk = Risk.Read(evidence, measure);
        return risk.Error is null && parameters.Draws > 0
            ? risk with { Error = Math.Log(parameters.Number(LungFields.RiskLimitFactor)) / Uncertain.Z95 }
            : risk;
    }

    private static void CheckTargets(Analysis analysis, Evidence evidence)
    {
        var (mortality, central) = (analysis.Mortality, new Lazy<Burden>(() => Burden.Central(analysis)));
        var index = Array.FindIndex(analysis.Targets.Years, year => central.Value.UnscaledRate(World.StatusQuo, Subgroup.All, year) <= 0);
        if (index >= 0)
        {
            var (year, target) = (analysis.Targets.Years[index], analysis.Targets.Each[index]);
            throw Evidence.Fault(
                [
                    .. target.Figures,
                    .. mortality.Rates(Subgroup.All, year).Figures,
                    .. evidence.Find(Measures.RrLungCurrent).Timeless().Read(),
                ],
                $"In {year} the death rates, smoking and risks give no deaths due to smoking, so no scalar can reach the attributable target.",
                "Check that the risks exceed 1 and the rates exceed 0, or remove the target.");
        }
    }
}
