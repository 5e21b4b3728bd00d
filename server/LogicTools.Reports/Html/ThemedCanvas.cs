using OxyPlot;

namespace LogicTools.Reports.Html;

/// <summary>
/// Draws with classes. OxyPlot's own SVG has inline styles, which neither follow a theme nor pass a strict content
/// security policy.
/// </summary>
internal sealed class ThemedCanvas(Markup page) : ClippingRenderContext
{
    /// <summary>Stands for the colour of data. All else is drawn as grid.</summary>
    public static readonly OxyColor Ink = OxyColors.Blue;

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        if (stroke.IsVisible() && thickness > 0)
        {
            Shape(stroke == Ink ? "plot" : "grid", points);
        }
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        if (fill == Ink)
        {
            Shape("mark", points);
        }
    }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    )
    {
        var anchor =
            halign == HorizontalAlignment.Left ? "start"
            : halign == HorizontalAlignment.Right ? "end"
            : "middle";
        var drop = valign switch
        {
            VerticalAlignment.Top => 10,
            VerticalAlignment.Middle => 4,
            _ => -2,
        };
        page.Add($"<text class=\"faint\" x=\"{p.X}\" y=\"{p.Y + drop}\" text-anchor=\"{anchor}\">{text}</text>");
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(text.Length * 6.4, 13);

    // The axes take in all the data, so there is nothing to cut off.
    protected override void SetClip(OxyRect clippingRectangle) { }

    protected override void ResetClip() { }

    private void Shape(string kind, IList<ScreenPoint> points)
    {
        page.Add($"<polyline class=\"{kind}\" points=\"");
        points.ToList().ForEach(point => page.Add($"{point.X},{point.Y} "));
        page.Add($"\"/>");
    }
}
