using System.IO.Compression;
using ServerlessSim.Data.Tests;

namespace ServerlessSim.Benchmarks.WholeRuns;

/// <summary><c>check --tidy</c> on made-up IHME county files: a year, ten years in one file, and a download of twenty.</summary>
internal sealed class IhmeFiles : IMeasurement
{
    private const int Counties = 3_100;

    public async IAsyncEnumerable<Reading> MeasureAsync()
    {
        using var scratch = new Scratch();
        foreach (var (years, target) in new[] { (1, "1 s, 300 MB"), (10, "Ten times the time, about the same memory") })
        {
            var path = scratch.PathOf("counties.csv");
            Write(File.Create(path), firstYear: 2000, years);
            yield return new Reading(
                $"Read a {Megabytes(path)} MB IHME file", $"{await TimedCommand.MedianAsync(["check", path, "--tidy"])}", target);
        }

        var zip = scratch.PathOf("download.zip");
        using (var archive = new ZipArchive(File.Create(zip), ZipArchiveMode.Create))
        {
            for (var year = 2000; year < 2020; year++)
            {
                Write(archive.CreateEntry($"{year}.csv", CompressionLevel.Fastest).Open(), year, years: 1);
            }
        }

        yield return new Reading(
            $"Read twenty IHME files in a {Megabytes(zip)} MB ZIP", $"{await TimedCommand.MedianAsync(["check", zip, "--tidy"], repeats: 1)}");
    }

    private static long Megabytes(string path) => new FileInfo(path).Length / 1_000_000;

    private static void Write(Stream file, int firstYear, int years)
    {
        using var text = new StreamWriter(file, bufferSize: 1 << 16);
        text.Write(MadeUpIhme.CountyHeader);
        for (var year = firstYear; year < firstYear + years; year++)
        {
            MadeUpIhme.WriteCountyRows(text, year, Counties, (_, age) => 0.01 + Math.Pow(age.First / 13.0, 3));
        }
    }
}
