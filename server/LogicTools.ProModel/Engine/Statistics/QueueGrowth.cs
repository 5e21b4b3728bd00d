using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// Finds the queues that grow without bound. It looks at each location at even steps of the run, so it costs an event
/// nothing. A steady queue is seldom longer at every look, unless the run is too short for it to settle.
/// </summary>
internal sealed class QueueGrowth(Plant plant, long begin, long end)
{
    private const int Steps = 8;

    /// <summary>A queue that ends shorter than this is no trouble, however it has grown.</summary>
    private const int LeastContents = 20;

    /// <summary>The contents of each location, at each look.</summary>
    private readonly List<int[]> looks = [];

    /// <summary>Null after the last.</summary>
    public long? NextLook => looks.Count > Steps ? null : end - ((end - begin) / Steps * (Steps - looks.Count));

    public void Look() => looks.Add(Array.ConvertAll(plant.Locations, location => location.Contents));

    public IEnumerable<Remark> Remarks() =>
        from location in plant.Locations
        where NextLook is null && HasGrown(location)
        select new Remark(
            $"growth at {location.Name}",
            $"The queue at {location.Name} grew all through the run, to {location.Contents:N0}. More come than "
                + "leave, so its averages depend on the length of the run."
        );

    private bool HasGrown(Location location)
    {
        var contents = looks.ConvertAll(look => look[location.Plan.Index]);
        var hasAlwaysRisen = Enumerable.Range(0, Steps).All(step => contents[step] < contents[step + 1]);
        return hasAlwaysRisen && contents[^1] >= LeastContents && location.FreeCapacity > 0;
    }
}
