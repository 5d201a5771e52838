using ServerlessSim.Models.Figures;
using ServerlessSim.Models.Scenarios;

namespace ServerlessSim.Models.Running;

/// <summary>What a file does to the standing scenarios, found from their ids without running them.</summary>
/// <param name="Changes">The names of those that would be run again.</param>
/// <param name="Fails">Those that could no longer run, each with why.</param>
internal sealed record Impact(IReadOnlyList<string> Changes, IReadOnlyDictionary<string, IReadOnlyList<Problem>> Fails)
{
    public static Impact Of(IEnumerable<Scenario> standing, FigureSet without, FigureSet with)
    {
        var (changes, fails) = (new List<string>(), new OrderedDictionary<string, IReadOnlyList<Problem>>());
        foreach (var (scenario, before, after) in standing.AsParallel().AsOrdered()
            .Select(scenario => (scenario, Try(scenario, without), Try(scenario, with))))
        {
            if (after.Id is not null && after.Id != before.Id)
            {
                changes.Add(scenario.Name!);
            }
            else if (!after.Problems.SequenceEqual(before.Problems))
            {
                fails[scenario.Name!] = after.Problems;
            }
        }

        return new Impact(changes, fails);
    }

    private static (string? Id, IReadOnlyList<Problem> Problems) Try(Scenario scenario, FigureSet figures)
    {
        try
        {
            return (new RunPlan(scenario, figures).Id, []);
        }
        catch (BadInputException error)
        {
            return (null, error.Problems);
        }
    }
}
