using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

internal sealed class MissingExternRule : ISclCheck
{
    public static readonly Rule Rule = new(
        "missing-extern",
        Severity.Warning,
        "A USERDEF subroutine that is called without an `Extern` entry."
    )
    {
        Why = "QUEST compiles USERDEF at start-up, but each file must still declare what it uses.",
        Remedy = "The quick fix adds the entry.",
    };

    public IEnumerable<Diagnostic> Check(SclModel model) =>
        from call in UndeclaredCalls(model)
        let name = call.Subroutine.Name
        select Rule.At(
            call.Location,
            $"'{name}' is in USERDEF, in {call.Subroutine.Location.File.Name}, "
                + "but this file has no Extern entry for it",
            Fix.Unsafe(
                $"Add an Extern entry for '{name}'{Externs.Caveat(model.Unit.Project, call.Location.File)}",
                Externs.Insertion(model.Unit.Project, call.Location.File, [call.Subroutine])
            )
        );

    /// <summary>
    /// The first call of each in each file. An include that we cannot see, or the includer, may hold the entry.
    /// </summary>
    public static IEnumerable<(Core.Text.SourceLocation Location, SubroutineSymbol Subroutine)> UndeclaredCalls(
        SclModel model
    ) =>
        // The first test spares most starts the compiling of the query.
        model.Logs.All(log => log.UndeclaredCalls.Count == 0)
        || model.Unit.HasUnseenNames
        || SclFiles.IsIncludeFile(model.Unit.Root.Path)
            ? []
            : model
                .Logs.SelectMany(log => log.UndeclaredCalls)
                .Where(call =>
                    call.Location.File != call.Subroutine.Location.File
                    && !model.Unit.DoubtfulNames.Contains(call.Subroutine.Name)
                )
                .DistinctBy(call => (call.Location.File, call.Subroutine));

    public static Diagnostic ForVariable(UnresolvedName name, VariableSymbol library) =>
        Rule.At(
            name.Location,
            $"'{name.Name}' is a variable of {library.Location.File.Name} in USERDEF; "
                + $"add '{library.Signature}' to an Extern section"
        );
}
