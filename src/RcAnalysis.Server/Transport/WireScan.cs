using System.Buffers.Binary;
using System.IO.Compression;
using System.Text.Unicode;
using Google.Protobuf.Reflection;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Server.Transport;

/// <summary>
/// Walks a binary request before protobuf parses it. The parser would keep a newer client's field in silence, such as
/// an action that this version lacks, and would build millions of objects from a few megabytes before any limit could
/// be checked.
/// </summary>
internal static class WireScan
{
    private const int FrameHeader = 5;

    public static void Check(ArraySegment<byte> frame, MessageDescriptor type)
    {
        if (frame.Count < FrameHeader || BinaryPrimitives.ReadUInt32BigEndian(frame[1..]) != frame.Count - FrameHeader)
            throw Malformed();
        FieldScope scope = new();
        int objects = 0;
        Walk(frame[0] == 0 ? frame[FrameHeader..] : Unzip(frame[FrameHeader..]), type, scope, 0, ref objects);
    }

    private static RefusalException Malformed() =>
        new("", "The request is not one well-formed message of this RPC's type.");

    private static ArraySegment<byte> Unzip(ArraySegment<byte> zipped)
    {
        try
        {
            using GZipStream stream = new(
                new MemoryStream(zipped.Array!, zipped.Offset, zipped.Count),
                CompressionMode.Decompress
            );
            using MemoryStream plain = new();
            byte[] buffer = new byte[16 << 10];
            while (stream.Read(buffer) is > 0 and int count)
            {
                plain.Write(buffer, 0, count);
                if (plain.Length > Admission.LargeBytes)
                    throw new RefusalException(
                        "",
                        $"A request above {Admission.LargeBytes >> 10} KiB must be sent without compression."
                    );
            }
            return plain.ToArray();
        }
        catch (InvalidDataException)
        {
            throw new RefusalException("", "The request is compressed, but not with gzip.");
        }
    }

    private static void Walk(
        ReadOnlySpan<byte> bytes,
        MessageDescriptor type,
        FieldScope at,
        int depth,
        ref int objects
    )
    {
        if (depth > Limits.Nesting)
            throw new RefusalException(at.Path, "is nested too deeply.");
        while (!bytes.IsEmpty)
        {
            ulong tag = Varint(ref bytes);
            FieldDescriptor field = (tag <= int.MaxValue ? type.FindFieldByNumber((int)(tag >> 3)) : null)
                ?? throw new RefusalException(
                    at.Path,
                    $"has a field number {tag >> 3} that this version does not know: is the client newer than the server?"
                );
            switch (tag & 7, field.FieldType)
            {
                case (0, FieldType.Int32 or FieldType.Bool or FieldType.Enum or FieldType.Int64):
                    Varint(ref bytes);
                    break;
                case (1, FieldType.Double):
                    Take(ref bytes, 8);
                    break;
                case (2, FieldType.Bytes):
                    Take(ref bytes, Varint(ref bytes));
                    break;
                case (2, FieldType.Double) when field.IsRepeated && Take(ref bytes, Varint(ref bytes)).Length % 8 == 0:
                    break;
                case (2, FieldType.Enum or FieldType.Int32) when field.IsRepeated:
                    for (ReadOnlySpan<byte> packed = Take(ref bytes, Varint(ref bytes)); !packed.IsEmpty; )
                        Varint(ref packed);
                    break;
                case (2, FieldType.String) when Utf8.IsValid(Take(ref bytes, Varint(ref bytes))):
                    break;
                case (2, FieldType.Message):
                    if (++objects > Limits.Objects)
                        throw StrictJson.TooManyObjects(at.At(field.Name));
                    Walk(
                        Take(ref bytes, Varint(ref bytes)),
                        field.MessageType,
                        at.At(field.Name),
                        depth + 1,
                        ref objects
                    );
                    break;
                default:
                    throw Malformed();
            }
        }
    }

    private static ReadOnlySpan<byte> Take(scoped ref ReadOnlySpan<byte> bytes, ulong count)
    {
        if (count > (ulong)bytes.Length)
            throw Malformed();
        ReadOnlySpan<byte> taken = bytes[..(int)count];
        bytes = bytes[(int)count..];
        return taken;
    }

    private static ulong Varint(scoped ref ReadOnlySpan<byte> bytes)
    {
        ulong value = 0;
        for (int shift = 0; shift < 70; shift += 7)
        {
            byte next = Take(ref bytes, 1)[0];
            value |= (ulong)(next & 0x7F) << shift;
            if (next < 0x80)
                return value;
        }
        throw Malformed();
    }
}
