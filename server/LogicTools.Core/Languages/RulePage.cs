using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Core.Languages;

/// <summary>A rule's page in the reference, as Markdown.</summary>
public static class RulePage
{
    /// <summary>Each wording of the rule, with the languages that have it.</summary>
    public static IEnumerable<IGrouping<Rule, string>> Wordings(LanguageSet languages, string code) =>
        from language in languages.All
        from rule in language.Rules.Concat(CommonRules.All)
        where rule.Code == code
        group language.Id by rule;

    public static string Of(LanguageSet languages, string code) =>
        $"# {code}\n"
        + string.Concat(
            Wordings(languages, code)
                .Select(wording =>
                    wording.Key is var rule
                        ? $"\n*{rule.Severity.Name()} in {string.Join(", ", wording)}.* {rule.Finds} {rule.Why}\n\n"
                            + (
                                rule.Example is { } example
                                    ? Markdown.CodeBlock(rule.ExampleLanguage ?? wording.First(), example) + "\n\n"
                                    : ""
                            )
                            + $"{rule.Remedy}\n"
                        : ""
                )
        );

    /// <summary>The page that is installed beside the program.</summary>
    public static string PathOf(Rule rule) => Path.Join(AppContext.BaseDirectory, "rules", $"{rule.Code}.md");
}
