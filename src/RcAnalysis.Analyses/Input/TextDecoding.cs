using System.Text;
using System.Text.Unicode;

namespace RcAnalysis.Analyses.Input;

/// <summary>Turns a user's file into text, whatever Windows or a spreadsheet saved it as.</summary>
internal static class TextDecoding
{
    public static (string Text, string Encoding) Decode(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, .. var rest] => (Encoding.UTF8.GetString(rest), "UTF-8"),
            [0xFF, 0xFE, 0, 0, .. var rest] => (Encoding.UTF32.GetString(rest), "UTF-32"),
            [0xFF, 0xFE, .. var rest] => (Encoding.Unicode.GetString(rest), "UTF-16"),
            [0xFE, 0xFF, .. var rest] => (Encoding.BigEndianUnicode.GetString(rest), "UTF-16"),
            [not 0, 0, ..] => (Encoding.Unicode.GetString(bytes), "UTF-16"),
            [0, not 0, ..] => (Encoding.BigEndianUnicode.GetString(bytes), "UTF-16"),
            _ when Utf8.IsValid(bytes) => (Encoding.UTF8.GetString(bytes), "UTF-8"),
            _ => (CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes), "Windows-1252"),
        };
}
