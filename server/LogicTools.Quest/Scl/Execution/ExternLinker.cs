using LogicTools.Core.Files;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>
/// Finds, during a run, what one file uses of another. The checks take any file of the project that has the name, but
/// a run must take the one that has been compiled.
/// </summary>
internal sealed class ExternLinker(QuestSession session)
{
    private readonly HashSet<Symbol> announced = [];

    /// <summary>Whether what the call reaches depends on which files have been compiled.</summary>
    public static bool IsExternal(SubroutineSymbol callee, FileScope caller) =>
        callee.Syntax is null
        || (
            callee.Unit != caller
            && !caller.Project.Settings.Declarations.Contains(callee.Unit.Root.Path, Paths.Comparer)
        );

    /// <param name="checkedAgainst">The entry or the definition that the call's arguments were made to fit.</param>
    public SubroutineSymbol FindSubroutine(SubroutineSymbol checkedAgainst, FileScope caller)
    {
        var name = checkedAgainst.Name;
        var found =
            session.Compiled.Find(name)
            ?? caller.Project.FindInUserDef(name, caller.Root) as SubroutineSymbol
            ?? TakeUncompiled(checkedAgainst.Syntax is null ? null : checkedAgainst, name);
        if (!found.Shape.AgreesWith(checkedAgainst.Shape))
        {
            throw new LogicException(
                $"this call does not fit the '{name}' that is compiled, in {found.Location.File.Name}: "
                    + found.Signature
            );
        }

        return found;
    }

    public VariableSymbol FindVariable(VariableSymbol entry, FileScope user) =>
        session.Compiled.FindGlobal(entry.Name)
        ?? user.Project.FindInUserDef(entry.Name, user.Root) as VariableSymbol
        ?? TakeUncompiled(user.Project.FindExport(entry.Name, user.Root) as VariableSymbol, entry.Name);

    /// <summary>Looks again only after another file has been compiled.</summary>
    public Func<T> Cached<T>(Func<T> find)
    {
        var version = -1;
        var found = default(T);
        return () =>
        {
            if (version != session.Compiled.Version)
            {
                found = find();
                version = session.Compiled.Version;
            }

            return found!;
        };
    }

    // A macro that is run on its own has had no chance to compile anything, so the project's files stand in.
    private T TakeUncompiled<T>(T? definition, string name)
        where T : Symbol
    {
        if (definition is null)
        {
            throw new LogicException(
                $"'{name}' has an Extern entry, but its definition is in no file that LogicTools can see; "
                    + "add its library to 'libraries' in the settings"
            );
        }

        var file = definition.Location.File.Name;
        if (!session.IsMacro)
        {
            throw new LogicException($"no compiled file has '{name}'; it is in {file}, so SCL_COMPILE that first");
        }

        if (announced.Add(definition))
        {
            session.Host.Warn($"warning: '{name}' is taken from {file}, which QUEST would need to compile first");
        }

        return definition;
    }
}
