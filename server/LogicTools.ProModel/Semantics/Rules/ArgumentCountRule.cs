using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal static class ArgumentCountRule
{
    public static readonly Rule Rule = new(
        "argument-count",
        Severity.Error,
        "A call with too few or too many arguments."
    )
    {
        Why = Refused,
        Example = InOperation("Wait N(10)"),
        Remedy = "Match the signature.",
    };

    /// <summary>How many arguments the call should have; null when it has as many.</summary>
    public static string? CountProblem(CallSyntax syntax, IReadOnlyList<Parameter> parameters)
    {
        var given = syntax.Arguments.Count;
        var least = parameters.Count(parameter => !parameter.IsOptional);
        var most = parameters is [.., { Repeats: true }] ? int.MaxValue : parameters.Count;
        if (given >= least && given <= most)
        {
            return null;
        }

        if (least == most)
        {
            return Wording.Count(least, "argument");
        }

        return given < least
            ? $"at least {Wording.Count(least, "argument")}"
            : $"at most {Wording.Count(most, "argument")}";
    }

    public static void Report(
        Findings findings,
        Expression call,
        ISymbol callee,
        string expected,
        int given,
        bool isCertain
    ) =>
        findings.Add(
            Rule,
            call,
            $"'{call.First.Text}' takes {expected}, but has {given} here: {callee.Signature}",
            isCertain
        );
}
