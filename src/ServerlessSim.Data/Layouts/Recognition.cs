namespace ServerlessSim.Data.Layouts;

/// <summary>A layout, and the header by which it knew a table.</summary>
internal sealed record Recognition(ILayout Layout, Header Header)
{
    public void Read(PartName name, Rows rows, Findings findings)
    {
        findings.Allowance.CountProse(Layout.Captions == CaptionRule.Ignore ? [] : Header.Titles);
        if (Layout.Captions == CaptionRule.EveryWord && CaptionCheck.FirstUnknown(name, Header) is { } unknown)
        {
            findings.Decline(name, unknown.Cause, unknown.Remedy, wasRecognised: true);
            return;
        }

        var table = new Table(name, Header, rows, findings.Allowance);
        var what = Layout.Read(table);
        if (table.Figures.Count == 0)
        {
            string[] held = [.. table.Skipped.Lines(except: [Reasons.Notes, Reasons.OtherColumn])];
            var why = held is [] ? "it has no rows under its header" : $"it holds only {string.Join(", and ", held)}";
            findings.Decline(
                name, $"It was recognised ({what}), but {why.TrimEnd('.')}.", Layout.Needs, wasRecognised: true);
        }
        else if (CaptionCheck.FirstDoubt(table, Layout.Captions) is { } doubt)
        {
            findings.Decline(name, doubt.Cause, doubt.Remedy, wasRecognised: true);
        }
        else
        {
            findings.Accept(what, table, Layout.Captions);
        }
    }
}
