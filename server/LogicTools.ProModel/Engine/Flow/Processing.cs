using System.Runtime.CompilerServices;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>An entity's steps at a location, from its entry to the end of its operation.</summary>
internal static class Processing
{
    public static readonly Action<Actor> Start = static actor => StartProcess((Entity)actor);
    public static readonly Action<Actor> Finish = static actor => FinishOperation((Entity)actor);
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
        FinishOperation(entity);
    };

    /// <summary>Takes the place that was claimed.</summary>
    public static void Enter(Entity entity, Station station, Function? arrivalLogic = null)
    {
        entity.IsInMoveLogic = false;
        entity.HasRidden = false;
        entity.Do(Activity.Waiting);
        station.Claimed--;
        station.Entries++;
        station.Add(entity, 1);
        station.Conveyor?.Add(entity);
        if (entity.Plant.Trace.IsOn)
        {
            entity.Note("enters", station.Location.FindProcess(entity.Type, entity.Process)?.Head);
        }

        entity.Run(arrivalLogic, station.Setups.Count > 0 ? SetUp : Start);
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

        ticks ??=
            station.Location.QueueLength == 0
                ? 0
                : plant.TravelTicks(station.Location.QueueLength, entity.Type.Speed.Of(entity), entity);
        station.QueueClearsAt = Math.Max(station.QueueClearsAt, plant.Calendar.Now + ticks.Value);
        entity.Sleep(station.QueueClearsAt - plant.Calendar.Now, then);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasRideAhead(Entity entity) =>
        !entity.HasRidden && (entity.Station!.Conveyor is not null || entity.Station.Location.QueueLength > 0);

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

    private static void RunSetup(Entity entity)
    {
        var station = entity.Station!;
        foreach (var (type, prior, logic) in station.Setups)
        {
            // A prior type of All means any change of type.
            var followsPrior = prior is null ? station.LastType != entity.Type : station.LastType == prior;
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

    private static void StartProcess(Entity entity)
    {
        if (entity.Plant.Running != entity)
        {
            entity.Plant.Running = entity;
        }

        entity.Plant.Machine.CountTurn();
        var location = entity.Station!.Location;
        if (location.FindProcess(entity.Type, entity.Process) is not { } process)
        {
            throw entity.Error($"'{entity.Type.Name}' has no process at '{location.Name}'");
        }

        entity.Process = process;
        if (process.Operation is null)
        {
            FinishOperation(entity);
        }
        else if (process.LoneWait is { } wait)
        {
            entity.Work(wait.NextTicks(entity), EndLoneWait);
        }
        else
        {
            entity.Run(process.Operation, Finish);
        }
    }

    private static void FinishOperation(Entity entity)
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
                throw entity.Error($"this process has no routing, and '{entity.Type.Name}' has no other here");
            }

            entity.Next = Start;
        }
        else if (HasRideAhead(entity))
        {
            Ride(entity, Finish);
        }
        else if (process.Blocks is [{ Plain: { } lines }])
        {
            if (process.DirectRoute?.TryTake(entity) != true)
            {
                entity.Departure.Seek(lines, null, isRunning: true);
            }
        }
        else
        {
            Routing.RunBlocks(entity, 0);
        }
    }
}
