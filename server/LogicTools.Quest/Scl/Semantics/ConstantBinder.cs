using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;
using static LogicTools.Quest.Scl.Semantics.ConstantSymbol;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>
/// Works out constants, in any order, and expands the defines that are not constant where they are used.
/// </summary>
internal static class ConstantBinder
{
    public const int DeepestDefinition = 32;
    public const int MostExpansions = 100_000;

    public static void Evaluate(ConstantSymbol constant, int depth = 0)
    {
        if (constant.State != Evaluation.NotStarted)
        {
            return;
        }

        // A define may use names that exist only where it is used, so nothing is said about it here.
        constant.State = Evaluation.Started;
        var context = constant.Context.For(constant.Line) with { ConstantDepth = depth + 1 };
        var value = (constant.IsDefine ? context with { IsMuted = true } : context).BindValue(constant.Syntax);
        if (constant.State == Evaluation.Circular)
        {
            context.Report(CircularDefinitionRule.Constant(constant));
            return;
        }

        constant.State = Evaluation.Done;
        constant.Value = constant.Line.IsBroken ? null : value.Constant;
    }

    public static BoundExpression BindUse(this BindingContext context, ConstantSymbol constant, ExpressionSyntax use)
    {
        var location = context.At(use);
        var isTooDeep =
            context.ConstantDepth >= DeepestDefinition
            || !System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack();
        if (!isTooDeep)
        {
            constant.State = constant.State == Evaluation.Started ? Evaluation.Circular : constant.State;
            Evaluate(constant, context.ConstantDepth);
        }

        if (constant.Value is { } value)
        {
            return new BoundLiteral(location, value);
        }

        var canExpand = constant is { IsDefine: true, State: Evaluation.Done, Line.IsBroken: false };
        if (!canExpand && constant.State != Evaluation.NotStarted)
        {
            return new BoundUnknown(location, $"LogicTools cannot work out the constant '{constant.Name}'");
        }

        if (isTooDeep || (context.Log.Expansions += constant.Syntax.Span.Length) > MostExpansions)
        {
            var finding = CommonRules.LimitExceeded.At(
                location,
                $"'{constant.Name}' is defined through too many other constants to be checked"
            );
            var isRepeat = context.Log.Diagnostics.Exists(other => other.Rule == finding.Rule);
            return (isRepeat ? context with { IsMuted = true } : context).Reject(finding);
        }

        return (
            context with
            {
                File = constant.Location.File,
                ExpansionSite = location,
                ConstantDepth = context.ConstantDepth + 1,
            }
        ).BindValue(constant.Syntax);
    }

    /// <summary>
    /// With <c>#define N 1 + 2</c>, <c>N * 3</c> is 7 if QUEST pastes text and 9 if it does not. We do not know which,
    /// so such a use is reported and never run.
    /// </summary>
    public static BoundExpression BindOperand(this BindingContext context, ExpressionSyntax operand, int loosestSafe)
    {
        var value = context.BindValue(operand);
        return
            operand is NameExpression { Name.Text: var name }
            && context.Scope.Find(name) is ConstantSymbol { IsDefine: true, Syntax: BinaryExpression body }
            && Precedence.OfBinary(body.Operator) < loosestSafe
            && value.Type != SclType.String
            ? context.Reject(
                UnknownSyntaxRule.Rule.At(
                    value.Location,
                    $"what '{name}' means here depends on how QUEST expands it; put its definition in parentheses"
                ),
                value
            )
            : value;
    }
}
