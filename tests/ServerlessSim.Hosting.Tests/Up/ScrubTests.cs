using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Blobs.Specialized;
using ServerlessSim.Cli.Stack;

namespace ServerlessSim.Hosting.Tests.Up;

public sealed class ScrubTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task After_an_orderly_stop_the_folder_holds_nothing_of_a_deleted_blob_and_all_of_the_others()
    {
        var large = new byte[3_000_000];
        new Random(1).NextBytes(large);
        await OnStoreAsync(async files =>
        {
            await files.CreateAsync();
            await files.UploadBlobAsync("before", new BinaryData("kept before"));
            await files.UploadBlobAsync("erased", new BinaryData("confidential, first version"));
            var inBlocks = new BlobUploadOptions { TransferOptions = new() { InitialTransferSize = 1 << 20, MaximumTransferSize = 1 << 20 } };
            await files.GetBlobClient("in blocks").UploadAsync(new BinaryData(large), inBlocks);
            await files.GetBlobClient("erased").UploadAsync(new BinaryData("confidential, second version"), overwrite: true);
            await files.UploadBlobAsync("original", new BinaryData("kept by its copy"));
            await files.GetBlobClient("copy").StartCopyFromUriAsync(files.GetBlobClient("original").Uri);
            await files.GetBlockBlobClient("unfinished").StageBlockAsync("AAAA", new BinaryData("kept as a block").ToStream());
            await files.DeleteBlobAsync("original");
            await files.DeleteBlobAsync("erased");
        });

        Assert.DoesNotContain(
            Directory.GetFiles(scratch.Folder, "*", SearchOption.AllDirectories),
            path => File.ReadAllBytes(path).AsSpan().IndexOf("confidential"u8) >= 0);
        await OnStoreAsync(async files =>
        {
            async Task<BinaryData> ReadAsync(string name) => (await files.GetBlobClient(name).DownloadContentAsync()).Value.Content;
            await files.GetBlockBlobClient("unfinished").CommitBlockListAsync(["AAAA"]);

            Assert.Equal("kept before", $"{await ReadAsync("before")}");
            Assert.Equal("kept by its copy", $"{await ReadAsync("copy")}");
            Assert.Equal("kept as a block", $"{await ReadAsync("unfinished")}");
            Assert.Equal(large, (await ReadAsync("in blocks")).ToArray());
        });
    }

    private Task OnStoreAsync(Func<BlobContainerClient, Task> work) =>
        LocalStorage.UseAsync(scratch.Folder, connection => work(new BlobContainerClient(connection, "files")), _ => { }, CancellationToken.None);
}
