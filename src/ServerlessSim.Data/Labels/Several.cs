namespace ServerlessSim.Data.Labels;

/// <summary>The things of which a title lists more than one, so that it says none of them of the whole table.</summary>
[Flags]
internal enum Several
{
    None = 0,
    Places = 1,
    Groups = 2,
    Ages = 4,
}
