using System.Globalization;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Engine;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Compiler;

/// <summary>Shows a logic's frames, and the model, to a debugger.</summary>
internal sealed class Inspector(LogicCompiler compiler, IReadOnlyList<Symbol> locals) : IFrameInspector
{
    public IReadOnlyList<DebugValue> Scopes(Frame frame)
    {
        var plant = PlantOf(frame);
        var who = OwnerOf(frame);
        return
        [
            new DebugValue("Locals", "").WithChildren(
                [.. locals.Index()],
                local =>
                    Describe(local.Item.Name, local.Item.Type, frame.Registers[local.Index]) with
                    {
                        Probe = DebugValue.LocalProbe(who, frame, local.Index),
                    }
            ),
            new DebugValue("Attributes", "").WithChildren(AttributesOf(who, hasExpressions: true), each => each),
            new DebugValue("Clock", "").WithChildren(
                [new DebugValue("Clock()", plant.Now) { Expression = "Clock()" }],
                each => each
            ),
            new DebugValue("Variables", "").WithChildren(
                plant.Variables,
                variable =>
                    Describe(variable.Plan.Name, variable.Plan.Type, Value.Of(variable.Value)) with
                    {
                        Probe = VariableProbe(variable.Index),
                    }
            ),
            new DebugValue("Arrays", "").WithChildren(
                plant.Arrays,
                array => Describe(plant, array, array.Plan.Name, [], 0)
            ),
            new DebugValue("Locations", "").WithChildren(
                [.. plant.Locations.SelectMany(location => location.Stations)],
                Describe
            ),
            new DebugValue("Resources", "").WithChildren(
                [.. plant.Resources.SelectMany(resource => resource.Units)],
                Describe
            ),
        ];
    }

    public Func<Frame, DebugValue> Compile(string expression, bool mayChangeState)
    {
        var value = (Expression)compiler.Bind(expression, StandardParameters.Message, "watch", locals);
        if (!mayChangeState && compiler.Model.Reach(value).FirstOrDefault(MayChangeState) is not null)
        {
            throw new LogicException("this could change the run; evaluate it in the debug console");
        }

        var function = compiler.FunctionOf(value, StandardParameters.Message, locals);
        return frame =>
        {
            var result = EvaluateAside(function, frame);
            var name =
                value.Denotes is { } kind && result.Real >= 1
                    ? $" ({NameOf(PlantOf(frame), kind, result.Whole())})"
                    : "";
            return new(expression, Show(result, value.Type) + name, value.Type.ToString().ToLowerInvariant())
            {
                Truth = value.Type == DataType.String ? null : result.Real != 0,
            };
        };
    }

    public IEnumerable<ISymbol> Symbols => locals.Concat(compiler.Model.Names.All).Concat<ISymbol>(Functions.All);

    public Action<Frame> CompileAssignment(string target, string value)
    {
        if (
            compiler.Bind($"{target} = {value}", StandardParameters.Logic, "watch", locals)
            is not Block { Statements: [Assignment assignment] }
        )
        {
            throw new LogicException("this cannot be set to that");
        }

        var register = locals.ToList().FindIndex(local => local == assignment.Target.Symbol);
        var function = new Function(
            "assignment",
            locals.Count,
            () =>
            {
                var scope = new CodeScope(compiler, assignment.Site, locals, observed: false);
                scope.Values.Write(
                    scope.Values.Locate(assignment.Target),
                    assignment.Target.Type == DataType.String
                        ? scope.Values.Text(assignment.Value)
                        : scope.Values.Compile(assignment.Value)
                );
                scope.Code.Emit(OpCode.Return, register < 0 ? scope.Constant(0) : register);
                return scope.Code.Build(this);
            }
        );
        return frame =>
        {
            var result = EvaluateAside(function, frame);
            if (register >= 0)
            {
                frame.Registers[register] = result;
            }
        };
    }

    private static Plant PlantOf(Frame frame) => (Plant)frame.State!;

    private static Plant PlantOf(IRun run) => ((ProModelRun)run).Plant;

    private static Probe VariableProbe(int index) =>
        run => _ => PlantOf(run).IsBuilt ? PlantOf(run).Globals[index] : null;

    private static Probe CellProbe(int array, int offset) =>
        run => _ => PlantOf(run).IsBuilt ? PlantOf(run).Arrays[array].Cells[offset] : null;

    private static Probe StationProbe(int number, int attribute) =>
        run =>
            _ =>
                PlantOf(run).IsBuilt ? Value.Of(PlantOf(run).Rows[number - 1].Stations[0].Attributes[attribute]) : null;

    private static Probe EntityProbe(long objectId, int attribute) =>
        _ =>
            fiber =>
                fiber is Entity { IsGhost: false } entity && entity.ObjectId == objectId
                    ? Value.Of(entity.Attributes[attribute])
                    : null;

    private static bool MayChangeState(Node node) =>
        node
            is Assignment { Target.Symbol: not Symbol { Is: NameKind.Local } }
                or Expression { Symbol: BuiltinFunction { Name: "XSub" or "SysClock" } }
        || (
            node is Command { Form.Name: not ("Return" or "Break" or "BreakBlk" or "Goto") } command
            && !(command.Form.Name is "Inc" or "Dec" && command["target"]!.Symbol is Symbol { Is: NameKind.Local })
        );

    private static string Show(Value value, DataType type) =>
        type == DataType.String
            ? $"\"{value.Text}\""
            : (value.Real + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    private static DebugValue Describe(string name, DataType type, Value value) =>
        new(name, Show(value, type), type.ToString().ToLowerInvariant()) { Expression = name };

    private static DebugValue Describe(ResourceUnit unit)
    {
        var forWhom = unit.Owner is { } owner ? $", for {owner.Name}" : "";
        var where = unit.Resource.Motion is null ? "" : $", at {unit.Runner.Journey.At!.Name}";
        return new(unit.Name, Wording.Spaced(unit.States.Current) + forWhom + where);
    }

    private static Actor OwnerOf(Frame frame)
    {
        var plant = PlantOf(frame);
        return plant.Population.Actors.Prepend(plant.Running).FirstOrDefault(actor => actor.Frames.Contains(frame))
            ?? plant.Main;
    }

    // It draws from a stream of its own, so that the run's random numbers stay as they were.
    private Value EvaluateAside(Function function, Frame frame)
    {
        var plant = PlantOf(frame);
        plant.Streams.Scratch = new((plant.Calendar.Now % 1_000_003) + 12_345);
        try
        {
            return plant.Evaluator.Evaluate(function, OwnerOf(frame), frame.Registers.AsSpan(0, locals.Count));
        }
        finally
        {
            plant.Streams.Scratch = null;
        }
    }

    private string NameOf(Plant plant, NameKind kind, int number) =>
        kind == NameKind.Location ? plant.Rows[number - 1].Location.Name : compiler.Model.Names[kind][number - 1].Name;

    private List<DebugValue> AttributesOf(Actor who, bool hasExpressions) =>
        [
            .. from symbol in compiler.Model.Names[NameKind.Attribute]
            let values = symbol.IsLocationAttribute ? who.Station?.Attributes : (who as Entity)?.Attributes
            where values is not null
            select Describe(symbol.Name, symbol.Type, Value.Of(values[symbol.Index])) with
            {
                Expression = hasExpressions ? symbol.Name : null,
                Probe = symbol.IsLocationAttribute
                    ? StationProbe(who.Station!.Number, symbol.Index)
                    : EntityProbe(((Entity)who).ObjectId, symbol.Index),
            },
        ];

    private DebugValue Describe(Station station) =>
        new DebugValue(
            station.Name,
            $"{Wording.Spaced(station.State)}, {station.Contents} of "
                + $"{(station.Capacity == Station.Endless ? "inf" : station.Capacity)}"
        )
        {
            IsIndexed = true,
        }.WithChildren(
            [.. station.Occupants],
            entity =>
                new DebugValue(entity.Title, Wording.Spaced(entity.Activity)).WithChildren(
                    AttributesOf(entity, hasExpressions: false),
                    each => each
                )
        );

    private static DebugValue Describe(Plant plant, ModelArray array, string name, int[] indexes, int offset) =>
        indexes.Length < array.Sizes.Length
            ? new(name, $"[{string.Join(", ", array.Sizes[indexes.Length..])}]")
            {
                IsIndexed = true,
                ChildCount = array.Sizes[indexes.Length],
                ChildAt = index =>
                    Describe(
                        plant,
                        array,
                        $"[{index + 1}]",
                        [.. indexes, index + 1],
                        (offset * array.Sizes[indexes.Length]) + index
                    ),
            }
            : new(
                name,
                array.Cells[offset].Reference is Formula
                    ? "an expression"
                    : Show(array.Get(offset, plant.Main), array.Plan.Type)
            )
            {
                Expression = $"{array.Plan.Name}[{string.Join(", ", indexes)}]",
                Probe = CellProbe(array.Index, offset),
            };
}
