namespace ServerlessSim.Data.Layouts.HandMade;

/// <summary>What the title and the name of a hand-made table say about all of its numbers.</summary>
internal sealed class TableContext
{
    private readonly Description shared;

    /// <param name="cells">What the table's own headings and labels say of each number.</param>
    public TableContext(Table table, List<Description> cells)
    {
        var title = Description.ParseProse(string.Join(": ", table.Header.Titles));
        var name = table.Name.Hints.Select(Description.ParseProse).Aggregate((inner, outer) => inner.Over(outer));
        var fromTitle = Unsaid(title.Who, cells);
        var fromName = Unsaid(name.Who with { Year = null }, [.. cells, title]);
        var topic = title.Topic.Over(name.Topic);

        // Where some cells are marked as age-adjusted, a title that says so is not about the rest.
        shared = new(fromTitle.Over(fromName), topic with { IsAgeAdjusted = topic.IsAgeAdjusted && !cells.Exists(cell => cell.Topic.IsAgeAdjusted) });
        if (fromName != Label.None)
        {
            string?[] taken =
                [fromName.NamesGroup ? fromName.Group?.Code() : null, fromName.Sex?.Code(), fromName.Age?.ToString(), fromName.Location];
            table.Warn($"The table does not say whom it describes, so {string.Join(", ", taken.OfType<string>())} was taken from the file's name.");
        }
    }

    public Description Complete(Description cell) => cell.Over(shared);

    /// <summary>A table that has a column for women is not all about women, whatever its title mentions.</summary>
    private static Label Unsaid(Label label, List<Description> cells)
    {
        var namesGroup = cells.Exists(cell => cell.Who.NamesGroup);
        return label with
        {
            Race = namesGroup ? Race.None : label.Race,
            IsHispanic = namesGroup ? null : label.IsHispanic,
            Sex = cells.Exists(cell => cell.Who.Sex is not null) ? null : label.Sex,
            Age = label.Age is { IsOverall: false } && cells.Exists(cell => cell.Who.Age is not null) ? null : label.Age,
            Location = cells.Exists(cell => cell.Who.Location is not null) ? null : label.Location,
        };
    }
}
