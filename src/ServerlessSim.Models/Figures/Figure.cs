namespace ServerlessSim.Models.Figures;

/// <summary>One row of the tidy table: a published number and whom, where and when it describes.</summary>
/// <param name="Measure">A name that carries its unit, such as <c>current_smoking_pct</c>.</param>
/// <param name="Value">The number, in that unit.</param>
public sealed record Figure(string Measure, double Value)
{
    /// <summary><c>US</c>, or a state's postal code.</summary>
    public string Location { get; init; } = Place.Nation;

    /// <summary>Race and Hispanic origin.</summary>
    public Group Group { get; init; }

    /// <summary>Sex.</summary>
    public Sex Sex { get; init; }

    /// <summary>Age.</summary>
    public Band Age { get; init; } = Band.All;

    /// <summary>Years since quitting, for figures about former smokers.</summary>
    public Band YearsQuit { get; init; } = Band.All;

    /// <summary>The year or period.</summary>
    public Period Year { get; init; }

    /// <summary>The lower 95% limit, if published.</summary>
    public double? Lower { get; init; }

    /// <summary>The upper 95% limit, if published.</summary>
    public double? Upper { get; init; }

    /// <summary>The publisher and table, or a key to a citation.</summary>
    public string Source { get; init; } = "";

    /// <summary>Whether the publisher projected the number. A projection never replaces an estimate.</summary>
    public bool IsProjection { get; init; }

    /// <summary>The row of its file, counted from 1, for messages; 0 if it has no one row.</summary>
    internal int Row { get; init; }

    /// <summary>The name of the layer that gave it. Set when layers are stacked.</summary>
    internal string File { get; init; } = "";

    /// <summary>Its layer's height in the stack: of two figures for the same thing, the higher wins.</summary>
    internal int Layer { get; init; }

    /// <summary>How stacking made it from other figures, as a sentence; null if it is as published.</summary>
    internal string? Derivation { get; init; }

    internal Cell Cell => new(Measure, Location, Group, Sex, Age, YearsQuit, Year) { Publisher = Publishers.SeriesOf(this) };
}
