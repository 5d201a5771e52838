using ServerlessSim.Cli.Files;

namespace ServerlessSim.Hosting.Tests.Up;

public sealed class FullDiskTests
{
    [Fact]
    public void A_disk_with_room_is_not_blamed()
    {
        using var scratch = new Scratch();

        Assert.Null(FullDisk.Explain(scratch.Folder));
    }

    /// <summary>Filling a disk needs one to spare. Linux reports no free space for /proc, and takes no file there.</summary>
    [LinuxFact]
    public async Task A_data_folder_on_a_disk_with_no_room_is_named_as_the_cause()
    {
        var (exit, _, errors) = await Started.CommandAsync(["up", "--once", "--data", "/proc/self/fdinfo"]);

        Assert.Equal(1, exit);
        Assert.StartsWith("The disk that holds /proc/self/fdinfo is full.", errors);
    }

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs Linux.";
    }
}
