namespace LogicTools.ProModel.Formats.Binary;

internal sealed class NetworkReader(ModInput input)
{
    private readonly ByteReader bytes = input.Bytes;

    public void Read()
    {
        var network = input.Root.Add("network");
        network.Named(bytes.Text());
        var position = 0;
        var nodes = bytes.List(() => ReadNode(network, position++));
        var nodeRows = nodes.ConvertAll(node => node.Row);
        var segments = bytes.List(() => ReadSegment(network, nodeRows));
        bytes.Each(() => ReadInterface(network, nodeRows));
        bytes.Each(() => ReadMapping(network, nodeRows, segments));
        bytes.Each(() => ReadBridge(network));
        network.Choice("basis", bytes.ByteCode());
        network.Choice("type", bytes.ByteCode());
        bytes.Skip(5); // Its colour, and whether it is seen.
        bytes.Position(input.Networks.Count);
        bytes.Skip(1);

        // What a segment's number means, and whether a node has a real position, is known only now.
        segments.ForEach(segment => segment?.Row.Measure(network.Record.Word("basis"), segment.Length));
        foreach (var node in network.Record.Word("type") == "crane" ? nodes : [])
        {
            node.Row.Show("rail", Row.Number(Math.Round(node.Rail, 4)));
            node.Row.Show("bridge", Row.Number(Math.Round(node.Bridge, 4)));
        }

        input.Networks.Add(new(network, nodeRows));
    }

    private StoredNode ReadNode(Row network, int position)
    {
        var node = network.Add("node");
        node.Named(bytes.Text());
        node.Text("capacity", bytes.Text());
        var rail = bytes.Single();
        var bridge = bytes.Single();
        bytes.Skip(8); // Its place on the layout.
        bytes.Position(position);
        return new(node, rail, bridge);
    }

    /// <summary>Null for a row that joins no two nodes.</summary>
    private StoredSegment? ReadSegment(Row network, List<Row> nodes)
    {
        var from = input.Find(nodes, bytes.WordCode(), "node");
        var to = input.Find(nodes, bytes.WordCode(), "node");
        var speedFactor = bytes.Text();
        var length = bytes.Text();
        bytes.Zeros(2);
        GraphicReader.SkipPoints(bytes);
        var isTwoWay = bytes.Flag();
        if (from is null || to is null)
        {
            return null;
        }

        var segment = network.Add("segment");
        segment.Show("from", from.Name);
        segment.Show("end", to.Name);
        segment.Text("speed_factor", speedFactor, usual: "1");
        segment.Flag("two_way", isTwoWay);
        return new(segment, from, to, length);
    }

    private void ReadInterface(Row network, List<Row> nodes)
    {
        var location = input.LocationName(bytes.WordCode());
        var node = input.Find(nodes, bytes.WordCode(), "node");
        bytes.Skip(2);
        if (location is not null && node is not null)
        {
            var row = network.Add("interface");
            row.Show("node", node.Name);
            row.Show("location", location);
        }
    }

    private void ReadMapping(Row network, List<Row> nodes, List<StoredSegment?> segments)
    {
        var fromCode = bytes.WordCode();
        var segmentCode = bytes.WordCode();
        var destinations = bytes.List(() => input.Require(nodes, bytes.IntegerCode(), "node").Name);

        // The second list is the shortest ways that ProModel has worked out, as our engine does too.
        bytes.SkipEach(4);
        if (destinations.Count > 0)
        {
            var from = input.Require(nodes, fromCode, "node");
            var segment = input.Require(segments, segmentCode, "segment");
            var mapping = network.Add("mapping");
            mapping.Show("from", from.Name);
            mapping.Show("through", (segment.From == from ? segment.To : segment.From).Name);
            mapping.Show("destinations", string.Join(", ", destinations));
        }
    }

    private void ReadBridge(Row network)
    {
        network.Text("bridge_separation", bytes.Text());
        bytes.Skip(26);
    }

    private sealed record StoredNode(Row Row, double Rail, double Bridge);

    private sealed record StoredSegment(Row Row, Row From, Row To, StoredText Length);
}
