namespace ServerlessSim.Tests.Support;

/// <summary>Files in the repository that are made from the code.</summary>
internal static class Generated
{
    private const string Variable = "SERVERLESS_SIM_UPDATE";

    /// <summary>Fails if the file is out of date. With the variable set to 1 it rewrites the file instead.</summary>
    public static void AssertCurrent(string relative, string content)
    {
        var path = Repository.PathOf(relative);
        if (Environment.GetEnvironmentVariable(Variable) == "1")
        {
            File.WriteAllText(path, content);
        }

        Assert.True(
            File.Exists(path) && File.ReadAllText(path) == content, $"{relative} is out of date. Run this test with {Variable}=1 to rewrite it.");
    }
}
