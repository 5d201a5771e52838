using ServerlessSim.Models;

namespace ServerlessSim.Cli.Tests;

public sealed class SpellingTests
{
    private static readonly string[] Known = ["tax", "smoke-free", "spending", "legal-age", "banYear", "AZ", "KY", "current_smoking_pct"];

    [Theory]
    [InlineData("smokefree", "smoke-free")]
    [InlineData("ban_year", "banYear")]
    [InlineData("spendign", "spending")]
    [InlineData("txa", "tax")]
    [InlineData("ky", "KY")]
    [InlineData("smoking", "current_smoking_pct")]
    public void A_slip_gets_the_name_that_was_meant(string typed, string meant) =>
        Assert.Equal($"Did you mean \"{meant}\"? ", Spelling.Suggestion(typed, Known));

    [Theory]
    [InlineData("menthol-ban")]
    [InlineData("KZ")]
    [InlineData("state")]
    [InlineData("")]
    public void Another_word_gets_no_guess(string typed) => Assert.Empty(Spelling.Suggestion(typed, Known));
}
