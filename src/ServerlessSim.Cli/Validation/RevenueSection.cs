using ServerlessSim.Models.Policies.Revenue;
using static System.FormattableString;

namespace ServerlessSim.Cli.Validation;

/// <summary>The revenue that the model's formula predicts after real tax rises which its elasticity has not seen.</summary>
internal sealed class RevenueSection : ISection
{
    public string Title => "Revenue after real tax rises";

    public void Write(Page page)
    {
        if (page.TaxBurden is not { } rises)
        {
            page.Paragraph("Left out: this needs `--tax-burden FILE`, CDC's table \"The Tax Burden on Tobacco\".");
            return;
        }

        string[] Row(string label, double elasticity, bool withTrend = true)
        {
            var errors = rises.Unseen.Select(rise => 100 * rise.Error(elasticity, withTrend)).ToList();
            return
            [
                label,
                Invariant($"{RevenueRises.Median(errors.Select(Math.Abs)):F1}%"),
                Invariant($"{RevenueRises.Median(errors):+0.0;-0.0}%"),
                Invariant($"{errors.Min():+0;-0}% to {errors.Max():+0;-0}%"),
            ];
        }

        var elasticity = RevenueRises.Median(rises.Seen.Select(rise => rise.Elasticity));
        page.Paragraph(Invariant($"""
            Orzechowski and Walker's Tax Burden on Tobacco has {rises.Seen.Count + rises.Unseen.Count} rises of ${RevenueRises.LeastRiseUsd:F2} or more in a state's tax in {RevenueRises.FirstYear}-{RevenueRises.LastYear}, with no
            change of ${RevenueRises.NegligibleUsd:F2} in the year before or after. We compare those two years, net of the trend in packs in the median state whose tax stayed.
            The {rises.Seen.Count} rises up to {RevenueRises.LastFittedYear} give a median elasticity of {elasticity:F2}; the model's is {TaxedPacks.StateElasticity:F2}. The table predicts the revenue in the
            year after each of the {rises.Unseen.Count} later ones.
            """));
        page.Table(
            ["Prediction", "Median error", "Median bias", "Range"],
            [
                Row("**The model's formula**", TaxedPacks.StateElasticity),
                Row("Trial: without the other states' trend", TaxedPacks.StateElasticity, withTrend: false),
                Row("Trial: the rise changes no sales", 0),
            ]);
        page.Paragraph("""
            This tests the response to a rise, and not the forecast under it. The other states' trend is known here after the event, where a run takes
            it from its own forecast of smoking; the first trial shows how much that trend matters. One state can be missed by far more than the median.
            """);
    }
}
