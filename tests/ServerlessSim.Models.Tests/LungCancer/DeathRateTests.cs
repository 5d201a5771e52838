using ServerlessSim.Models.Figures;
using static ServerlessSim.Models.Tests.LungCancer.MadeUp;

namespace ServerlessSim.Models.Tests.LungCancer;

/// <summary>Death rates in each form that agencies publish, and which of them wins.</summary>
public class DeathRateTests
{
    private static readonly Group[] OtherGroups = [Group.NhWhite, Group.Hispanic, Group.NhAian, Group.NhApi];

    [Fact]
    public void Rates_by_age_beat_the_starters_age_adjusted_ones()
    {
        var result = Run(2020, OnStarter([.. Rates(Group.All, 2017, 10), .. ByAge(Measures.LungDeathsPer100k, Group.NhBlack, 2017, _ => 11)]));

        Assert.Equal(11, result.Observed("nh-black", 2017), 9);
        Assert.Equal(Run(2020, Runs.StarterSet).Observed("nh-black", 2016), result.Observed("nh-black", 2016), 9);
    }

    [Fact]
    public void A_later_age_adjusted_rate_sets_the_level_of_earlier_rates_by_age()
    {
        // Adults are 70% of the standard, so 70 at all ages is 100 at 20 and over.
        var result = Run(2010, With([Adjusted(Group.NhBlack, 2010, 70)]));

        Assert.Equal(100, result.Observed("nh-black", 2010), 9);
        Assert.Equal((AllRate - 20) / 0.8, result.Observed("other", 2010), 9);
    }

    [Fact]
    public void Rates_are_linear_between_years_and_held_after_the_last_that_has_both_groups()
    {
        var result = Run(2013, With([.. Rates(Group.All, 2012, 8), .. Rates(Group.NhBlack, 2012, 10), .. Rates(Group.All, 2013, 4)]));

        Assert.Equal(67.5, result.Observed("all", 2011), 9);
        Assert.Equal(60 * Levin(10, 25), result.Figure("status_quo_all_per_100k"), 9);
    }

    [Fact]
    public void Counts_by_single_age_and_sex_are_added_up_and_divided_by_the_population()
    {
        var counts = from sex in new[] { Sex.Male, Sex.Female }
                     from age in Enumerable.Range(15, 71)
                     let band = age < 85 ? Band.Of(age) : Band.From(85)
                     select new Figure(Measures.LungDeaths, age < 85 ? 4 : 20)
                     {
                         Group = Group.NhBlack,
                         Sex = sex,
                         Age = band,
                         Year = Period.Of(2010),
                     };

        Assert.Equal(20, Run(2010, With(counts)).Observed("nh-black", 2010), 9);
    }

    [Fact]
    public void Ten_year_counts_are_shared_out_by_the_finer_pattern()
    {
        // Half the deaths of the country's own rates, in the bands 15-24, 25-34 and so on to 85+.
        var counts = Enumerable.Range(0, 8).Select(index => new Figure(Measures.LungDeaths, 12 * (index == 0 ? 1 : index == 7 ? 14 : (4 * index) + 1))
        {
            Group = Group.NhBlack,
            Age = index == 7 ? Band.From(85) : new Band(15 + (10 * index), 24 + (10 * index)),
            Year = Period.Of(2010),
        });

        var (result, fine) = (Run(2010, With(counts)), Run(2010, With(Rates(Group.NhBlack, 2010, 6))));

        static IEnumerable<double> Values(Results.Result run) => run.Series!().Rows.Select(row => Math.Round(row[8].Number!.Value, 7));
        Assert.Equal(Values(fine), Values(result));
    }

    [Fact]
    public void Counts_pooled_over_years_fill_only_years_that_have_no_figure_of_their_own()
    {
        IEnumerable<Figure> Pooled(Group group, double deaths) =>
            ByAge(Measures.LungDeaths, group, 2010, _ => deaths).Select(figure => figure with { Year = new Period(2010, 2014) });

        var result = Run(2014, With([.. Pooled(Group.All, 2500), .. Pooled(Group.NhBlack, 600)]));

        Assert.Equal(BlackRate, result.Observed("nh-black", 2010), 9);
        Assert.Equal(60, result.Observed("nh-black", 2014), 9);
        Assert.Equal(50, result.Observed("all", 2014), 9);
    }

    [Fact]
    public void A_nearer_age_pattern_with_suppressed_cells_is_passed_over()
    {
        var suppressed = Rates(Group.All, 2011, 9).Skip(1).Select(figure => figure with { Year = new Period(2011, 2013) });

        var result = Run(2012, With([.. suppressed, Adjusted(Group.All, 2012, 49), Adjusted(Group.NhBlack, 2012, 56)]));

        Assert.Equal(70, result.Observed("all", 2012), 9);
    }

    [Fact]
    public void A_pooled_Black_rate_follows_the_totals_yearly_change()
    {
        var pooled = Rates(Group.NhBlack, 2011, 8.8).Select(figure => figure with { Year = new Period(2011, 2012) });

        var result = Run(2012, With([.. pooled, .. Rates(Group.All, 2011, 9), .. Rates(Group.All, 2012, 7)]));

        Assert.Equal(1.1, result.Observed("nh-black", 2012) / result.Observed("all", 2012), 9);
    }

    [Fact]
    public void Rates_of_Black_people_of_any_origin_only_extend_the_series_and_are_linked_to_it()
    {
        var result = Run(2011, With([Adjusted(Group.Black, 2010, 60), Adjusted(Group.Black, 2011, 54), Adjusted(Group.All, 2011, 49)]));

        Assert.Equal(BlackRate, result.Observed("nh-black", 2010), 9);
        Assert.Equal(0.9 * BlackRate, result.Observed("nh-black", 2011), 9);
        Assert.Contains(result.Notes, note => note.Text.Contains("stand in", StringComparison.Ordinal));
    }

    [Fact]
    public void With_no_year_to_link_them_they_stand_in_with_a_warning()
    {
        var result = Run(2011, With([Adjusted(Group.Black, 2011, 56), Adjusted(Group.All, 2011, 49)]));

        Assert.Equal(80, result.Observed("nh-black", 2011), 9);
        Assert.Contains(result.Warnings, warning => warning.Contains("stand in", StringComparison.Ordinal));
    }

    [Fact]
    public void The_other_groups_are_pooled_only_when_all_their_rates_and_populations_are_given()
    {
        List<Figure> rates = [.. OtherGroups.SelectMany((group, index) => Rates(group, 2010, index == 0 ? 12 : 4))];
        List<Figure> people =
            [.. OtherGroups.SelectMany((group, index) => ByAge(Measures.Population, group, 2010, _ => index == 0 ? 500_000 : 100_000))];
        double Other(params IEnumerable<Figure>[] drops) => Run(2010, With(drops)).Observed("other", 2010);

        Assert.Equal(7.5 * ((5 * 12) + (3 * 4)) / 8, Other(rates, people), 9);
        Assert.Equal(OtherRate, Other(rates), 9);
        Assert.Equal(OtherRate, Other(rates.SkipLast(1), people), 9);
        Assert.Equal(OtherRate, Other(rates, people.Select(figure => figure with { Year = Period.Of(2016) })), 9);
        Assert.Equal((100 - 18) / 0.8, Other(rates, people, [Adjusted(Group.All, 2010, 70)]), 9);
    }

    [Fact]
    public void A_new_survey_moves_the_rebased_run_and_leaves_the_annex_alone()
    {
        var figures = OnStarter(Surveyed(Measures.CurrentSmokingPct, 2025, 9.1, 9.5));
        const string Latest = """{"model": "lung-burden", "forecast": "rebased"}""", Annex = """{"model": "lung-burden"}""";

        Assert.True(Runs.Run(Latest, figures).Figure("policy_nh_black_per_100k") < Runs.Run(Latest).Figure("policy_nh_black_per_100k"));
        Assert.Equal(Runs.Run(Annex).Id, Runs.Run(Annex, figures).Id);
    }
}
