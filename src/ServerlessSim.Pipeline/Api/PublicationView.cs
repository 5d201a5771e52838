namespace ServerlessSim.Pipeline.Api;

/// <summary>
/// A series that an agency keeps publishing, how far the figures in force go, and how to bring in the next.
/// </summary>
/// <param name="Title">What it is.</param>
/// <param name="Measures">The measures that it gives.</param>
/// <param name="NewestYear">Of the estimates in force; null if there are none.</param>
/// <param name="IsStale">Whether a newer one should be out.</param>
/// <param name="Downloads">Where to look.</param>
/// <param name="Template">A tidy table for the next year, with the values left empty.</param>
internal sealed record PublicationView(
    string Title, IReadOnlyList<string> Measures, int? NewestYear, bool IsStale, IReadOnlyList<PublicationView.Link> Downloads, string Template)
{
    internal sealed record Link(string Title, string Address);
}
