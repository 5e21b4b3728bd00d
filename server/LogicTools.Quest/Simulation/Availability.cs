using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.Quest.Simulation;

/// <summary>The failures and shifts of one element.</summary>
internal sealed class Availability(Station station)
{
    private readonly List<Countdown> busyClocks = [];
    private readonly HashSet<Countdown> rides = [];
    private int failuresStarted;
    private int shiftsStarted;
    private int failuresInProgress;
    private int shiftsInProgress;

    /// <summary>Null when the element can work.</summary>
    public ElementState? Stoppage =>
        shiftsStarted > 0 && shiftsInProgress == 0 ? ElementState.OffShift
        : failuresInProgress > 0 ? ElementState.Down
        : null;

    public long Failures { get; set; }

    private Calendar Calendar => station.Simulation.Calendar;

    public void FollowModel()
    {
        var owner = station.Element.Class;
        while (failuresStarted < owner.Failures.Count)
        {
            Start(owner.Failures[failuresStarted++]);
        }

        while (shiftsStarted < owner.Shifts.Count)
        {
            Start(owner.Shifts[shiftsStarted++]);
        }

        station.Refresh();
    }

    public void Follow(ElementState state) =>
        busyClocks.ForEach(clock => clock.IsPaused = state is not (ElementState.Busy or ElementState.Travelling));

    /// <summary>Acts after some time, not counting any for which the element is down or off shift.</summary>
    public void After(long ticks, Action action)
    {
        Countdown? ride = null;
        ride = new(
            Calendar,
            () =>
            {
                rides.Remove(ride!);
                action();
            }
        )
        {
            IsPaused = Stoppage is not null,
        };
        rides.Add(ride);
        ride.Start(ticks);
    }

    private void Changed()
    {
        foreach (var ride in rides)
        {
            ride.IsPaused = Stoppage is not null;
        }

        station.Refresh();
        if (station.Element.Class.IsCrew)
        {
            station.Worker.Helps?.Refresh();
        }

        if (Stoppage is null)
        {
            station.Poke();
            station.Simulation.Dispatcher.Serve(station.Element.Class);
        }
    }

    private void Start(Failure failure)
    {
        Countdown? uptime = null;

        // The uptime is drawn in an event, since a draw between runs would use the macros' random numbers.
        var begin = new Alarm(() => uptime!.Start(QuestSimulation.Ticks(failure.Uptime.Draw())));
        var repair = new Alarm(() =>
        {
            failuresInProgress--;
            Changed();
            Calendar.Set(begin, 0);
            station.Simulation.Raise(ModelEvent.ElementRepaired, station, null);
        });
        uptime = new(
            Calendar,
            () =>
            {
                failuresInProgress++;
                Failures++;
                Changed();
                Calendar.Set(repair, QuestSimulation.Ticks(failure.Repair.Draw()));
                station.Simulation.Raise(ModelEvent.ElementFailed, station, null);
            }
        );
        if (failure.CountsBusyTime)
        {
            busyClocks.Add(uptime);
        }

        Calendar.Set(begin, 0);
    }

    private void Start(Shift shift)
    {
        var start = QuestSimulation.Ticks(shift.Start);
        var period = QuestSimulation.Ticks(shift.Period);
        var length = QuestSimulation.Ticks(shift.End) - start + (shift.End < shift.Start ? period : 0);
        var isOn = false;
        Alarm? turn = null;
        void Turn()
        {
            var phase = (((Calendar.Now - start) % period) + period) % period;
            shiftsInProgress += (phase < length ? 1 : 0) - (isOn ? 1 : 0);
            isOn = phase < length;
            Calendar.Set(turn!, (isOn ? Math.Min(length, period) : period) - phase);
            Changed();
        }

        turn = new(Turn);
        Turn();
    }
}
