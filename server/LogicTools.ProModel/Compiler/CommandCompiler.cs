using System.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Engine;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Compiler;

/// <summary>Compiles one statement of the catalog into calls of the simulation.</summary>
internal sealed class CommandCompiler(CodeScope scope, Command command)
{
    public void Compile()
    {
        if (
            command
                .Arguments.FirstOrDefault(each =>
                    each.Parameter.Kind is >= ParameterKind.Network and <= ParameterKind.Call
                    && each.Value.Bare is not Keyword
                    && each.Value.Bare.Symbol is null
                )
                .Value is
            { } unknown
        )
        {
            scope.Refuse(unknown);
        }
        else if (
            !(
                CompileResources()
                || CompileEntities()
                || CompileState()
                || new OutputCompiler(scope, command, this).Compile()
            )
        )
        {
            throw new UnreachableException(command.Form.Name);
        }
    }

    /// <summary>
    /// Calls the effect with the values of some of the statement's places. Returns true, for a chain of cases.
    /// </summary>
    public bool Do(Effect effect, params string[] parameters)
    {
        scope.Call(command, effect.AsNative(), [.. parameters.Select(ValueOf)]);
        return true;
    }

    public int ValueOf(string name) =>
        command.Arguments.FirstOrDefault(each => each.Parameter.Name == name) is ({ } parameter, var value)
            ? scope.Arguments.Compile(parameter, value)
            : scope.Constant(double.NaN);

    public Symbol? SymbolIn(string parameter) => command[parameter]?.Bare.Symbol as Symbol;

    private static long Ticks(Value time) => double.IsNaN(time.Real) ? 0 : Calendar.ToTicks(time.Real);

    private static EntityType? TypeIn(Actor actor, Value number) =>
        number.Optional() is { } given ? actor.Plant.EntityTypes[given - 1] : null;

    private bool CompileResources()
    {
        switch (command.Form.Name)
        {
            case "Wait":
                scope.Call(
                    command,
                    static (fiber, a) =>
                    {
                        ((Actor)fiber).Work(Calendar.ToTicks(a[0].Real));
                        return default;
                    },
                    ValueOf("time")
                );
                return true;
            case "Get" or "Jointly Get" or "Use":
                var sets = CompileNeeds();
                var isJoint = command.Form.Name == "Jointly Get";
                return Do((actor, _) => actor.Request.Submit(sets, isJoint, Actor.ContinueLogic));
            case "Move With":
                var carriers = CompileNeeds();
                var frees = command.Has("Then");
                return Do((actor, a) => actor.OnTheMove().Carriage.Begin(carriers, Ticks(a[0]), frees), "time");
            case "Free":
                return ForEachHolding(static (actor, resource, count) => actor.Free(resource, count));
            case "Move For":
                return Do(
                    (actor, a) =>
                        Moves.For(
                            actor is Entity { IsInMoveLogic: true } ? actor.OnTheMove() : actor.InOperation(),
                            Ticks(a[0])
                        ),
                    "time"
                );
            case "Move On":
                return Do((actor, a) => Moves.On(actor.OnTheMove(), actor.Plant.Networks[a[0].Whole() - 1]), "network");
            case "Move":
                return Do(
                    (actor, _) =>
                    {
                        actor.Park();
                        Processing.Ride(actor.InOperation(), Actor.ContinueLogic);
                    }
                );
            default:
                return false;
        }
    }

    /// <summary>Fills the actor's request, and returns each set of its needs that would satisfy it, as bits.</summary>
    private ulong[] CompileNeeds()
    {
        const int MostSets = 4096;
        var items = command.Resources.ToList();
        IEnumerable<ulong> Sets(Expression part) =>
            part.Bare switch
            {
                Binary { Operator: "or" } either => Sets(either.Left).Concat(Sets(either.Right)),
                Binary both => Sets(both.Right).Take(MostSets + 1).ToList() is var right
                    ? Sets(both.Left).SelectMany(left => right.Select(set => left | set))
                    : [],
                var item => [1UL << items.IndexOf((ResourceItem)item)],
            };

        ulong[] sets = items.Count is > 0 and <= 64 ? [.. Sets(command["resources"]!).Take(MostSets + 1)] : [];
        if (sets.Length is 0 or > MostSets)
        {
            scope.Refuse(command, $"one request can have at most 64 parts, and {MostSets:N0} ways of being met");
        }

        foreach (var (index, item) in items.Index())
        {
            Effect add = (actor, a) =>
            {
                if (index == 0)
                {
                    actor.Request.Clear();
                }

                actor.Request.Add(
                    actor.Plant.Resources[a[1].Whole() - 1],
                    a[0].Optional() ?? 1,
                    a[2].Optional() ?? 0,
                    item.Time is null ? null : Ticks(a[3])
                );
            };
            scope.Call(
                item,
                add.AsNative(),
                [
                    .. PartsOf(item),
                    scope.Arguments.Compile(StandardParameters.Priority, item.Priority),
                    scope.Arguments.Compile(StandardParameters.Time, item.Time),
                ]
            );
        }

        return sets;
    }

    private int[] PartsOf(ResourceItem item, bool mayBeNone = false) =>
        [
            scope.Arguments.Compile(StandardParameters.Quantity, item.Quantity),
            mayBeNone && item.Resource.Bare.Symbol is BuiltinFunction { Name: "OwnedResource" }
                ? scope.Values.Compile(item.Resource)
                : scope.Arguments.Compile(StandardParameters.Resource, item.Resource),
        ];

    private bool ForEachHolding(Action<Actor, Resource?, int> act)
    {
        foreach (var item in command.Resources)
        {
            scope.Call(
                item,
                new Effect(
                    (actor, a) =>
                    {
                        if (a[1].Whole() > 0)
                        {
                            act(actor, actor.Plant.Resources[a[1].Whole() - 1], a[0].Optional() ?? 1);
                        }
                    }
                ).AsNative(),
                PartsOf(item, mayBeNone: true)
            );
        }

        return command["resources"] is not Keyword || Do((actor, _) => act(actor, null, int.MaxValue));
    }

    private bool CompileEntities()
    {
        var isLastFirst = command.Has("LIFO");
        var isForGood = command.Has("Perm");
        var condition = command["condition"] is { } test
            ? scope.Compiler.FormulaOf(test, StandardParameters.Condition, null, scope.Locals)
            : null;
        var batch = new BatchPlan();
        return command.Form.Name switch
        {
            "Accum" => Do((actor, a) => Batching.Accumulate(actor.InOperation(), a[0].Whole(), batch), "quantity"),
            "Combine" => Do(
                (actor, a) => Batching.Combine(actor.InOperation(), a[0].Whole(), TypeIn(actor, a[1]), batch),
                "quantity",
                "entity"
            ),
            "Group" => Do(
                (actor, a) => Batching.Group(actor.InOperation(), a[0].Whole(), TypeIn(actor, a[1]), batch),
                "quantity",
                "entity"
            ),
            "Ungroup" => Do((actor, _) => actor.InOperation().Cargo.Ungroup(isLastFirst)),
            "Join" => Do(
                (actor, a) =>
                    actor
                        .InOperation()
                        .Cargo.Ask(a[0].Whole(), TypeIn(actor, a[1]), a[2].Optional() ?? 0, isForGood: true),
                "quantity",
                "entity",
                "priority"
            ),
            "Load" => Do(
                (actor, a) =>
                    actor
                        .InOperation()
                        .Cargo.Ask(
                            a[0].Whole(),
                            null,
                            a[2].Optional() ?? 0,
                            isForGood,
                            condition,
                            double.IsNaN(a[1].Real) ? null : Ticks(a[1])
                        ),
                "quantity",
                "time",
                "priority"
            ),
            "Unload" => Do((actor, a) => actor.InOperation().Cargo.Unload(a[0].Whole(), condition), "quantity"),
            "Match" => Do((actor, a) => Batching.Match(actor.InOperation(), a[0].Whole() - 1), "attribute"),
            "Split" => Do(
                (actor, a) => Batching.Split(actor.InOperation(), a[0].Whole(), TypeIn(actor, a[1])!),
                "quantity",
                "entity"
            ),
            "Rename" => Do((actor, a) => Batching.Rename(actor.InOperation(), TypeIn(actor, a[0])!), "entity"),
            "Create" => Do(
                (actor, a) =>
                    actor.Plant.LastCreated = Batching.Create(
                        Router(actor),
                        a[0].Whole(),
                        TypeIn(actor, a[1]) ?? actor.Entity().Type
                    ),
                "quantity",
                "entity"
            )
                && ForEachHolding(GiveToCreated)
                && Do((actor, _) => actor.Yield()),
            "Route" => Do((actor, a) => Route(Router(actor), a[0].Whole()), "block"),
            "Order" => Do(
                (actor, a) =>
                    actor.Plant.Arrivals.Order(
                        a[0].Whole(),
                        TypeIn(actor, a[1])!,
                        a[2].Optional() is { } row ? actor.Plant.Rows[row - 1].Location : actor.Here().Location,
                        actor as Entity
                    ),
                "quantity",
                "entity",
                "location"
            ),
            "Send" => Do(
                (actor, a) =>
                    actor
                        .Plant.Rows[a[2].Whole() - 1]
                        .Location.Demands.Send(
                            TypeIn(actor, a[1])!,
                            a[0].Whole(),
                            a[3].Optional() ?? 0,
                            actor.Plant.NextSerial()
                        ),
                "quantity",
                "entity",
                "location",
                "priority"
            ),
            _ => false,
        };
    }

    private static void GiveToCreated(Actor actor, Resource? resource, int count)
    {
        if (actor.Plant.LastCreated is { } heir)
        {
            actor.GiveTo(heir, resource, count);
        }
    }

    private static Entity Router(Actor actor) => actor is Entity { IsGhost: true } ghost ? ghost : actor.InOperation();

    private static void Route(Entity entity, int block)
    {
        if (block > entity.Process!.Blocks.Length)
        {
            throw new LogicException(
                $"there is no routing block {block}; this process has {entity.Process.Blocks.Length}"
            );
        }

        entity.Departure.BlockIndex = block - 1;
        entity.Park(Routing.RouteByStatement);
    }

    private bool CompileState()
    {
        switch (command.Form.Name)
        {
            case "Inc" or "Dec":
                var target = scope.Values.Locate(command["target"]!);
                var amount = command["amount"] is null ? scope.Constant(1) : ValueOf("amount");
                scope.Values.Write(
                    target,
                    scope.Values.Apply(
                        command.Form.Name == "Inc" ? OpCode.AddReal : OpCode.SubtractReal,
                        scope.Values.Read(target),
                        amount,
                        command
                    )
                );
                return true;
            case "Activate":
                var record = SymbolIn("subroutine")!.Record!;
                var call = (Call)command["subroutine"]!.Bare;
                if (scope.Compiler.LogicOf(record, "logic") is { } logic)
                {
                    scope.Call(
                        command,
                        new Effect(
                            (actor, a) => actor.Plant.Population.Activate(logic, a[..logic.ParameterCount])
                        ).AsNative(),
                        new CallCompiler(scope).ArgumentsOf(call, record)
                    );
                }

                return true;
        }

        var downtime = SymbolIn("downtime")?.Index ?? 0;
        return command.Form.Name switch
        {
            "MapArr" => Do(
                (actor, a) => actor.Plant.Arrays[a[0].Whole() - 1].MapTo(a[1].Optional() - 1),
                "array",
                "variable"
            ),
            "Down" => Do((actor, a) => actor.Plant.Downtimes.Call(downtime, a[0].Optional()), "priority"),
            "Priority" => Do(
                (actor, a) =>
                {
                    actor.Shift().Priority = a[0].Whole();
                    actor.Shift().Asset.ReviewSoon();
                },
                "priority"
            ),
            "Skip" => Do((actor, _) => actor.Shift().IsSkipped = true),
            "IncEntCost" => Do((actor, a) => actor.Entity().Cost += a[0].Real, "amount"),
            "IncLocCost" => Do((actor, a) => actor.Here().OperationCost += a[0].Real, "amount"),
            "IncResCost" => Do(
                (actor, a) =>
                {
                    var resource = FunctionTable.LatestHeld(actor, a[1].Optional()).Resource;
                    var amount = a[0].Real;
                    var units = actor.Holdings.FindAll(unit => unit.Resource == resource);
                    units.ForEach(unit => unit.UsageCost += amount / units.Count);
                },
                "amount",
                "resource"
            ),
            "SetRate" => Do(
                (actor, a) =>
                {
                    var resource = actor.Plant.Resources[a[0].Whole() - 1];
                    foreach (
                        var unit in a[2].Optional() is { } number
                            ? [FunctionTable.UnitOf(resource, number)]
                            : resource.Units
                    )
                    {
                        unit.Settle();
                        unit.Rate = a[1].Real;
                    }
                },
                "resource",
                "rate",
                "unit"
            ),
            "Log" => Do(
                (actor, a) => actor.Plant.Results.Log(a[0].Text).Add(actor.Plant.Clock - a[1].Real),
                "title",
                "since"
            ),
            "Report" => Do((actor, a) => actor.Plant.Results.Report(a[0].Text is "" ? "Report" : a[0].Text), "name")
                && (!command.Has("Reset") || Do((actor, _) => actor.Plant.Results.Reset())),
            "Reset Stats" => Do((actor, _) => actor.Plant.Results.Reset()),
            "Warmup" => Do((actor, _) => actor.Plant.EndWarmup()),
            _ => false,
        };
    }
}
