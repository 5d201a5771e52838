namespace ServerlessSim.Models.Figures;

/// <summary>Whose series a figure on lung-cancer deaths belongs to. Their levels differ by up to a half, so they are never mixed.</summary>
internal enum Publisher
{
    /// <summary>Deaths as registered, which CDC publishes. Every figure that does not name IHME counts as this.</summary>
    Registry,

    /// <summary>IHME's US estimates by county, race and ethnicity.</summary>
    IhmeByRace,

    /// <summary>IHME's Global Burden of Disease.</summary>
    Gbd,
}
