using LogicTools.Core.Text;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>The arrivals of one type that found no room at one location.</summary>
internal sealed class Loss(EntityType type, Location location)
{
    public string Name => $"{type.Name} at {location.Name}";
    public long Total { get; set; }

    /// <summary>Those that came while the location was off shift or on break.</summary>
    public long OffShift { get; set; }

    public string DescribeOffShift() =>
        $"{Wording.Count(OffShift, "arrival")} of {type.Name} {(OffShift == 1 ? "was" : "were")} lost while "
        + $"{location.Name} was off shift or on break. To keep them, let them arrive at a location with no shift.";
}

/// <summary>Counts the arrivals that fail, for the results.</summary>
internal sealed class LostArrivals
{
    private readonly OrderedDictionary<Door, Loss> losses = [];

    public IEnumerable<Loss> All => losses.Values;

    /// <summary>A count of 0 gives the arrival its row.</summary>
    public void Count(EntityType type, Location location, long count)
    {
        if (!losses.TryGetValue(new(type, location), out var loss))
        {
            loss = new(type, location);
            losses.Add(new(type, location), loss);
        }

        loss.Total += count;
        if (count > 0 && Array.TrueForAll(location.Stations, IsOffShift))
        {
            loss.OffShift += count;
        }
    }

    public void Reset()
    {
        foreach (var loss in All)
        {
            loss.Total = 0;
            loss.OffShift = 0;
        }
    }

    public IEnumerable<Remark> Remarks() =>
        All.Where(loss => loss.OffShift > 0).Select(loss => new Remark($"lost {loss.Name}", loss.DescribeOffShift()));

    // A shift that is due to end keeps newcomers out already.
    private static bool IsOffShift(Station station) =>
        station.Active.Exists(IsTimeOff) || station.Pending.Exists(IsTimeOff);

    private static bool IsTimeOff(Outage outage) => outage is ShiftOutage { TicksLeft: > 0 };

    private readonly record struct Door(EntityType Type, Location Location);
}
