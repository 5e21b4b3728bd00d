using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Engine;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Compiler;

/// <summary>Turns a model's fields into functions, each when it first runs.</summary>
internal sealed class ModelCompiler(Plant plant, bool isObserved)
{
    private const int DeepestFormula = 100;

    private readonly Dictionary<BoundField, Function> logics = [];
    private readonly Dictionary<Expression, Formula> formulas = [];
    private readonly List<Actor> evaluators = [];
    private int depth;

    /// <summary>Drops what has been compiled, since it has the length of a tick in it.</summary>
    public void Forget()
    {
        logics.Clear();
        formulas.Clear();
    }

    /// <summary>Null when there is none, or it is empty.</summary>
    public Function? LogicOf(Record record, string field) =>
        plant.Model.FieldOf(record, field) is { } logic && (logic.Node is not Block { Statements: [] } || record.Table.Name == "subroutine")
            ? LogicOf(logic)
            : null;

    public Function LogicOf(BoundField logic) =>
        logics.TryGetValue(logic, out var known)
            ? known
            : logics[logic] = new(
                TitleOf(logic),
                logic.Record?.Table.Name == "subroutine" ? logic.Record.All("parameter").Count() : 0,
                () =>
                {
                    var scope = new CodeScope(plant, logic.Node.Site, logic.Locals, isObserved);
                    new StatementCompiler(
                        scope,
                        logic.Record?.Table.Name == "subroutine" ? ModelNames.TypeOf(logic.Record) : DataType.None
                    ).CompileLogic((Statement)logic.Node);
                    return scope.Code.Build(new Inspector(plant, logic.Locals));
                }
            );

    /// <param name="unit">That of a time that has none, when it is not the model's.</param>
    /// <param name="locals">Those of the logic that it stands in.</param>
    public Formula FormulaOf(Expression value, Slot slot, string? unit = null, IReadOnlyList<Symbol>? locals = null) =>
        formulas.TryGetValue(value, out var known)
            ? known
            : formulas[value] = SlotCompiler.ConstantOf(plant, slot, value, unit) is { } constant
                ? new(constant)
                : new(0, FunctionOf(value, slot, unit, locals ?? []));

    /// <summary>An expression from a data file.</summary>
    /// <param name="where">Its place, in words.</param>
    public Formula FormulaOf(string text, SlotKind kind, string where)
    {
        if (kind == SlotKind.Number && Numbers.Parse(text) is { } number)
        {
            return new(number);
        }

        var slot = new Slot("value", kind) { Also = kind == SlotKind.Number ? "Inf" : null };
        return FormulaOf((Expression)Bind(text, slot, where, [], $"{where}: "), slot);
    }

    /// <exception cref="LogicException">The text has an error.</exception>
    public Node Bind(string text, Slot slot, string source, IReadOnlyList<Symbol> locals, string prefix = "")
    {
        var findings = new Findings();
        var bound = new LogicBinder(plant.Model, null, Place.AnyLogic, findings, []).Bind(slot, FieldValue.Of(text, source), locals);
        return findings.All.Find(finding => finding.Severity == Severity.Error) is { } error
            ? throw new LogicException(prefix + error.Message)
            : bound.Node;
    }

    /// <summary>A function of the local variables.</summary>
    public Function FunctionOf(Expression value, Slot slot, string? unit, IReadOnlyList<Symbol> locals) =>
        new(slot.Name, locals.Count, () =>
        {
            var scope = new CodeScope(plant, value.Site, locals, observed: false);
            scope.Code.Emit(
                OpCode.Return,
                slot.Kind == SlotKind.Message ? scope.Values.Compile(value) : scope.Slots.Compile(slot, value, unit)
            );
            return scope.Code.Build(new Inspector(plant, locals));
        });

    /// <summary>Calls a function to its end, for an actor that may be in the middle of other logic.</summary>
    public Value Evaluate(Function function, Actor who, ReadOnlySpan<Value> arguments)
    {
        if (depth == evaluators.Count)
        {
            evaluators.Add(depth < DeepestFormula ? new(plant, id: 0) : throw new LogicException("this expression needs its own value"));
        }

        var evaluator = evaluators[depth++];
        evaluator.Principal = who.Principal;
        try
        {
            var result = plant.Machine.Evaluate(function, arguments, evaluator);
            return evaluator.IsParked
                ? throw new LogicException("no time can pass while a field is worked out").At(function.Body.Sites[0].Statement)
                : result;
        }
        catch (LogicException error)
        {
            throw error.At(who, error.Location);
        }
        finally
        {
            depth--;
        }
    }

    private static string TitleOf(BoundField logic) =>
        logic.Record switch
        {
            null => logic.Value.File.Name,
            { Table.Name: "subroutine" } subroutine => subroutine.Name,
            { Table.Name: "process" or "arrival" } row =>
                $"{(row.Table.Name == "arrival" ? "arrival of " : "")}{row.Text("entity")} at {row.Text("location")}",
            { Table.Name: "route" } route => $"move to {route.Text("destination")}",
            var other => (logic.Slot.Name == "logic" ? other.Table.Name : logic.Slot.Name).Replace('_', ' '),
        };
}
