using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Reports.Html;

/// <summary>Draws a row of states for each location and resource.</summary>
internal static class Timeline
{
    private const int MostSpells = 12_000;
    private const int MostInEachLane = 150;
    private const double Left = 150,
        Width = 960,
        LaneHeight = 19;

    public static void Draw(Markup page, IReadOnlyList<Lane> lanes, double now, string unit)
    {
        // It shows as much of the end of the run as every lane still has, and as can be told apart.
        var start = lanes
            .SelectMany(lane => lane.Spells)
            .Select(spell => spell.Start)
            .OrderDescending()
            .Skip(Math.Min(MostSpells, MostInEachLane * lanes.Count))
            .Take(1)
            .Concat(lanes.Where(lane => lane.IsCut).Select(lane => lane.Spells[0].Start))
            .Where(time => time < now)
            .DefaultIfEmpty()
            .Max();
        double X(double time) => Left + (Width * (time - start) / (now - start));
        if (start > 0)
        {
            page.Add($"<p>The end of the run, from {Figures.Text(start)} {unit}.</p>");
        }

        page.Add($"<p class=\"legend\">");
        foreach (
            var state in lanes
                .SelectMany(lane => lane.Spells)
                .Select(spell => spell.State)
                .Append(WorkState.Idle)
                .Distinct()
                .Order()
        )
        {
            page.Add($"<span class=\"{state}\">{Wording.Spaced(state)}</span> ");
        }

        var height = (lanes.Count * LaneHeight) + 22;
        page.Add(
            $"</p><div class=\"wide\"><svg class=\"timeline\" role=\"img\" aria-label=\"Timeline\" ",
            $"width=\"{Left + Width + 40}\" height=\"{height}\" viewBox=\"0 0 {Left + Width + 40} {height}\">"
        );
        foreach (var tick in Charts.Ticks(start, now))
        {
            page.Add(
                $"<path class=\"grid\" d=\"M{X(tick)} 16V{height}\"/>",
                $"<text class=\"faint\" x=\"{X(tick)}\" y=\"11\" text-anchor=\"middle\">{Figures.Text(tick)} ",
                $"{unit}</text>"
            );
        }

        foreach (var (index, lane) in lanes.Index())
        {
            var top = 20 + (index * LaneHeight);
            page.Add(
                $"<text x=\"{Left - 8}\" y=\"{top + 12}\" text-anchor=\"end\">{Markup.Shorten(lane.Name, 21)}</text>",
                $"<rect class=\"spell Idle\" x=\"{Left}\" y=\"{top}\" width=\"{Width}\" height=\"15\"/>"
            );
            foreach (
                var (spell, end) in lane
                    .Spells.Zip(lane.Spells.Skip(1).Select(next => next.Start).Append(now))
                    .Where(pair => pair.Second > start && pair.First.State != WorkState.Idle)
            )
            {
                var from = X(Math.Max(spell.Start, start));
                var cause = spell.Cause is { } place ? $" ({place.File.Name}, line {place.LineNumber})" : "";
                page.Add(
                    $"<rect class=\"spell {spell.State}\"{spell.Cause} x=\"{from}\" y=\"{top}\" ",
                    $"width=\"{Math.Max(X(end) - from, 0.3)}\" height=\"15\">"
                );
                page.Add(
                    $"<title>{lane.Name}: {Wording.Spaced(spell.State)}, {Figures.Text(spell.Start)} to ",
                    $"{Figures.Text(end)} {unit}{cause}</title></rect>"
                );
            }
        }

        page.Add($"</svg></div>");
    }
}
