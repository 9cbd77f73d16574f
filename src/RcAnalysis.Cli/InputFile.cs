using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Cli;

/// <summary>A file, or standard input for "-".</summary>
internal static class InputFile
{
    /// <summary>It stops past the size of a request, so a huge file costs nothing.</summary>
    public static byte[] Read(string path) => Naming(path, () =>
        {
            using Stream stream = path == "-" ? Console.OpenStandardInput() : File.OpenRead(path);
            byte[] bytes = GC.AllocateUninitializedArray<byte>(Limits.RequestBytes + 1);
            int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            return length > Limits.RequestBytes ? throw StrictJson.TooLarge() : bytes[..length];
        });

    /// <summary>A stream that can seek. A pipe is copied to memory.</summary>
    public static Stream Open(string path) => Naming(path, () =>
        {
            Stream stream =
                path == "-"
                    ? Console.OpenStandardInput()
                    : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (stream.CanSeek)
                return stream;
            using (stream)
            {
                MemoryStream copy = new();
                stream.CopyTo(copy);
                copy.Position = 0;
                return copy;
            }
        });

    private static T Naming<T>(string path, Func<T> read)
    {
        if (path.Length == 0)
            throw new RefusalException("", "A file's name is empty.");
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new RefusalException(
                path,
                error is FileNotFoundException or DirectoryNotFoundException
                    ? "no such file."
                    : $"cannot be read. {error.Message}"
            );
        }
    }
}
