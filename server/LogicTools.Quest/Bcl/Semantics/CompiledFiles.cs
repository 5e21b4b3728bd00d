using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Bcl.Semantics;

/// <summary>The SCL that QUEST has in memory: USERDEF, and what has been compiled since. A later file wins.</summary>
public sealed class CompiledFiles(SclProject project, SourceFile script)
{
    private readonly List<FileScope> units = [];
    private (FileScope Unit, Scope Scope)? context;

    public IReadOnlyList<FileScope> Units => units;

    /// <summary>Goes up whenever a file is compiled.</summary>
    public int Version { get; private set; }

    public IEnumerable<SubroutineSymbol> Subroutines =>
        units
            .SelectMany(unit => unit.Subroutines.Select(subroutine => subroutine.Name))
            .Concat(project.UserDefNames)
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Select(Find)
            .OfType<SubroutineSymbol>();

    public void Add(FileScope unit)
    {
        units.RemoveAll(earlier => project.IsSameFile(earlier.Root, unit.Root));
        units.Add(unit);
        context = null;
        Version++;
    }

    public SubroutineSymbol? Find(string name) =>
        units
            .Select(unit => unit.Find(name))
            .OfType<SubroutineSymbol>()
            .LastOrDefault(subroutine => subroutine.Syntax is not null)
        ?? project.FindInUserDef(name, script) as SubroutineSymbol;

    public VariableSymbol? FindGlobal(string name) =>
        units
            .Select(unit => unit.Find(name))
            .OfType<VariableSymbol>()
            .LastOrDefault(variable => variable.Storage == Storage.Global);

    /// <summary>Why <see cref="Find"/> finds nothing.</summary>
    public string DescribeMissing(string name, out string? meant)
    {
        meant = Spelling.Closest(name, Subroutines.Select(subroutine => subroutine.Name));
        var advice = project.FindExport(name, script) is SubroutineSymbol other
            ? $"; it is in {other.Location.File.Name}, so SCL_COMPILE that first"
            : null;
        meant = advice is null ? meant : null;
        return $"no compiled file has a procedure {Wording.Quote(name)}{advice ?? Spelling.Hint(meant)}";
    }

    /// <summary>Binds an expression that a command gives as text. It sees what the compiled files declare.</summary>
    public TextExpression Bind(string text)
    {
        var (unit, scope) = context ??= Merge();
        return TextExpression.Bind(unit, scope, text);
    }

    /// <summary>Why the procedure cannot be the logic or the popup that a property names, or null.</summary>
    public static string? ProblemAsLogic(SubroutineSymbol procedure, ElementProperty property) =>
        (property.IsPopup, procedure.Shape.Parameters) switch
        {
            (false, []) => null,
            (true, [{ IsByReference: false, Type: var type }]) when type == Types.Command => null,
            (var isPopup, _) => $"'{procedure.Name}' cannot be a {property.Words}, which takes "
                + $"{(isPopup ? "one Agv_Cmd" : "no parameters")}",
        };

    private (FileScope, Scope) Merge()
    {
        var empty = FileScope.Of(project.Snapshot, new(script.Path, ""));
        var scope = new Scope(empty);
        foreach (var unit in units)
        {
            foreach (
                var (name, symbol) in unit.Names.Where(pair => pair.Value is not SubroutineSymbol { Syntax: null })
            )
            {
                scope.Names[name] = symbol;
            }

            foreach (var (name, attribute) in unit.Attributes)
            {
                scope.Attributes[name] = attribute;
            }

            scope.HasUnseenNames |= unit.HasUnseenNames;
        }

        return (empty, scope);
    }
}
