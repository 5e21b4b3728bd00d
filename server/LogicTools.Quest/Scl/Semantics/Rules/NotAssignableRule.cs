using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

internal static class NotAssignableRule
{
    public static readonly Rule Rule = new(
        "not-assignable",
        Severity.Error,
        "An assignment to a constant, a call or another value."
    )
    {
        Why = "Only variables, array elements and fields hold values.",
        Example = RuleExamples.Procedure("Const\n   size 10", "size = 20"),
        Remedy = "Declare it under `Var`.",
    };

    public static Diagnostic For(Scope scope, ExpressionSyntax syntax, BoundExpression target)
    {
        var written = Wording.Quote(target.Location.Text);
        if (target.Descendants().Any(node => node is BoundHandleField or BoundBuiltinValue { Constant: null }))
        {
            // It is QUEST's own, and may well be settable there.
            var finding = Rule.At(target.Location, $"as far as LogicTools knows, {written} cannot be assigned");
            var builtin = (target as BoundHandleField)?.Builtin.Name ?? (target as BoundBuiltinValue)?.Builtin.Name;
            return finding.ErrorOnlyIf(false) with { OutsideName = builtin };
        }

        var isDefine = syntax is NameExpression name && scope.Find(name.Name.Text) is ConstantSymbol { IsDefine: true };
        var what = target.Constant is null ? "not a variable" : "a constant";
        return Rule.At(target.Location, $"{written} is {what}, so it cannot be assigned").ErrorOnlyIf(!isDefine);
    }

    // Pascal and Visual Basic return a value this way, so QUEST may too.
    public static Diagnostic Subroutine(SourceLocation location, Token name, SubroutineSymbol subroutine) =>
        Rule.At(location, $"'{name.Text}' is not a variable; a routine gives its result with 'return'")
            .ErrorOnlyIf(subroutine.Header.Result is null);
}
