using LogicTools.Cli;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Languages;

namespace LogicTools.Tests.Generated;

/// <summary>
/// Files that are made from the catalogs. Run the tests with <c>LOGICTOOLS_UPDATE=1</c> to write them anew.
/// </summary>
public class GeneratedFileTests
{
    private static readonly Dictionary<string, Func<string>> Makers = new(
        App.Languages.RuleCodes.Select(code =>
            KeyValuePair.Create<string, Func<string>>($"docs/rules/{code}.md", () => RulePage.Of(App.Languages, code))
        )
    )
    {
        ["docs/rules.md"] = RuleReference.Page,
        ["docs/scl-builtins.md"] = SclReference.Page,
        ["grammars/scl.tmLanguage.json"] = SclReference.Grammar,
        ["docs/bcl-commands.md"] = BclReference.Page,
        ["grammars/bcl.tmLanguage.json"] = BclReference.Grammar,
        ["docs/promodel-builtins.md"] = ProModelReference.Builtins,
        ["docs/promodel-tables.md"] = ProModelReference.TablesPage,
        ["grammars/promodel.tmLanguage.json"] = ProModelReference.Grammar,
        ["grammars/logictools.schema.json"] = RuleReference.Schema,
    };

    public static TheoryData<string> Names => [.. Makers.Keys];

    public static TheoryData<string, string> RulesWithExamples
    {
        get
        {
            TheoryData<string, string> rows = [];
            foreach (var (language, rule) in RuleReference.ByLanguage.Where(pair => pair.Rule.Example is not null))
            {
                rows.Add(language, rule.Code);
            }

            return rows;
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_generated_file_is_up_to_date(string name)
    {
        var made = Makers[name]();
        if (Environment.GetEnvironmentVariable("LOGICTOOLS_UPDATE") == "1")
        {
            File.WriteAllText(Repository.PathOf(name), made);
        }

        Assert.Equal(made, Repository.Read(name));
    }

    [Theory]
    [MemberData(nameof(RulesWithExamples))]
    public void The_example_of_a_rule_draws_that_rule_alone(string language, string code)
    {
        Rule rule = RuleReference.ByLanguage.Single(each => each.Language == language && each.Rule.Code == code).Rule;
        Assert.Equal(
            [code],
            new Fixture(rule.Example!, $"example.{language}").Findings.Select(finding => finding.Rule.Code).Distinct()
        );
    }
}
