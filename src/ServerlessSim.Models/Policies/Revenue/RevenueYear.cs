using ServerlessSim.Models.Uncertainty;

namespace ServerlessSim.Models.Policies.Revenue;

/// <summary>A year's cigarette-tax revenue in the arm that is compared against, and what the policies add, in today's dollars.</summary>
internal sealed record RevenueYear(int Year, double Baseline, Limits? BaselineLimits, double Change, Limits? ChangeLimits);
