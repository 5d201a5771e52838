namespace ServerlessSim.Models.Tests.Menthol;

/// <summary>Our own earlier answers, which prove nothing about the world. A change that moves them must raise the model's version.</summary>
public sealed class HasNotChangedTests
{
    [Theory]
    [InlineData(""" "to": 2018 """, 366_338, 2_965_746)]
    [InlineData(""" "to": 2018, "group": "black" """, 199_926, 2_081_697)]
    [InlineData(""" "banYear": 2028 """, 299_629, 3_023_674)]
    [InlineData(""" "banYear": 2028, "group": "nh-black" """, 109_625, 1_309_794)]
    public void The_starter_gives_what_it_gave(string fields, double deaths, double lifeYears)
    {
        var result = Runs.Run($$"""{"model": "menthol-harm", {{fields}} }""");
        Assert.Equal(deaths, result.Figure("excess_deaths"), 1.0);
        Assert.Equal(lifeYears, result.Figure("life_years_lost"), 1.0);
    }
}
