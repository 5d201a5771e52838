namespace ServerlessSim.Models.Uncertainty;

/// <summary>Gives each uncertain input its value for one evaluation of a model: the central one, a draw, or a limit.</summary>
internal delegate double Pick(Uncertain input);
