using System.Text.RegularExpressions;
using LogicTools.Core.Text;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// <c>Read</c> takes a comma for a gap between numbers, and passes over all else, as ProModel does. This finds where
/// the
/// numbers that it gives would then not be those that the user saw in a spreadsheet.
/// </summary>
internal static partial class NumberFileDoubts
{
    private const string MovesUp = "is passed over, so the later numbers move up";

    /// <summary>The first doubt, with its line counted from 1; null when there is none.</summary>
    /// <param name="isTable">Whether a blank line among single numbers is an empty cell, and not just a gap.</param>
    public static (int Line, string Text)? Find(string text, bool isTable)
    {
        var data = Comment().Replace(text.ReplaceLineEndings("\n"), match => match.Groups["alone"].Success ? "#" : "");
        int LineOf(Match match) => data.AsSpan(0, match.Index).Count('\n') + 1;
        if (SplitNumber().Match(data) is { Success: true } split)
        {
            const string Remedy = "write it with a decimal point, and no separator for thousands";
            return (LineOf(split), $"{Wording.Quote(split.Value)} is read as two numbers; {Remedy}");
        }

        if (ErrorValue().Match(data) is { Success: true } error)
        {
            return (LineOf(error), $"{Wording.Quote(error.Value)} {MovesUp}");
        }

        return FindEmptyCell(data, isTable) is { } line ? (line, $"an empty cell {MovesUp}") : null;
    }

    private static int? FindEmptyCell(string data, bool isTable)
    {
        var rows = Array.ConvertAll(data.Split('\n'), line => Gap().Split(line));
        var numberColumns = rows.SelectMany(row => row.Index())
            .Where(cell => IsNumber(cell.Item))
            .Select(cell => cell.Index)
            .ToHashSet();
        var first = Array.FindIndex(rows, row => row.Any(IsNumber));
        var last = Array.FindLastIndex(rows, row => row.Any(IsNumber));
        for (var index = Math.Max(first, 0); index <= last; index++)
        {
            var row = rows[index];
            var isText = !row.Any(IsNumber) && !row.All(IsEmpty);
            var isGap = row.Length == 1 && !(isTable && numberColumns.Count == 1);
            if (isText || isGap)
            {
                continue;
            }

            // A separator at the start or end of every line leaves out nothing.
            bool IsBetweenNumbers(int column) => row[..column].Any(IsNumber) && row[column..].Any(IsNumber);
            bool IsMissing(int column) =>
                IsEmpty(row[column]) && (numberColumns.Contains(column) || IsBetweenNumbers(column));
            if (Enumerable.Range(0, row.Length).Any(IsMissing))
            {
                return index + 1;
            }
        }

        return null;
    }

    // A heading such as Part1 is none.
    private static bool IsNumber(string cell) =>
        cell.Any(char.IsAsciiDigit) && !cell.Any(sign => char.IsLetter(sign) && sign is not ('e' or 'E'));

    private static bool IsEmpty(string cell) => cell.AsSpan().Trim() is "" or "\"\"";

    /// <summary>A tab beside a comma or a semicolon only pads it.</summary>
    [GeneratedRegex(@"\t*[,;]\t*|\t")]
    private static partial Regex Gap();

    [GeneratedRegex(@"(?<alone>^)?[ \t]*(#(?![A-Z/0]+[!?]|N/A)|//).*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    /// <summary>
    /// A comma in a cell that semicolons, tabs or quotes mark off; or a no-break space between thousands.
    /// </summary>
    [GeneratedRegex(
        @"(?<=^|[;\t])[-0-9.]+,[0-9]+(?=[;\t])|(?<=[;\t""])[-0-9.]+,[0-9.]+(?=[""\n]|\z)|[0-9]+[\u00A0\u202F][0-9]{3}",
        RegexOptions.Multiline
    )]
    private static partial Regex SplitNumber();

    [GeneratedRegex(@"#[A-Z/0]+[!?]|#N/A|\b(NaN|n/a)\b")]
    private static partial Regex ErrorValue();
}
