using System.Text.Json.Nodes;
using LogicTools.Cli;
using LogicTools.Core.Diagnostics;

namespace LogicTools.Tests.Generated;

public static class RuleReference
{
    /// <summary>Each rule, with the language that its example is in.</summary>
    public static IEnumerable<(string Language, Rule Rule)> ByLanguage =>
        App
            .Languages.All.SelectMany(
                language => language.Rules.Concat(CommonRules.All),
                (language, rule) => (rule.ExampleLanguage ?? language.Id, rule)
            )
            .DistinctBy(pair => pair.rule);

    public static string Page()
    {
        var index = App.Languages.Rules.Select(rule =>
            $"| [`{rule.Code}`](rules/{rule.Code}.md) | {rule.Severity.Name()} | "
            + $"{string.Join(", ", LanguagesOf(rule))} | {rule.Finds} |\n"
        );
        return $"""
            # Rules

            {Templates.Notice}

            An error means that the code is certainly wrong. Where a finding rests on something inferred, it is
            lowered to a warning.
            [Settings](settings.md) tells how to change a rule's level, or to suppress one finding.

            | Rule | Level | Languages | Finds |
            |---|---|---|---|
            {string.Concat(index)}
            """;
    }

    public static string Schema() =>
        Templates.Json(
            "grammars/logictools.schema.json",
            schema =>
                schema["properties"]!["rules"]!["properties"] = new JsonObject(
                    App.Languages.Rules.Select(rule =>
                        KeyValuePair.Create<string, JsonNode?>(
                            rule.Code,
                            new JsonObject
                            {
                                ["description"] = rule.Finds,
                                ["allOf"] = new JsonArray(new JsonObject { ["$ref"] = "#/definitions/level" }),
                            }
                        )
                    )
                )
        );

    private static IEnumerable<string> LanguagesOf(Rule rule) =>
        App
            .Languages.All.Where(language => language.Rules.Concat(CommonRules.All).Any(each => each.Code == rule.Code))
            .Select(language => language.Id);
}
