namespace ServerlessSim.Data.Layouts.Census;

/// <summary>A column of one year's counts: of the row's ages, or of adults.</summary>
internal readonly record struct YearColumn(int Index, Period Year, bool IsAdults);
