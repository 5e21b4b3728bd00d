using LogicTools.Core.Editing;
using LogicTools.Core.Text;

namespace LogicTools.Runtime.Statistics;

/// <summary>What happened over a run, for a picture. It takes bounded memory. Times are in the model's unit.</summary>
public sealed class History
{
    public const int MostLanes = 400;

    public List<Lane> Lanes { get; } = [];
    public List<Series> Series { get; } = [];

    /// <summary>What each location held.</summary>
    public List<Series> Contents { get; } = [];

    /// <summary>Null when there are too many.</summary>
    public Lane? AddLane(string name) => Add(Lanes, new(name));

    public Series? AddSeries(string name) => Add(Series, new(name));

    public Series? AddContents(string location) => Add(Contents, new(location));

    private static T? Add<T>(List<T> all, T item)
        where T : class
    {
        if (all.Count == MostLanes)
        {
            return null;
        }

        all.Add(item);
        return item;
    }
}

public readonly record struct Spell(double Start, WorkState State, SourceLocation? Cause);

/// <summary>The latest states of one location or resource.</summary>
public sealed class Lane(string name)
{
    private const int Kept = 400;

    private readonly List<Spell> spells = [];

    public string Name => name;
    public IReadOnlyList<Spell> Spells => spells;

    /// <summary>Whether earlier spells have been dropped.</summary>
    public bool IsCut { get; private set; }

    public void Enter(double time, WorkState state, SourceLocation? cause)
    {
        if (spells is [.., var instant] && instant.Start == time)
        {
            spells.RemoveAt(spells.Count - 1);
        }

        if (
            spells is [.., var last]
            && last.State == state
            && (state is WorkState.Idle or WorkState.Occupied || last.Cause == cause)
        )
        {
            return;
        }

        if (spells.Count == 2 * Kept)
        {
            spells.RemoveRange(0, Kept);
            IsCut = true;
        }

        spells.Add(new(time, state, cause));
    }
}

/// <summary>A value over the whole run. As it grows it is thinned, but its peaks and troughs stay.</summary>
public sealed class Series(string name)
{
    private const int Most = 2048;

    private List<(double Time, double Value)> points = [];

    public string Name => name;
    public IReadOnlyList<(double Time, double Value)> Points => points;

    public void Add(double time, double value)
    {
        if (points.Count == Most && (time - points[0].Time) / (Most / 8) is var width)
        {
            points =
            [
                .. points
                    .GroupBy(point => Math.Floor(Tally.Ratio(point.Time - points[0].Time, width)))
                    .SelectMany(near =>
                        near.Where(point => point == near.Last())
                            .Take(1)
                            .Prepend(near.MaxBy(point => point.Value))
                            .Prepend(near.MinBy(point => point.Value))
                            .Distinct()
                            .OrderBy(point => point.Time)
                    ),
            ];
        }

        points.Add((time, value));
    }
}
