using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using static LogicTools.Quest.Simulation.Steps;

namespace LogicTools.Quest.Simulation;

/// <summary>What each kind of element does when it has no logic of the user's.</summary>
internal static class DefaultLogics
{
    private const double UsualInterval = 60;

    private static readonly Func<Function> Source = Of<object>(
        "source",
        (logic, _) =>
            logic.Station.Made == 0 && logic.Station.Element.Number(ElementProperties.StartTime) is > 0 and var start
                ? logic.Spend(start, ElementState.Idle)
                : default,
        (logic, _) => MakeLot(logic),
        (logic, _) =>
            logic.Spend(logic.Station.Element.Number(ElementProperties.Interval) ?? UsualInterval, ElementState.Idle)
    );

    private static readonly Func<Function> Store = Of<object>(
        "store",
        TakeAny,
        (logic, _) => Done(() => PassAll(logic.Station))
    );

    private static readonly Func<Function> Sink = Of<object>(
        "sink",
        TakeAny,
        (logic, _) => logic.SpendIfSet(ElementProperties.LoadTime),
        (logic, _) => logic.SpendIfSet(ElementProperties.UnloadTime),
        (logic, _) =>
            logic.Part!.Holder == logic.Station
                ? Done(() => logic.Simulation.Destroy(logic.Part, PartFate.Exited))
                : default
    );

    private static readonly Func<Function> Machine = Of<object>(
        "machine",
        (logic, _) =>
            logic.WaitUntil(
                new(WaitKind.Parts),
                () => logic.Station.HasRoom && Cycle.Choose(logic.Station) is not null
            ),
        (logic, _) => Cycle.Choose(logic.Station) is { } cycle ? cycle.Run(logic) : default
    );

    private static readonly Func<Function> Crew = Of<Command?[]>(
        "crew",
        (logic, held) =>
            logic.WaitUntil(new(WaitKind.Command), () => (held[0] = logic.Station.Worker.TakeCommand()) is not null),
        (logic, held) => Carry(logic, held[0]!)
    );

    private static readonly Func<Function> Route = Of<object>(
        "route",
        (logic, _) =>
            logic.WaitUntil(new(WaitKind.PartToRoute), () => (logic.Part = logic.Station.Flow.NextToRoute) is not null),
        (logic, _) => CallUsers(logic, ElementProperties.RouteLogic, []) ?? default
    );

    private static readonly Func<Function> Load = Of<Command>(
        "load",
        (logic, _) => logic.Spend(logic.Station.Element.Number(ElementProperties.LoadTime) ?? 0, ElementState.Busy),
        (logic, command) =>
            logic.WaitUntil(
                new(WaitKind.ExactPart) { Part = command.Part },
                () => command.Part!.Holder is null || logic.Station.Flow.TryTakeExact(logic, command.Part)
            )
    );

    private static readonly Func<Function> Unload = Of<Command>(
        "unload",
        (logic, _) => logic.Spend(logic.Station.Element.Number(ElementProperties.UnloadTime) ?? 0, ElementState.Busy),
        (logic, command) =>
            command.Part!.Holder == logic.Station ? Transfer(logic, command.Part, command.Place) : default
    );

    private static readonly Func<Function> Attend = Of<Command>(
        "attend",
        (logic, command) =>
            Done(() =>
            {
                command.IsAttended = true;
                logic.Do(ElementState.Busy);
                command.Place.Poke();
            }),
        (logic, command) =>
            logic.WaitUntil(new(WaitKind.ProcessEnd) { Place = command.Place }, () => !command.IsAttended)
    );

    /// <summary>Starts the logic from its beginning.</summary>
    public static Value Start(Logic logic)
    {
        var element = logic.Station.Element;
        return logic.Role switch
        {
            LogicRole.Init => CallUsers(logic, ElementProperties.InitLogic, [])!.Value,
            LogicRole.Route => logic.Call(Route, null),
            _ => CallUsers(logic, ElementProperties.ProcessLogic, [])
                ?? element.Kind switch
                {
                    ElementKind.Source => logic.Call(Source, null),
                    ElementKind.Sink => logic.Call(Sink, null),
                    ElementKind.Machine => logic.Call(Machine, null),
                    _ => element.Class.IsCrew ? logic.Call(Crew, new Command?[1]) : logic.Call(Store, null),
                },
        };
    }

    /// <summary>
    /// Carries a command out, with the popup that has been chosen for its type or else in the default way.
    /// </summary>
    public static Value Carry(Logic logic, Command command)
    {
        Value[] argument = [Value.Of(command)];
        return command.Type switch
        {
            CommandType.Move => CallUsers(logic, ElementProperties.MovePopup, argument)
                ?? Worker.Travel(logic, command.Place),
            CommandType.Load => CallUsers(logic, ElementProperties.LoadPopup, argument) ?? logic.Call(Load, command),
            CommandType.Unload => CallUsers(logic, ElementProperties.UnloadPopup, argument)
                ?? logic.Call(Unload, command),
            _ => logic.Call(Attend, command),
        };
    }

    /// <summary>Sends a part, and waits until it has gone.</summary>
    public static Value Transfer(Logic logic, Part part, Station destination)
    {
        logic.Station.Flow.Send(part, destination);
        logic.Do(ElementState.Blocked);
        return logic.WaitUntil(new(WaitKind.Transfer) { Part = part }, HasGone);

        bool HasGone()
        {
            var hasGone = part.Holder != logic.Station || part.Destination is null;
            if (hasGone)
            {
                logic.Do(ElementState.Idle);
            }

            return hasGone;
        }
    }

    public static void PassAll(Station station)
    {
        // Parts that have been passed already are at the front of the list, so the search starts at its end.
        var node = station.InParts.Last;
        List<Part> fresh = [];
        for (; node is { Value.IsDelayed: false }; node = node.Previous)
        {
            fresh.Add(node.Value);
        }

        fresh.Reverse();
        fresh.ForEach(station.Flow.Pass);
    }

    private static Value? CallUsers(Logic logic, ElementProperty property, Value[] arguments) =>
        logic.Station.Element[property] is SubroutineSymbol procedure
            ? logic.Call(logic.Simulation.Compile(procedure), arguments)
            : null;

    private static Value TakeAny(Logic logic, object? state) =>
        logic.WaitUntil(new(WaitKind.Parts), () => logic.Station.Flow.TryTake(logic, null));

    private static Value MakeLot(Logic logic)
    {
        var station = logic.Station;
        var element = logic.Station.Element;
        var lotEnd = station.Made + (element.Number(ElementProperties.LotSize) ?? 1);
        return logic.WaitUntil(new(WaitKind.Room), TryToFinish);

        bool TryToFinish()
        {
            var parts = (PartClass?)element[ElementProperties.PartClass] ?? logic.Simulation.Model.PartClasses.At(0);
            var last = Math.Min(lotEnd, element.Number(ElementProperties.MostParts) ?? lotEnd);
            for (; parts is not null && station.Made < last && station.HasRoom && !logic.IsYielding; station.Made++)
            {
                station.Flow.Pass(logic.Simulation.Create(parts, station, logic.Simulation.Calendar.Now));
            }

            return station.Made == lotEnd;
        }
    }
}
