using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Studies;

namespace BracketFunctions.Functions.Storage;

/// <summary>
/// Studies in the <c>analyses</c> container, under the engine's version and the hash of their input, so that jobs share them. No version
/// reads another's, and a finished job has its own copy of the files, so this is only a cache.
/// </summary>
internal sealed class StudyStore(StorageAccount storage)
{
    public const string CheckpointFile = "checkpoint.gz";

    private const string FindingsFile = "findings.json";
    private const string ProgressKey = "progress";

    private readonly Blobs blobs = new(storage, StorageNames.Analyses);

    public async Task<bool> IsDoneAsync(StudyInput input) => await blobs.MetadataAsync($"{input.Key()}/{FindingsFile}") is not null;

    public async Task<double> ProgressAsync(StudyInput input) => await IsDoneAsync(input) ? 1
        : await blobs.MetadataAsync($"{input.Key()}/{CheckpointFile}") is { } saved ? double.Parse(saved[ProgressKey], CultureInfo.InvariantCulture) : 0;

    /// <summary>Two hosts may both be at one study. They compute the same thing, so either's checkpoint will do.</summary>
    public Task SaveCheckpointAsync(StudyInput input, Study study)
    {
        var bytes = new MemoryStream();
        using (var packed = new BufferedStream(new GZipStream(bytes, CompressionLevel.Fastest)))
        {
            study.Save(packed);
        }

        return blobs.ReplaceAsync($"{input.Key()}/{CheckpointFile}", "application/gzip", bytes.ToArray(), new() { [ProgressKey] = $"{study.Progress}" });
    }

    /// <returns>Whether there was one.</returns>
    public async Task<bool> RestoreAsync(StudyInput input, Study study)
    {
        if (await blobs.ReadAsync($"{input.Key()}/{CheckpointFile}") is not { } checkpoint)
        {
            return false;
        }

        using var packed = new BufferedStream(new GZipStream(checkpoint.Content.ToStream(), CompressionMode.Decompress));
        study.Restore(packed);
        return true;
    }

    /// <summary>The findings go last, since they are what says that the study is done.</summary>
    public async Task SaveFinishedAsync(StudyInput input, Study study)
    {
        var folder = input.Key();
        await Task.WhenAll(StudyFile.All.Select(file => blobs.CreateAsync($"{folder}/study.{file.Extension}", file.ContentType, study.Export(file))));
        await blobs.CreateAsync($"{folder}/{FindingsFile}", JsonOutput.ContentType, JsonSerializer.SerializeToUtf8Bytes(study.Conclude()));
        await blobs.DeleteAsync($"{folder}/{CheckpointFile}");
    }

    public async Task<Solution> ReadSolutionAsync(StudyInput input) => (await ReadAsync(input, FindingsFile)).ToObjectFromJson<Solution>()!;

    public async Task<JobFile> ReadFileAsync(NamedStudy study, StudyFile file) => new(study.NameOf(file), file.ContentType, await ReadAsync(study.Input, $"study.{file.Extension}"));

    private async Task<BinaryData> ReadAsync(StudyInput input, string name) =>
        (await blobs.ReadAsync($"{input.Key()}/{name}"))?.Content ?? throw new InvalidOperationException($"{name} of a finished study is missing.");
}
