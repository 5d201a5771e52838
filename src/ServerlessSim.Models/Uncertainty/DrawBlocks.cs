namespace ServerlessSim.Models.Uncertainty;

/// <summary>A run's draws, cut into blocks that are each one of its units.</summary>
/// <param name="Draws">How many there are in all.</param>
/// <param name="Size">How many there are in each block but the last.</param>
internal readonly record struct DrawBlocks(int Draws, int Size)
{
    public int Count => (Draws + Size - 1) / Size;

    public int SizeOf(int block) => Math.Min(Size, Draws - (block * Size));

    /// <summary>The numbers of a block's draws.</summary>
    public IEnumerable<int> In(int block) => Enumerable.Range(block * Size, SizeOf(block));
}
