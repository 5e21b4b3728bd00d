using System.Globalization;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Engine;

/// <summary>The course of one variable, or of one location's contents.</summary>
/// <param name="plot">The thinned copy for the report; null when none is made.</param>
/// <param name="recorder">Null when the results are not to have it.</param>
internal sealed class TimeSeries(Plant plant, string name, Series? plot, SeriesRecorder? recorder)
{
    private readonly List<Change> changes = [];
    private double? current;

    public void Set(double value)
    {
        if (value == current)
        {
            return;
        }

        current = value;
        plot?.Add(plant.Clock, value);
        if (recorder is null)
        {
            return;
        }

        // Of several values at one instant, the last is the one that holds.
        if (changes is [.., var last] && last.Tick == plant.Calendar.Now)
        {
            changes.RemoveAt(changes.Count - 1);
            recorder.Release(1);
        }

        if ((changes.Count == 0 || changes[^1].Value != value) && recorder.TryReserve())
        {
            changes.Add(new(plant.Calendar.Now, value));
        }
    }

    /// <summary>Forgets all but the present value.</summary>
    public void Restart()
    {
        recorder?.Release(changes.Count);
        changes.Clear();
        if (current is { } value && recorder?.TryReserve() == true)
        {
            changes.Add(new(plant.Calendar.Now, value));
        }
    }

    /// <summary>Each field is a time, and has the value from then on.</summary>
    public ResultRecord Describe() =>
        new(name, [.. changes.Select(change => (TimeText(change.Tick), (double?)change.Value))]);

    private string TimeText(long tick) =>
        plant.Time.InUnits(tick).ToString("0.############", CultureInfo.InvariantCulture);

    private readonly record struct Change(long Tick, double Value);
}
