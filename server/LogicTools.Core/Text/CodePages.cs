using System.Text;

namespace LogicTools.Core.Text;

/// <summary>The code pages in which Windows saves text in each part of the world.</summary>
internal static class CodePages
{
    public static IReadOnlyList<CodePage> All { get; } =
    [
        new("GBK", 936, "gb2312"),
        new("GB18030", 54936),
        new("Big5", 950),
        new("Shift-JIS", 932, "sjis"),
        new("EUC-KR", 949),
        .. Enumerable.Range(1250, 9).Select(number => new CodePage($"Windows-{number}", number)),
    ];

    /// <summary>
    /// Whether bytes that are not UTF-8 are unlikely to be Western text. There, an accented letter mostly stands
    /// between plain ones; in other scripts, such bytes come in runs.
    /// </summary>
    public static bool LooksForeign(ReadOnlySpan<byte> bytes)
    {
        var lone = 0;
        var inRuns = 0;
        for (var index = 0; index < bytes.Length; index++)
        {
            if (bytes[index] < 0x80 || IsTypographic(bytes[index]))
            {
                continue;
            }

            var startsRun = index + 2 < bytes.Length && bytes[index + 1] >= 0x80 && bytes[index + 2] >= 0x80;
            var startsJapanese = bytes[index] is >= 0x81 and <= 0x83;
            if (startsRun || startsJapanese)
            {
                inRuns++;
            }
            else if (index == 0 || bytes[index - 1] < 0x80)
            {
                lone++;
            }
        }

        return inRuns > lone;
    }

    // The no-break spaces, curly quotes and dashes that come with code from a web page.
    private static bool IsTypographic(byte code) => code is 0x85 or (>= 0x91 and <= 0x97) or 0xA0;
}

internal sealed record CodePage(string Name, int Number, string? OtherName = null)
{
    public bool IsDoubleByte => Number is < 1250 or > 1258;

    public Encoding NewCodec() =>
        CodePagesEncodingProvider.Instance.GetEncoding(
            Number,
            EncoderFallback.ExceptionFallback,
            DecoderFallback.ExceptionFallback
        )!;
}
