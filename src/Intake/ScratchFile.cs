namespace BracketFunctions.Intake;

/// <summary>Room on disk for what would not fit in memory. It is gone when closed.</summary>
internal static class ScratchFile
{
    public static FileStream Create()
    {
        var file = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 32 * 1024, OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None);
        if (!OperatingSystem.IsWindows())
        {
            // Unlinked at once, so that not even a kill leaves it behind.
            File.Delete(file.Name);
        }

        return file;
    }

    /// <summary>A seekable copy, of no more than it takes to know that the source is too long.</summary>
    public static async Task<FileStream> CopyAsync(Stream source, long mostBytes, CancellationToken cancellation)
    {
        var (file, block) = (Create(), new byte[64 * 1024]);
        try
        {
            while (file.Position <= mostBytes && await source.ReadAsync(block, cancellation) is > 0 and var count)
            {
                await file.WriteAsync(block.AsMemory(0, count), cancellation);
            }

            file.Position = 0;
            return file;
        }
        catch
        {
            await file.DisposeAsync();
            throw;
        }
    }
}
