using System.Globalization;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Logic.Semantics;
using LogicTools.ProModel.Logic.Syntax;
using LogicTools.ProModel.Simulation;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Logic.Execution;

/// <summary>Shows a logic's frames, and the model, to a debugger.</summary>
internal sealed class Inspector(Plant plant, IReadOnlyList<Symbol> locals) : IFrameInspector
{
    public IReadOnlyList<DebugValue> Scopes(Frame frame)
    {
        var who = OwnerOf(frame);
        return
        [
            new DebugValue("Locals", "").WithChildren([.. locals.Index()], local => Describe(local.Item, frame.Registers[local.Index])),
            new DebugValue("Attributes", "").WithChildren(AttributesOf(who, hasExpressions: true), each => each),
            new DebugValue("Clock", "").WithChildren([new DebugValue("Clock()", plant.Now) { Expression = "Clock()" }], each => each),
            new DebugValue("Variables", "").WithChildren(plant.Variables, variable => Describe(variable.Symbol, Value.Of(variable.Value))),
            new DebugValue("Arrays", "").WithChildren(plant.Arrays, array => Describe(array, array.Symbol.Name, [], 0)),
            new DebugValue("Locations", "").WithChildren([.. plant.Locations.SelectMany(location => location.Stations)], Describe),
            new DebugValue("Resources", "").WithChildren([.. plant.Resources.SelectMany(resource => resource.Units)], Describe),
        ];
    }

    public Func<Frame, DebugValue> Compile(string expression, bool mayChangeState)
    {
        var value = (Expression)plant.Compiler.Bind(expression, SlotParser.Message, "watch", locals);
        if (!mayChangeState && plant.Model.Reach(value).FirstOrDefault(MayChangeState) is not null)
        {
            throw new LogicException("this could change the run; evaluate it in the debug console");
        }

        var function = plant.Compiler.FunctionOf(value, SlotParser.Message, null, locals);
        return frame =>
        {
            var result = Aside(() => plant.Compiler.Evaluate(function, OwnerOf(frame), frame.Registers.AsSpan(0, locals.Count)));
            var name =
                value.Denotes is { } kind && result.Real >= 1
                    ? $" ({(kind == NameKind.Location ? plant.Rows[result.Whole() - 1].Location.Name : plant.Model.Names[kind][result.Whole() - 1].Name)})"
                    : "";
            return new(expression, Show(result, value.Type) + name, value.Type.ToString().ToLowerInvariant())
            {
                Truth = value.Type == DataType.String ? null : result.Real != 0,
            };
        };
    }

    private static bool MayChangeState(Node node) =>
        node
            is Assignment { Target.Symbol: not Symbol { Is: NameKind.Local } }
                or Expression { Symbol: BuiltinFunction { Name: "XSub" or "SysClock" } }
        || (
            node is Command { Form.Name: not ("Return" or "Break" or "BreakBlk" or "Goto") } command
            && !(command.Form.Name is "Inc" or "Dec" && command["target"]!.Symbol is Symbol { Is: NameKind.Local })
        );

    private static string Show(Value value, DataType type) =>
        type == DataType.String ? $"\"{value.Text}\"" : (value.Real + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    private static DebugValue Describe(Symbol symbol, Value value) =>
        new(symbol.Name, Show(value, symbol.Type), symbol.Type.ToString().ToLowerInvariant()) { Expression = symbol.Name };

    private static DebugValue Describe(ResourceUnit unit) =>
        new(
            unit.Name,
            $"{Wording.Spaced(unit.States.Current)}{(unit.Owner is { } owner ? $", for {owner.Name}" : "")}{(unit.Resource.Motion is null ? "" : $", at {unit.Runner.Journey.At!.Name}")}"
        );

    private T Aside<T>(Func<T> evaluate)
    {
        plant.Streams.Scratch = new(plant.Calendar.Now % 1_000_003 + 12_345);
        try
        {
            return evaluate();
        }
        finally
        {
            plant.Streams.Scratch = null;
        }
    }

    private Actor OwnerOf(Frame frame) =>
        plant.Population.Actors.Prepend(plant.Running).FirstOrDefault(actor => actor.Frames.Contains(frame)) ?? plant.Main;

    private List<DebugValue> AttributesOf(Actor who, bool hasExpressions) =>
        [
            .. from symbol in plant.Model.Names[NameKind.Attribute]
            let values = symbol.IsLocationAttribute ? who.Station?.Attributes : (who as Entity)?.Attributes
            where values is not null
            select Describe(symbol, Value.Of(values[symbol.Index])) with
            {
                Expression = hasExpressions ? symbol.Name : null,
            },
        ];

    private DebugValue Describe(Station station) =>
        new DebugValue(
            station.Name,
            $"{Wording.Spaced(station.State)}, {station.Contents} of {(station.Capacity == Station.Endless ? "inf" : station.Capacity)}"
        )
        {
            IsIndexed = true,
        }.WithChildren([.. station.Occupants.Holders], entity =>
            new DebugValue(entity.Title, Wording.Spaced(entity.Activity)).WithChildren(AttributesOf(entity, hasExpressions: false), each =>
                each
            )
        );

    private DebugValue Describe(ModelArray array, string name, int[] indexes, int offset) =>
        indexes.Length < array.Sizes.Length
            ? new(name, $"[{string.Join(", ", array.Sizes[indexes.Length..])}]")
            {
                IsIndexed = true,
                ChildCount = array.Sizes[indexes.Length],
                ChildAt = index =>
                    Describe(array, $"[{index + 1}]", [.. indexes, index + 1], (offset * array.Sizes[indexes.Length]) + index),
            }
            : new(name, array.Cells[offset].Reference is Formula ? "an expression" : Show(array.Get(offset, plant.Main), array.Symbol.Type))
            {
                Expression = $"{array.Symbol.Name}[{string.Join(", ", indexes)}]",
            };
}
