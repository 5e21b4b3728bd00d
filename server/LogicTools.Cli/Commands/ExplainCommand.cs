using System.CommandLine;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;

namespace LogicTools.Cli.Commands;

internal sealed class ExplainCommand : Command
{
    public ExplainCommand(Terminal terminal)
        : base("explain", "Tell what a rule finds, why, and what to do.")
    {
        var rule = new Argument<string>("RULE")
        {
            Description = "A code such as unused-variable. With none, all rules are listed.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Add(rule);
        SetAction(parsed =>
            terminal.Output.Write(
                Explain(parsed.GetValue(rule)?.ToLowerInvariant()).Replace("\n", terminal.Output.NewLine)
            )
        );
    }

    private static string Explain(string? code)
    {
        var languages = App.Languages;
        if (code is null)
        {
            return string.Concat(
                languages
                    .Rules.OrderBy(rule => rule.Code, StringComparer.Ordinal)
                    .Select(rule => $"{rule.Code,-24}{rule.Severity.Name(),-9}{rule.Finds}\n")
            );
        }

        if (!languages.RuleCodes.Contains(code))
        {
            var meant = Spelling.Closest(code, languages.RuleCodes);
            var hint = meant is null ? "; 'logictools explain' lists them" : Spelling.Hint(meant);
            throw new UsageException($"there is no rule {Wording.Quote(code)}{hint}");
        }

        return RulePage.Of(languages, code);
    }
}
