using System.Text;

namespace LogicTools.Tests.Binary;

/// <summary>
/// Writes a results file from text. A table starts with <c># TITLE</c> and a line of headings, and then has a line for
/// each row, with <c>|</c> between cells. A row's texts have <c>/</c> between them, and <c>-</c> is an invalid number.
/// </summary>
internal sealed class RdbBytes
{
    private readonly List<byte> bytes = [.. "ProModel Output Database File 4.0 RDB "u8, .. new byte[12]];
    private readonly List<double?> numbers = [];

    public static byte[] Of(string scenario, string tables) => new RdbBytes().Write(scenario, tables);

    private byte[] Write(string scenario, string text)
    {
        var tables = text.Split("# ", StringSplitOptions.RemoveEmptyEntries).Select(Table).ToArray();
        var layout = Structure(0, 0, Array(tables), tables.Length);
        var values = Put(numbers.SelectMany(number => BitConverter.GetBytes(number ?? 0)));
        var mask = Put(numbers.Chunk(8).Select(MaskOf));
        var report = Structure(0, Text("Final Report"), Text("today"), layout, values, mask, 0);
        var replication = Structure(Array(Structure(0, 0, Array(report), 1)));
        var root = Array(Structure(Text(scenario), Array(replication), 0, 0, 1));
        Put("\r\n=== END OF RDB FILE ===\0"u8.ToArray());
        var file = bytes.ToArray();
        BitConverter.GetBytes(root.Offset - 46).CopyTo(file, 46);
        return file;
    }

    private static byte MaskOf(double?[] eight) =>
        (byte)eight.Select((number, bit) => number is null ? 0 : 1 << bit).Sum();

    private Pointer Table(string text)
    {
        var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        Pointer[] columns =
        [
            Structure(10, Text("Name"), Text("%s"), 0, 0, 0),
            .. lines[1].Split('|').Select((heading, index) => Structure(12, Text(heading), 0, 0, 0, 8 * index)),
        ];
        var rows = lines.Skip(2).Select(Row).ToArray();
        return Structure(15, Text(lines[0]), Array(columns), Array(rows), 0, columns.Length, rows.Length);
    }

    private Pointer Row(string line)
    {
        var cells = line.Split('|');
        var names = cells[0].Split('/');
        var first = numbers.Count;
        numbers.AddRange(cells.Skip(1).Select(Number));
        return Structure(Text(names[0]), names.Length > 1 ? Text(names[1]) : 0, 0, first, 8 * first);
    }

    private static double? Number(string cell) =>
        cell == "-" ? null : double.Parse(cell, System.Globalization.CultureInfo.InvariantCulture);

    private Pointer Text(string text) => Put(Encoding.Latin1.GetBytes($"{text}\0"));

    private Pointer Array(params Pointer[] items) => Structure([.. items.Cast<object>()]);

    /// <param name="fields">Each is an integer or a pointer.</param>
    private Pointer Structure(params object[] fields)
    {
        var start = new Pointer(bytes.Count);
        foreach (var field in fields)
        {
            bytes.AddRange(BitConverter.GetBytes(field is Pointer target ? target.Offset - bytes.Count : (int)field));
        }

        return start;
    }

    private Pointer Put(IEnumerable<byte> more)
    {
        var start = new Pointer(bytes.Count);
        bytes.AddRange(more);
        return start;
    }

    private sealed record Pointer(int Offset);
}
