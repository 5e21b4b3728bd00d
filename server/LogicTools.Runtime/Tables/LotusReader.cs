using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace LogicTools.Runtime.Tables;

/// <summary>
/// Reads a Lotus 1-2-3 worksheet (.wk1 or .wks), which older ProModel models keep their data in. The file is a run of
/// records, each with a type and a length. A cell's record has a format, a column and a row, and then its value.
/// </summary>
internal static class LotusReader
{
    private const int HeadSize = 4;
    private const int AddressSize = 5;
    private const int MostColumns = 256;

    private static readonly Encoding CodePage = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private enum RecordType
    {
        EndOfFile = 0x01,
        Integer = 0x0D,
        Number = 0x0E,
        Label = 0x0F,
        Formula = 0x10,

        /// <summary>Follows a formula whose result is text.</summary>
        FormulaText = 0x33,
    }

    /// <summary>The first record has the type 0, and the version in its two bytes.</summary>
    public static bool IsWorksheet(ReadOnlySpan<byte> bytes) => bytes is [0, 0, 2, 0, 4 or 5 or 6, 4, ..];

    /// <exception cref="WorkbookException">It is damaged.</exception>
    public static Sheet Read(ReadOnlySpan<byte> bytes)
    {
        List<List<string>> rows = [];
        var offset = 0;
        while (true)
        {
            var rest = bytes[offset..];
            if (rest.Length < HeadSize || rest.Length < HeadSize + Word(rest[2..]))
            {
                throw new WorkbookException("its end is missing");
            }

            var type = (RecordType)Word(rest);
            if (type == RecordType.EndOfFile)
            {
                return new(rows.ConvertAll(row => row.ToArray()));
            }

            var body = rest.Slice(HeadSize, Word(rest[2..]));
            if (Enum.IsDefined(type))
            {
                ReadCell(type, body, offset, rows);
            }

            offset += HeadSize + body.Length;
        }
    }

    private static int Word(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadUInt16LittleEndian(bytes);

    private static void ReadCell(RecordType type, ReadOnlySpan<byte> body, int offset, List<List<string>> rows)
    {
        var valueSize = type switch
        {
            RecordType.Integer => sizeof(short),
            RecordType.Number or RecordType.Formula => sizeof(double),
            _ => 1,
        };
        if (body.Length < AddressSize + valueSize || Word(body[1..]) >= MostColumns)
        {
            throw new WorkbookException(FormattableString.Invariant($"the cell at offset {offset} is damaged"));
        }

        var cell = new CellAddress(Row: Word(body[3..]), Column: Word(body[1..]));
        var value = body[AddressSize..];
        var text = type switch
        {
            RecordType.Integer => NumberText(BinaryPrimitives.ReadInt16LittleEndian(value)),
            RecordType.Number or RecordType.Formula => NumberText(BinaryPrimitives.ReadDoubleLittleEndian(value)),
            RecordType.Label => Text(value[1..]), // A label starts with a sign for its alignment.
            _ => Text(value),
        };
        if (text.Length > 0)
        {
            Put(rows, cell, text);
        }
    }

    // Lotus stores its error values as numbers that are not finite.
    private static string NumberText(double number) =>
        double.IsFinite(number) ? number.ToString(CultureInfo.InvariantCulture) : "#N/A";

    private static string Text(ReadOnlySpan<byte> bytes) => CodePage.GetString(bytes).Split('\0')[0].Trim();

    private static void Put(List<List<string>> rows, CellAddress cell, string text)
    {
        while (rows.Count <= cell.Row)
        {
            rows.Add([]);
        }

        var row = rows[cell.Row];
        while (row.Count <= cell.Column)
        {
            row.Add("");
        }

        row[cell.Column] = text;
    }
}
