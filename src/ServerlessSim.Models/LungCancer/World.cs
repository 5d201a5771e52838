namespace ServerlessSim.Models.LungCancer;

/// <summary>The two futures that a run compares.</summary>
internal enum World
{
    StatusQuo,

    /// <summary>With the ban, the policies or both.</summary>
    Policy,
}
