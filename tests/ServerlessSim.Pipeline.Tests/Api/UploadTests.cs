using System.Text;

namespace ServerlessSim.Pipeline.Tests.Api;

public sealed class UploadTests(SharedApp shared) : SharedAppTests(shared)
{
    [Fact]
    public async Task A_file_sent_in_parts_appears_whole_with_the_last_or_not_at_all()
    {
        (await PartAsync("one", 1, "a,")).Expect(HttpStatusCode.NoContent);
        (await PartAsync("another", 3, "lost")).Expect(HttpStatusCode.Conflict);
        (await PartAsync("one", 2, "b,")).Expect(HttpStatusCode.NoContent);
        (await PartAsync("one", 4, "d")).Expect(HttpStatusCode.BadRequest);
        (await PartAsync("one", 3, new string('c', (8 << 20) + 1))).Expect(HttpStatusCode.RequestEntityTooLarge);
        Assert.Empty(await App.Inputs.GetBlobsAsync().ToListAsync());

        (await PartAsync("one", 3, "c")).Expect(HttpStatusCode.Accepted);

        Assert.Equal("a,b,c", $"{(await App.Inputs.GetBlobClient("parts.csv").DownloadContentAsync()).Value.Content}");
    }

    [Fact]
    public async Task Drop_refuses_a_file_that_the_host_would_not_take_before_sending_it()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("huge.csv", "");
        using (var file = File.OpenWrite(path))
        {
            file.SetLength((100 << 20) + 1);
        }

        var drop = await Cli.Tests.Invocation.Of("drop", path, "--url", $"{App.Stack.Address}");

        Assert.Equal(2, drop.Exit);
        Assert.Contains("larger than 100 MB", drop.Error);
        Assert.DoesNotContain("Uploading", drop.Error);
    }

    [Fact]
    public async Task A_name_that_storage_cannot_list_is_refused()
    {
        (await App.SendAsync(HttpMethod.Put, "api/inputs/%EF%BF%BF.csv", [1])).Expect(HttpStatusCode.BadRequest);

        Assert.Empty(await App.Inputs.GetBlobsAsync().ToListAsync());
    }

    [Fact]
    public async Task One_that_arrives_another_way_is_rejected_holds_up_nothing_and_can_be_deleted()
    {
        const string Name = "\uFFFF.csv";
        await App.Inputs.UploadBlobAsync(Name, new BinaryData(Samples.LungRates(black: 33)));

        await App.RefreshedAsync();

        Assert.Equal("rejected", await App.StatusOfAsync(Name));
        (await App.PostAsync("api/preview", Samples.NewScenario())).Expect(HttpStatusCode.OK);
        await App.DeleteAsync(Name);
    }

    private Task<Reply> PartAsync(string upload, int part, string text) =>
        App.SendAsync(HttpMethod.Put, $"api/inputs/parts.csv?upload={upload}&part={part}&parts=3", Encoding.UTF8.GetBytes(text));
}
