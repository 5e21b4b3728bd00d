using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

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
    /// <summary>By the index of a location; null for one that is not on the network.</summary>
    private readonly List<PathNode>?[] interfaces;

    /// <summary>By the index of their goal. Each is worked out when it is first needed.</summary>
    private readonly Ways?[] ways;
    private readonly List<Mapping> mappings = [];

    public Network(Plant plant, NetworkPlan plan)
    {
        Name = plan.Name;
        IsPassing = plan.IsPassing;
        HasSegments = plan.Segments.Count > 0;
        Bay = plan.Bay is null ? null : new(plant, plan.Bay);
        int CapacityOf(NodePlan node) => (int)Math.Min(plant.ValueOf(node.Capacity), int.MaxValue);
        Nodes = [.. plan.Nodes.Select((node, index) => new PathNode(node.Name, index, CapacityOf(node)))];
        foreach (var row in plan.Segments)
        {
            var segment = new Segment(
                Nodes[row.From],
                Nodes[row.To],
                plant.ValueOf(row.Distance),
                plant.ValueOf(row.SpeedFactor),
                row.Time
            );
            Connect(segment);
            if (row.IsTwoWay)
            {
                Connect(segment with { From = segment.To, To = segment.From });
            }
        }

        ways = new Ways[Nodes.Length];
        interfaces = new List<PathNode>[plant.Plan.Locations.Count];
        foreach (var row in plan.Interfaces)
        {
            (interfaces[row.Location] ??= []).Add(Nodes[row.Node]);
        }

        foreach (var mapping in plan.Mappings)
        {
            if (Nodes[mapping.From].Out.Find(segment => segment.To.Index == mapping.Through) is not { } through)
            {
                throw new LogicException("no segment joins the two nodes of this mapping").At(mapping.Source);
            }

            mappings.Add(new(through, [.. mapping.Destinations.Select(node => Nodes[node])]));
        }
    }

    public string Name { get; }
    public bool IsPassing { get; }
    public bool HasSegments { get; }
    public PathNode[] Nodes { get; }

    /// <summary>Null unless it is a crane network.</summary>
    public CraneBay? Bay { get; }

    public PathNode? NodeAt(int? index) => index is { } node ? Nodes[node] : null;

    /// <summary>Of the location's nodes, the one nearest to another; null when it has none.</summary>
    public PathNode? NodeOf(Location location, PathNode? near)
    {
        if (interfaces[location.Plan.Index] is not { } nodes)
        {
            return null;
        }

        var best = nodes[0];
        for (var index = 1; index < nodes.Count && near is not null; index++)
        {
            if (Length(near, nodes[index]) < Length(near, best))
            {
                best = nodes[index];
            }
        }

        return best;
    }

    public PathNode RequireNodeOf(Location location, PathNode? near, Actor asker) =>
        NodeOf(location, near) ?? throw NoInterface(location, asker);

    public double Length(PathNode from, PathNode to) => Bay?.Distance(from, to) ?? WaysTo(to).Length[from.Index];

    public Segment? NextSegment(PathNode from, PathNode to) => WaysTo(to).Next[from.Index];

    private static void Connect(Segment segment)
    {
        segment.From.Out.Add(segment);
        segment.To.In.Add(segment);
    }

    private LogicException NoInterface(Location location, Actor asker) =>
        asker.Error($"'{location.Name}' has no interface with the network '{Name}'");

    private Ways WaysTo(PathNode end) => ways[end.Index] ??= SearchWaysTo(end);

    // Dijkstra's search, backwards from the end; mappings then overrule it.
    private Ways SearchWaysTo(PathNode end)
    {
        var next = new Segment?[Nodes.Length];
        var length = Array.ConvertAll(Nodes, node => node == end ? 0 : double.PositiveInfinity);
        PriorityQueue<PathNode, (double, int)> open = new([(end, (0, 0))]);
        while (open.TryDequeue(out var node, out _))
        {
            foreach (var segment in node.In.Where(each => length[node.Index] + each.Length < length[each.From.Index]))
            {
                next[segment.From.Index] = segment;
                length[segment.From.Index] = length[node.Index] + segment.Length;
                open.Enqueue(segment.From, (length[segment.From.Index], segment.From.Index));
            }
        }

        if (mappings.Count == 0)
        {
            return new(next, length);
        }

        // A mapping with no destinations takes all the others, unless that would send them round in a circle.
        var mapped = Overrule(next, end, mappings.Where(mapping => mapping.Ends.Contains(end)));
        var withOthers = Overrule(next, end, mappings.Where(mapping => mapping.Ends.Count == 0));
        withOthers = Overrule(withOthers, end, mappings.Where(mapping => mapping.Ends.Contains(end)));
        return new(Array.Exists(Nodes, node => GoesRound(withOthers, node)) ? mapped : withOthers, length);
    }

    private static Segment?[] Overrule(Segment?[] next, PathNode end, IEnumerable<Mapping> rules)
    {
        Segment?[] overruled = [.. next];
        foreach (var rule in rules.Where(rule => rule.Through.From != end))
        {
            overruled[rule.Through.From.Index] = rule.Through;
        }

        return overruled;
    }

    /// <summary>A way that has not ended after as many segments as there are nodes never ends.</summary>
    private static bool GoesRound(Segment?[] next, PathNode start)
    {
        var segment = next[start.Index];
        for (var taken = 0; taken < next.Length && segment is not null; taken++)
        {
            segment = next[segment.To.Index];
        }

        return segment is not null;
    }

    /// <param name="Ends">The goals to which it applies; with none, all that no other mapping names.</param>
    private sealed record Mapping(Segment Through, HashSet<PathNode> Ends);

    /// <summary>From each node to one goal: the first segment, and the length of the whole way.</summary>
    private sealed record Ways(Segment?[] Next, double[] Length);
}
