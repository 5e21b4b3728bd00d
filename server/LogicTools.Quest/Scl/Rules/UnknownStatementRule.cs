using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Rules;

/// <summary><see cref="UnresolvedNameCheck"/> finds the names, and respells them.</summary>
internal static class UnknownStatementRule
{
    public static readonly Rule Rule = new(
        "unknown-statement",
        Severity.Warning,
        "A line that is no statement that LogicTools knows."
    )
    {
        Why = "QUEST has more statements than are published. The engine stops there.",
        Example = RuleExamples.Procedure("", "retrun"),
        Remedy = "Correct it, or list its first word under `outsideNames`.",
    };

    public static Diagnostic For(FileScope unit, UnresolvedName name, string hint)
    {
        var word = name.Name;
        var forms = StatementGrammar
            .SentencesStartingWith(word)
            .Select(sentence => $"'{sentence.Form.Signature}'")
            .ToList();
        if (forms.Count > 0)
        {
            return Rule.At(
                name.Location,
                $"LogicTools knows no such form of '{word}'; it knows {Wording.OneOf(forms)}"
            );
        }

        if (unit.FindCallee(name.Scope, word, out _) is ICallable)
        {
            var advice = $"a call is written '{word}( ... )', alone on its line";
            return Rule.At(name.Location, $"this is not a statement that LogicTools knows; {advice}");
        }

        return Rule.At(name.Location, $"'{word}' does not start a statement that LogicTools knows{hint}");
    }
}
