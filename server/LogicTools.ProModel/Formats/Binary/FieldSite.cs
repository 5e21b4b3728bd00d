using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>
/// New bytes for a range of the file. Nothing in a model points to an offset, so they may be more or fewer.
/// </summary>
internal sealed record Splice(int Start, int End, byte[] Bytes);

/// <summary>Where a field of a record lies in the file, and how an edited value is put there.</summary>
internal abstract class FieldSite
{
    /// <summary>The longest that ProModel has been seen to write. What it can take is not documented.</summary>
    private const int LongestLine = 1260;

    /// <summary>What the field means in a record of the text. Two spellings of one value give the same.</summary>
    public abstract string MeaningIn(Record record);

    /// <summary>Null when the bytes can stay as they are.</summary>
    /// <exception cref="InvalidDataException">The file cannot hold the value.</exception>
    public abstract Splice? SpliceFor(Record before, Record after);

    /// <summary>Lines that the file had before are not held to the limits on new ones.</summary>
    protected static Splice Replace(StoredLines stored, IReadOnlyCollection<string> lines)
    {
        if (lines.Count > ushort.MaxValue)
        {
            throw new InvalidDataException($"it has more than {ushort.MaxValue:N0} lines");
        }

        var known = stored.Lines.ToHashSet();
        var bytes = lines.SelectMany(line => known.Contains(line) ? Encode(line) : EncodeNew(line));
        return new(stored.Start, stored.End, [.. Count(lines.Count), .. bytes]);
    }

    protected static byte[] EncodeNew(string text)
    {
        if (text.Length > LongestLine)
        {
            throw new InvalidDataException(
                $"a line has {text.Length:N0} characters, past the limit of {LongestLine:N0}"
            );
        }

        if (!text.All(ByteReader.IsAllowedInText))
        {
            throw new InvalidDataException("it holds a control character");
        }

        try
        {
            return Encode(text);
        }
        catch (EncoderFallbackException error)
        {
            var code = error.IsUnknownSurrogate()
                ? char.ConvertToUtf32(error.CharUnknownHigh, error.CharUnknownLow)
                : error.CharUnknown;
            var shown = Rune.IsValid(code) ? new Rune(code) : Rune.ReplacementChar;
            throw new InvalidDataException(
                $"the character '{shown}' (U+{code:X4}) is not in Windows-1252, ProModel's code page"
            );
        }
    }

    private static byte[] Encode(string text) => [.. Count(text.Length), .. ByteReader.CodePage.GetBytes(text)];

    private static byte[] Count(int count)
    {
        var bytes = new byte[2];
        BinaryPrimitives.WriteUInt16LittleEndian(bytes, (ushort)count);
        return bytes;
    }
}

/// <summary>A name, an expression or a text.</summary>
/// <param name="toStored">What the file holds for a record of the text.</param>
internal sealed class TextSite(StoredText stored, Func<Record, string> toStored) : FieldSite
{
    public override string MeaningIn(Record record) => toStored(record);

    public override Splice? SpliceFor(Record before, Record after) =>
        toStored(after) == toStored(before) ? null : new(stored.Start, stored.End, EncodeNew(toStored(after)));
}

/// <summary>The probability of a routing in the old versions, which is a double.</summary>
internal sealed class DoubleSite(int offset, Func<Record, string> toStored) : FieldSite
{
    public override string MeaningIn(Record record) => toStored(record);

    public override Splice? SpliceFor(Record before, Record after)
    {
        var text = toStored(after);
        if (text == toStored(before))
        {
            return null;
        }

        if (!double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number))
        {
            throw new InvalidDataException("this version of the format holds only a plain number there");
        }

        var bytes = new byte[sizeof(double)];
        BinaryPrimitives.WriteDoubleLittleEndian(bytes, number);
        return new(offset, offset + bytes.Length, bytes);
    }
}

internal sealed class NotesSite(StoredLines stored) : FieldSite
{
    public override string MeaningIn(Record record) => record.Text("notes")?.TrimEnd() ?? "";

    public override Splice? SpliceFor(Record before, Record after)
    {
        var notes = MeaningIn(after);
        return notes == MeaningIn(before) ? null : Replace(stored, notes == "" ? [] : notes.Split('\n'));
    }
}
