using System.Text.RegularExpressions;
using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Tables;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// A sheet that a model takes data from. A doubt about a cell is raised when the model uses that cell.
/// </summary>
internal sealed partial class DataSheet(IHost host, string path, string? name)
{
    private readonly Sheet sheet = Sheet.Read(host, path, name);
    private bool hasWarned;

    public IReadOnlyList<string[]> Rows => sheet.Rows;

    public string Where(int row, int column) => $"cell {Sheet.CellName(row, column)} of '{path}'";

    /// <summary>A cell as a name or a string.</summary>
    public string Text(int row, int column)
    {
        // A CSV file's doubts are about how a number is spelled, which text keeps as it is.
        return Sheet.IsWorkbook(path) ? Value(row, column) : CsvText.Unguard(sheet.TextAt(row, column));
    }

    /// <summary>A cell as a number or an expression.</summary>
    public string Value(int row, int column)
    {
        var doubt = sheet.Doubts.GetValueOrDefault(new(row, column));
        if (doubt is { IsFatal: true })
        {
            throw new LogicException($"{Where(row, column)} {doubt.Cause}");
        }

        if (doubt is not null && !hasWarned)
        {
            hasWarned = true;
            host.Warn($"warning: {Where(row, column)} {doubt.Cause}");
        }

        return sheet[row, column];
    }

    /// <summary>
    /// For one who wants only the first column, and so would not notice that a number has been cut in two.
    /// </summary>
    public void RequireClearColumns()
    {
        if (sheet.MayBeOneColumnAt is { } row)
        {
            throw new LogicException(
                $"{Where(row, 0)} may be {sheet[row, 0]} or {string.Join(',', Rows[row])}, "
                    + "since its comma may separate cells or be part of a number; "
                    + "add a first line with sep=, for the one, or sep=; for the other"
            );
        }
    }

    /// <summary>
    /// A blank row in a CSV file may stand for zeros, or be a stray one that pushes the last row out.
    /// </summary>
    public void RequireNoRowPushedOut(int firstRow, int lastRow)
    {
        bool IsBlank(int row) => Rows[row].All(cell => cell == "");
        if (Sheet.IsWorkbook(path) || lastRow + 1 >= Rows.Count || IsBlank(lastRow + 1))
        {
            return;
        }

        for (var row = firstRow; row <= lastRow; row++)
        {
            if (IsBlank(row))
            {
                throw new LogicException(
                    $"{Where(row, 0)} starts an empty row, and row {lastRow + 2} is left over; "
                        + "delete the empty row, or give import_end to take it as zeros"
                );
            }
        }
    }

    /// <summary>Refuses text that is no Western European, in a file that does not say what else it is.</summary>
    public void RequireLegible(int row, int column)
    {
        if (sheet.IsEncodingGuessed && Garbled().IsMatch(sheet[row, column]))
        {
            throw new LogicException(
                $"{Where(row, column)} reads as {Wording.Quote(sheet[row, column])}, so the file seems to be "
                    + "in a code page other than Windows-1252, or damaged; save it as CSV UTF-8"
            );
        }
    }

    /// <summary>Four signs beyond ASCII in a row, or the two bytes of a UTF-8 letter.</summary>
    [GeneratedRegex(@"[^\x00-\x7F]{4}|\u00C3[\u00A1-\u00BF]")]
    private static partial Regex Garbled();
}
