using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// Hands out the time series that the report or the results ask for, and keeps the results' within a limit. A run that
/// asks for neither gets none, and so spends no time on them.
/// </summary>
internal sealed class SeriesRecorder(Plant plant)
{
    private const int MostChanges = 1_000_000;

    private readonly List<TimeSeries> ofLocations = [];
    private readonly List<TimeSeries> ofVariables = [];
    private int changes;
    private bool isFull;

    public TimeSeries? Open(LocationPlan location)
    {
        var plot = location.HasTimeSeries ? plant.History?.AddContents(location.Name) : null;
        var series = Open(location.Name, plot, location.HasTimeSeries, ofLocations);
        series?.Set(0);
        return series;
    }

    public TimeSeries? Open(VariablePlan variable) =>
        Open(variable.Name, plant.History?.AddSeries(variable.Name), variable.HasTimeSeries, ofVariables);

    /// <summary>False from the moment that the limit is reached, so that no series has a gap.</summary>
    public bool TryReserve()
    {
        if (changes == MostChanges && !isFull)
        {
            isFull = true;
            plant.Host.Warn(
                $"warning: the time series end at {plant.Now}, after {MostChanges:N0} changes; "
                    + "give 'stats: basic' to the locations and variables that need none"
            );
        }

        changes += isFull ? 0 : 1;
        return !isFull;
    }

    public void Release(int count) => changes -= count;

    /// <summary>The end of the warm-up erases what came before it.</summary>
    public void Restart()
    {
        isFull = false;
        ofLocations.Concat(ofVariables).ToList().ForEach(series => series.Restart());
    }

    public List<ResultTable> Tables() =>
        plant.Options.KeepsTimeSeries
            ? [TableOf("location_series", ofLocations), TableOf("variable_series", ofVariables)]
            : [];

    private static ResultTable TableOf(string name, List<TimeSeries> all) =>
        new(name, all.ConvertAll(series => series.Describe())) { IsMinor = true };

    private TimeSeries? Open(string name, Series? plot, bool isWanted, List<TimeSeries> recorded)
    {
        if (!isWanted || !plant.Options.KeepsTimeSeries)
        {
            return plot is null ? null : new(plant, name, plot, null);
        }

        recorded.Add(new(plant, name, plot, this));
        return recorded[^1];
    }
}
