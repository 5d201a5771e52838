namespace ServerlessSim.Data.Captions;

/// <summary>What a word narrows.</summary>
[Flags]
internal enum Narrowing
{
    None = 0,
    Place = 1,
    People = 2,
    Period = 4,
    Quantity = 8,
    Any = Place | People | Period | Quantity,
}
