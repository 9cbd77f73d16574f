using System.Text;
using RcAnalysis.Cli;

Console.OutputEncoding = new UTF8Encoding(false);

// Console.Out would make a system call for every 256 characters.
await using StreamWriter output = new(Console.OpenStandardOutput(), Console.OutputEncoding, 1 << 16)
{
    AutoFlush = true,
};
return await App.RunAsync(args, output, Console.Error);
