using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>
/// The one search behind the rules for unknown names. It takes each name that means nothing, once in a subroutine,
/// works out what was probably meant, and hands it to the rule for that use of a name.
/// <see cref="UnknownNames"/> then keeps one warning a file.
/// </summary>
internal sealed class UnresolvedNameCheck : ISclCheck
{
    public const int MostSuggestions = 200;

    private static readonly string[] StatementWords =
    [
        .. Keywords
            .All.Where(keyword =>
                keyword.Closer() != Keyword.None
                || keyword.Opener() != Keyword.None
                || keyword is Keyword.Return or Keyword.Break or Keyword.Continue
            )
            .Select(Keywords.Spelling),
        .. Sentences.All.Select(sentence => sentence.FirstWord),
    ];

    public IEnumerable<Diagnostic> Check(SclModel model)
    {
        var index = model.UnresolvedInSummarized.Names;
        foreach (var uses in model.Logs.SelectMany(log => UsesByName(model.Unit, log)))
        {
            var suggests = index++ < MostSuggestions;
            if (Report(model.Unit, uses, suggests) is { } finding)
            {
                var isValue = KindOf(uses[0]) == NameUse.Value;
                yield return finding.WithFix(suggests && isValue ? DeclarationFix.For(model, uses[0]) : null);
            }
        }
    }

    public static UnresolvedCount Count(FileScope unit, BindingLog log) =>
        new(log.Unresolved.Count, UsesByName(unit, log).Count());

    public static string? Suggest(FileScope unit, UnresolvedName name) =>
        Spelling.Closest(name.Name, Candidates(unit, name));

    private static IEnumerable<UnresolvedName[]> UsesByName(FileScope unit, BindingLog log) =>
        log.Unresolved.Count == 0
            ? []
            : log
                .Unresolved.GroupBy(name => (name.Name.ToUpperInvariant(), KindOf(name), name.Location.File))
                .Select(uses => uses.ToArray())
                .Where(uses => !IsTrusted(unit, uses[0]));

    private static NameUse KindOf(UnresolvedName name) => name.Use == NameUse.Assigned ? NameUse.Value : name.Use;

    private static bool IsTrusted(FileScope unit, UnresolvedName name) =>
        unit.Project.Settings.OutsideNames.Contains(name.Name)
        || name.Scope.Chain.Any(scope => scope.DoubtfulNames.Contains(name.Name))
        || (SclFiles.IsIncludeFile(unit.Root.Path) && name.Use != NameUse.Statement);

    private static Diagnostic? Report(FileScope unit, UnresolvedName[] uses, bool suggests)
    {
        var name = Array.Find(uses, use => use.Use == NameUse.Assigned) ?? uses[0];
        var meant = suggests ? Suggest(unit, name) : null;
        var mayBeUnseen = name.Scope.Chain.Any(scope => scope.HasUnseenNames) && name.Use != NameUse.Statement;
        if (mayBeUnseen && meant is null)
        {
            return null;
        }

        var hint = Spelling.Hint(meant);
        var finding = Describe(unit, name, hint);

        // A message that gives other advice has no hint, and so no respelling.
        var fix = finding.Message.EndsWith(hint, StringComparison.Ordinal)
            ? Fix.Respell(meant, uses.Select(use => use.Location.Span).Distinct())
            : null;
        return finding.ErrorOnlyIf(!mayBeUnseen) with
        {
            Fix = fix,
            OutsideName = name.Owner is StructureType ? null : name.Name,
        };
    }

    private static Diagnostic Describe(FileScope unit, UnresolvedName name, string hint) =>
        name.Use switch
        {
            NameUse.Value or NameUse.Assigned when Values.BclVariable(name.Name) is { } builtin =>
                UnknownNameRule.UndeclaredBclVariable(name, builtin),
            NameUse.Value
            or NameUse.Assigned when unit.Project.FindInUserDef(name.Name, unit.Root) is VariableSymbol library =>
                MissingExternRule.ForVariable(name, library),
            NameUse.Assigned => UndeclaredVariableRule.For(name, hint),
            NameUse.Type => UnknownTypeRule.For(name, hint),
            NameUse.Field => UnknownFieldRule.For(name, hint),
            NameUse.Statement => UnknownStatementRule.For(unit, name, hint),
            _ => UnknownNameRule.For(name, hint),
        };

    private static IEnumerable<string> Candidates(FileScope unit, UnresolvedName name)
    {
        var scopes = name.Scope.Chain.ToList();
        IEnumerable<string> Declared(Func<Symbol, bool> fits) =>
            scopes.SelectMany(scope => scope.Names.Values).Where(fits).Select(symbol => symbol.Name);
        var callables = Declared(symbol => symbol.Kind == Core.Editing.SymbolKind.Function)
            .Concat(Functions.All.Select(function => function.Name));
        return name.Use switch
        {
            NameUse.Assigned => Declared(symbol => symbol is VariableSymbol),
            NameUse.Value => Declared(symbol => symbol is not SubroutineSymbol)
                .Concat(Values.All.Concat(Values.BclVariables).Select(value => value.Name)),
            NameUse.Called => callables.Concat(unit.Project.UserDefNames),
            NameUse.Type => scopes
                .SelectMany(scope => scope.Structures.Keys)
                .Concat(Types.All.Select(type => type.Name)),
            NameUse.Field when name.Owner is StructureType structure => structure.Fields.Select(field => field.Name),
            NameUse.Field => scopes
                .SelectMany(scope => scope.Attributes.Keys)
                .Concat(Fields.Of((HandleType)name.Owner!).Select(field => field.Name)),
            _ => StatementWords.Concat(callables),
        };
    }
}
