using System.Globalization;
using System.Text;
using LogicTools.Core;
using LogicTools.Core.Editing;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Reports.Html;

/// <summary>A model as one page: for the editor's view, and as a report. It has no script.</summary>
public sealed class SimulationPage(Diagram? diagram, RunResults? results = null, History? history = null)
{
    private const int MostPlots = 48;
    private const int MostRows = 500;

    public static string Style { get; } =
        new StreamReader(typeof(SimulationPage).Assembly.GetManifestResourceStream("page.css")!)
            .ReadToEnd()
            .ReplaceLineEndings("\n");

    /// <summary>Things carry <c>data-file</c> and <c>data-line</c>.</summary>
    public bool HasLinks { get; init; }

    /// <summary>Of an experiment, whose first run the rest of the page shows.</summary>
    public Study? Study { get; init; }

    /// <summary>A whole file, which needs nothing else.</summary>
    public string Document()
    {
        var head = new Markup(false);
        var hash = Convert.ToBase64String(System.Security.Cryptography.SHA256.HashData(Encoding.UTF8.GetBytes(Style)));
        head.Add(
            $"<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">",
            $"<meta name=\"viewport\" content=\"width=device-width\"><title>{diagram?.Title ?? Product.Name}</title>"
        );
        var policy = $"default-src 'none'; style-src 'sha256-{hash}'";
        return $"{head}<meta http-equiv=\"Content-Security-Policy\" content=\"{policy}\">"
            + $"<style>{Style}</style></head>\n<body>{Body()}</body></html>\n";
    }

    public string Body()
    {
        var page = new Markup(HasLinks);
        page.Add($"<h1>{diagram?.Title ?? "Simulation"}</h1>");
        if (diagram is not { Nodes.Count: > 0 } && results is null)
        {
            page.Add($"<p>There is no model to show yet.</p>");
        }

        if (Study is not null)
        {
            DrawStudy(page, Study);
        }
        else if (results is not null)
        {
            DrawHeadlines(page, results);
        }

        if (diagram is { Nodes.Count: > 0 })
        {
            page.Add($"<h2>Flow{(Study is null ? "" : " at the end of the first run")}</h2>");
            page.Add($"<div class=\"wide\">");
            FlowChart.Draw(page, diagram);
            page.Add($"</div>");
        }

        if (results is { Clock: > 0 } && history is not null)
        {
            DrawHistory(page, history, results);
        }

        if (Study is null && results is not null)
        {
            page.Add($"<h2>Statistics</h2><p>Times are in {results.TimeUnit}.</p>");
            foreach (var same in Summary.Grids(results, Figures.Text).Take(100).GroupBy(grid => grid[0][0]))
            {
                page.Add($"<h3>{Heading(same.Key)}</h3>");
                same.ToList().ForEach(grid => DrawGrid(page, grid, textColumns: 1));
            }
        }

        return page.ToString();
    }

    private static string Heading(string field) =>
        field.Replace("_pct", " %").Replace("avg_", "average ").Replace('_', ' ').Replace(":", ": ")
            is [var first, .. var rest]
            ? char.ToUpperInvariant(first) + rest
            : "";

    private static void DrawHeadlines(Markup page, RunResults results)
    {
        List<ResultRecord> Of(string table) =>
            [.. results.Tables.Where(each => each.Title == table).SelectMany(each => each.Records)];
        page.Add(
            $"<div class=\"tiles\"><div>Simulated time<b>{Figures.Text(results.Clock)} {results.TimeUnit}</b></div>"
        );
        if (Of("entities") is [_, ..] entities)
        {
            page.Add(
                $"<div>Exits<b>{Figures.Text(entities.Sum(type => type["exits"] ?? 0))}</b></div>",
                $"<div>In the ",
                $"model<b>{Figures.Text(entities.Sum(type => type["current"] ?? type["in_system"] ?? 0))}</b></div>"
            );
        }

        static double Busy(ResultRecord record) =>
            record["operation_pct"]
            ?? record["in_use_pct"]
            ?? (record["capacity"] is null ? record["utilization_pct"] : null)
            ?? 0;
        if (Of("locations").Concat(Of("resources")).MaxBy(Busy) is { } busiest && Busy(busiest) > 0)
        {
            page.Add($"<div>Busiest<b>{busiest.Name}, {Figures.Text(Math.Round(Busy(busiest)))}% at work</b></div>");
        }

        page.Add($"</div>");
        if (results.IsInWarmup)
        {
            page.Add($"<p>The warm-up was not over, so these figures are not of a steady state.</p>");
        }
    }

    private static void DrawHistory(Markup page, History history, RunResults results)
    {
        if (history.Lanes.Count > 0)
        {
            page.Add($"<h2>Timeline</h2>");
            Timeline.Draw(page, history.Lanes, results.Clock, results.TimeUnit);
        }

        DrawSeries(page, "Contents", history.Contents, results);
        DrawSeries(page, "Variables", history.Series, results);
    }

    private static void DrawSeries(Markup page, string heading, List<Series> all, RunResults results)
    {
        var changing = all.FindAll(series => series.Points.Count > 1);
        if (changing.Count == 0)
        {
            return;
        }

        page.Add($"<h2>{heading}</h2><div class=\"charts\">");
        foreach (var series in changing.Take(MostPlots))
        {
            Charts.DrawSteps(page, series, results.Clock, results.TimeUnit);
        }

        page.Add($"</div>");
        if (changing.Count > MostPlots)
        {
            page.Add($"<p>These are the first {MostPlots} of {changing.Count}.</p>");
        }
    }

    private static void DrawStudy(Markup page, Study study)
    {
        page.Add($"<p>{study.Description}</p><h2>Means, with 95% confidence intervals</h2><div class=\"charts\">");
        foreach (
            var measure in study
                .Measures.Where(measure =>
                    measure.Estimates.Values.Any(each => each is not { Mean: 0, HalfWidth: 0 or null })
                )
                .Take(MostPlots)
        )
        {
            var period = measure.Table.Split(':', 2) is [_, var name] ? $", {name}" : "";
            Charts.DrawIntervals(
                page,
                $"{measure.Record}: {Heading(measure.Field).ToLowerInvariant()}{period}",
                [.. measure.Estimates.Select(each => (each.Key, each.Value))]
            );
        }

        page.Add($"</div>");
        foreach (var (title, grid) in StudyGrids.Of(study))
        {
            page.Add($"<h3>{title}</h3>");
            DrawGrid(page, grid, textColumns: 3);
        }
    }

    private static void DrawGrid(Markup page, List<string[]> grid, int textColumns)
    {
        page.Add($"<div class=\"wide\"><table>");
        foreach (var (row, cells) in grid.Take(MostRows + 1).Index())
        {
            page.Add($"<tr>");
            foreach (var (column, cell) in cells.Index())
            {
                var kind = column < textColumns ? "text" : "";
                if (row == 0)
                {
                    page.Add($"<th class=\"{kind}\">{(column == 0 && textColumns == 1 ? "" : Heading(cell))}</th>");
                }
                else if (
                    grid[0][column] == "utilization_pct"
                    && double.TryParse(cell, CultureInfo.InvariantCulture, out var share)
                )
                {
                    page.Add(
                        $"<td>{cell}<svg width=\"50\" height=\"8\"><rect class=\"bar\" width=\"{share / 2}\" ",
                        $"height=\"8\"/></svg></td>"
                    );
                }
                else
                {
                    page.Add($"<td class=\"{kind}\">{(grid[0][column] == "field" ? Heading(cell) : cell)}</td>");
                }
            }

            page.Add($"</tr>");
        }

        var leftOut = grid.Count - MostRows - 1;
        var note = leftOut > 0 ? $"The results file has {leftOut:N0} more rows." : "";
        page.Add($"</table>{note}</div>");
    }
}
