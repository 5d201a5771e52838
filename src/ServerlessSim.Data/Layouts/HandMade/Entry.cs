namespace ServerlessSim.Data.Layouts.HandMade;

/// <summary>A number of a hand-made table, with what its heading, its row's labels and its section say of it.</summary>
/// <param name="Numbers">The value, its limits and its row, as printed.</param>
internal readonly record struct Entry(Label Who, Meaning Meaning, Figure Numbers, string Heading, bool HasPercentSign);
