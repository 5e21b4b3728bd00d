using System.Runtime.CompilerServices;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>An entity's steps at a location, from its entry to the end of its operation.</summary>
internal static class Processing
{
    public static readonly Action<Actor> Start = static actor => StartProcess((Entity)actor);
    public static readonly Action<Actor> Finish = static actor =>
    {
        if (FinishOperation((Entity)actor))
        {
            StartProcess((Entity)actor);
        }
    };

    public static readonly Action<Actor> SetUp = static actor => RunSetup((Entity)actor);

    private static readonly Action<Actor> EndSetup = static actor =>
    {
        var entity = (Entity)actor;
        entity.IsInSetup = false;
        entity.Station!.IsInSetup = false;
        entity.Station.LastType = entity.Type;
        entity.Next = Start;
    };

    private static readonly Action<Actor> EndLoneWait = static actor =>
    {
        var entity = (Entity)actor;
        entity.Plant.Running = entity;
        entity.EndWork();
        if (FinishOperation(entity))
        {
            StartProcess(entity);
        }
    };

    /// <summary>Takes the place that was claimed. Its next step is the arrival logic, a setup or its process.</summary>
    public static void Enter(Entity entity, Station station, Function? arrivalLogic = null)
    {
        Occupy(entity, station);
        entity.Run(arrivalLogic, station.HasSetups ? SetUp : Start);
    }

    /// <summary>As <see cref="Enter"/>, for the end of a step: it saves going round the loop of steps.</summary>
    public static void EnterAndStart(Entity entity, Station station)
    {
        if (EnterUpToProcess(entity, station))
        {
            StartProcess(entity);
        }
    }

    /// <summary>True when the caller is to start the entity's process. Otherwise a setup is its next step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool EnterUpToProcess(Entity entity, Station station)
    {
        Occupy(entity, station);
        if (station.HasSetups)
        {
            entity.Next = SetUp;
        }

        return !station.HasSetups;
    }

    /// <summary>Passes along the queue or the conveyor, and then takes the step.</summary>
    /// <param name="ticks">For a queue, in place of the time that its length gives.</param>
    public static void Ride(Entity entity, Action<Actor> then, long? ticks = null)
    {
        var station = entity.Station!;
        var plant = entity.Plant;
        entity.HasRidden = true;
        entity.Do(Activity.Operating);
        if (station.Conveyor is { } conveyor)
        {
            conveyor.Carry(entity, then);
            return;
        }

        ticks ??= TicksInQueue(entity, station.Location.QueueLength);
        station.QueueClearsAt = Math.Max(station.QueueClearsAt, plant.Calendar.Now + ticks.Value);
        entity.Sleep(station.QueueClearsAt - plant.Calendar.Now, then);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasRideAhead(Entity entity) =>
        entity.Station!.IsRidden && !entity.HasRidden;

    /// <summary>Counts an entity out of the model, with all that it carries.</summary>
    public static void Retire(Entity entity)
    {
        entity.RequireNoHoldings("when the entity leaves the model");
        if (entity.Carried is { IsEmpty: false } cargo)
        {
            cargo.RetireAll();
        }

        entity.CountExit(entity.Cost);
        entity.Plant.Population.Remove(entity);
    }

    private static void Occupy(Entity entity, Station station)
    {
        entity.IsInMoveLogic = false;
        entity.HasRidden = false;
        entity.WasFormedHere = false;
        entity.DoOutside(Activity.Waiting);
        station.Enter(entity);
        if (entity.Held is { Count: > 0 })
        {
            BringHoldings(entity);
        }

        if (entity.Plant.Trace.IsOn)
        {
            NoteEntry(entity);
        }
    }

    private static void BringHoldings(Entity entity)
    {
        foreach (var unit in entity.Holdings)
        {
            unit.Resource.Motion?.Follow(unit, entity.Station!.Location);
        }
    }

    private static void NoteEntry(Entity entity) =>
        entity.Note("enters", entity.Station!.Location.FindProcess(entity.Type, entity.Process)?.Head);

    // With no length or no speed, a queue takes no time.
    private static long TicksInQueue(Entity entity, double length)
    {
        var speed = length == 0 ? 0 : entity.Type.Speed.Of(entity);
        return speed == 0 ? 0 : entity.Plant.TravelTicks(length, speed, entity);
    }

    private static void RunSetup(Entity entity)
    {
        var station = entity.Station!;
        foreach (var (type, prior, logic) in station.Setups)
        {
            // Only a change of type needs a setup.
            var followsPrior = station.LastType != entity.Type && (prior is null || prior == station.LastType);
            if (followsPrior && (type is null || type == entity.Type))
            {
                entity.IsInSetup = true;
                station.IsInSetup = true;
                entity.Run(logic, EndSetup);
                return;
            }
        }

        station.LastType = entity.Type;
        entity.Next = Start;
    }

    /// <summary>Goes on through every process that has no operation and leads straight to the next.</summary>
    public static void StartProcess(Entity entity)
    {
        var plant = entity.Plant;
        if (plant.Running != entity)
        {
            plant.Running = entity;
        }

        do
        {
            plant.Machine.CountTurn();
            var process = entity.Station!.Location.FindProcess(entity.Type, entity.Process);
            if (process is null)
            {
                throw HasNoProcess(entity);
            }

            entity.Process = process;
            if (process.LoneWait is { } wait)
            {
                entity.Work(wait.NextTicks(entity), EndLoneWait);
                return;
            }

            if (process.Operation is not null)
            {
                entity.Run(process.Operation, Finish);
                return;
            }
        } while (FinishOperation(entity));
    }

    /// <summary>True when the entity has come to another process, which the caller is to start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool FinishOperation(Entity entity)
    {
        if (entity.Process!.DirectRoute is { } route && !entity.IsGhost && !HasRideAhead(entity))
        {
            return route.Take(entity);
        }

        BeginRouting(entity);
        return false;
    }

    private static void BeginRouting(Entity entity)
    {
        var process = entity.Process!;
        if (entity.IsGhost)
        {
            entity.RequireNoHoldings("by the logic after a 'Route'");
            entity.Plant.Population.Remove(entity);
        }
        else if (process.RoutesItself)
        {
            throw entity.Error("the operation has ended without a 'Route' for its main entity");
        }
        else if (process.Blocks.Length == 0)
        {
            if (entity.Station!.Location.FindProcess(entity.Type, process) == process)
            {
                throw HasNoRouting(entity);
            }

            entity.Next = Start;
        }
        else if (HasRideAhead(entity))
        {
            Ride(entity, Finish);
        }
        else if (process.Blocks is [{ Plain: { } lines }])
        {
            entity.Departure.Seek(lines, null, isRunning: true);
        }
        else
        {
            Routing.RunBlocks(entity, 0);
        }
    }

    private static LogicException HasNoProcess(Entity entity) =>
        entity.Error($"'{entity.Type.Name}' has no process at '{entity.Station!.Location.Name}'");

    private static LogicException HasNoRouting(Entity entity) =>
        entity.Error($"this process has no routing, and '{entity.Type.Name}' has no other here");
}
