using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>Where a node lies: along the rails, and across them.</summary>
internal readonly record struct BayPoint(double Rail, double Bridge);

/// <summary>Who has the right of way in a bay. The first gives way to none.</summary>
internal enum CraneRank
{
    /// <summary>It is in use or down where it stands.</summary>
    Immovable,

    /// <summary>It travels to fetch, to carry, or to go down.</summary>
    OnTask,
    Idle,
    Parking,
}

/// <summary>The rails of a crane network, and the bridges on them. Bridges never pass each other.</summary>
internal sealed class CraneBay
{
    /// <summary>Positions that differ by less are the same.</summary>
    public const double Tolerance = 1e-9;

    private readonly BayPoint[] points;
    private readonly double separation;
    private readonly double railStart;
    private readonly double railEnd;

    /// <summary>In their order along the rails.</summary>
    private readonly List<Crane> cranes = [];

    public CraneBay(Plant plant, BayPlan plan)
    {
        points = [.. plan.Nodes.Select(node => new BayPoint(plant.ValueOf(node.X), plant.ValueOf(node.Y)))];
        separation = plant.ValueOf(plan.Separation);
        railStart = points.Select(point => point.Rail).DefaultIfEmpty().Min();
        railEnd = points.Select(point => point.Rail).DefaultIfEmpty().Max();
    }

    public BayPoint this[PathNode node] => points[node.Index];

    public double Distance(PathNode from, PathNode to) =>
        double.Hypot(this[to].Rail - this[from].Rail, this[to].Bridge - this[from].Bridge);

    /// <summary>Puts a crane on the rails. Those whose homes are too close together start further apart.</summary>
    public void Add(Crane crane)
    {
        cranes.Insert(cranes.FindLastIndex(other => other.HomeRail <= crane.HomeRail) + 1, crane);
        var earliest = railStart;
        foreach (var (index, each) in cranes.Index())
        {
            var position = Math.Min(Math.Max(each.HomeRail, earliest), LastReachOf(index));
            each.Bridge.MoveTo(position, ticks: 0);
            earliest = position + separation;
        }
    }

    /// <summary>The bridges beside a crane take up room at the ends of the rails.</summary>
    public void RequireReach(Crane crane, PathNode node)
    {
        var index = cranes.IndexOf(crane);
        if (this[node].Rail < FirstReachOf(index) - Tolerance || this[node].Rail > LastReachOf(index) + Tolerance)
        {
            throw crane.Asker.Error(
                $"'{crane.Name}' cannot reach '{node.Name}': the rails end too soon for the other bridges to keep "
                    + $"{Numbers.Text(separation)} away"
            );
        }
    }

    /// <summary>Sends each bridge as far towards its wish as those with the right of way allow.</summary>
    public void Plan()
    {
        var targets = new double?[cranes.Count];
        foreach (var (index, crane) in cranes.Index().OrderBy(each => each.Item.Rank).ThenBy(each => each.Item.Claim))
        {
            targets[index] = NearestAllowed(index, crane.Wish, targets);
        }

        // A bridge may have to follow the one ahead of it, so that one sets out first.
        var upward = cranes.Index().Where(each => targets[each.Index] >= each.Item.Bridge.Position).Reverse().ToList();
        var downward = cranes.Index().Except(upward).ToList();
        foreach (var (index, crane) in upward)
        {
            Send(crane, targets[index]!.Value, ahead: cranes.ElementAtOrDefault(index + 1));
        }

        foreach (var (index, crane) in downward)
        {
            Send(crane, targets[index]!.Value, ahead: cranes.ElementAtOrDefault(index - 1));
        }
    }

    private double FirstReachOf(int index) => railStart + (index * separation);

    private double LastReachOf(int index) => railEnd - ((cranes.Count - 1 - index) * separation);

    /// <param name="granted">The targets that have been settled, by the cranes' order.</param>
    private double NearestAllowed(int index, double wish, double?[] granted)
    {
        var target = Math.Min(Math.Max(wish, FirstReachOf(index)), LastReachOf(index));
        for (var other = 0; other < granted.Length; other++)
        {
            if (granted[other] is { } taken)
            {
                var limit = taken + ((index - other) * separation);
                target = other < index ? Math.Max(target, limit) : Math.Min(target, limit);
            }
        }

        return target;
    }

    private void Send(Crane crane, double target, Crane? ahead)
    {
        var direction = Math.Sign(target - crane.Bridge.Position);
        var isQueued =
            ahead is not null
            && Math.Sign(ahead.Bridge.Velocity) == direction
            && direction * (ahead.Bridge.Position - target) < separation - Tolerance
            && crane.BridgeDrive.MayCatchUpWith(ahead.BridgeDrive);
        crane.SendBridge(target, fastest: isQueued ? Math.Abs(ahead!.Bridge.Velocity) : double.PositiveInfinity);
    }
}
