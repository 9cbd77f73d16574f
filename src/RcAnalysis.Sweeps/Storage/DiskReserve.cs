namespace RcAnalysis.Sweeps.Storage;

/// <summary>
/// A file that keeps some disk for the store. SQLite must write to its log in order to delete, even on a full disk.
/// </summary>
internal sealed class DiskReserve(string folder)
{
    private const long MostBytes = 32 << 20;
    private const long LeftFree = 256 << 10;

    private readonly string _path = Path.Combine(folder, "reserve");

    public void Release() => File.Delete(_path);

    /// <summary>Takes as much as it can, up to a quarter of a very small disk.</summary>
    public void Take()
    {
        try
        {
            DriveInfo disk = new(Path.GetFullPath(folder));
            long bytes = Math.Min(Math.Min(MostBytes, disk.TotalSize / 4), disk.AvailableFreeSpace - LeftFree);
            if (bytes <= 0)
                return;
            using FileStream file = new(
                _path,
                new FileStreamOptions
                {
                    Mode = FileMode.Create,
                    Access = FileAccess.Write,
                    PreallocationSize = bytes,
                }
            );
            file.SetLength(bytes);
        }
        catch (Exception error) when (error is IOException or ArgumentException)
        {
            // The store works without it, and tries again after the next deletion.
        }
    }
}
