using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Cli;

internal static class InputFile
{
    /// <summary>
    /// A file's bytes, or standard input's for "-". It stops past the size of a request, so a huge file costs nothing.
    /// </summary>
    public static byte[] Read(string path)
    {
        if (path.Length == 0)
            throw new RefusalException("", "A file's name is empty.");
        try
        {
            using Stream stream = path == "-" ? Console.OpenStandardInput() : File.OpenRead(path);
            byte[] bytes = GC.AllocateUninitializedArray<byte>(Limits.RequestBytes + 1);
            int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            return length > Limits.RequestBytes ? throw StrictJson.TooLarge() : bytes[..length];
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
