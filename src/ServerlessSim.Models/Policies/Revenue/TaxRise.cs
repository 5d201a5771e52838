using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Policies.Revenue;

/// <summary>What revenue needs to know of a tax.</summary>
/// <param name="Price">Of a pack, before the rise; null if the place's own is not known.</param>
/// <param name="TaxBefore">The place's own tax on a pack; null if it is not known.</param>
/// <param name="Elasticity">The fall in taxed packs, as a positive number.</param>
internal sealed record TaxRise(double? Price, double Increase, double? TaxBefore, Uncertain Elasticity);
