using System.Collections.Concurrent;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Formats.Calendars;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Compiler;

/// <summary>
/// Turns a model's logic and expressions into functions. Each is compiled when some run first calls it, and is then
/// shared by all. So no code here holds a running model: a built-in finds that through the actor that calls it.
/// </summary>
/// <param name="isObserved">Whether statements announce themselves, for a debugger or a trace.</param>
internal sealed class LogicCompiler(BoundModel model, TimeScale time, bool isObserved) : IDataCompiler
{
    private readonly ConcurrentDictionary<BoundField, Function> logics = new(ReferenceEqualityComparer.Instance);
    private readonly int[]? locationNumbers = FixedLocationNumbers(model);
    private int sharedFunctions;

    public BoundModel Model => model;

    public TimeScale Time => time;

    public bool IsObserved => isObserved;

    /// <summary>
    /// Some statement ties an array to variables, so a change of any variable may be one of an array.
    /// </summary>
    public bool MapsArrays { get; } =
        model.Fields.Any(field => field.Commands.Any(command => command.Form.Name == "MapArr"));

    /// <summary>The number that a name stands for. Null for a location whose number only a run can tell.</summary>
    public int? NumberOf(Symbol symbol) =>
        symbol.Is == NameKind.Location ? locationNumbers?[symbol.Index] : symbol.Index + 1;

    /// <summary>Null when there is none, or it is empty.</summary>
    public Function? LogicOf(Record record, string field)
    {
        var logic = model.FieldOf(record, field);
        var isEmpty = logic?.Node is Block { Statements: [] } && record.Table.Name != "subroutine";
        return logic is null || isEmpty ? null : LogicOf(logic);
    }

    public Function LogicOf(BoundField logic) => logics.GetOrAdd(logic, NewLogic);

    /// <param name="unit">That of a time that has none, when it is not the model's.</param>
    /// <param name="locals">Those of the logic that it stands in.</param>
    public Formula FormulaOf(
        Expression value,
        Parameter parameter,
        string? unit = null,
        IReadOnlyList<Symbol>? locals = null
    ) =>
        ArgumentCompiler.ConstantOf(this, parameter, value, unit) is { } constant
            ? new(constant)
            : new(FunctionOf(value, parameter, unit, locals ?? [], NextSharedIndex()));

    /// <summary>A function that does nothing, and stands at a place.</summary>
    public Function Placeholder(string name, SourceLocation place) =>
        FunctionOf(
            new Unreadable([new(TokenKind.Word, name, place, true)]),
            new(name, ParameterKind.Message),
            null,
            [],
            NextSharedIndex()
        );

    /// <summary>A function of the local variables, for one run alone.</summary>
    public Function FunctionOf(Expression value, Parameter parameter, IReadOnlyList<Symbol> locals) =>
        FunctionOf(value, parameter, null, locals, sharedIndex: null);

    public NamedRow? Find(string name) => model.Names.Find(name) is { } symbol ? new(symbol.Is, symbol.Index) : null;

    public Formula CompileNumber(string text, string where) =>
        Numbers.Parse(text) is { } number
            ? new(number)
            : CompileData(text, new("value", ParameterKind.Number) { Also = "Inf" }, where);

    public Formula CompileTime(string text, string where) => CompileData(text, new("value", ParameterKind.Time), where);

    public (IReadOnlyList<WeekSpan> Spans, bool HasExceptions) ReadCalendar(string text)
    {
        var calendar = CalendarFile.Read(text);
        return (calendar.Spans, calendar.HasExceptions);
    }

    /// <exception cref="LogicException">The text has an error.</exception>
    public Node Bind(string text, Parameter parameter, string source, IReadOnlyList<Symbol> locals, string prefix = "")
    {
        var findings = new Findings();
        var bound = new LogicBinder(model, null, LogicKind.AnyLogic, findings, []).Bind(
            parameter,
            FieldValue.Of(text, source),
            locals
        );
        if (findings.All.Find(finding => finding.Severity == Severity.Error) is { } error)
        {
            throw new LogicException(prefix + error.Message);
        }

        return bound.Node;
    }

    // Each unit has a row too, so the numbers are known only if every count of units is.
    private static int[]? FixedLocationNumbers(BoundModel model)
    {
        var units = model
            .Names[NameKind.Location]
            .Select(location => model[location.Record!, "units"] is { } count ? count.Constant : 1)
            .ToList();
        return units.Contains(null) ? null : LocationNumbers.From([.. units.Select(count => (int)count!.Value)]);
    }

    private static string TitleOf(BoundField logic) =>
        logic.Record switch
        {
            null => logic.Value.File.Name,
            { Table.Name: "subroutine" } subroutine => subroutine.Name,
            { Table.Name: "process" } row => $"{row.Text("entity")} at {row.Text("location")}",
            { Table.Name: "arrival" } row => $"arrival of {row.Text("entity")} at {row.Text("location")}",
            { Table.Name: "route" } route => $"move to {route.Text("destination")}",
            var other => (logic.Parameter.Name == "logic" ? other.Table.Name : logic.Parameter.Name).Replace('_', ' '),
        };

    private int NextSharedIndex() => Interlocked.Increment(ref sharedFunctions) - 1;

    private Function NewLogic(BoundField logic)
    {
        var subroutine = logic.Record?.Table.Name == "subroutine" ? logic.Record : null;
        FunctionBody Compile()
        {
            var scope = new CodeScope(this, logic.Node.Site, logic.Locals, isObserved);
            var result = subroutine is null ? DataType.None : ModelNames.TypeOf(subroutine);
            new StatementCompiler(scope, result).CompileLogic((Statement)logic.Node);
            return scope.Code.Build(new Inspector(this, logic.Locals));
        }

        return new(TitleOf(logic), subroutine?.All("parameter").Count() ?? 0, Compile)
        {
            SharedIndex = NextSharedIndex(),
        };
    }

    private Formula CompileData(string text, Parameter parameter, string where)
    {
        var value = (Expression)Bind(text, parameter, where, [], $"{where}: ");
        return ArgumentCompiler.ConstantOf(this, parameter, value) is { } constant
            ? new(constant)
            : new(FunctionOf(value, parameter, []));
    }

    private Function FunctionOf(
        Expression value,
        Parameter parameter,
        string? unit,
        IReadOnlyList<Symbol> locals,
        int? sharedIndex
    )
    {
        FunctionBody Compile()
        {
            var scope = new CodeScope(this, value.Site, locals, observed: false);
            var result =
                parameter.Kind == ParameterKind.Message
                    ? scope.Values.Compile(value)
                    : scope.Arguments.Compile(parameter, value, unit);
            scope.Code.Emit(OpCode.Return, result);
            return scope.Code.Build(new Inspector(this, locals));
        }

        return new(parameter.Name, locals.Count, Compile) { SharedIndex = sharedIndex };
    }
}
