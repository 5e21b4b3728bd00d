using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>An entity's loss of its location, to another entity or to a downtime.</summary>
internal sealed class Preemption
{
    private readonly Fiber interrupted = new(0, "");
    private readonly Process? process;

    /// <summary>A downtime leaves the entity its place, and another entity does not.</summary>
    private readonly bool keepsPlace;
    private readonly int size;
    private Action<Actor>? afterLogic;
    private Action<Actor>? afterWork;
    private long setAsideAt;

    private Preemption(Entity entity, EntityType? preemptor)
    {
        Entity = entity;
        Preemptor = preemptor;
        TimeLeft = entity.WorkLeft;
        process = entity.Process;
        size = entity.Size;
        keepsPlace = preemptor is null;
        entity.Preemption = this;
        entity.Note($"is preempted by {preemptor?.Name ?? "a downtime"}");
    }

    public Entity Entity { get; }

    /// <summary>Null for a downtime.</summary>
    public EntityType? Preemptor { get; }
    public long TimeLeft { get; }

    /// <summary>Its preemption process is running, and nothing can preempt that.</summary>
    public bool IsInProcess { get; private set; }

    /// <summary>Frees a place for a request of a high priority. True when there is one now.</summary>
    public static bool MakeRoom(Location location, RouteRequest request)
    {
        Entity? victim = null;
        foreach (var station in location.Stations)
        {
            var hasFreePlace = station.FreeCapacity > 0 && station.Conveyor?.HasSpaceFor(request.Footprint) != false;
            if (hasFreePlace && station.GoesBeforePreempted(request.Priority) && station.InterruptFor(request.Priority))
            {
                // Work that the downtime has stopped holds up the belt, so the newcomer might never leave again.
                if (location.IsConveyor)
                {
                    station.ReviewSoon();
                }

                return station.HasRoomFor(request.Footprint, request.Priority);
            }

            if (station.IsDown || hasFreePlace || location.Plan.IsQueue || location.IsConveyor)
            {
                continue;
            }

            foreach (var entity in station.Occupants)
            {
                // Its preemption process may yet free the place.
                if (entity.Preemption is { IsInProcess: true })
                {
                    return false;
                }

                // The lowest priority loses, and of equals the latest to come.
                if (CanLoseToEntity(entity, request.Priority) && (victim is null || entity.Priority <= victim.Priority))
                {
                    victim = entity;
                }
            }
        }

        if (victim is null)
        {
            return false;
        }

        var preemption = new Preemption(victim, request.Output);
        if (!preemption.StartProcess())
        {
            preemption.SetAside();
        }

        return location.HasRoomFor(request.Footprint, request.Priority);
    }

    /// <summary>
    /// Stops the work of all occupants for a downtime, if it can stop them all. True when the station can go down now.
    /// </summary>
    public static bool StopAll(Station station, Outage outage)
    {
        var running = station.Occupants.Where(entity => entity.Preemption is not { IsInProcess: false });
        if (station.Conveyor is not null)
        {
            // The belt stops at once, and with it what work the downtime outranks.
            var working = running.Where(entity => CanLose(entity, outage.Priority)).ToList();
            working.ForEach(entity => new Preemption(entity, null).SetAside());
            return true;
        }

        if (!running.All(entity => CanLose(entity, outage.Priority)))
        {
            return false;
        }

        var preemptions = running.ToList().ConvertAll(entity => new Preemption(entity, null));
        var atOnce = preemptions.FindAll(preemption => !preemption.StartProcess());
        atOnce.ForEach(preemption => preemption.SetAside());
        return atOnce.Count == preemptions.Count;
    }

    /// <summary>
    /// Lets those that were preempted go on, the latest first, as far as there is room and nothing higher waits.
    /// </summary>
    public static void Restore(Station station)
    {
        while (!station.IsDown && station.Preempted is [.., var last] && last.CanResumeAt(station))
        {
            station.Preempted.RemoveAt(station.Preempted.Count - 1);
            last.Resume();
        }
    }

    private static bool CanLose(Entity entity, int priority) =>
        entity is { Preemption: null, IsInMoveLogic: false, IsSuspended: false, WorkLeft: > 0 }
        && Levels.Outranks(priority, entity.Priority, 1);

    private static bool CanLoseToEntity(Entity entity, int priority)
    {
        var isDowntimeFirst = entity.Station!.Pending is [var due, ..] && due.Priority >= priority;
        return CanLose(entity, priority)
            && entity is { Size: > 0, WasFormedHere: false }
            && !IsInUse(entity)
            && !isDowntimeFirst;
    }

    private static bool IsInUse(Entity entity) => entity.LastRequest is { WorkLeft: > 0 };

    private bool CanResumeAt(Station station)
    {
        if (keepsPlace)
        {
            return !station.Occupants.Any(entity => entity.Preemption is { IsInProcess: true });
        }

        var isOutranked = station.Location.Waiting.First?.Priority > Entity.Priority;
        return station.FreeCapacity >= size && !isOutranked;
    }

    /// <summary>False when the entity has no preemption process to run.</summary>
    private bool StartProcess()
    {
        var own = Entity.Station!.Location.FindPreemptionProcess(Entity.Type, process);
        if (own is null || Entity.IsInSetup || IsInUse(Entity))
        {
            return false;
        }

        IsInProcess = true;
        afterLogic = Entity.AfterLogic;
        afterWork = Entity.Later;
        Entity.Timer.Cancel();
        Entity.EndWork();
        interrupted.TakeCallsOf(Entity);
        Entity.Process = own;
        Entity.Wake(static actor =>
            actor.Run(((Entity)actor).Process!.Operation, static ended => ((Entity)ended).Preemption!.EndProcess())
        );
        return true;
    }

    private void EndProcess()
    {
        if (Entity.IsGhost || (Entity.Process!.Blocks.Length > 0 && !Entity.Process.RoutesItself))
        {
            Entity.Next = Processing.Finish;
            return;
        }

        IsInProcess = false;
        Entity.Process = process;
        Entity.AfterLogic = afterLogic;
        Entity.TakeCallsOf(interrupted);
        Entity.Work(TimeLeft, afterWork!);
        SetAside();
        Entity.Station!.Review();
    }

    /// <summary>Stops its times and lends out its resources, until <see cref="Resume"/>.</summary>
    private void SetAside()
    {
        var station = Entity.Station!;
        Entity.Suspend();
        Entity.Loans.LendAll();
        setAsideAt = Entity.Plant.Calendar.Now;
        station.WasEverStopped = true;
        station.Preempted.Add(this);
        if (!keepsPlace)
        {
            station.Resize(Entity, 0);
            station.IsInSetup = false;
        }
    }

    private void Resume()
    {
        Entity.Preemption = null;
        Entity.Station!.Resize(Entity, size);
        Entity.Loans.Reclaim();
        if (!Entity.IsInSetup)
        {
            Entity.PayForPreemption(Entity.Plant.Calendar.Now - setAsideAt, countsAsOperation: Preemptor is not null);
        }
        else if (!keepsPlace)
        {
            // A setup that another entity has undone starts again.
            Entity.Loans.ForgiveAll();
            Entity.Unwind();
            Entity.EndWork();
            Entity.Wake(static actor =>
            {
                ((Entity)actor).IsInSetup = false;
                actor.Next = Processing.SetUp;
            });
        }

        Entity.Release();
    }
}
