using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Semantics;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl.Execution;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using static LogicTools.Quest.Bcl.Execution.CommandCall;

namespace LogicTools.Quest.Bcl.Execution;

/// <summary>The commands that build a model, and ask about it.</summary>
internal sealed class ModelCommands(QuestSession session)
{
    private const int MostElements = 1_000_000;

    private QuestModel Model => session.Model;

    public void AddTo(Dictionary<string, CommandAction> actions)
    {
        void Add(string name, Action<CommandCall> action) => actions.Add(name, Silent(action));

        Add("create class", CreateClass);
        Add("create part class", call => Model.PartClasses.Add(new(call.Text("name"))));
        Add("create process", call => Model.Processes.Add(new(call.Text("name"), call.Line.Has("SETUP"))));
        Add(
            "create failure",
            call =>
                Model.Failures.Add(
                    new(
                        call.Text("name"),
                        Get<TimeValue>(call, "uptime"),
                        Get<TimeValue>(call, "repair"),
                        call.Line.Has("BUSY")
                    )
                )
        );
        Add(
            "create shift",
            call =>
                Model.Shifts.Add(
                    new(
                        call.Text("name"),
                        call.Number("start"),
                        call.Number("end"),
                        call.Line["period"]?.Token.Number ?? Shift.Day
                    )
                )
        );
        Add(
            "locate",
            call => Get<Element>(call, "element").Location = new(call.Number("x"), call.Number("y"), call.Number("z"))
        );
        Add(
            "rotate",
            call =>
                Get<Element>(call, "element").Rotation = new(
                    call.Number("yaw"),
                    call.Number("pitch"),
                    call.Number("roll")
                )
        );
        Add("connect", Connect);
        Add("disconnect", Disconnect);
        Add("set property", SetProperty);
        Add("set attribute", SetAttribute);
        Add("process time", call => Get<Process>(call, "process").Time = Get<TimeValue>(call, "seconds"));
        Add("requirement", call => SetCount(ProcessOf(call).Requirements, Get<PartClass>(call, "parts"), call));
        Add("product", call => SetCount(ProcessOf(call).Products, Get<PartClass>(call, "parts"), call));
        Add("crew", SetCrew);
        Add("rejection", call => ProcessOf(call).RejectionPercent = call.Number("percent"));
        Add("assign cycle", call => AddOnce(Machines(call).Cycles, ProcessOf(call)));
        Add(
            "assign setup",
            call =>
                AddOnce(
                    Machines(call).Setups,
                    new(ProcessOf(call, isSetup: true), Find<Process>(call, "last"), Find<Process>(call, "next"))
                )
        );
        Add(
            "assign failure",
            call => AddOnce(Get<ElementClass>(call, "class").Failures, Get<Failure>(call, "failure"))
        );
        Add("assign shift", call => AddOnce(Get<ElementClass>(call, "class").Shifts, Get<Shift>(call, "shift")));
        Add("seed", call => Model.Seed = (long)call.Number("seed"));
        actions.Add("inquire location", InquireLocation);
        actions.Add("inquire attribute", InquireAttribute);
    }

    private static void AddOnce<T>(List<T> list, T item)
    {
        if (!list.Contains(item))
        {
            list.Add(item);
        }
    }

    private static void SetCount<T>(OrderedDictionary<T, int> counts, T key, CommandCall call)
        where T : notnull
    {
        if ((counts[key] = (int)call.Number("count")) == 0)
        {
            counts.Remove(key);
        }
    }

    private static void Require(bool condition, string name, string what)
    {
        if (!condition)
        {
            throw new LogicException($"{Wording.Quote(name)} is not {what}");
        }
    }

    private T Get<T>(CommandCall call, string slot) => (T)Resolve(call, call.Line[slot]!);

    private T? Find<T>(CommandCall call, string slot)
        where T : class => call.Line[slot] is null ? null : Get<T>(call, slot);

    private object Resolve(CommandCall call, BclArgument argument) =>
        argument.Kind switch
        {
            SlotKind.Class => Model.Classes[argument.Text],
            SlotKind.Element => Model.Elements[argument.Text],
            SlotKind.PartClass => Model.PartClasses[argument.Text],
            SlotKind.Process => Model.Processes[argument.Text],
            SlotKind.Failure => Model.Failures[argument.Text],
            SlotKind.Shift => Model.Shifts[argument.Text],
            SlotKind.Time => TimeOf(argument.Token),
            SlotKind.Procedure => LogicFor(call.Line.Command!.Property!, argument.Text),
            _ => argument.Token.Number,
        };

    private SubroutineSymbol LogicFor(ElementProperty property, string name)
    {
        var procedure = session.FindProcedure(name);
        if (CompiledFiles.ProblemAsLogic(procedure, property) is { } problem)
        {
            throw new LogicException(problem);
        }

        return procedure;
    }

    private TimeValue TimeOf(BclToken token)
    {
        if (token.Kind == BclTokenKind.Number)
        {
            var seconds = token.Number;
            return new(token.Value, () => seconds);
        }

        var expression = new Watch(session, session.Compiled.Bind(token.Value).AsNumber());
        return new(ModelWriter.Quote(token.Value), () => Math.Max(expression.Evaluate().Real, 0));
    }

    private Process ProcessOf(CommandCall call, bool isSetup = false)
    {
        var process = Get<Process>(call, "process");
        Require(process.IsSetup == isSetup, process.Name, isSetup ? "a setup process" : "a cycle process");
        return process;
    }

    private ElementClass Machines(CommandCall call)
    {
        var owner = Get<ElementClass>(call, "class");
        Require(owner.Kind == ElementKind.Machine, owner.Name, "a class of machines");
        return owner;
    }

    private void CreateClass(CommandCall call)
    {
        var count = (int)(call.Line["count"]?.Token.Number ?? 1);
        if (Model.Elements.Count + count > MostElements)
        {
            throw new LogicException($"a model can have at most {MostElements:N0} elements");
        }

        var created = Model.Classes.Add(
            new(call.Text("name"), call.Line.Command!.CreatedKind!.Value, call.Line["geometry"]?.Text)
            {
                Source = call.Fiber.Visible?.Site.Statement,
            }
        );
        created.Elements.AddRange(
            Enumerable.Range(1, count).Select(number => Model.Elements.Add(new($"{created.Name}_{number}", created)))
        );
    }

    private void Connect(CommandCall call)
    {
        var link = new Connection(Get<Element>(call, "from"), Get<Element>(call, "to"), Find<PartClass>(call, "parts"));
        Require(
            link.From.Kind is <= ElementKind.Conveyor and not ElementKind.Sink,
            link.From.Name,
            "a source, buffer, machine or conveyor, so parts cannot leave it"
        );
        Require(
            link.To.Kind is <= ElementKind.Conveyor and not ElementKind.Source,
            link.To.Name,
            "a buffer, machine, conveyor or sink, so parts cannot enter it"
        );
        if (link.From.Outputs.Contains(link))
        {
            throw new LogicException($"'{link.From}' is connected to '{link.To}' already");
        }

        Array.ForEach([Model.Connections, link.From.Outputs, link.To.Inputs], list => list.Add(link));
    }

    private void Disconnect(CommandCall call)
    {
        var element = Get<Element>(call, "element");
        foreach (var link in (call.Line.Has("INPUT") ? element.Inputs : element.Outputs).ToList())
        {
            Array.ForEach([Model.Connections, link.From.Outputs, link.To.Inputs], list => list.Remove(link));
        }
    }

    private void SetProperty(CommandCall call)
    {
        var property = call.Line.Command!.Property!;
        var element = Find<Element>(call, "element");
        var owner = element?.Class ?? Get<ElementClass>(call, "class");
        if (property.ProblemWith(owner.Kind) is { } problem)
        {
            if (!property.IsDocumented)
            {
                throw new LogicException(problem);
            }

            call.Warn(session.Host, problem);
            return;
        }

        var value = Resolve(call, call.Line.Arguments[1]);
        Require(value is not ElementClass { IsCrew: false }, call.Line.Arguments[1].Text, "a class of labors or AGVs");
        Require(
            value is not Element { Kind: not (ElementKind.AgvController or ElementKind.LaborController) },
            call.Line.Arguments[1].Text,
            "a controller"
        );
        (element?.Properties ?? owner.Properties)[property] = value;
        if (element is null)
        {
            owner.Elements.ForEach(each => each.Properties.Remove(property));
        }
    }

    private void SetAttribute(CommandCall call)
    {
        var target = (ModelObject)Resolve(call, call.Line.Arguments[0]);
        var token = call.Line["value"]!.Token;
        var (type, value) =
            token.Kind == BclTokenKind.Number
                ? (SclType.Real, Value.Of(token.Number))
                : (SclType.String, Value.Of(token.Value));
        foreach (var owner in (ModelObject[])[target, .. (target as ElementClass)?.Elements ?? []])
        {
            owner.Attributes.Set(call.Text("attribute"), type, value);
        }
    }

    private void SetCrew(CommandCall call)
    {
        var crew = Get<ElementClass>(call, "class");
        Require(crew.IsCrew, crew.Name, "a class of labors or AGVs");
        if (call.Number("count") > crew.Elements.Count)
        {
            throw new LogicException($"'{crew}' has only {Wording.Count(crew.Elements.Count, "element")}");
        }

        SetCount(Get<Process>(call, "process").Crew, crew, call);
    }

    private string InquireAttribute(CommandCall call)
    {
        var owner = (ModelObject)Resolve(call, call.Line.Arguments[0]);
        var name = call.Text("attribute");
        if (owner.Attributes.Find(name) is var (type, value))
        {
            return TextValues.Format(value, type);
        }

        // A counter that no logic has touched yet is still zero.
        var declared = session.Compiled.Units.Select(unit => unit.FindAttribute(name)).OfType<VariableSymbol>();
        if (declared.LastOrDefault() is not { Type.IsAggregate: false } attribute)
        {
            throw new LogicException($"{Wording.Quote(owner.Name)} has no attribute {Wording.Quote(name)}");
        }

        return TextValues.Format(default, attribute.Type);
    }

    private string InquireLocation(CommandCall call)
    {
        var element = Get<Element>(call, "element");
        var position = session.Simulation?.StationOf(element).Position ?? element.Location;
        return $"{position.Format(",")},{element.Rotation.Format(",")}";
    }
}
