using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>The one search behind <see cref="UnusedVariableRule"/> and <see cref="UnusedConstantRule"/>.</summary>
internal sealed class UnusedDeclarationCheck : ISclCheck
{
    public IEnumerable<Diagnostic> Check(SclModel model)
    {
        var used = model
            .Logs.SelectMany(log => log.Occurrences)
            .Where(occurrence =>
                occurrence.Symbol is VariableSymbol or ConstantSymbol
                && occurrence.Location != occurrence.Symbol.Definition
            )
            .Select(occurrence => occurrence.Symbol)
            .Concat(model.Summarized.SelectMany(summary => summary.Uses).Select(name => model.Unit.Names[name]))
            .ToHashSet();
        var unused = model
            .Scopes.Where(scope => !scope.HasUnseenNames || scope == model.Unit)
            .SelectMany(scope =>
                scope.Names.Values.Where(symbol => !used.Contains(symbol) && IsPrivate(model, scope, symbol))
            )
            .ToList();
        if (unused.Count == 0)
        {
            return [];
        }

        // A name that a misspelling was meant to be has been reported through that misspelling.
        var meant = model
            .Logs.SelectMany(log => log.Unresolved)
            .Take(UnresolvedNameCheck.MostSuggestions - model.UnresolvedInSummarized.Uses)
            .Select(name =>
                UnresolvedNameCheck.Suggest(model.Unit, name) is { } suggestion ? name.Scope.Find(suggestion) : null
            );
        return unused
            .Except(meant)
            .OfType<Symbol>()
            .Select(symbol =>
                symbol is ConstantSymbol constant
                    ? UnusedConstantRule.For(constant)
                    : UnusedVariableRule.For((VariableSymbol)symbol)
            );
    }

    /// <summary>Whether all code that could use the symbol is in this model.</summary>
    private static bool IsPrivate(SclModel model, Scope scope, Symbol symbol)
    {
        var unit = model.Unit;
        var file = symbol.Location.File;
        if (
            symbol
                is not (
                    ConstantSymbol { IsDefine: false, Line.IsBroken: false }
                    or VariableSymbol
                    {
                        Storage: Storage.Local or Storage.Global or Storage.Static,
                        Line.IsBroken: false
                    }
                )
            || scope.Files.Skip(scope == unit ? 1 : 0).Contains(file)
            || scope.DoubtfulNames.Contains(symbol.Name)
        )
        {
            return false;
        }

        if (scope != unit)
        {
            return true;
        }

        // A file of nothing but declarations is there for other files, even if none of them is in sight.
        return unit.Subroutines.Count > 0
            && !SclFiles.IsIncludeFile(file.Path)
            && !unit.Project.IsIncluded(file)
            && (
                symbol is not VariableSymbol { Storage: Storage.Global }
                || !(SclFiles.IsInUserDef(file.Path) || IsImported(unit, symbol.Name))
            );
    }

    private static bool IsImported(FileScope unit, string name) =>
        unit
            .Project.Files.Where(file =>
                file != unit.Root && file.Text.Contains(name, StringComparison.OrdinalIgnoreCase)
            )
            .Any(file =>
                FileScope.Of(unit.Project.Snapshot, file).Find(name)
                    is VariableSymbol { Storage: Storage.Extern }
                        or OpaqueSymbol
            );
}
