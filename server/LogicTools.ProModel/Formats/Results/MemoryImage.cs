using System.Buffers.Binary;
using LogicTools.ProModel.Formats.Binary;

namespace LogicTools.ProModel.Formats.Results;

/// <summary>
/// The bytes of a results file, whose structures point at each other. A pointer is a distance from its own offset,
/// and 0 is none. Every offset is checked before it is used.
/// </summary>
internal sealed class MemoryImage(byte[] bytes)
{
    private const int PointerSize = 4;
    private const int LongestText = 4096;

    public int Length => bytes.Length;

    public static InvalidDataException Damaged(long offset, string cause) =>
        new(FormattableString.Invariant($"it is damaged: at offset {offset}, {cause}"));

    public int Integer(long offset) => BinaryPrimitives.ReadInt32LittleEndian(Take(offset, sizeof(int)));

    public double Number(long offset) => BinaryPrimitives.ReadDoubleLittleEndian(Take(offset, sizeof(double)));

    /// <summary>Bits are counted from the lowest of the first byte.</summary>
    public bool Bit(long offset, long index) => ((Take(offset + (index >> 3), 1)[0] >> (int)(index & 7)) & 1) == 1;

    /// <summary>Where the pointer at this offset leads.</summary>
    public long Follow(long pointer)
    {
        var distance = Integer(pointer);
        var target = pointer + distance;
        if (distance == 0 || target < 0 || target >= bytes.Length)
        {
            throw Damaged(pointer, "a pointer leads nowhere");
        }

        return target;
    }

    /// <summary>Where each pointer of an array leads.</summary>
    public long[] FollowEach(long arrayPointer, long countOffset)
    {
        var count = Integer(countOffset);
        if (count < 0 || count > bytes.Length / PointerSize)
        {
            throw Damaged(countOffset, "a count is larger than the file");
        }

        var array = count == 0 ? 0 : Follow(arrayPointer);
        return [.. Enumerable.Range(0, count).Select(index => Follow(array + ((long)index * PointerSize)))];
    }

    /// <summary>The text that a pointer leads to; empty when there is none.</summary>
    public string Text(long pointer)
    {
        if (Integer(pointer) == 0)
        {
            return "";
        }

        var start = (int)Follow(pointer);
        var length = bytes.AsSpan(start, Math.Min(LongestText, bytes.Length - start)).IndexOf((byte)0);
        if (length < 0)
        {
            throw Damaged(start, "a text has no end");
        }

        return ByteReader.CodePage.GetString(bytes, start, length);
    }

    private ReadOnlySpan<byte> Take(long offset, int size)
    {
        if (offset < 0 || offset + size > bytes.Length)
        {
            throw Damaged(offset, "a value lies outside the file");
        }

        return bytes.AsSpan((int)offset, size);
    }
}
