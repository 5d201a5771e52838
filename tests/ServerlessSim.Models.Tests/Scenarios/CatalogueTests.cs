using ServerlessSim.Models.Scenarios;
using ServerlessSim.Models.Scenarios.Fields;

namespace ServerlessSim.Models.Tests.Scenarios;

public class CatalogueTests
{
    private static readonly NumberField[] Numbers = [.. CommonFields.Catalogue.Descendants().OfType<NumberField>()];

    [Fact]
    public void Every_default_and_range_is_possible() => Assert.All(Numbers.Where(field => field.Default is not null), field =>
    {
        var (lower, upper) = field.Range ?? (field.Default!.Value, field.Default.Value);
        Assert.True(field.Min <= lower && lower <= field.Default && field.Default <= upper && upper <= field.Max, field.Name);
    });

    [Fact]
    public void Every_number_that_is_drawn_has_a_source_or_is_labelled_an_assumption() =>
        Assert.All(
            Numbers.Where(field => field.Range is not null),
            field => Assert.True(field.Citation is not null || field.IsAssumption || field.RangeIsAssumption, field.Name));
}
