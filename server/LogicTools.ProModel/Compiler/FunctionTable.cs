using System.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Engine;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Compiler;

/// <summary>The built-in functions that give a number from their arguments and the state of the model.</summary>
internal static class FunctionTable
{
    /// <param name="ofResource">The first argument is a resource, where a location would do too.</param>
    public static Query Find(string name, bool ofResource) =>
        OfNumbers(name)
        ?? OfTime(name)
        ?? (ofResource ? null : OfLocation(name))
        ?? OfResource(name)
        ?? OfActor(name)
        ?? throw new UnreachableException(name);

    private static Query? OfNumbers(string name)
    {
        double Finite(double result, Value x)
        {
            if (!double.IsFinite(result))
            {
                throw new LogicException($"{name}({Numbers.Text(x.Real)}) has no finite value");
            }

            return result;
        }
        int[] Sizes(Actor who, Value array) => who.Plant.ArrayAt(array.Whole() - 1).Sizes;
        return name switch
        {
            "Exp" => (_, a) => Finite(Math.Exp(a[0].Real), a[0]),
            "Ln" => (_, a) => Finite(Math.Log(a[0].Real), a[0]),
            "Sqrt" => (_, a) => Finite(Math.Sqrt(a[0].Real), a[0]),
            "Round" => (_, a) => Machine.Truncate(Math.Round(a[0].Real, MidpointRounding.AwayFromZero)),
            "Trunc" => (_, a) => a[0].Whole(),
            "Real" => (_, a) => a[0].Real,
            "ArrayDims" => (who, a) => Sizes(who, a[0]).Length,
            "ArrayDimSize" => (who, a) =>
            {
                if (Sizes(who, a[0]) is var sizes && a[1].Whole() <= sizes.Length)
                {
                    return sizes[a[1].Whole() - 1];
                }

                throw new LogicException($"the array has {Wording.Count(sizes.Length, "dimension")}");
            }
            ,
            _ => null,
        };
    }

    private static Query? OfTime(string name)
    {
        double Seconds(Plant plant) => Math.Round(plant.Time.InSeconds(plant.Calendar.Now), 6);
        long Minute(Plant plant) => plant.MinuteOfWeekAtStart + (long)(Seconds(plant) / 60);
        DateTime Date(Plant plant)
        {
            if (plant.StartDate is { } start && Seconds(plant) < (DateTime.MaxValue - start).TotalSeconds)
            {
                return start.AddSeconds(Seconds(plant));
            }

            throw new LogicException($"{name}() needs a date; give the model a 'start'");
        }
        return name switch
        {
            "Clock" => (who, a) => who.Plant.Calendar.Now / a[0].Real,
            "SysClock" => (who, a) => who.Plant.Time.TicksIn(who.Plant.Host.Elapsed().TotalSeconds) / a[0].Real,
            "CalMin" => (who, _) => Minute(who.Plant) % 60,
            "CalHour" => (who, _) => Minute(who.Plant) / 60 % 24,
            "CalDay" => (who, _) => (Minute(who.Plant) / WeekSpan.MinutesInDay % 7) + 1,
            "CalDOM" => (who, _) => Date(who.Plant).Day,
            "CalMonth" => (who, _) => Date(who.Plant).Month,
            "CalYear" => (who, _) => Date(who.Plant).Year,
            "GetReplicationNum" => (who, _) => who.Plant.Options.Trial.Replication,
            _ => null,
        };
    }

    private static Query? OfLocation(string name)
    {
        Station[] Units(Actor who, Value row)
        {
            if (!who.Plant.IsBuilt)
            {
                throw ActorRoles.Lacks("a model that is running");
            }

            return who.Plant.Rows[row.Whole() - 1].Stations;
        }
        Query Sum(Func<Station, EntityType?, double> of, bool takesType = false) =>
            (who, a) =>
            {
                var sum = 0.0;
                var type = takesType && a[1].Optional() is { } number ? who.Plant.EntityTypes[number - 1] : null;
                foreach (var station in Units(who, a[0]))
                {
                    sum += of(station, type);
                }

                return sum;
            };
        return name switch
        {
            "Cap" => Sum((station, _) => station.Capacity),
            "FreeCap" => Sum((station, _) => station.FreeCapacity),
            "Contents" => Sum(
                (station, type) => type is null ? station.Contents : station.CountOf(type),
                takesType: true
            ),
            "Entries" => Sum((station, _) => station.Entries),
            "Units" => Sum((_, _) => 1),
            "FreeUnits" => Sum((station, _) => station.IsEmpty && !station.IsDown ? 1 : 0),
            "DownQty" => Sum((station, _) => station.IsDown ? 1 : 0),
            "PercentUtil" => (who, a) =>
            {
                if (a[1].Optional() is not null)
                {
                    throw new LogicException("PercentUtil() takes the number of a unit only for a resource");
                }

                return who.Plant.Results.Utilization(Units(who, a[0]));
            }
            ,
            "PercentOp" => (who, a) =>
                PlantResults.Percent(
                    Units(who, a[0]).Sum(station => station[StationState.Operation]),
                    Units(who, a[0]).Sum(who.Plant.Results.Scheduled)
                ),
            "LocState" => (who, a) =>
                Units(who, a[0]) is [var only] ? StateNumber(only.State)
                : Units(who, a[0]).Select(station => StateNumber(station.State)).Distinct().ToList() is [1 or 7] same
                    ? same[0]
                : 6,
            _ => null,
        };
    }

    private static int StateNumber(StationState state) =>
        state switch
        {
            StationState.Idle or StationState.Empty => 1,
            StationState.Setup => 2,
            StationState.Operation => 3,
            StationState.Blocked => 4,
            StationState.Waiting => 5,
            StationState.PartOccupied or StationState.Full => 6,
            _ => 7,
        };

    private static Query? OfResource(string name)
    {
        ResourceUnit[] Units(Actor who, Value number)
        {
            if (!who.Plant.IsBuilt)
            {
                throw ActorRoles.Lacks("a model that is running");
            }

            return who.Plant.Resources[number.Whole() - 1].Units;
        }
        Query Sum(Func<ResourceUnit, double> of) =>
            (who, a) =>
            {
                var sum = 0.0;
                foreach (var unit in Units(who, a[0]))
                {
                    sum += of(unit);
                }

                return sum;
            };
        return name switch
        {
            "Units" => Sum(_ => 1),
            "FreeUnits" => Sum(unit => unit.IsFree ? 1 : 0),
            "DownQty" => Sum(unit => unit.IsDown ? 1 : 0),
            "TimesUsed" => Sum(unit => unit.TimesUsed),
            "PercentUtil" => (who, a) =>
                PlantResults.Utilization(
                    a[1].Optional() is { } number
                        ? [UnitOf(who.Plant.Resources[a[0].Whole() - 1], number)]
                        : Units(who, a[0])
                ),
            "DistanceTraveled" => (who, a) =>
                a[1].Optional() is { } number
                    ? UnitOf(who.Plant.Resources[a[0].Whole() - 1], number).Distance
                    : Units(who, a[0]).Sum(unit => unit.Distance),
            _ => null,
        };
    }

    public static ResourceUnit UnitOf(Resource resource, int number) =>
        resource.Units.ElementAtOrDefault(number - 1)
        ?? throw new LogicException(
            $"'{resource.Name}' has no unit {number}; it has {Wording.Count(resource.Units.Length, "unit")}"
        );

    /// <summary>The latest unit that is held, of one resource or of any.</summary>
    public static ResourceUnit LatestHeld(Actor who, int? resource) =>
        who.Holdings.FindLast(unit => (resource ?? unit.Resource.Number) == unit.Resource.Number)
        ?? throw new LogicException("that resource is not held");

    private static ResourceUnit? HeldAt(Actor who, Value position) =>
        (position.Optional() ?? who.Holdings.Count) is var place && place >= 1 && place <= who.Holdings.Count
            ? who.Holdings[place - 1]
            : null;

    private static int LocationOf(Actor who) =>
        who switch
        {
            ShiftOutage { Station: null } => 0,

            // Once it has moved, its move logic runs at the destination.
            Entity
            {
                IsInMoveLogic: true,
                IsPresent: false,
                Departure: { Taken.Destination: { } destination } departure
            } => departure.Target?.Number ?? destination.Number,
            _ => who.Here().Number,
        };

    private static Query? OfActor(string name) =>
        name switch
        {
            "ThreadNum" => (who, _) => who.Number,
            "ObjectID" => (who, _) => who.Entity().ObjectId,
            "Entity" => (who, a) =>
                a[0].Optional() is { } member
                    ? (who.Entity().Cargo.Contents.ElementAtOrDefault(member - 1)?.Type.Index + 1) ?? 0
                    : who.Entity().Type.Index + 1,
            "GroupQty" => (who, a) =>
                a[0].Optional() is { } type
                    ? who.Entity().Cargo.Contents.Count(member => member.Type.Index == type - 1)
                    : who.Entity().Cargo.Contents.Count,
            "ResQty" => (who, a) =>
                a[0].Optional() is { } resource
                    ? who.Holdings.Count(unit => unit.Resource.Number == resource)
                    : who.Holdings.Count,
            "OwnedResource" => (who, a) => HeldAt(who, a[0])?.Resource.Number ?? 0,
            "OwnedResourceUnit" => (who, a) => HeldAt(who, a[0])?.Number ?? 0,
            "Location" => (who, _) => LocationOf(who),
            "Resource" => (who, _) => who is ShiftOutage { Unit: null } ? 0 : who.OwnUnit().Resource.Number,
            "ResourceUnit" => (who, _) => who is ShiftOutage { Unit: null } ? 0 : who.OwnUnit().Number,
            "Last" => (who, _) => (who.OwnUnit().Runner.Journey.Last?.Index + 1) ?? 0,
            "Next" => (who, _) => (who.OwnUnit().Runner.Journey.Heading?.Index + 1) ?? 0,
            "DTDelay" => (who, a) => ((who as Outage)?.Delay ?? 0) / a[0].Real,
            "DTLeft" => (who, a) => who.Shift().TicksLeft / a[0].Real,
            "DTLength" => (who, a) => who.Shift().Length / a[0].Real,
            "ForLocation" => (who, _) => who.Shift().Station is null ? 0 : 1,
            "ForResource" => (who, _) => who.Shift().Unit is null ? 0 : 1,
            "Preemptor" => (who, _) => (who.Entity().Preemption?.Preemptor?.Index + 1) ?? 0,
            "TimeLeft" => (who, a) => (who.Entity().Preemption?.TimeLeft ?? 0) / a[0].Real,
            "GetCost" => (who, _) =>
                who.Entity().Cost + who.Holdings.Sum(unit => unit.Owner == who ? unit.UnsettledCost : 0),
            "GetResRate" => (who, a) => LatestHeld(who, a[0].Optional()).Rate,
            _ => null,
        };
}
