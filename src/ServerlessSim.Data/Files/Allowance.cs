namespace ServerlessSim.Data.Files;

/// <summary>
/// Counts what all the parts of one file cost, and refuses the file the moment that it passes a limit.
/// </summary>
internal sealed class Allowance(string name)
{
    private int figures;
    private int emptyRows;
    private int notes;

    public void CountFigure()
    {
        RequireRoomFor(1);
        figures++;
    }

    public void RequireRoomFor(long more)
    {
        if (figures + more > InputLimits.Figures)
        {
            throw InputLimits.Exceeded(
                name, $"It holds more than {InputLimits.Figures:N0} figures, the limit for a file.");
        }
    }

    public void CountEmptyRow()
    {
        if (++emptyRows > InputLimits.EmptyRows)
        {
            throw InputLimits.Exceeded(
                name,
                $"It has more than {InputLimits.EmptyRows:N0} empty rows or repeated headers, the limit for a file.");
        }
    }

    public void CountNote()
    {
        if (++notes > InputLimits.Notes)
        {
            throw InputLimits.Exceeded(
                name,
                $"It has more than {InputLimits.Notes:N0} lines that are not rows of a table, the limit for a file.");
        }
    }
}
