using System.Runtime.InteropServices;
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

    /// <summary>Thinning cuts the time into so many stretches, and keeps three points of each.</summary>
    private const int Stretches = Most / 8;

    private readonly List<(double Time, double Value)> points = [];

    public string Name => name;
    public IReadOnlyList<(double Time, double Value)> Points => points;

    public void Add(double time, double value)
    {
        if (points.Count == Most)
        {
            Thin(width: (time - points[0].Time) / Stretches);
        }

        points.Add((time, value));
    }

    // It runs for every few changes of a debugged model, so it works in place.
    private void Thin(double width)
    {
        var all = CollectionsMarshal.AsSpan(points);
        var start = all[0].Time;
        var kept = 0;
        for (var first = 0; first < all.Length;)
        {
            var stretchEnd = start + (width * (Math.Floor(Tally.Ratio(all[first].Time - start, width)) + 1));
            var last = first;
            var lowest = first;
            var highest = first;
            while (last + 1 < all.Length && (all[last + 1].Time < stretchEnd || width == 0))
            {
                last++;
                lowest = all[last].Value < all[lowest].Value ? last : lowest;
                highest = all[last].Value > all[highest].Value ? last : highest;
            }

            for (var index = first; index <= last; index++)
            {
                if (index == lowest || index == highest || index == last)
                {
                    all[kept++] = all[index];
                }
            }

            first = last + 1;
        }

        CollectionsMarshal.SetCount(points, kept);
    }
}
