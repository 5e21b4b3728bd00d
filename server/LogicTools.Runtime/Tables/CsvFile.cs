using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using LogicTools.Core.Text;

namespace LogicTools.Runtime.Tables;

/// <summary>
/// Separated text, in the dialect that the whole of it shows. A cell that the dialect leaves open to two readings
/// gets a
/// <see cref="Doubt"/>, and is never guessed.
/// </summary>
public sealed partial class CsvFile
{
    private readonly SeparatorChoice choice;
    private readonly Lazy<char?> decimalSign;

    /// <exception cref="InvalidDataException">A quoted cell has no end.</exception>
    public CsvFile(string text)
    {
        var declared = SeparatorLine().Match(text);
        Declaration = declared.Value;
        text = text[declared.Length..].TrimEnd('\u001A');
        choice = declared.Success ? SeparatorChoice.Declared(declared.Groups[1].Value[0]) : SeparatorChoice.Of(text);
        Cells = Split(text, Separator);
        decimalSign = new(FindDecimalSign);
    }

    public char Separator => choice.Separator;

    /// <summary>Null when the file does not show it, or shows both.</summary>
    internal char? DecimalSign => decimalSign.Value;

    /// <summary>Excel's first line that names the separator; empty when there is none.</summary>
    internal string Declaration { get; }

    /// <summary>As they are written, with their spaces but without their quotes.</summary>
    internal List<string[]> Cells { get; }

    /// <summary>With every cell as it is written.</summary>
    public Sheet ToPlainSheet() => new(Cells);

    public Sheet ToSheet()
    {
        Dictionary<CellAddress, Doubt> doubts = [];
        var written = Cells.ConvertAll(row => Array.ConvertAll(row, cell => cell.Trim()));
        var plain = written.ConvertAll(row => (string[])row.Clone());
        foreach (var (down, row) in written.Index())
        {
            foreach (var (across, cell) in row.Index())
            {
                plain[down][across] = Read(cell, row.Length, out var cause);
                if (cause is not null)
                {
                    doubts[new(down, across)] = new($"holds {Wording.Quote(cell)}, {cause}", IsFatal: true);
                }
            }
        }

        var firstSplit = choice.MayBeOneColumn ? written.FindIndex(IsSplitNumber) : -1;
        return new(plain)
        {
            AsWritten = written,
            Doubts = doubts,
            MayBeOneColumnAt = firstSplit < 0 ? null : firstSplit,
        };
    }

    private static bool IsSplitNumber(string[] row) => row.Length > 1 && NumberSpelling.IsNumber(string.Join(',', row));

    private static List<string[]> Split(string text, char separator)
    {
        var options = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
        };
        using var parser = new CsvParser(new StringReader(text), options);
        List<string[]> rows = [];
        while (parser.Read())
        {
            // Such a cell would swallow every row after it.
            if (
                parser.RawRecord.AsSpan().Count('"') % 2 == 1
                && parser.RawRecord.AsSpan().TrimEnd().ContainsAny('\r', '\n')
            )
            {
                throw new InvalidDataException($"a quoted cell in row {rows.Count + 1} has no closing quote");
            }

            rows.Add(parser.Record!);
        }

        return rows[..(rows.FindLastIndex(row => !row.All(string.IsNullOrWhiteSpace)) + 1)];
    }

    private char? FindDecimalSign()
    {
        var cells = Cells.SelectMany(row => row).Select(cell => cell.Trim());
        var shown = cells.Select(NumberSpelling.SignShownBy).OfType<char>().Distinct().Take(2).ToList();
        if (shown.Count > 0)
        {
            // Between commas, one quoted "1,5" is too little to turn every 1.200 into 1200.
            var isClear = shown.Count == 1 && (shown[0] != Separator || choice.IsUnused);
            return isClear ? shown[0] : null;
        }

        // Commas between cells go with decimal points. So does a single column, unless it is like 1.200 beside 950:
        // a program that wrote that zero as a decimal would have written 950.000.
        var looksGrouped =
            choice.IsUnused
            && cells.Any(cell => cell.Contains('.') && cell.EndsWith('0') && NumberSpelling.IsNumber(cell))
            && cells.Any(cell => cell.Length > 0 && cell.All(char.IsAsciiDigit));
        var hasQuotedComma = cells.Any(cell => cell.Contains(',') && NumberSpelling.IsNumber(cell));
        return Separator == ',' && !looksGrouped && !hasQuotedComma ? '.' : null;
    }

    /// <summary>A number in the plain spelling, and anything else as it is.</summary>
    /// <param name="cause">Why it cannot be read with certainty, or null.</param>
    private string Read(string cell, int cellsInRow, out string? cause)
    {
        cause = null;
        if (cell.All(char.IsAsciiDigit) || (cell.Contains(' ') && choice.IsUnused))
        {
            return cell;
        }

        var withPoint = NumberSpelling.Read(cell, '.');
        var withComma = NumberSpelling.Read(cell, ',');
        if (choice.IsRare && cellsInRow == 1 && cell.Contains(',') && (withPoint ?? withComma) is not null)
        {
            cause = "which may be one number or two; give the separator in a first line, as in sep=; or sep=,";
        }
        else if (withPoint is null || withComma is null || withPoint == withComma)
        {
            return withPoint ?? withComma ?? cell;
        }
        else if (DecimalSign is null)
        {
            var thousands = cell.Contains('.') ? withComma : withPoint;
            cause =
                $"which may have decimals or thousands, and the file does not show which; write {cell}0 or {thousands}";
        }

        return cause is not null ? cell : NumberSpelling.Read(cell, DecimalSign!.Value)!;
    }

    [GeneratedRegex("""\A"?sep=(.)"?(\r\n?|\n)""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();
}
