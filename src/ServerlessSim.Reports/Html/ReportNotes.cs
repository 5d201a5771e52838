using ServerlessSim.Models.Provenance;
using ServerlessSim.Models.Results;

namespace ServerlessSim.Reports.Html;

/// <summary>Warnings, assumptions and filled gaps, each named as what it is.</summary>
internal static class ReportNotes
{
    public static Markup About(string key, Result result) => List(result.Notes.Where(note => note.About == key));

    public static Markup List(IEnumerable<Note> notes)
    {
        var items = notes.Select(Item).ToList();
        return items.Count == 0 ? Markup.Empty : Markup.Of($"""<ul class="notes">{items}</ul>""");
    }

    private static Markup Item(Note note) =>
        $"""<li class="{note.Kind.ToString()}"><b>{(note.Kind == NoteKind.Gap ? "Filled gap" : note.Kind.ToString())}.</b> {note.Text}</li>""";
}
