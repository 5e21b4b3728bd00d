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

    private static readonly CodePage Western = new("Windows-1252", 1252);

    private static readonly FileEncoding GuessedWestern = new(Western.Name, Western.NewCodec, []) { IsGuess = true };

    private static readonly FileEncoding Unrecognized = new(Western.Name, Western.NewCodec, [])
    {
        IsGuess = true,
        IsDoubtful = true,
    };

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
    public bool IsGuess { get; private init; }

    /// <summary>It is read as Windows-1252, which keeps every byte, but it looks like another script.</summary>
    public bool IsDoubtful { get; private init; }

    /// <summary>What <see cref="Named"/> takes, in the usual spellings.</summary>
    public static IEnumerable<string> Names =>
        CodePages.All.Select(page => page.Name).Prepend(Utf8.Name).Select(name => name.ToLowerInvariant());

    private bool IsDoubleByte { get; init; }

    /// <summary>Case, hyphens and underscores do not count, and <c>cp936</c> serves too. Null when unknown.</summary>
    public static FileEncoding? Named(string name)
    {
        static string Plain(string text) => text.Replace("-", "").Replace("_", "").ToLowerInvariant();
        var wanted = Plain(name);
        if (wanted == "utf8")
        {
            return Utf8;
        }

        var page = CodePages.All.FirstOrDefault(each =>
            wanted == Plain(each.Name) || wanted == each.OtherName || wanted == $"cp{each.Number}"
        );
        return page is null ? null : new(page.Name, page.NewCodec, []) { IsDoubleByte = page.IsDoubleByte };
    }

    /// <summary>
    /// Goes by the byte-order mark, then by the zero bytes of UTF-16. What is not plainly UTF-8 is in the declared
    /// encoding, or else Windows-1252.
    /// </summary>
    public static FileEncoding Detect(ReadOnlySpan<byte> bytes, FileEncoding? declared = null)
    {
        foreach (var encoding in Marked)
        {
            if (bytes.StartsWith(encoding.byteOrderMark))
            {
                return encoding;
            }
        }

        if (UnmarkedUtf16(bytes) is { } wide)
        {
            return wide;
        }

        if (!System.Text.Unicode.Utf8.IsValid(bytes))
        {
            return declared ?? (CodePages.LooksForeign(bytes) ? Unrecognized : GuessedWestern);
        }

        // A word or two of Chinese can pass for UTF-8 by chance. Real UTF-8 has three bytes for each such character.
        var firstByteOfUtf8 = declared is { IsDoubleByte: true } ? (byte)0xE0 : (byte)0x80;
        return declared is null || bytes.ContainsAnyInRange(firstByteOfUtf8, byte.MaxValue) ? Utf8 : declared;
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
            var fault = byteOrderMark.Length > 0 ? $"starts as {Name} but is damaged" : $"is not valid {Name}";
            throw new InvalidDataException($"it {fault} near byte {error.Index + byteOrderMark.Length}");
        }
    }

    /// <summary>Whether the bytes of a whole file are this text.</summary>
    public bool Holds(ReadOnlySpan<byte> bytes, string text) =>
        bytes.StartsWith(byteOrderMark) && Decode(bytes) == text;

    /// <summary>The bytes of a file after an edit.</summary>
    /// <exception cref="InvalidDataException">Bytes that we may have misread would change.</exception>
    public byte[] Reencode(byte[] before, string edited)
    {
        var text = Decode(before);
        if (!Encode(text).AsSpan().SequenceEqual(before))
        {
            throw new InvalidDataException($"some of its bytes would not be saved as they are in {Name}");
        }

        if (IsDoubtful && !ForeignCharacters(text).SequenceEqual(ForeignCharacters(edited)))
        {
            throw new InvalidDataException("its encoding is not known; name that with 'encoding' in the settings");
        }

        return Encode(edited);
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

    // In a double-byte script, the second byte of a character may look like a plain letter or a backslash.
    private static IEnumerable<char> ForeignCharacters(string text) =>
        text.Where((letter, index) =>
            !char.IsAscii(letter) || (index > 0 && !char.IsAscii(text[index - 1]) && letter >= '@')
        );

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
