namespace ServerlessSim.Reports.Html;

/// <summary>A whole file, which runs nothing and fetches nothing.</summary>
internal static class Document
{
    /// <summary><paramref name="styleSheet"/> names an embedded resource, which follows the rules that all documents share.</summary>
    public static string Of(string title, string styleSheet, Markup body) => Markup.Of($"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>{title}</title>
        <style>{Styles("document.css")}{Styles(styleSheet)}</style>
        </head>
        <body>
        {body}
        </body>
        </html>

        """).ToString();

    /// <summary>Something too wide for a phone, in a box that scrolls by itself and that the keyboard can reach.</summary>
    public static Markup Scrolling(string label, Markup content) =>
        $"""<div class="scrolling" role="group" aria-label="{label}" tabindex="0">{content}</div>""";

    private static Markup Styles(string name)
    {
        using var reader = new StreamReader(typeof(Document).Assembly.GetManifestResourceStream(name)!);
        var styles = Markup.Empty;
        styles.AppendLiteral(reader.ReadToEnd());
        return styles;
    }
}
