using System.Text;

namespace LogicTools.Tests.Binary;

/// <summary>Writes the primitives of a binary model. It shares no code with the reader.</summary>
public sealed class ModBytes
{
    private static readonly Encoding CodePage = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    private readonly List<byte> bytes = [];

    public byte[] ToArray() => [.. bytes];

    public ModBytes Raw(IEnumerable<byte> more)
    {
        bytes.AddRange(more);
        return this;
    }

    public ModBytes Byte(params int[] values) => Raw(values.Select(value => (byte)value));

    public ModBytes Flag(params bool[] flags) => Raw(flags.Select(Convert.ToByte));

    public ModBytes Word(params int[] values) => Raw(values.SelectMany(value => BitConverter.GetBytes((ushort)value)));

    public ModBytes Integer(params int[] values) => Raw(values.SelectMany(BitConverter.GetBytes));

    public ModBytes Zeros(int count) => Raw(new byte[count]);

    /// <summary>Bytes that mean nothing to the reader. They are not zero, so that a wrong count derails it.</summary>
    public ModBytes Noise(int count) => Raw(Enumerable.Range(0, count).Select(index => (byte)(0xA1 + (index % 7))));

    public ModBytes Text(params string[] texts)
    {
        Array.ForEach(texts, text => Word(text.Length).Raw(CodePage.GetBytes(text)));
        return this;
    }

    /// <summary>Each is a logic or notes, with line feeds between its lines.</summary>
    public ModBytes Lines(params string[] logics)
    {
        foreach (var lines in logics.Select(logic => logic == "" ? [] : logic.Split('\n')))
        {
            Word(lines.Length).Text(lines);
        }

        return this;
    }

    public ModBytes Date(DateTime date) =>
        Integer(date.Second, date.Minute, date.Hour, date.Day, date.Month - 1, date.Year - 1900, 0, 0, 0);

    public ModBytes Points() => Word(2).Noise(16);

    public ModBytes Rows(IReadOnlyCollection<ModBytes> rows) => Word(rows.Count).Raw(rows.SelectMany(row => row.bytes));

    public ModBytes Rows(params ModBytes[] rows) => Rows((IReadOnlyCollection<ModBytes>)rows);
}
