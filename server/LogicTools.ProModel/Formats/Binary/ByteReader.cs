using System.Buffers.Binary;
using System.Text;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>The bytes are not as the layout says. The message has the table, the offset and the cause.</summary>
internal sealed class DerailedException(string table, int offset, string cause)
    : Exception(FormattableString.Invariant($"in {table}, at offset {offset}, {cause}"))
{
    public int Offset => offset;
}

/// <summary>One string of the file, with the bytes that it and its length take.</summary>
internal sealed record StoredText(int Start, int End, string Value);

/// <summary>A logic, or notes: a count, and then a string for each line.</summary>
internal sealed record StoredLines(int Start, int End, IReadOnlyList<string> Lines);

/// <summary>A number that stands for a choice or for a row, with its offset for a message.</summary>
internal readonly record struct StoredCode(int Offset, int Value);

/// <summary>Reads a model's primitives, one after another. Every length is checked before it is used.</summary>
internal sealed class ByteReader(ReadOnlyMemory<byte> bytes)
{
    public static Encoding CodePage { get; } =
        CodePagesEncodingProvider.Instance.GetEncoding(
            1252,
            EncoderFallback.ExceptionFallback,
            DecoderFallback.ExceptionFallback
        )!;

    public int Offset { get; private set; }

    public bool IsAtEnd => Offset == bytes.Length;

    /// <summary>The part of the file that is being read, as a message names it.</summary>
    public string Table { get; set; } = "the header";

    public static bool IsAllowedInText(char character) => character is >= ' ' or '\t' or '\r' or '\n';

    public DerailedException Derailed(int offset, string cause) => new(Table, offset, cause);

    public DerailedException Unknown(StoredCode code, string field) =>
        Derailed(code.Offset, $"the {field} has the code {code.Value}, which LogicTools does not know");

    public ReadOnlySpan<byte> Take(long count)
    {
        var left = bytes.Length - Offset;
        if (count < 0 || count > left)
        {
            throw Derailed(Offset, $"{count:N0} bytes should follow, but the file has {left:N0} more");
        }

        Offset += (int)count;
        return bytes.Span.Slice(Offset - (int)count, (int)count);
    }

    public void Skip(long count) => Take(count);

    /// <summary>Bytes that are zero in every known file. They may be empty fields, so nothing else will do.</summary>
    /// <param name="guess">What they probably hold.</param>
    public void Zeros(int count, string? guess = null)
    {
        var start = Offset;
        if (Take(count).IndexOfAnyExcept((byte)0) is >= 0 and var index)
        {
            var perhaps = guess is null ? "" : $" (perhaps {guess})";
            throw Derailed(start + index, $"there is a field whose form LogicTools does not know{perhaps}");
        }
    }

    public int Byte() => Take(1)[0];

    public int Word() => BinaryPrimitives.ReadUInt16LittleEndian(Take(2));

    public int Integer() => BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    public float Single() => BinaryPrimitives.ReadSingleLittleEndian(Take(4));

    public double Double() => BinaryPrimitives.ReadDoubleLittleEndian(Take(8));

    public StoredCode ByteCode() => new(Offset, Byte());

    public StoredCode WordCode() => new(Offset, Word());

    public StoredCode IntegerCode() => new(Offset, Integer());

    public bool Flag() => Flag(ByteCode());

    public bool WordFlag() => Flag(WordCode());

    public StoredText Text()
    {
        var start = Offset;
        var value = CodePage.GetString(Take(Word()));
        if (!value.All(IsAllowedInText))
        {
            throw Derailed(start, "a text holds bytes that are no characters");
        }

        return new(start, Offset, value);
    }

    public StoredLines Lines()
    {
        var start = Offset;
        var lines = List(() => Text().Value);
        return new(start, Offset, lines);
    }

    /// <summary>C's <c>struct tm</c>. Null when it is no date, as one that is not in use may be.</summary>
    public DateTime? Date()
    {
        var second = Integer();
        var minute = Integer();
        var hour = Integer();
        var day = Integer();
        var month = Integer() + 1L;
        var year = Integer() + 1900L;
        Skip(12);
        var isMonth = year is >= 1900 and < 9000 && month is >= 1 and <= 12;
        var isDate = isMonth && day >= 1 && day <= DateTime.DaysInMonth((int)year, (int)month);
        var isTime = hour is >= 0 and <= 24 && minute is >= 0 and < 60 && second is >= 0 and < 60;
        return isDate && isTime ? new DateTime((int)year, (int)month, day) + new TimeSpan(hour, minute, second) : null;
    }

    /// <summary>A count, and then that many items. The list grows only as items are really there.</summary>
    public List<T> List<T>(Func<T> read)
    {
        List<T> items = [];
        Each(() => items.Add(read()));
        return items;
    }

    public void Each(Action read)
    {
        for (var count = Word(); count > 0; count--)
        {
            read();
        }
    }

    /// <summary>A count, and then that many items of one size.</summary>
    public void SkipEach(int size) => Skip((long)Word() * size);

    /// <summary>Some rows hold their own position, which shows whether the reading is still on track.</summary>
    public void Position(int expected)
    {
        var position = WordCode();
        if (position.Value != expected)
        {
            throw Derailed(position.Offset, $"row {expected + 1} calls itself row {position.Value + 1}");
        }
    }

    private bool Flag(StoredCode code)
    {
        if (code.Value > 1)
        {
            throw Derailed(code.Offset, $"a flag is {code.Value}, and not 0 or 1");
        }

        return code.Value == 1;
    }
}
