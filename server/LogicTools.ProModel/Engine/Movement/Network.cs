using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

internal sealed class PathNode(string name, int index, int capacity)
{
    public string Name => name;
    public int Index => index;
    public int Capacity => capacity;
    public bool IsFull => Occupants >= capacity;

    /// <summary>Those at it, and those on their way to it.</summary>
    public int Occupants { get; set; }
    public Queue<Journey> Blocked { get; } = [];
    public List<Segment> Out { get; } = [];
    public List<Segment> In { get; } = [];
    public long Entries { get; set; }
    public long BlockedEntries { get; set; }
}

/// <summary>One direction of a path.</summary>
/// <param name="Time">Null on a network by distance.</param>
internal sealed record Segment(PathNode From, PathNode To, double Distance, double SpeedFactor, Formula? Time)
{
    /// <summary>When the last that has set out on it gets to its end.</summary>
    public long ClearsAt { get; set; }
    public double Length => Time is null ? Distance : 1;
}

internal sealed class Network
{
    private readonly ILookup<Record?, PathNode> interfaces;
    private readonly Dictionary<PathNode, (Segment?[] Next, double[] Length)> ways = [];
    private readonly List<(Segment Through, HashSet<PathNode> Ends)> mappings = [];

    public Network(Plant plant, Record record)
    {
        var model = plant.Model;
        (Name, IsPassing) = (record.Name, record.Word("type") == "passing");
        Nodes =
        [
            .. model
                .Names.NodesOf(record)
                .Values.Select(node => new PathNode(
                    node.Name,
                    node.Index,
                    node.Record is null ? int.MaxValue : (int)Math.Min(plant.Once(node.Record, "capacity", int.MaxValue), int.MaxValue)
                )),
        ];
        foreach (var row in record.All("segment"))
        {
            var segment = new Segment(
                NodeIn(model, row, "from")!,
                NodeIn(model, row, "end")!,
                plant.Once(row, "distance", 0),
                plant.Once(row, "speed_factor", 1),
                record.Word("basis") == "time" ? plant.Formula(row, "time", 0) : null
            );
            foreach (var way in row.Is("two_way") ? [segment, segment with { From = segment.To, To = segment.From }] : new[] { segment })
            {
                way.From.Out.Add(way);
                way.To.In.Add(way);
            }
        }

        interfaces = record.All("interface").ToLookup(row => model.Named(row, "location")!.Record, row => NodeIn(model, row, "node")!);
        foreach (var row in record.All("mapping").Where(row => !IsAutomatic(model, row)))
        {
            var through = NodeIn(model, row, "from")!.Out.Find(segment => segment.To == NodeIn(model, row, "through"));
            mappings.Add(
                (
                    through ?? throw new LogicException("no segment joins the two nodes of this mapping").At(row.Head),
                    [.. NodesIn(model, row, "destinations")]
                )
            );
        }
    }

    public string Name { get; }
    public bool IsPassing { get; }
    public PathNode[] Nodes { get; }

    public PathNode? NodeIn(BoundModel model, Record record, string field) => NodesIn(model, record, field).FirstOrDefault();

    public IEnumerable<PathNode> NodesIn(BoundModel model, Record record, string field) =>
        model[record, field]?.Descendants().OfType<NameUse>().Select(name => Nodes[((Symbol)name.Symbol!).Index]) ?? [];

    /// <summary>Of the location's nodes, the one nearest to another; null when it has none.</summary>
    public PathNode? NodeOf(Location location, PathNode? near)
    {
        var (nodes, best) = (interfaces[location.Record] as IList<PathNode> ?? [], (PathNode?)null);
        for (var index = 0; index < nodes.Count; index++)
        {
            best = best is null || (near is not null && Length(near, nodes[index]) < Length(near, best)) ? nodes[index] : best;
        }

        return best;
    }

    public PathNode RequireNodeOf(Location location, PathNode? near, Actor asker) =>
        NodeOf(location, near) ?? throw asker.Error($"'{location.Name}' has no interface with the network '{Name}'");

    public double Length(PathNode from, PathNode to) => WaysTo(to).Length[from.Index];

    public Segment? NextSegment(PathNode from, PathNode to) => WaysTo(to).Next[from.Index];

    // ProModel lists each branch of a junction with no destinations, for the shortest ways that it has worked out itself.
    private static bool IsAutomatic(BoundModel model, Record mapping) =>
        mapping["destinations"] is null
        && (
            model.Text.IsListing
            || mapping.Parent!.All("mapping").Any(other =>
                other != mapping && other["destinations"] is null && model[other, "from"]?.Symbol == model[mapping, "from"]?.Symbol
            )
        );

    // Dijkstra's search, backwards from the end; mappings then overrule it.
    private (Segment?[] Next, double[] Length) WaysTo(PathNode end)
    {
        if (ways.TryGetValue(end, out var known))
        {
            return known;
        }

        var (next, length) = (new Segment?[Nodes.Length], Array.ConvertAll(Nodes, node => node == end ? 0 : double.PositiveInfinity));
        PriorityQueue<PathNode, (double, int)> open = new([(end, (0, 0))]);
        while (open.TryDequeue(out var node, out _))
        {
            foreach (var segment in node.In.Where(each => length[node.Index] + each.Length < length[each.From.Index]))
            {
                (next[segment.From.Index], length[segment.From.Index]) = (segment, length[node.Index] + segment.Length);
                open.Enqueue(segment.From, (length[segment.From.Index], segment.From.Index));
            }
        }

        foreach (
            var (through, _) in mappings
                .Where(mapping => mapping.Ends.Count == 0 || mapping.Ends.Contains(end))
                .OrderBy(mapping => mapping.Ends.Count > 0)
        )
        {
            next[through.From.Index] = through;
        }

        return ways[end] = (next, length);
    }
}
