using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal static class InvalidNameRule
{
    public static readonly Rule Rule = new(
        "invalid-name",
        Severity.Error,
        "A name that is a reserved word, is too long, or has other characters than letters, digits and `_`."
    )
    {
        Why = Refused,
        Example = "entity Order",
        Remedy = "Rename it.",
    };

    /// <summary>Reports what keeps a text from being a name.</summary>
    public static void Check(string name, SourceLocation location, Findings findings)
    {
        var problem =
            !Lexer.IsName(name) ? "a name has only letters, digits and '_', and starts with no digit"
            : name.Length > Words.LongestName ? $"a name has at most {Words.LongestName} characters"
            : Words.Reserved.Contains(name) ? $"'{name}' is a reserved word in ProModel, so it cannot be a name"
            : null;
        if (problem is not null)
        {
            findings.Add(Rule, location, problem);
        }
        else
        {
            FutureKeywordRule.Check(name, location, findings);
        }
    }
}
