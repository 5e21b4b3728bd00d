using LogicTools.Core.Editing;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;
using static LogicTools.Tests.Generated.Templates;

namespace LogicTools.Tests.Generated;

public static class SclReference
{
    public static string Page() =>
        $"""
            # SCL built-ins

            {Notice}

            A *documented* entry was read in published QUEST code. An *inferred* one is recalled or guessed: QUEST
            may differ, and it is never grounds for an error. QUEST has more built-ins than these; list those that
            you use under `outsideNames`.

            {Section("Routines and procedures", Functions.All)}
            {Section("Statements", Sentences.All)}
            {Section("Constants and variables", [.. Values.All, .. Values.BclVariables])}
            {Section("Types", Types.All)}
            {Section("Fields", Fields.All)}
            """;

    public static string Grammar() =>
        Json(
            "grammars/scl.tmLanguage.json",
            grammar =>
            {
                void Fill(string rule, IEnumerable<string> words, string then = "") =>
                    grammar["repository"]![rule]!["match"] = AnyWord(words) + then;
                IEnumerable<string> ValuesOf(SymbolKind kind) =>
                    Values
                        .All.Concat(Values.BclVariables)
                        .Where(value => value.Kind == kind)
                        .Select(value => value.Name);

                var keywords = Keywords.All.ToLookup(GroupOf, keyword => keyword.Spelling());
                keywords.ToList().ForEach(group => Fill(group.Key, group));
                Fill("builtin-functions", Functions.All.Select(function => function.Name), @"(?=\s*\()");
                Fill("builtin-types", Types.All.Select(type => type.Name));
                Fill("builtin-constants", ValuesOf(SymbolKind.Constant));
                Fill("builtin-variables", ValuesOf(SymbolKind.Variable));
                Fill(
                    "sentence-words",
                    Sentences.All.SelectMany(sentence => sentence.Phrase.Words).Where(word => word != "#")
                );
                grammar["repository"]!["sentences"]!["begin"] =
                    $@"^\s*{AnyWord(Sentences.All.Select(sentence => sentence.FirstWord))}(?!\s*([=\[.:,]|->))";
            }
        );

    private static string GroupOf(Keyword keyword) =>
        keyword switch
        {
            Keyword.And or Keyword.Or or Keyword.Not or Keyword.Mod or Keyword.Div => "operator-keywords",
            Keyword.Array or Keyword.Of or Keyword.Structure or Keyword.EndStructure => "section-keywords",
            _ => keyword.StartsSection() || keyword.StartsSubroutine() ? "section-keywords" : "control-keywords",
        };

    private static string Section(string title, IEnumerable<CatalogEntry> entries) =>
        Table(title, entries.Select(entry => (entry.Signature, entry.Evidence, entry.Description)));
}
