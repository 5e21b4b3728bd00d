using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Compiler;

/// <summary>Plans what stands on the floor: locations, path networks and resources.</summary>
internal sealed class FloorCompiler(FieldCompiler fields)
{
    private const double DefaultConveyorSpeed = 60;

    private readonly BoundModel model = fields.Model;
    private readonly DowntimeCompiler downtimes = new(fields);

    public List<LocationPlan> Locations() => [.. fields.Rows(NameKind.Location).Select(LocationOf)];

    public List<NetworkPlan> Networks() => [.. fields.Rows(NameKind.Network).Select(NetworkOf)];

    public List<ResourcePlan> Resources() => [.. fields.Rows(NameKind.Resource).Select(ResourceOf)];

    public List<ResourceGroupPlan> ResourceGroups() =>
        [.. model.Names[NameKind.Macro].Where(macro => macro.Record!.Is("resource_group")).Select(GroupOf)];

    private ResourceGroupPlan GroupOf(Symbol macro)
    {
        // ProModel's recorded results show that its group ends at the first priority.
        var listed = model.Macros.TokensOf(macro).TakeWhile(token => !token.Is(","));
        var named = listed.Select(token => model.Names.Find(token.Text));
        return new(
            macro.Name,
            [.. named.Where(symbol => symbol?.Is == NameKind.Resource).Select(resource => resource!.Index).Distinct()]
        );
    }

    private LocationPlan LocationOf(Record location, int index)
    {
        var queue = location.Single("queue");
        var conveyor = location.Single("conveyor");
        var isFifoByDefault = location["queuing"] is null && (queue ?? conveyor) is not null;
        var ownCapacities = location
            .All("unit")
            .Where(unit => unit["capacity"] is not null)
            .Select(unit => new UnitCapacityPlan(fields.Number(unit, "number", 0), fields.Number(unit, "capacity", 1)));
        return new()
        {
            Index = index,
            Name = location.Name,
            Source = location.Head,
            Capacity = fields.Number(location, "capacity", conveyor is null ? 1 : double.PositiveInfinity),
            IsTank = location.Is("tank"),
            HasTimeSeries = FieldCompiler.HasTimeSeries(location),
            Units = fields.Number(location, "units", 1),
            UnitCapacities = [.. ownCapacities],
            Incoming = location.Choice<IncomingRule>("incoming"),
            IncomingAttribute = fields.OptionalIndex(location, "incoming_attribute") ?? 0,
            Queuing = isFifoByDefault ? QueuingRule.Fifo : location.Choice<QueuingRule>("queuing"),
            QueuingAttribute = fields.OptionalIndex(location, "queuing_attribute") ?? 0,
            UnitSelection = location.Choice<UnitRule>("unit_selection"),
            IsQueue = queue is not null,
            QueueLength = queue is null ? new(0) : fields.Number(queue, "length", 0),
            Conveyor = conveyor is null ? null : ConveyorOf(conveyor),
            Cost = fields.Cost(location),
            Downtimes = downtimes.Of(location),
            Setups = downtimes.SetupsOf(location),
        };
    }

    private ConveyorPlan ConveyorOf(Record conveyor) =>
        new(
            fields.Number(conveyor, "length", 0),
            fields.Number(conveyor, "speed", DefaultConveyorSpeed),
            conveyor.LocationOf("speed"),
            conveyor.Is("accumulating"),
            IsWidthwise: conveyor.Word("orientation") == "widthwise"
        );

    private NetworkPlan NetworkOf(Record network)
    {
        var interfaces = network
            .All("interface")
            .Select(row => new InterfacePlan(fields.Index(row, "location"), fields.Index(row, "node")));
        var mappings = network
            .All("mapping")
            .Where(row => !IsAutomatic(row))
            .Select(row => new MappingPlan(
                row.Head,
                fields.Index(row, "from"),
                fields.Index(row, "through"),
                fields.Indexes(row, "destinations")
            ));
        return new(
            network.Name,
            IsPassing: network.Word("type") == "passing",
            [.. model.Names.NodesOf(network).Values.Select(NodeOf)],
            [.. network.All("segment").Select(SegmentOf)],
            [.. interfaces],
            [.. mappings]
        )
        {
            Bay = IsBay(network) ? BayOf(network) : null,
        };
    }

    private static bool IsBay(Record network) => network.Word("type") == "crane";

    private BayPlan BayOf(Record network)
    {
        PointPlan PointOf(Symbol node) =>
            node.Record is { } row
                ? new(fields.Number(row, "rail", 0), fields.Number(row, "bridge", 0))
                : new(new(0), new(0));
        return new(
            [.. model.Names.NodesOf(network).Values.Select(PointOf)],
            fields.Number(network, "bridge_separation", 0)
        );
    }

    private NodePlan NodeOf(Symbol node) =>
        new(node.Name, node.Record is null ? new(int.MaxValue) : fields.Number(node.Record, "capacity", int.MaxValue));

    private SegmentPlan SegmentOf(Record segment) =>
        new(
            fields.Index(segment, "from"),
            fields.Index(segment, "end"),
            segment.Is("two_way"),
            fields.Number(segment, "distance", 0),
            fields.Number(segment, "speed_factor", 1),
            segment.Parent!.Word("basis") == "time" ? fields.Number(segment, "time", 0) : null
        );

    // ProModel lists each branch of a junction with no destinations, for the shortest ways that it has worked out.
    private bool IsAutomatic(Record mapping)
    {
        if (mapping["destinations"] is not null)
        {
            return false;
        }

        var from = fields.Index(mapping, "from");
        var open = mapping.Parent!.All("mapping").Where(other => other["destinations"] is null);
        return model.Text.IsListing || open.Count(other => fields.Index(other, "from") == from) > 1;
    }

    private ResourcePlan ResourceOf(Record resource) =>
        new()
        {
            Name = resource.Name,
            Source = resource.Head,
            Units = fields.Number(resource, "units", 1),
            ResourceSearch = resource.Choice<ResourceSearch>("resource_search"),
            EntitySearch = resource.Choice<EntitySearch>("entity_search"),
            SearchAttribute = fields.OptionalIndex(resource, "search_attribute") ?? 0,
            PickupTime = fields.Number(resource, "pickup_time", 0, "sec"),
            DepositTime = fields.Number(resource, "deposit_time", 0, "sec"),
            Cost = fields.Cost(resource),
            CostPerUse = fields.Number(resource, "cost_per_use", 0),
            Motion = model.Named(resource, "network") is { } network ? MotionOf(resource, network) : null,
            Downtimes = downtimes.Of(resource),
        };

    private MotionPlan MotionOf(Record resource, Symbol network) =>
        new()
        {
            Network = network.Index,
            HomeNode = fields.OptionalIndex(resource, "home") ?? 0,
            ReturnsHome = resource.Is("return_home"),
            OffShiftNode = fields.OptionalIndex(resource, "off_shift_node"),
            BreakNode = fields.OptionalIndex(resource, "break_node"),
            Drive = DriveOf(resource, 0),
            HoistDrive = IsBay(network.Record!) ? DriveOf(resource, ^1) : null,
            AtNodes = [.. model.Names.NodesOf(network.Record!).Values.Select(node => VisitOf(resource, node.Index))],
        };

    /// <param name="part">Which value of a pair. A crane has its bridge's first, and its hoist's last.</param>
    private DrivePlan DriveOf(Record resource, Index part)
    {
        Formula Of(string field, double byDefault) =>
            model[resource, field] is null ? new(byDefault) : fields.Numbers(resource, field)[part];
        return new(
            Of("speed_empty", fields.DefaultSpeed),
            Of("speed_full", fields.DefaultSpeed),
            Of("acceleration", 0),
            Of("deceleration", 0)
        );
    }

    private NodeVisitPlan VisitOf(Record resource, int node)
    {
        Record? RowAtNode(string table) =>
            resource.All(table).FirstOrDefault(row => fields.OptionalIndex(row, "node") == node);
        var logic = RowAtNode("node_logic");
        var parking = RowAtNode("park_search");
        var work = RowAtNode("work_search");
        return new(
            logic is null ? null : fields.Logic(logic, "entry"),
            logic is null ? null : fields.Logic(logic, "exit"),
            parking is null ? [] : fields.Indexes(parking, "nodes"),
            work is null ? [] : fields.Indexes(work, "locations"),
            IsWorkExclusive: work?.Is("exclusive") == true
        );
    }
}
