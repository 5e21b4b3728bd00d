using LogicTools.Core.Diagnostics;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Quest.Bcl.Semantics;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl;
using LogicTools.Quest.Scl.Rules;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest;

/// <summary>Learns, from the files of a QUEST installation, what QUEST has and our catalog lacks.</summary>
internal static class Installation
{
    /// <summary>These are about one model or one machine, and say nothing of QUEST.</summary>
    private static readonly Rule[] LocalMatters =
    [
        UnknownObjectRule.Rule,
        UnknownProcedureRule.Rule,
        FileNotFoundRule.Rule,
    ];

    public static Vocabulary Learn(WorkspaceSnapshot snapshot, IReadOnlyList<SourceFile> files)
    {
        bool IsLogic(SourceFile file) => snapshot.LanguageOf(file) is SclLanguage && !SclFiles.IsSiemens(file);
        var logics = files.Where(IsLogic).ToList();
        var scripts = files.Where(file => snapshot.LanguageOf(file) is BclLanguage);
        var models = logics.ConvertAll(file => SclModel.Of(snapshot, file));
        var constants = models
            .SelectMany(SharedConstants)
            .GroupBy(constant => constant.Name, StringComparer.OrdinalIgnoreCase)
            .ToLookup(HasOneValue, same => same.First());
        IEnumerable<string> names =
        [
            .. logics.Concat(scripts).SelectMany(file => WarnedOf(snapshot, file)),
            .. models.SelectMany(Unresolved),
            .. models.SelectMany(Declared),
            .. constants[false].Select(constant => constant.Name),
            .. logics.Where(file => SclFiles.IsIncludeFile(file.Path)).Select(file => file.Name),
        ];
        return new(
            [.. names.Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.OrdinalIgnoreCase)],
            [.. constants[true].Select(constant => $"{constant.Name} {Constants.ToSource(constant.Value!)}")],
            Externs.CommonestStyle(logics)
        );
    }

    private static IEnumerable<string> WarnedOf(WorkspaceSnapshot snapshot, SourceFile file) =>
        snapshot
            .Analyze(file)!
            .FindProblems()
            .Where(finding => !LocalMatters.Contains(finding.Rule))
            .Select(finding => finding.OutsideName)
            .OfType<string>();

    // The checks pass over these when an include is missing. A fragment's plain names may be its includer's variables.
    private static IEnumerable<string> Unresolved(SclModel model) =>
        from log in model.Logs
        from name in log.Unresolved
        where name.Owner is not StructureType
        where !SclFiles.IsIncludeFile(model.Unit.Root.Path) || name.Use is not (NameUse.Value or NameUse.Assigned)
        select name.Name;

    private static IEnumerable<string> Declared(SclModel model)
    {
        var unit = model.Unit;
        var isInclude = SclFiles.IsIncludeFile(unit.Root.Path);

        // A USERDEF subroutine is known by its own file, which is how a missing Extern entry is noticed.
        bool IsForAll(Symbol symbol) =>
            symbol switch
            {
                SubroutineSymbol => !SclFiles.IsInUserDef(symbol.Location.File.Path),
                VariableSymbol variable => variable.Storage == Storage.Extern
                    || (isInclude && variable.Storage != Storage.BclVariable),
                _ => symbol is OpaqueSymbol,
            };
        return unit
            .Names.Values.Where(IsForAll)
            .Select(symbol => symbol.Name)
            .Concat(unit.Structures.Keys)
            .Concat(unit.Attributes.Keys);
    }

    // An include may number QUEST's own constants. A logic that happens to use such a name does not.
    private static IEnumerable<ConstantSymbol> SharedConstants(SclModel model) =>
        model
            .Unit.Names.Values.OfType<ConstantSymbol>()
            .Where(constant =>
                SclCatalog.Value(constant.Name) is not { } builtin
                || (builtin.Code is not null && SclFiles.IsIncludeFile(constant.Location.File.Path))
            );

    private static bool HasOneValue(IEnumerable<ConstantSymbol> same) =>
        same.Select(constant => constant.Value).Distinct().ToList() is [{ } value]
        && (value is not string text || !(text.Any(char.IsControl) || (text.Contains('"') && text.Contains('\''))));
}
