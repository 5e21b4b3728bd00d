using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Running;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>Decides in which subroutine a run starts.</summary>
internal static class EntryChoice
{
    public static IEnumerable<SubroutineSymbol> Procedures(SclModel model) =>
        model.Unit.Subroutines.Where(subroutine =>
            subroutine.Location.File == model.Unit.Root
            && !subroutine.Shape.IsRoutine
            && subroutine == model.Unit.Find(subroutine.Name)
        );

    /// <summary>
    /// <c>main</c>, or the procedure named like the file, or the only one with no parameters that nothing calls.
    /// </summary>
    public static SubroutineSymbol? Default(SclModel model)
    {
        var procedures = Procedures(model).ToList();
        var plain = procedures.FindAll(procedure => procedure.Shape.Parameters.Count == 0);
        SubroutineSymbol? Named(string name) =>
            plain.Find(procedure => procedure.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        var called = model.Subroutines.SelectMany(caller =>
            caller.Nodes.OfType<BoundCall>().Select(call => call.Callee).Where(callee => callee != caller.Symbol)
        );
        return Named("main")
            ?? Named(model.Unit.Root.Name.Split('.')[0])
            ?? (
                plain.Except(called).ToList() is [SubroutineSymbol only] ? only
                : procedures is [var single] ? single
                : null
            );
    }

    /// <exception cref="LaunchException">There is no such subroutine, or no plain choice.</exception>
    public static SubroutineSymbol Choose(SclModel model, string? entry)
    {
        var names = model.Unit.Subroutines.Select(subroutine => subroutine.Name).ToList();
        var file = model.Unit.Root.Name;
        var choices =
            names.Count == 0
                ? "it has no procedure or routine"
                : $"choose {Wording.OneOf(names.Take(20).Select(Wording.Quote))} as the entry (--entry)";
        if (entry is null)
        {
            return Default(model) ?? throw new LaunchException($"cannot tell where to start in {file}: {choices}");
        }

        if (model.Unit.Find(entry) is not SubroutineSymbol { Syntax: not null } named)
        {
            var hint = Spelling.Closest(entry, names) is { } meant ? Spelling.Hint(meant) : $"; {choices}";
            throw new LaunchException($"{file} has no subroutine {Wording.Quote(entry)}{hint}");
        }

        return named;
    }
}
