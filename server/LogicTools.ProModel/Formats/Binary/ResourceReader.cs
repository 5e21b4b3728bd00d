using LogicTools.Core.Text;

namespace LogicTools.ProModel.Formats.Binary;

internal sealed class ResourceReader(ModInput input)
{
    private const int ResourcePointSize = 10;

    private readonly ByteReader bytes = input.Bytes;

    public void Read()
    {
        var resource = input.Root.Add("resource");
        input.Resources.Add(resource);
        var network = input.Find(input.Networks, bytes.WordCode(), "path network");
        resource.Show("network", network?.Network.Name);
        resource.Named(bytes.Text());
        _ = bytes.Text(); // Its meaning is not known.
        resource.Text("units", bytes.Text(), usual: "1");
        resource.Notes(bytes.Lines());
        var downtimes = new DowntimeReader(input, resource, network);
        bytes.Each(downtimes.ReadClock);
        bytes.Each(downtimes.ReadUsage);
        if (network is not null)
        {
            resource.Show("home", ReadNodeName(network));
            resource.Show("off_shift_node", ReadNodeName(network));
            resource.Show("break_node", ReadNodeName(network));
        }

        resource.Text("pickup_time", bytes.Text());
        resource.Text("deposit_time", bytes.Text());
        bytes.Zeros(2);
        GraphicReader.ReadLooks(input);
        ReadMotion(resource, network);
        var attributes = new[] { bytes.WordCode(), bytes.WordCode() };
        bytes.Each(() => ReadNodeLogic(resource, network));
        ReadCosts(resource);
        resource.Choice("entity_search", bytes.WordCode(), unset: 0);
        AddSearchAttribute(resource, attributes);
        resource.Show("stats", ReadStats(resource));
        resource.Flag("return_home", bytes.Flag() && network is not null);
        resource.Choice("resource_search", bytes.ByteCode());
        bytes.Zeros(6);
        bytes.Skip(input.Version.HasBaselineName ? 2 : 0);
    }

    // ProModel has other words for a resource's statistics than for a location's.
    private string? ReadStats(Row resource) =>
        resource.WordOf("stats", bytes.WordCode()) switch
        {
            "time_series" => null,
            "basic" => "summary",
            var word => word,
        };

    /// <summary>Null for none, and for what a resource has kept from a network that it no longer has.</summary>
    private string? ReadNodeName(NetworkRow? network)
    {
        var node = bytes.WordCode();
        return network is null ? null : input.Find(network.Nodes, node, "node")?.Name;
    }

    private void ReadMotion(Row resource, NetworkRow? network)
    {
        foreach (var field in (string[])["acceleration", "deceleration", "speed_full", "speed_empty"])
        {
            var text = bytes.Text();
            if (network is not null)
            {
                resource.Text(field, text);
            }
        }

        bytes.Each(() => ReadParkSearch(resource, network));
        bytes.Each(() => ReadWorkSearch(resource, network));
        bytes.SkipEach(ResourcePointSize);
    }

    private void ReadParkSearch(Row resource, NetworkRow? network)
    {
        var node = ReadNodeName(network);
        var nodes = bytes.List(bytes.IntegerCode);
        if (node is not null && nodes.Count > 0)
        {
            var names = nodes.Select(each => input.Require(network!.Nodes, each, "node").Name);
            var search = resource.Add("park_search");
            search.Show("node", node);
            search.Show("nodes", string.Join(", ", names));
        }
    }

    private void ReadWorkSearch(Row resource, NetworkRow? network)
    {
        var node = ReadNodeName(network);
        var locations = bytes.List(() => input.Require(input.Locations, bytes.IntegerCode(), "location").Name);
        var type = bytes.WordCode();
        if (node is null)
        {
            return;
        }

        var search = resource.Add("work_search");
        search.Show("node", node);
        search.Show("locations", string.Join(", ", locations));
        search.Choice("exclusive", type);
    }

    private void ReadNodeLogic(Row resource, NetworkRow? network)
    {
        var node = ReadNodeName(network);
        var entry = bytes.Lines();
        var exit = bytes.Lines();
        if (node is null)
        {
            // It never runs, but its author may want it back.
            resource.Record.Remarks.AddRange(entry.Lines.Concat(exit.Lines).Select(Wording.Printable));
            return;
        }

        var logic = resource.Add("node_logic");
        logic.Show("node", node);
        logic.Logic("entry", entry);
        logic.Logic("exit", exit);
    }

    // Two more texts follow the rate. No known file fills either, and only the cost per use is left to be one.
    private void ReadCosts(Row resource)
    {
        resource.Text("cost_rate", bytes.Text());
        var filled = new[] { bytes.Text(), bytes.Text() }.Where(text => text.Value != "").ToList();
        if (filled.Count > 1)
        {
            throw bytes.Derailed(filled[1].Start, "a resource has a cost whose meaning LogicTools does not know");
        }

        if (filled is [var cost])
        {
            resource.Text("cost_per_use", cost);
            input.Model.AddDoubt($"the cost per use of the resource in row {input.Resources.Count} is a guess");
        }

        resource.Choice("cost_per", bytes.WordCode(), unset: 0);
    }

    // No known file has a search by an attribute, so which of the two numbers belongs to which rule is not known.
    private void AddSearchAttribute(Row resource, StoredCode[] attributes)
    {
        var named = attributes
            .Where(attribute => attribute.Value != 0)
            .DistinctBy(attribute => attribute.Value)
            .ToList();
        var isByAttribute = resource.Record.Word("entity_search").EndsWith("attribute", StringComparison.Ordinal);
        if (named.Count > (isByAttribute ? 1 : 0))
        {
            throw bytes.Unknown(named[^1], "attribute of a resource's entity search");
        }

        if (named is [var only])
        {
            resource.Show("search_attribute", input.Require(input.Attributes, only, "attribute").Name);
            input.Model.AddDoubt($"the search attribute of the resource in row {input.Resources.Count} is a guess");
        }
    }
}
