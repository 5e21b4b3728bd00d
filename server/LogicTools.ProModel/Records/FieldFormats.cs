using System.Globalization;
using System.Text.RegularExpressions;
using LogicTools.ProModel.Catalog;

namespace LogicTools.ProModel.Records;

/// <summary>Fields that have small formats of their own. Each reader gives null for text that does not fit.</summary>
internal static partial class FieldFormats
{
    private static readonly string[] Days =
    [
        "monday",
        "tuesday",
        "wednesday",
        "thursday",
        "friday",
        "saturday",
        "sunday",
    ];

    /// <summary>Days counted from 0 for Monday. A day's name may be cut short, to three letters or more.</summary>
    public static List<int>? ReadDays(string text) => ReadRanges(text, ReadDay, Days.Length);

    /// <summary>Minutes from midnight, for <c>16:30</c> or <c>4:30 pm</c>.</summary>
    public static int? ReadTimeOfDay(string text)
    {
        var time = TimeOfDay()
            .Match(
                text.Trim().ToLowerInvariant() switch
                {
                    "noon" => "12:00",
                    "midnight" => "0:00",
                    _ => text,
                }
            );
        var half = time.Groups["half"];
        if (Whole(time.Groups["hour"].Value) is not { } hour || !(half.Success || time.Groups["minute"].Success))
        {
            return null;
        }

        if (half.Success)
        {
            if (hour is < 1 or > 12)
            {
                return null;
            }

            hour = (hour % 12) + (half.Value is "p" or "P" ? 12 : 0);
        }

        var minute = Whole(time.Groups["minute"].Value) ?? 0;
        var total = (hour * 60) + minute;
        return minute < 60 && total <= WeekSpan.MinutesInDay ? total : null;
    }

    public static DateTime? ReadDate(string text) =>
        DateTime.TryParseExact(
            text,
            ["yyyy-MM-dd", "yyyy-MM-dd H:mm", "yyyy-MM-dd H:mm:ss"],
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

    private static int? ReadDay(string word)
    {
        var index = Array.FindIndex(Days, day => day.StartsWith(word, StringComparison.OrdinalIgnoreCase));
        return word.Length >= 3 && index >= 0 ? index : null;
    }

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

    [GeneratedRegex(@"^\s*(?<hour>[0-9]{1,3})\s*(:\s*(?<minute>[0-9]{1,3}))?\s*((?<half>[AaPp])\.?[Mm]\.?)?\s*$")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(@"^\$?([A-Za-z]{1,3})\$?([1-9][0-9]{0,6})$")]
    private static partial Regex CellName();
}
