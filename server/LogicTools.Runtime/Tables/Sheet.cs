using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Runtime.Tables;

/// <summary>
/// The cells of a spreadsheet or a CSV file, as text. Numbers have a decimal point, however they were saved.
/// </summary>
public sealed class Sheet(IReadOnlyList<string[]> rows)
{
    /// <summary>A row ends with its last stored cell, so rows may differ in length.</summary>
    public IReadOnlyList<string[]> Rows => rows;

    public IReadOnlyDictionary<CellAddress, Doubt> Doubts { get; init; } = new Dictionary<CellAddress, Doubt>();

    /// <summary>
    /// The first row like <c>3,25</c> in a file that may as well be one column with decimal commas; else null.
    /// </summary>
    public int? MayBeOneColumnAt { get; init; }

    /// <summary>It is a text file in some code page, which has been taken for Windows-1252.</summary>
    public bool IsEncodingGuessed { get; private set; }

    /// <summary>Null when no number has been respelled.</summary>
    internal IReadOnlyList<string[]>? AsWritten { get; init; }

    /// <summary>Counted from 0. A cell outside the data is blank.</summary>
    public string this[int row, int column] => At(rows, row, column);

    public static bool IsWorkbook(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".XLSX" or ".XLSM" or ".XLS" or ".WK1" or ".WKS";

    /// <summary>As in <c>B2</c>.</summary>
    public static string CellName(int row, int column) => new CellAddress(row, column).ToString();

    /// <param name="name">Null for the first sheet.</param>
    /// <exception cref="LogicException">It cannot be read, or lacks the sheet.</exception>
    public static Sheet Read(IHost host, string path, string? name) =>
        IsWorkbook(path)
            ? ReadWorkbook(host.ReadBytes(path), path, name)
            : FileFaults.Guard("read", path, () => ReadText(host.ReadBytes(path)));

    /// <exception cref="LogicException">It is no workbook, or lacks the sheet.</exception>
    public static Sheet ReadWorkbook(byte[] bytes, string path, string? name) => WorkbookReader.Read(bytes, path, name);

    /// <summary>The bytes of a file with a block put into it, and all else as it was.</summary>
    /// <param name="earlier">Null for a new file.</param>
    /// <exception cref="LogicException">It cannot be done without damage.</exception>
    public static byte[] Put(byte[]? earlier, string path, string? name, CellBlock block)
    {
        if (IsWorkbook(path))
        {
            return WorkbookWriter.Write(earlier, path, name, block);
        }

        var encoding = FileEncoding.Detect(earlier);
        return FileFaults.Guard(
            "write",
            path,
            () => encoding.Encode(CsvText.With(new(encoding.Decode(earlier)), block))
        );
    }

    /// <summary>A cell for use as text, which keeps the spelling of what looks like a number.</summary>
    public string TextAt(int row, int column) => At(AsWritten ?? rows, row, column);

    private static Sheet ReadText(byte[] bytes)
    {
        var encoding = FileEncoding.Detect(bytes);
        var sheet = new CsvFile(encoding.Decode(bytes)).ToSheet();
        sheet.IsEncodingGuessed = encoding.IsGuess;
        return sheet;
    }

    private static string At(IReadOnlyList<string[]> cells, int row, int column) =>
        cells.ElementAtOrDefault(row)?.ElementAtOrDefault(column) ?? "";
}
