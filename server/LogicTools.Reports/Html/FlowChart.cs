using LogicTools.Core.Editing;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;
using Microsoft.Msagl.Miscellaneous;
using Label = Microsoft.Msagl.Core.Layout.Label;

namespace LogicTools.Reports.Html;

/// <summary>Draws a diagram from left to right. One that is too wide wraps onto further rows.</summary>
internal static class FlowChart
{
    private const int MostNodes = 400;
    private const int MostEdges = 1200;
    private const double RowWidth = 1150;
    private const double LetterWidth = 6.8;
    private const double Margin = 14;

    public static void Draw(Markup page, Diagram diagram)
    {
        if (diagram.Nodes.Count > MostNodes || diagram.Edges.Count > MostEdges)
        {
            page.Add(
                $"<p>The model is too large to draw: a diagram has at most {MostNodes} places and {MostEdges} ways.</p>"
            );
            return;
        }

        var graph = Arrange(diagram);
        var left =
            graph
                .Nodes.Select(node => node.BoundingBox.Left)
                .Concat(graph.Edges.Select(edge => edge.BoundingBox.Left))
                .Min() - Margin;
        foreach (var row in Rows(graph, left))
        {
            var right = row.Right;
            var edges = graph
                .Edges.Where(edge =>
                    edge.Curve is not null && edge.BoundingBox.Right > left && edge.BoundingBox.Left < right
                )
                .ToList();
            var heights = row
                .Nodes.SelectMany(node => new[] { node.BoundingBox.Top, node.BoundingBox.Bottom })
                .Concat(
                    edges
                        .SelectMany(edge => Points(edge).Append(edge.Label?.Center ?? edge.Curve.Start))
                        .Where(point => point.X >= left - 40 && point.X <= right + 40)
                        .Select(point => point.Y)
                )
                .ToList();
            var top = heights.Min() - Margin;
            var height = heights.Max() - heights.Min() + (2 * Margin);
            page.Add(
                $"<svg class=\"flow\" role=\"img\" aria-label=\"Flow diagram\" width=\"{right - left}\" ",
                $"height=\"{height}\" viewBox=\"{left} {top} {right - left} {height}\">"
            );
            edges.ForEach(edge => DrawEdge(page, edge));
            row.Nodes.ForEach(node => DrawNode(page, node));
            page.Add($"</svg>");
            left = right;
        }
    }

    private static GeometryGraph Arrange(Diagram diagram)
    {
        var graph = new GeometryGraph();
        Dictionary<string, Node> nodes = new(StringComparer.OrdinalIgnoreCase);
        foreach (var node in diagram.Nodes)
        {
            var isBare = node is { Shape: NodeShape.Terminal, Detail: "" };

            // A node's size depends only on its name, so that nothing moves from one stop to the next.
            var width = Math.Max(isBare ? 60 : 122, (Math.Min(node.Name.Length, 28) * LetterWidth * 1.08) + 20);
            graph.Nodes.Add(
                nodes[node.Name] = new(CurveFactory.CreateRectangle(width, isBare ? 28 : 42, default), node)
            );
        }

        foreach (var way in diagram.Edges.Where(way => nodes.ContainsKey(way.From) && nodes.ContainsKey(way.To)))
        {
            var edge = new Edge(nodes[way.From], nodes[way.To])
            {
                UserData = Markup.Shorten(way.Label, 24),
                EdgeGeometry = { TargetArrowhead = new() { Length = 8 } },
            };
            edge.Label = way.Label == "" ? null : new Label(Math.Min(way.Label.Length, 24) * LetterWidth, 14, edge);
            graph.Edges.Add(edge);
        }

        LayoutHelpers.CalculateLayout(
            graph,
            new SugiyamaLayoutSettings
            {
                // Layers go from left to right, and within one the first node is on top.
                Transformation = new(0, -1, 0, -1, 0, 0),
                LayerSeparation = 30,
                NodeSeparation = 14,
            },
            null
        );
        return graph;
    }

    /// <summary>Cuts only in the gaps between nodes.</summary>
    private static IEnumerable<(List<Node> Nodes, double Right)> Rows(GeometryGraph graph, double left)
    {
        List<Node> row = [];
        var reached = left;
        foreach (var node in graph.Nodes.OrderBy(node => node.BoundingBox.Left))
        {
            if (row.Count > 0 && node.BoundingBox.Left > reached && node.BoundingBox.Right > left + RowWidth)
            {
                yield return (row, left = Math.Max(node.BoundingBox.Left - 18, (reached + node.BoundingBox.Left) / 2));
                row = [];
            }

            row.Add(node);
            reached = Math.Max(reached, node.BoundingBox.Right);
        }

        yield return (row, graph.Edges.Select(edge => edge.BoundingBox.Right).Append(reached).Max() + Margin);
    }

    private static IEnumerable<Point> Points(Edge edge) =>
        ((edge.Curve as Curve)?.Segments ?? [edge.Curve]).SelectMany(part =>
            Enumerable
                .Range(0, 9)
                .Where(step => part is not LineSegment || step % 8 == 0)
                .Select(step => part[part.ParStart + ((part.ParEnd - part.ParStart) * step / 8)])
        );

    private static void DrawEdge(Markup page, Edge edge)
    {
        var tail = edge.Curve.End;
        var tip = edge.EdgeGeometry.TargetArrowhead.TipPosition;
        var side = (tip - tail).Rotate(Math.PI / 2) * 0.45;
        page.Add($"<polyline class=\"edge\" points=\"");
        Points(edge).ToList().ForEach(point => page.Add($"{point.X},{point.Y} "));
        page.Add(
            $"\"/><polygon class=\"arrow\" points=\"{tip.X},{tip.Y} {tail.X + side.X},{tail.Y + side.Y} ",
            $"{tail.X - side.X},{tail.Y - side.Y}\"/>"
        );
        if (edge.Label is { } label)
        {
            page.Add(
                $"<text class=\"faint\" x=\"{label.Center.X}\" y=\"{label.Center.Y + 4}\" ",
                $"text-anchor=\"middle\">{(string)edge.UserData}</text>"
            );
        }
    }

    private static void DrawNode(Markup page, Node placed)
    {
        var node = (DiagramNode)placed.UserData;
        var box = placed.BoundingBox;
        var corner =
            node.Shape == NodeShape.Station ? 3
            : node.Shape == NodeShape.Queue ? 12
            : box.Height / 2;
        page.Add(
            $"<g class=\"node {node.State}\"{node.Source}><title>{node.Name}</title>",
            $"<rect x=\"{box.Left}\" y=\"{box.Bottom}\" width=\"{box.Width}\" height=\"{box.Height}\" ",
            $"rx=\"{corner}\"/>"
        );
        page.Add(
            $"<text class=\"name\" x=\"{box.Center.X}\" y=\"{box.Center.Y + (node.Detail == "" ? 4 : -3)}\" ",
            $"text-anchor=\"middle\">{Markup.Shorten(node.Name, 28)}</text>"
        );
        page.Add(
            $"<text class=\"faint\" x=\"{box.Center.X}\" y=\"{box.Center.Y + 12}\" ",
            $"text-anchor=\"middle\">{Markup.Shorten(node.Detail, (int)(box.Width / 5.4))}</text></g>"
        );
    }
}
