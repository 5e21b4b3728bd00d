using System.Globalization;
using System.Text.RegularExpressions;

namespace LogicTools.ProModel.Models;

/// <summary>Fields that have small formats of their own. Each reader gives null for text that does not fit.</summary>
internal static partial class FieldFormats
{
    public const int MinutesInDay = 24 * 60;
    private static readonly string[] Days = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

    /// <summary>Days counted from 0 for Monday.</summary>
    public static List<int>? ReadDays(string text) =>
        ReadRanges(
            text,
            word => Array.FindIndex(Days, day => day.Equals(word, StringComparison.OrdinalIgnoreCase)) is var index and >= 0 ? index : null,
            Days.Length
        );

    /// <summary>Minutes from midnight.</summary>
    public static int? ReadTimeOfDay(string text) =>
        text.Split(':', StringSplitOptions.TrimEntries) is [var hours, var minutes]
        && (Whole(hours), Whole(minutes)) is ({ } hour and <= 24, { } minute and < 60)
        && (hour * 60) + minute is var total and <= MinutesInDay
            ? total
            : null;

    public static DateTime? ReadDate(string text) =>
        DateTime.TryParseExact(
            text,
            ["yyyy-MM-dd", "yyyy-MM-dd H:mm"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.AllowWhiteSpaces,
            out var date
        )
            ? date
            : null;

    /// <summary>Which units, by their numbers from 1, a list such as <c>1-3, 5</c> takes in.</summary>
    public static Func<int, bool>? ReadUnits(string? text) =>
        text?.Trim().ToUpperInvariant() switch
        {
            null or "ALL" => _ => true,
            "NONE" => _ => false,
            _ => ReadRanges(text, word => Whole(word) is { } unit and > 0 and < 1000 ? unit : null, 1000) is { } units
                ? units.Contains
                : null,
        };

    /// <summary>A cell such as <c>B2</c>, counted from 0.</summary>
    public static (int Row, int Column)? ReadCell(string text) =>
        CellName().Match(text) is { Success: true } cell
            ? (
                Whole(cell.Groups[2].Value)!.Value - 1,
                cell.Groups[1].Value.Aggregate(0, (column, letter) => (column * 26) + (letter & 31)) - 1
            )
            : null;

    private static int? Whole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static List<int>? ReadRanges(string text, Func<string, int?> read, int period)
    {
        List<int> all = [];
        foreach (var ends in text.Split(',').Select(range => range.Split('-', StringSplitOptions.TrimEntries)))
        {
            if (ends.Length > 2 || read(ends[0]) is not { } first || read(ends[^1]) is not { } last)
            {
                return null;
            }

            all.AddRange(Enumerable.Range(first, ((last - first + period) % period) + 1).Select(each => each % period));
        }

        return all;
    }

    [GeneratedRegex(@"^\$?([A-Za-z]{1,3})\$?([1-9][0-9]{0,6})$")]
    private static partial Regex CellName();
}
