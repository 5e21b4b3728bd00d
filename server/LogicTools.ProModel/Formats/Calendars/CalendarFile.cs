using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;

namespace LogicTools.ProModel.Formats.Calendars;

/// <summary>
/// ProModel's shift calendars: the older <c>.sft</c> text and the newer <c>.pmcal</c> XML. Both list the spans of one
/// week that repeats, as in <c>s:1.8.0-1.17.0</c>: on shift from day 1 at 8:00 to day 1 at 17:00. Day 0 is Sunday.
/// </summary>
/// <param name="HasExceptions">It has days or shifts apart from that week, whose form is not known.</param>
internal sealed partial record CalendarFile(IReadOnlyList<WeekSpan> Spans, bool HasExceptions)
{
    /// <exception cref="InvalidDataException">It is no calendar; the message has the line.</exception>
    public static CalendarFile Read(string text) =>
        text.TrimStart().StartsWith('<') ? ReadXml(text.TrimStart()) : ReadSections(text);

    private static CalendarFile ReadSections(string text)
    {
        List<WeekSpan> spans = [];
        var section = "";
        var hasWeek = false;
        var hasExceptions = false;
        foreach (var (index, written) in text.TrimEnd('\u001A').ReplaceLineEndings("\n").Split('\n').Index())
        {
            var line = written.Trim();
            if (line.StartsWith('['))
            {
                section = line.ToUpperInvariant();
                hasWeek |= section == "[DEFAULT]";
            }
            else if (line != "" && section == "[DEFAULT]")
            {
                spans.Add(ReadSpan(line, index + 1));
            }
            else if (line != "" && section is not ("[START DATE]" or "[STOP DATE]"))
            {
                hasExceptions = true;
            }
        }

        if (!hasWeek)
        {
            throw new InvalidDataException("it has no [Default] section, so it is not a shift calendar");
        }

        return new(spans, hasExceptions);
    }

    private static CalendarFile ReadXml(string text)
    {
        XElement calendar;
        try
        {
            using var reader = XmlReader.Create(
                new StringReader(text),
                new() { DtdProcessing = DtdProcessing.Prohibit }
            );
            calendar = XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException error)
        {
            throw new InvalidDataException($"its XML is damaged on line {error.LineNumber}");
        }

        var shifts = calendar.Elements("Shifts").Elements().ToList();
        if (shifts.Find(shift => shift.Name == "BaseShift") is not { } week)
        {
            throw new InvalidDataException("it has no BaseShift, so it is not a shift calendar");
        }

        var spans = week.Elements("Data").Select(data => ReadSpan(data.Value.Trim(), ((IXmlLineInfo)data).LineNumber));
        return new(
            [.. spans],
            HasExceptions: shifts.Count > 1 || calendar.Elements("Exceptions").Any(each => each.HasElements)
        );
    }

    private static WeekSpan ReadSpan(string text, int line)
    {
        var span = Span().Match(text);
        if (
            !span.Success
            || MinuteOfWeek(span.Groups["from"].Value) is not { } from
            || MinuteOfWeek(span.Groups["to"].Value) is not { } to
        )
        {
            throw new InvalidDataException(
                $"line {line} has {Wording.Quote(text)}, and not a span such as s:1.8.0-1.17.0"
            );
        }

        var length = to >= from ? to - from : to - from + WeekSpan.MinutesInWeek;
        var fromMonday = (from - WeekSpan.MinutesInDay + WeekSpan.MinutesInWeek) % WeekSpan.MinutesInWeek;
        return new(fromMonday, fromMonday + length, IsBreak: text[0] is 'b' or 'B');
    }

    /// <summary>From Sunday at 0:00.</summary>
    private static int? MinuteOfWeek(string text)
    {
        var parts = Array.ConvertAll(text.Split('.'), part => int.Parse(part, CultureInfo.InvariantCulture));
        var timeOfDay = (parts[1] * 60) + parts[2];
        var minute = (parts[0] * WeekSpan.MinutesInDay) + timeOfDay;
        return parts[2] < 60 && timeOfDay <= WeekSpan.MinutesInDay && minute <= WeekSpan.MinutesInWeek ? minute : null;
    }

    [GeneratedRegex(@"\A[sbSB]:(?<from>[0-7](\.[0-9]{1,2}){2})-(?<to>[0-7](\.[0-9]{1,2}){2})\z")]
    private static partial Regex Span();
}
