using System.CommandLine;
using System.Text.Json;
using ServerlessSim.Cli.Api;
using ServerlessSim.Cli.Printing;
using ServerlessSim.Cli.Stack;
using ServerlessSim.Models.Scenarios;
using ServerlessSim.Pipeline.Storage;

namespace ServerlessSim.Cli.Commands;

/// <summary><c>list</c>: the standing scenarios, each with its question.</summary>
internal static class ListCommand
{
    public static Command Create(Terminal terminal)
    {
        var json = SharedOptions.Json("the list");
        var target = new TargetOptions();
        var command = new Command("list", "List the standing scenarios and their questions, with those dropped on a running pipeline.")
        {
            json, target.Data, target.Url,
        };
        command.SetAction(async (given, cancellation) =>
        {
            var entries = Scenario.BuiltIn.Select(scenario => new Entry(scenario.Name!, scenario.Asks!.Question, scenario.Asks.Leads, File: null))
                .OrderByDescending(entry => entry.Leads).ToList();
            if (target.IsGiven(given) || DataFolder.IsOwned(given.GetRequiredValue(target.Data)))
            {
                using var api = target.Connect(given);
                var dropped = (await api.StandingAsync(cancellation)).Where(standing => standing.File is not null);
                entries.AddRange(dropped.Select(standing => new Entry(standing.Name, Question: null, Leads: false, standing.File)));
            }

            if (given.GetValue(json))
            {
                terminal.Out.WriteLine(JsonSerializer.Serialize(entries, StoredJson.Options));
                return;
            }

            terminal.Say("`serverless-sim run NAME` answers any that is built in.");
            Print("The lead questions", entries.Where(entry => entry.Leads), terminal);
            Print("Details, replications and cross-checks", entries.Where(entry => entry is { Leads: false, File: null }), terminal);
            Print("Dropped as files", entries.Where(entry => entry.File is not null), terminal);
        });
        return command;
    }

    private static void Print(string title, IEnumerable<Entry> entries, Terminal terminal) =>
        terminal.Columns([.. entries.Select(entry => new[] { entry.Name, entry.Question ?? entry.File! })], title);

    private sealed record Entry(string Name, string? Question, bool Leads, string? File);
}
