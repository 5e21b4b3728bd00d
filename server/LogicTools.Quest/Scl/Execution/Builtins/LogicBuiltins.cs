using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Simulation;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using static LogicTools.Quest.Simulation.Steps;

namespace LogicTools.Quest.Scl.Execution.Builtins;

/// <summary>What an element's logic does: take, work, wait and send.</summary>
internal static class LogicBuiltins
{
    private delegate Value Action(Logic logic, BuiltinUse use, ReadOnlySpan<Value> arguments);

    public static void AddTo(BuiltinTable table)
    {
        void Add(string name, Action action) =>
            table.Add(name, use => (fiber, a) => action(Logic.Of(fiber, name), use, a));

        Add("WORK", (logic, _, a) => logic.Spend(a[0].Real, ElementState.Busy));
        Add("DELAY", (logic, _, a) => logic.Spend(a[0].Real, ElementState.Idle));
        Add("REQUIRE PART ANY", (logic, _, _) => Require(logic, null));
        Add("REQUIRE PART", (logic, _, a) => Require(logic, Handle<PartClass>(a[0])));
        Add("REQUIRE PART EXACT", (logic, _, a) => RequireExact(logic, Handle<Part>(a[0])));
        Add(
            "TRANSFER PART TO OUTPUT",
            (logic, _, a) =>
                DefaultLogics.Transfer(logic, Handle<Part>(Value.Of(logic.Part)), Output(logic, a[0].Integer))
        );
        Add(
            "TRANSFER TO OUTPUT",
            (logic, _, a) => DefaultLogics.Transfer(logic, Handle<Part>(a[0]), Output(logic, a[1].Integer))
        );
        Add(
            "TRANSFER TO ELEMENT",
            (logic, _, a) => DefaultLogics.Transfer(logic, Handle<Part>(a[0]), StationOf(logic.Simulation, a[1]))
        );
        Add("TRAVEL", (logic, _, a) => Worker.Travel(Crew(logic), StationOf(logic.Simulation, a[0])));
        table.Add("WAIT UNTIL EVENT", WaitForEvent);
        Add("WAIT UNTIL SIGNAL", (logic, _, a) => WaitForSignal(logic, a[0].Integer));
        Add("WAIT UNTIL any SIGNAL", (logic, _, _) => WaitForSignal(logic, null));
        Add("pass", (logic, use, a) => Pass(logic.Station, use.Count > 0 ? Handle<Part>(a[0]) : null));
        Add("produce", (logic, _, a) => Produce(logic, Handle<PartClass>(a[0])));
        Add("do_process", (logic, _, a) => new Cycle(Handle<Process>(a[0])).Run(logic));
        Add("get_command", (logic, _, _) => logic.WaitFor(WaitKind.Command, Crew(logic).Station.Worker.TakeCommand));
        Add("do_command", (logic, _, a) => DefaultLogics.Carry(Crew(logic), Handle<Command>(a[0])));
        Add(
            "get_request",
            (logic, _, _) =>
                logic.WaitFor(WaitKind.Notice, () => logic.Simulation.Dispatcher.TakeRequest(logic.Station.Element))
        );

        // These also work from a macro, between RUN and CONTINUE.
        table.Add("assign_request", use => (_, a) => Assign(Running(use), Handle<Command>(a[0]), a[1]));
        table.Add("destroy", use => (_, a) => Destroy(Running(use), Handle<Part>(a[0])));
        table.Add("SEND SIGNAL", use => (_, a) => Signal(StationOf(Running(use), a[1]), a[0].Integer));
        table.Add("sim_error", (_, a) => throw new LogicException(a[0].Text));
        table.Add("bcl", use => (fiber, a) => use.Session.Bcl.Execute(fiber, a[0].Text));
    }

    private static T Handle<T>(Value value)
        where T : ModelObject =>
        (T?)value.Reference
        ?? throw new LogicException($"the {typeof(T).Name.Replace("Class", " class").ToLowerInvariant()} is NULL");

    private static QuestSimulation Running(BuiltinUse use) =>
        use.Session.Simulation ?? throw new LogicException("the model has not been run");

    private static Station StationOf(QuestSimulation simulation, Value element) =>
        simulation.StationOf(Handle<Element>(element));

    private static Logic Crew(Logic logic)
    {
        if (!logic.Station.Element.Class.IsCrew)
        {
            throw new LogicException($"'{logic.Station.Element}' is not a labor or an AGV");
        }

        return logic;
    }

    private static Station Output(Logic logic, int number)
    {
        if (logic.Station.Element.Outputs.ElementAtOrDefault(number - 1) is not { } link)
        {
            throw new LogicException(
                $"there is no output {number}: '{logic.Station.Element}' has "
                    + $"{Wording.Count(logic.Station.Element.Outputs.Count, "output")}, counted from 1"
            );
        }

        return logic.Simulation.StationOf(link.To);
    }

    private static Value Require(Logic logic, PartClass? wanted) =>
        logic.WaitUntil(new(WaitKind.Parts) { Class = wanted }, () => logic.Station.Flow.TryTake(logic, wanted));

    private static Value RequireExact(Logic logic, Part part) =>
        logic.WaitUntil(new(WaitKind.ExactPart) { Part = part }, () => logic.Station.Flow.TryTakeExact(logic, part));

    private static Value Pass(Station station, Part? part) =>
        Done(part is null ? () => DefaultLogics.PassAll(station) : () => station.Flow.Pass(part));

    private static Value Produce(Logic logic, PartClass parts)
    {
        logic.Station.Flow.Pass(
            logic.Part = logic.Simulation.Create(parts, logic.Station, logic.Simulation.Calendar.Now)
        );
        return Value.Of(logic.Part);
    }

    private static Value Assign(QuestSimulation simulation, Command request, Value chosen) =>
        Done(() => simulation.Dispatcher.Assign(request, StationOf(simulation, chosen)));

    private static Value Destroy(QuestSimulation simulation, Part part) =>
        Done(() =>
            simulation.Destroy(
                part,
                part.Holder?.Element.Kind == ElementKind.Sink ? PartFate.Exited : PartFate.Destroyed
            )
        );

    private static Value Signal(Station station, int signal)
    {
        // One that is already waiting is not kept twice, so signals that nothing takes cannot pile up.
        if (!station.Signals.Contains(signal))
        {
            station.Signals.Add(signal);
        }

        return Done(station.Poke);
    }

    private static Value WaitForSignal(Logic logic, int? signal) =>
        logic.WaitUntil(
            new(WaitKind.Notice),
            () => logic.Station.Signals is [var first, ..] signals && signals.Remove(signal ?? first)
        );

    private static NativeFunction WaitForEvent(BuiltinUse use)
    {
        var numbers = use.Numbers!;
        var isBefore = use.Words.Contains("BEFORE");
        var problem = use.Words.Contains("SEGMENT")
            ? "LogicTools' models have no path segments"
            : numbers.ProblemWith(use.Arguments[0].Value, CodeFamily.Event);
        Dictionary<int, ModelEvent>? events = null;
        return (fiber, a) =>
        {
            var logic = Logic.Of(fiber, "WAIT UNTIL EVENT");
            if (problem is not null)
            {
                throw new LogicException(problem);
            }

            events ??= numbers
                .NumbersByCode(CodeFamily.Event)
                .ToDictionary(each => each.Value, each => (ModelEvent)each.Key);
            if (!events.TryGetValue(a[0].Integer, out var happening))
            {
                throw new LogicException($"LogicTools knows no event {a[0].Integer}; use a constant such as PART_XFER");
            }

            if (isBefore && happening != ModelEvent.PartXfer)
            {
                throw new LogicException("only PART_XFER can be waited for BEFORE it happens");
            }

            var subject = use.Count > 1 ? a[1].Reference : null;
            if (use.Count > 1 && subject is not (Element or ElementClass or Part or PartClass))
            {
                throw new LogicException("the subject must be an element, a part or a class of either, and not NULL");
            }

            logic.Simulation.Events.Await(logic, new(happening, isBefore, subject));
            return default;
        };
    }
}
