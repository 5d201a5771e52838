using System.Text;
using ServerlessSim.Data;
using ServerlessSim.Models;
using ServerlessSim.Models.Figures;
using ServerlessSim.Reports;

namespace ServerlessSim.Pipeline.Tests.Rig;

/// <summary>What <c>run</c> computes in one process, with no storage.</summary>
internal sealed record Expected(string Scenario, string Id, string Json, string Csv)
{
    private static readonly FigureSet StarterAlone = new(Starter.Layer);

    public static Expected Of(string scenario, params (string Name, string Text)[] files)
    {
        var layers = files.Select(file => InputFile.Read(file.Name, new MemoryStream(Encoding.UTF8.GetBytes(file.Text))).Layer!);
        var result =
            Simulation.Run(Models.Scenarios.Scenario.Parse(scenario), files.Length == 0 ? StarterAlone : new FigureSet([Starter.Layer, .. layers]));
        using var csv = new StringWriter();
        ResultsCsv.Write(result.Series!(), csv);
        return new Expected(scenario, result.Id, result.ToJson(), csv.ToString());
    }
}
