namespace ServerlessSim.Data.Layouts.LifeTables;

/// <summary>Life tables by single year of age: those of NCHS, Social Security, the Human and US Mortality Databases, and retyped ones.</summary>
internal sealed class LifeTableLayout : ILayout
{
    public string Needs =>
        $"Choose a complete (single-year) life table for the United States or a state, for one of the groups {string.Join(", ", Codes.Groups)}.";

    public CaptionRule Captions => CaptionRule.EveryWord;

    public bool Recognises(Header header) => LifeTableColumns.Find(header).Length > 0;

    public string Read(Table table)
    {
        table.Explained |= Notion.LifeTable | Notion.Mortality | Notion.Rate | Notion.Number;
        var columns = LifeTableColumns.Find(table.Header);
        var title = LifeTableTitle.Read(table);
        var ages = Array.ConvertAll(columns, column => new Column<Band?>(table, column.AgeColumn, text => ReadAge(text, table)));
        var labels = LabelColumns(table);
        var width = table.Find("n", "width", "intervalwidth");
        var named = table.Name.Hints.Select(FromName).Aggregate((inner, outer) => inner.Over(outer));
        SkipOtherColumns(table, [.. labels.Select(label => label.Index), .. ages.Select(age => age.Index), .. columns.Select(column => column.Column)]);
        var abridged = title.IsAbridged ? "its title says so"
            : Array.Find(columns, column => column is { Years: not null, SaysYearly: false }) is { } wide ? table.Header.Names[wide.Column]
            : null;
        while (table.Next())
        {
            foreach (var (column, age) in columns.Zip(ages))
            {
                // NCHS puts a row of symbols under its headings, and one of two tables side by side may end first.
                if (age.IsPresent && (age.Value is null || age.Text.IsEmpty) && !NumberText.Read(table[column.Column]).IsNumber)
                {
                    continue;
                }

                var who = labels.Aggregate(column.Who, (all, label) => all.Over(label.Value)).Over(title.Who);
                var band = who.Age ?? age.Value
                    ?? throw table.Fault($"\"{Words.Excerpt(age.Text)}\" is not an age.", "Write 65, or 65-66 as NCHS does.");
                var count = table.Figures.Count;
                Add(table, title, Complete(who, named, title, table) with { Age = band }, column.Column);
                abridged ??= table.Figures.Count > count && NumberText.Read(table[width]).WithPoint > 1 ? $"n is {table[width]}" : null;
            }
        }

        var saysYearly = width != Header.Absent || Array.TrueForAll(columns, column => column.SaysYearly);
        if ((abridged ?? Abridged.Evidence([.. table.Figures.Select(figure => figure.Age)], saysYearly)) is { } evidence)
        {
            Abridged.Refuse(table, evidence);
        }

        MarkYearsToCome(table);
        return title.What;
    }

    /// <summary>Columns of a life table's other functions are expected, and are not reported.</summary>
    private static void SkipOtherColumns(Table table, int[] used)
    {
        var header = table.Header;
        var functions = header.Named.Where(column => !Breakdowns.NameOthers(header.Names[column]) && !header.CellsBelow(column).Skip(1).Any(IsWords));
        OtherColumns.Skip(table, [.. used, .. functions], "age, qx, and optionally year, sex, race and state", label => label.Age is null);
    }

    private static bool IsWords(string cell) => cell.Any(char.IsLetter) && !NumberText.Read(cell).IsNumber;

    /// <summary>A series that runs past this year holds projections, though nothing in it says from when.</summary>
    private static void MarkYearsToCome(Table table)
    {
        var estimated = table.Figures.Where(figure => !figure.IsProjection).Select(figure => figure.Year.Last).ToHashSet();
        if (estimated.Count > 1 && estimated.Max() > DateTime.UtcNow.Year)
        {
            table.Warn($"The table runs to {estimated.Max()} and does not say where its projections start, so all its years are marked as projected.");
            for (var index = 0; index < table.Figures.Count; index++)
            {
                table.Figures[index] = table.Figures[index] with { IsProjection = true };
            }
        }
    }

    private static void Add(Table table, LifeTableTitle title, Label who, int column)
    {
        var age = who.Age!.Value;
        if (who.Rest.Length > 0 || who.Group is not { } group)
        {
            table.Skip("values for places or groups that the models do not use", who.Rest is "" ? table.Header.Titles.FirstOrDefault() : who.Rest);
            return;
        }

        if (age.IsOpen || table.Number(column, Quantity.Probability) == 1)
        {
            table.Skip("open-ended last rows, in which everybody dies", age.ToString());
            return;
        }

        var year = who.Year ?? Years.FromName(table);
        if (title.IsCohort)
        {
            table.Warn("This is a cohort table: each figure is stored under its year of birth plus its age.");
            year = year.IsSingleYear && year.First + age.First <= Period.Latest
                ? Period.Of(year.First + age.First)
                : throw table.Fault($"The cohort {year} cannot be stored by calendar year.", "Choose the period table.");
        }

        var cell = new Figure(Measures.DeathProbability, 0) { Location = who.Location!, Group = group, Sex = who.Sex!.Value, Age = age, Year = year };
        table.Add(cell with { Source = title.Source, IsProjection = year.First >= title.FirstProjected }, column);
    }

    /// <summary>Only a table that leaves something open takes it from its file's name, and it says so.</summary>
    private static Label Complete(Label who, Label named, LifeTableTitle title, Table table)
    {
        if (who.Sex is null)
        {
            who = who with { Sex = named.Sex ?? Sex.Both };
            table.Warn(named.Sex is null
                ? "The table names no sex, and was taken to be for both. If it is not, put male or female in the file's name."
                : $"The table names no sex, so {named.Sex.Value.Code()} was taken from the file's name.");
        }

        if (title.Who.Location is not null)
        {
            return who;
        }

        who = who.NamesGroup ? who : who with { Race = named.Race, IsHispanic = named.IsHispanic };
        who = who with { Location = who.Location ?? named.Location ?? Place.Nation };
        if (table.Figures.Count == 0 && !table.Header.HasAny("popname"))
        {
            table.Warn("The table has no publisher's title. Unless a column or the file's name says otherwise, it is taken to be for all of the US.");
        }

        return who;
    }

    private static Label FromName(string name)
    {
        var words = $" {Words.Plain(name)} ";
        Sex? coded = words.Contains("mltper") || words.Contains("tables m ") || words.Contains("probs e m ") ? Sex.Male
            : words.Contains("fltper") || words.Contains("tables f ") || words.Contains("probs e f ") ? Sex.Female
            : null;
        return Prose.Parse(name).Who.Over(Label.None with { Sex = coded });
    }

    /// <summary>NCHS's "65-66" runs from one birthday to the next: it is age 65.</summary>
    private static Band? ReadAge(string text, Table table) => Ages.Parse(text, table) switch
    {
        { Width: 2, IsOpen: false } between => Band.Of(between.First),
        var band => band,
    };

    private static Column<Label>[] LabelColumns(Table table)
    {
        Column<Label> Flag(string key, Sex one, Sex zero) =>
            table.Column(text => Label.None with { Sex = text is "" ? null : FlagOf(text, table) ? one : zero }, key);

        Column<Label>[] columns =
        [
            table.Column(text => Label.None with { Year = Years.Require(text, table) }, "year", "period", "years"),
            table.Column(text => Label.None with { Sex = Label.SexOf(text) ?? throw BadSex(text, table) }, "sex", "gender"),
            Flag("male", Sex.Male, Sex.Female),
            Flag("female", Sex.Female, Sex.Male),
            table.Column(Label.Parse, "race", "group", "raceethnicity"),
            table.Column(Label.Parse, "hispanicorigin", "ethnicity"),
            table.Column(
                text => Places.Parse(text) is { } code ? Label.None with { Location = code } : Label.None with { Rest = text },
                "state",
                "location",
                "popname",
                "country"),
        ];
        return Array.FindAll(columns, column => column.IsPresent);
    }

    private static bool FlagOf(string text, Table table) => Words.Key(text) switch
    {
        "1" or "10" or "true" => true,
        "0" or "00" or "false" => false,
        _ => throw BadSex(text, table),
    };

    private static BadInputException BadSex(string text, Table table) =>
        table.Fault($"The sex \"{Words.Excerpt(text)}\" cannot be read.", "Give a column called sex, with male, female or both.");
}
