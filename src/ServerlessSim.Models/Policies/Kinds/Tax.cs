using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Policies.Places;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Scenarios.Fields;
using ServerlessSim.Models.Uncertainty;
using static System.FormattableString;

namespace ServerlessSim.Models.Policies.Kinds;

/// <summary>A lasting rise in the price of a pack, passed on in full and not eroded by inflation.</summary>
internal sealed class Tax : IPolicyKind
{
    private const string Table1 = EffectFields.Paper + ", Table 1";

    private static readonly Law Price =
        new(Measures.PackPriceUsd, "The price of a pack", "if prices have risen since, the tax does less than is shown");

    private static readonly NumberField PackPrice =
        new("packPrice", "Price of a pack", "The price before the tax. By default, the place's latest figure.")
        {
            Unit = "$",
            Min = 0.01,
            Max = 100,
            IsOfPlace = true,
        };

    private static readonly NumberField Increase =
        new("increase", "Tax increase", "What the tax adds to a pack.") { Unit = "$", Default = 1, Min = 0, Max = 100 };

    private static readonly NumberField Teenagers = InitiationElasticity("initiationElasticity10To17", "10-17", 0.4);
    private static readonly NumberField YoungAdults = InitiationElasticity("initiationElasticity18To24", "18-24", 0.3);
    private static readonly NumberField Adults = InitiationElasticity("initiationElasticity25To34", "25-34", 0.2);

    private static readonly NumberField Cessation = EffectFields.Size(
        "cessationElasticity",
        "Price elasticity of quitting",
        "The percent by which quitting first rises for each percent on the price.",
        2,
        10,
        Table1);

    private static readonly ObjectField Effects = EffectFields.Section(Teenagers, YoungAdults, Adults, Cessation, EffectFields.Decay);

    public IReadOnlyList<Law> Laws { get; } = [Price];

    public ObjectField Fields { get; } = new("tax", "Cigarette tax", "A lasting rise in the price of a pack.", [PackPrice, Increase, Effects]);

    public Policy Read(Settings settings, int start, TodaysLaws laws)
    {
        var price = settings.Number(PackPrice, () => laws.Default(Price, start) ?? throw settings.Refuse(
            PackPrice, $"The figures hold no price for {laws.Place.Name}.", "Give the price here, or supply pack_price_usd."));
        var increase = settings.Number(Increase);
        var effects = settings.Section(Effects);

        // The three come from one literature, so they err together: under one name, they share each draw's rank.
        Uncertain Shared(NumberField field) => effects.Uncertain(field) with { Name = "initiationElasticity" };
        var (teenagers, youngAdults, adults) = (Shared(Teenagers), Shared(YoungAdults), Shared(Adults));
        var (cessation, decay) = (effects.Uncertain(Cessation), effects.Uncertain(EffectFields.Decay));

        // An arc elasticity: the change is a share of the mean of the old and the new price.
        var priceRise = increase / (price + (increase / 2));
        return new Policy(Invariant($"a ${increase:F2} tax on a ${price:F2} pack"), pick =>
        {
            var elasticity = new AgeSteps((0, 0), (10, pick(teenagers)), (18, pick(youngAdults)), (25, pick(adults)), (35, 0));
            var cessationRise = priceRise * pick(cessation);
            return new PolicyEffect((_, age) => priceRise * elasticity[age], (_, _) => cessationRise, pick(decay) / 100);
        })
        {
            WhyIdle = increase == 0 ? "A tax increase of $0 changes nothing." : null,
            Assumption = "The tax is taken to reach the price in full and to keep its value. If inflation erodes it, the later effects are smaller.",
        };
    }

    private static NumberField InitiationElasticity(string name, string ages, double value) => EffectFields.Size(
        name, $"Price elasticity of starting at {ages}", "The percent by which starting falls for each percent on the price.", value, 2, Table1);
}
