using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>
/// Gives each subroutine its function, and each variable that outlives calls its storage, across files.
/// </summary>
internal sealed class Linker(QuestSession session)
{
    private readonly Dictionary<SubroutineSymbol, Function> functions = [];
    private readonly Dictionary<object, (SclType Type, Value[] Cell)> cells = [];
    private readonly Dictionary<FileScope, Scope[]> compiledBeside = [];

    public static List<SclModel> ModelsReachedFrom(SclModel first, Func<SubroutineSymbol, bool> follows)
    {
        List<SclModel> models = [first];
        for (var index = 0; index < models.Count; index++)
        {
            var callees = models[index]
                .Subroutines.SelectMany(subroutine => subroutine.Nodes.OfType<BoundCall>())
                .Select(call => call.Callee);
            models.AddRange([.. callees.OfType<SubroutineSymbol>().Where(follows).Select(SclModel.Of).Except(models)]);
        }

        return models;
    }

    public Function FunctionFor(SubroutineSymbol subroutine)
    {
        if (!functions.TryGetValue(subroutine, out var function))
        {
            function = functions[subroutine] = new(
                subroutine.Name,
                subroutine.Shape.Parameters.Count,
                () => SubroutineCompiler.Compile(session, subroutine.Bound)
            );
        }

        return function;
    }

    /// <summary>
    /// A file that defines none of QUEST's constants follows the files that were compiled when it first ran, so that
    /// they can pass such numbers to each other.
    /// </summary>
    public CodeNumbers NumbersIn(Scope scope, FileScope unit)
    {
        compiledBeside.TryAdd(unit, [.. session.Compiled.Units]);
        return new([scope, .. compiledBeside[unit]]);
    }

    /// <summary>An array of one slot that holds the variable.</summary>
    /// <exception cref="LogicException">The variable cannot be given storage.</exception>
    public Value[] CellFor(VariableSymbol variable, FileScope unit)
    {
        var declaration = variable.Storage == Storage.Extern ? session.Externs.FindVariable(variable, unit) : variable;
        var (type, cell) = Cell(KeyOf(declaration), declaration.Type);
        if (!type.IsSameAs(variable.Type))
        {
            throw Disagrees(variable);
        }

        return cell;
    }

    public Value[] CellFor(BuiltinValue bclVariable) => Cell(bclVariable, bclVariable.Type).Cell;

    /// <summary>Null for a type whose value fits one slot.</summary>
    /// <exception cref="LogicException">The size of an array in it is not known.</exception>
    public static Shape? ShapeOf(SclType type) =>
        type switch
        {
            ArrayType array => Shape.Array(
                array.Length ?? throw new LogicException($"the size of this {type} is not known"),
                ShapeOf(array.Element)
            ),
            StructureType structure => Shapes.GetValue(
                structure,
                _ => Shape.Structure([.. structure.Fields.Select(field => ShapeOf(field.Type))])
            ),
            _ => null,
        };

    private static System.Runtime.CompilerServices.ConditionalWeakTable<StructureType, Shape> Shapes { get; } = [];

    private static object KeyOf(VariableSymbol variable)
    {
        if (variable.Storage == Storage.System)
        {
            return variable.Name.ToUpperInvariant();
        }

        if (variable.Storage != Storage.BclVariable)
        {
            // A file that two others include declares one global, not two.
            return variable.Storage == Storage.Global ? variable.Location : variable;
        }

        if (Values.BclVariable(variable.Name) is not { } builtin || builtin.Type != variable.Type)
        {
            throw new LogicException($"LogicTools knows no BCL variable '{variable.Signature}'");
        }

        return builtin;
    }

    private static LogicException Disagrees(VariableSymbol variable) =>
        new($"'{variable.Name}' has another type in another file");

    private (SclType Type, Value[] Cell) Cell(object key, SclType type) =>
        cells.TryGetValue(key, out var known)
            ? known
            : cells[key] = (
                type,
                [ShapeOf(type) is { } shape ? Value.Of(session.Services.Machine.Create(shape)) : default]
            );
}
