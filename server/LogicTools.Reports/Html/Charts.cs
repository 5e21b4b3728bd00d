using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace LogicTools.Reports.Html;

/// <summary>Plots, laid out by OxyPlot.</summary>
internal static class Charts
{
    private const double Width = 380;

    /// <summary>Round values in a range.</summary>
    public static IEnumerable<double> Ticks(double from, double to)
    {
        var magnitude = Math.Pow(10, Math.Ceiling(Math.Log10(to - from)));
        var step = AxisUtilities.CalculateMinorInterval(magnitude) * ((to - from) / magnitude < 0.5 ? 0.25 : 0.5);
        return AxisUtilities.CreateTickValues(from, to, step).Where(tick => tick >= from && tick <= to);
    }

    public static void DrawSteps(Markup page, Runtime.Statistics.Series values, double now, string unit)
    {
        var steps = new StairStepSeries { Color = ThemedCanvas.Ink };
        steps.Points.AddRange(
            values
                .Points.Append((Time: now, values.Points[^1].Value))
                .Select(point => new DataPoint(point.Time, point.Value))
        );
        Draw(page, values.Name, 170, steps, Axis(AxisPosition.Left), Axis(AxisPosition.Bottom, unit));
    }

    public static void DrawIntervals(Markup page, string title, IReadOnlyList<(string Name, Estimate Estimate)> rows)
    {
        var marks = new ScatterErrorSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerSize = 4,
            MarkerFill = ThemedCanvas.Ink,
            ErrorBarColor = ThemedCanvas.Ink,
        };
        foreach (var (index, row) in rows.Index())
        {
            // OxyPlot takes an error for the whole length of its bar.
            marks.Points.Add(new(row.Estimate.Mean, index, 2 * (row.Estimate.HalfWidth ?? 0), 0));
        }

        var low = rows.Min(row => row.Estimate.Mean - (row.Estimate.HalfWidth ?? 0));
        var high = rows.Max(row => row.Estimate.Mean + (row.Estimate.HalfWidth ?? 0));
        var values = Axis(AxisPosition.Bottom);
        var margin = Math.Max(high - low, Math.Max(Math.Abs(high) * 0.01, 1e-6)) * 0.1;
        values.Minimum = low - margin;
        values.Maximum = high + margin;
        var names = new CategoryAxis
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
            TickStyle = TickStyle.None,
        };
        names.Labels.AddRange(rows.Select(row => Markup.Shorten(row.Name, 20)));
        Draw(page, title, 45 + (26 * rows.Count), marks, names, values);
    }

    private static LinearAxis Axis(AxisPosition position, string? unit = null) =>
        new()
        {
            Position = position,
            Title = unit,
            MajorGridlineStyle = LineStyle.Solid,
            TickStyle = TickStyle.None,
            IntervalLength = position == AxisPosition.Left ? 30 : 60,
            LabelFormatter = Figures.Tick,
        };

    private static void Draw(Markup page, string title, double height, OxyPlot.Series.Series series, params Axis[] axes)
    {
        var model = new PlotModel
        {
            Series = { series },
            PlotAreaBorderThickness = new(0),
            Padding = new(2, 8, 18, 2),
        };
        Array.ForEach(axes, model.Axes.Add);
        page.Add(
            $"<figure><figcaption>{title}</figcaption><svg role=\"img\" aria-label=\"{title}\" width=\"{Width}\" ",
            $"height=\"{height}\" viewBox=\"0 0 {Width} {height}\">"
        );
        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(new ThemedCanvas(page), new(0, 0, Width, height));
        page.Add($"</svg></figure>");
    }
}
