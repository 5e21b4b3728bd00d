using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>Makes the downtimes of the tables fall due.</summary>
internal sealed class Downtimes(Plant plant)
{
    private readonly Dictionary<int, List<(Outage Outage, Formula Priority)>> called = [];

    /// <summary>Carries out a <c>Down</c>. A downtime that is under way is not started again.</summary>
    public void Call(int downtime, int? priority)
    {
        foreach (var (outage, own) in called[downtime].Where(each => !each.Outage.IsBusy))
        {
            outage.FallDue(priority ?? (int)own.Of(outage));
        }
    }

    public void Add(Asset asset, int unit, IEnumerable<DowntimePlan> plans)
    {
        foreach (var plan in plans.Where(plan => plan.AppliesTo(unit)))
        {
            var outage = new Outage(asset, plan.Source, "Downtime")
            {
                Logic = plan.Logic,
                IsScheduled = plan.IsScheduled,
                Node = (asset as ResourceUnit)?.Resource.Motion?.Network.NodeAt(plan.Node),
            };
            switch (plan.Kind)
            {
                case DowntimeKind.Clock:
                    ByClock(outage, plan.FirstTime, plan.Frequency, plan.Priority);
                    break;
                case DowntimeKind.Usage:
                    ByUsage(outage, plan.FirstTime, plan.Frequency, plan.Priority);
                    break;
                case DowntimeKind.Entry:
                    ByEntries(outage, plan.FirstTime, plan.Frequency, plan.Priority);
                    break;
                case DowntimeKind.Called:
                    called.TryAdd(plan.CallIndex!.Value, []);
                    called[plan.CallIndex.Value].Add((outage, plan.Priority));
                    break;
            }
        }
    }

    private static void ByEntries(Outage outage, Formula first, Formula? frequency, Formula priority)
    {
        var left = (long)first.Of(outage);
        outage.Ended = () => left = frequency is null ? long.MaxValue : (long)frequency.Of(outage);
        outage.Station!.Departed += () =>
        {
            if (--left <= 0 && !outage.IsBusy)
            {
                outage.FallDue((int)priority.Of(outage));
            }
        };
    }

    private void ByClock(Outage outage, Formula first, Formula? frequency, Formula priority)
    {
        var skipsOffShift = outage.Unit is not null && plant.Plan.Run.SkipsDowntimesOffShift;
        Alarm due = null!;
        due = new(() =>
        {
            plant.Running = outage;
            plant.EndIfOnlyDowntimesRemain();
            if (frequency is not null)
            {
                plant.Calendar.Set(due, frequency.Ticks(outage));
            }

            if (!outage.IsBusy && !(skipsOffShift && outage.Asset.Active.Exists(static other => other is ShiftOutage)))
            {
                outage.FallDue((int)priority.Of(outage));
            }
        });
        plant.Calendar.Set(due, first.Ticks(outage));
    }

    private void ByUsage(Outage outage, Formula first, Formula? frequency, Formula priority)
    {
        var clock = new Countdown(plant.Calendar, () => outage.FallDue((int)priority.Of(outage))) { IsPaused = true };
        (outage.Asset.UsageClocks ??= []).Add(clock);
        clock.Start(first.Ticks(outage));
        if (frequency is not null)
        {
            outage.Ended = () => clock.Start(frequency.Ticks(outage));
        }
    }
}
