using System.Buffers.Binary;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>A model starts with a stamp that reads as 11YYMMDDHH in decimal, and tells its layout.</summary>
internal readonly record struct ModVersion(int Stamp)
{
    private const int Of2001 = 1101012511;
    private const int Of2005 = 1105120214;
    private const int Of2010 = 1110091414;
    private const int Of2011 = 1111092111;
    private const int Of2013 = 1113112319;
    private const int Of2014 = 1114091400;
    private const int Of2020 = 1120021117;

    public bool IsKnown => Stamp is Of2001 or Of2005 or Of2010 or Of2011 or Of2013 or Of2014 or Of2020;

    /// <summary>What stands between the tables and the background drawing.</summary>
    public int ClosingStamp => Stamp == Of2001 ? 0x19941021 : Stamp;

    public bool HasLongOptionsAndStyles => Stamp >= Of2005;

    public bool HasBaselineName => Stamp >= Of2010;

    /// <summary>Before this, the values of the scenario parameters had a table of their own.</summary>
    public bool HasBaselineFlag => Stamp >= Of2011;

    public bool HasNotesFile => Stamp >= Of2013;

    public bool HasProbabilityAsText => Stamp >= Of2013;

    public bool HasFirstPadding => Stamp >= Of2014;

    public bool HasSecondPadding => Stamp >= Of2020;

    public bool HasQueueFlag => Stamp >= Of2020;

    /// <summary>Whether the bytes start with a stamp of any version, known or not.</summary>
    public static bool StartsWithStamp(ReadOnlySpan<byte> bytes)
    {
        if (!BinaryPrimitives.TryReadInt32LittleEndian(bytes, out var stamp))
        {
            return false;
        }

        var prefix = stamp / 100_000_000;
        var month = stamp / 10_000 % 100;
        var day = stamp / 100 % 100;
        var isDate = prefix is >= 10 and <= 12 && month is >= 1 and <= 12 && day is >= 1 and <= 31;

        // Four capital letters can read as a date too, but a text has no zero bytes after them.
        var isBinary = bytes[..Math.Min(bytes.Length, 512)].Contains((byte)0);
        return new ModVersion(stamp).IsKnown || (isDate && isBinary);
    }
}
