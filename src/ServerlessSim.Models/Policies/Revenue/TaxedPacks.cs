using ServerlessSim.Models.Scenarios.Fields;

namespace ServerlessSim.Models.Policies.Revenue;

/// <summary>How a place's taxed packs answer to a rise in price. They fall by more than smoking does, since people cut down and buy elsewhere.</summary>
internal static class TaxedPacks
{
    /// <summary>The median of the 34 lone state rises of $0.40 or more in 2000-2008. docs/validation.md tests it on the later ones.</summary>
    public const double StateElasticity = -1.25;

    /// <summary>Four fifths of the states' rises lie between 0.7 and 2.1; the range widens that to 95%.</summary>
    public static NumberField Elasticity { get; } = new(
        "salesElasticity",
        "Price elasticity of taxed packs",
        "The percent by which taxed packs fall for each percent on the price. Nobody crosses a border to avoid a federal tax, " +
        "so for the nation the default is 0.52 (0.26 to 0.78).")
    {
        Default = -StateElasticity,
        Min = 0,
        Max = 10,
        Range = (0.41, 2.55),
        IsOfPlace = true,
        Citation = "Worked out from state tax rises in Orzechowski and Walker, The Tax Burden on Tobacco",
    };

    /// <summary>The Community Preventive Services Task Force's fall of 10.4% for a rise of 20%.</summary>
    public static NumberField FederalElasticity { get; } = Elasticity with { Default = 0.52, Range = (0.26, 0.78), RangeIsAssumption = true };

    /// <summary>What packs are multiplied by: exp(e x the rise over the mean of the old and the new price).</summary>
    /// <param name="elasticity">e, which is negative.</param>
    public static double Change(double elasticity, double price, double increase) => Math.Exp(elasticity * increase / (price + (increase / 2)));
}
