using System.Text;

namespace LogicTools.Core.Text;

/// <summary>How a file's text was stored, so that it can be stored the same way again.</summary>
public sealed class FileEncoding
{
    public static readonly FileEncoding Utf8 = new(
        "UTF-8",
        () => new UTF8Encoding(false, throwOnInvalidBytes: true),
        []
    );

    private static readonly FileEncoding Windows1252 = new(
        "Windows-1252",
        () =>
            CodePagesEncodingProvider.Instance.GetEncoding(
                1252,
                EncoderFallback.ExceptionFallback,
                DecoderFallback.ExceptionFallback
            )!,
        []
    );

    private static readonly FileEncoding Utf16LittleEndian = new(
        "UTF-16",
        () => new UnicodeEncoding(false, false, true),
        []
    );
    private static readonly FileEncoding Utf16BigEndian = new(
        "UTF-16",
        () => new UnicodeEncoding(true, false, true),
        []
    );

    // UTF-32 comes first, because its mark starts with that of UTF-16.
    private static readonly FileEncoding[] Marked =
    [
        new("UTF-32", () => new UTF32Encoding(false, false, true), [0xFF, 0xFE, 0, 0]),
        new("UTF-32", () => new UTF32Encoding(true, false, true), [0, 0, 0xFE, 0xFF]),
        Utf8.WithMark([0xEF, 0xBB, 0xBF]),
        Utf16LittleEndian.WithMark([0xFF, 0xFE]),
        Utf16BigEndian.WithMark([0xFE, 0xFF]),
    ];

    private readonly Lazy<Encoding> codec;
    private readonly byte[] byteOrderMark;

    private FileEncoding(string name, Func<Encoding> createCodec, byte[] byteOrderMark)
    {
        Name = name;
        codec = new(createCodec);
        this.byteOrderMark = byteOrderMark;
    }

    public string Name { get; }

    /// <summary>Nothing in a file tells one code page from another.</summary>
    public bool IsGuess => this == Windows1252;

    /// <summary>
    /// Goes by the byte-order mark, then by the zero bytes of UTF-16; what is not UTF-8 is Windows-1252.
    /// </summary>
    public static FileEncoding Detect(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in Marked)
        {
            if (bytes.StartsWith(encoding.byteOrderMark))
            {
                return encoding;
            }
        }

        return UnmarkedUtf16(bytes) ?? (System.Text.Unicode.Utf8.IsValid(bytes) ? Utf8 : Windows1252);
    }

    /// <exception cref="InvalidDataException">The bytes are not text in this encoding.</exception>
    public string Decode(ReadOnlySpan<byte> bytes)
    {
        try
        {
            var text = codec.Value.GetString(bytes[byteOrderMark.Length..]);
            if (text.Contains('\0'))
            {
                throw new InvalidDataException("it holds binary data, not text");
            }

            return text;
        }
        catch (DecoderFallbackException error)
        {
            throw new InvalidDataException(
                $"it starts as {Name} but is damaged near byte {error.Index + byteOrderMark.Length}"
            );
        }
    }

    /// <summary>The bytes of a whole file.</summary>
    public byte[] Encode(string text) => [.. byteOrderMark, .. EncodePart(text)];

    /// <exception cref="InvalidDataException">The text has a character that this encoding lacks.</exception>
    public byte[] EncodePart(string text)
    {
        try
        {
            return codec.Value.GetBytes(text);
        }
        catch (EncoderFallbackException error)
        {
            var code = error.IsUnknownSurrogate()
                ? char.ConvertToUtf32(error.CharUnknownHigh, error.CharUnknownLow)
                : error.CharUnknown;
            throw new InvalidDataException($"the character U+{code:X4} cannot be stored as {Name}");
        }
    }

    private FileEncoding WithMark(byte[] mark) => new(Name, () => codec.Value, mark);

    private static FileEncoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length % 2 != 0 || !bytes.Contains((byte)0))
        {
            return null;
        }

        var pairs = Math.Min(bytes.Length / 2, 2048);
        int zeroFirst = 0,
            zeroSecond = 0;
        for (var pair = 0; pair < pairs; pair++)
        {
            zeroFirst += bytes[2 * pair] == 0 ? 1 : 0;
            zeroSecond += bytes[(2 * pair) + 1] == 0 ? 1 : 0;
        }

        return zeroSecond * 2 > pairs ? Utf16LittleEndian
            : zeroFirst * 2 > pairs ? Utf16BigEndian
            : null;
    }
}
