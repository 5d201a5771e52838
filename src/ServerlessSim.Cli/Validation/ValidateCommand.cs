using System.CommandLine;
using ServerlessSim.Cli.Files;

namespace ServerlessSim.Cli.Validation;

/// <summary><c>validate</c>: runs the models and prints docs/validation.md.</summary>
internal static class ValidateCommand
{
    private static readonly ISection[] Sections =
    [
        new PopulationSection(),
        new PolicySection(),
        new MentholHarmSection(),
        new MentholBanSection(),
        new LungSection(),
    ];

    public static Command Create(Terminal terminal)
    {
        var cisnet = new Option<string>("--cisnet")
        {
            Description = "CISNET's smoking and mortality tables with populations, as one tidy table. Without it, that comparison is left out.",
            HelpName = "FILE",
        };
        var command = new Command("validate", "Run the models and print, in Markdown, their figures beside the published ones.") { cisnet };
        command.SetAction(given =>
        {
            var page = new Page(terminal.Out, given.GetValue(cisnet) is { } path ? LocalFiles.Read(path).Layer : null);
            page.Heading("Validation", level: 1);
            page.Paragraph("""
                `serverless-sim validate` makes this page from real runs on the starter figures. No default is fitted to a figure that it is
                compared with here. The comparison with CISNET's tables needs `--cisnet FILE`, since their owners restrict their use.
                """);
            foreach (var section in Sections)
            {
                terminal.Tell($"Running: {section.Title}");
                page.Heading(section.Title, level: 2);
                section.Write(page);
            }
        });
        return command;
    }
}
