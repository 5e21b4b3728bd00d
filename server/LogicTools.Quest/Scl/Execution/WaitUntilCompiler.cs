using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Simulation;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>
/// Compiles <c>WAIT UNTIL</c> a condition, as a loop that tests it and parks. The clock moves with no event, so each
/// comparison that reads <c>sim_time</c> also works out when its two sides will meet, and asks for a test then.
/// </summary>
internal sealed class WaitUntilCompiler(FunctionBuilder code, ExpressionCompiler expressions, BoundSentence wait)
{
    private delegate void Step(ConditionWaiters waiters, Logic logic, Value argument);

    public void Compile()
    {
        var condition = wait.Arguments[0].Value;
        if (!CanFollowClock(condition))
        {
            code.EmitFailure(
                "WAIT UNTIL can follow sim_time only in a plain comparison, such as 'sim_time - start >= 60'; "
                    + "work the time out, and DELAY for it",
                condition.Location
            );
            return;
        }

        var readsStates = condition.Reach().Any(node => node is BoundHandleField { Builtin.Family: CodeFamily.State });
        var test = new Label();
        var done = new Label();
        code.Place(test);
        Emit((waiters, logic, _) => waiters.BeginTest(logic));
        expressions.BeforeComparing = AskForTestWhenSidesMeet;
        expressions.Branch(condition, when: true, done);
        expressions.BeforeComparing = null;
        Emit((waiters, logic, _) => waiters.Await(logic, readsStates));
        code.EmitJump(OpCode.Loop, test);
        code.Place(done);
        Emit((waiters, logic, _) => waiters.EndWait(logic));
    }

    private static bool ReadsClock(BoundExpression value) =>
        value.Reach().Any(node => node is BoundBuiltinValue { Builtin.Name: "sim_time" });

    private static bool CanFollowClock(BoundExpression condition) =>
        condition switch
        {
            BoundNot not => CanFollowClock(not.Operand),
            BoundBinary { Operator: Operator.And or Operator.Or } both => CanFollowClock(both.Left)
                && CanFollowClock(both.Right),
            BoundBinary { Operator: >= Operator.Equal } comparison => RateOfGap(comparison) is not null,
            _ => !ReadsClock(condition),
        };

    private static double? RateOfGap(BoundBinary sides) => RateOf(sides.Left) - RateOf(sides.Right);

    /// <summary>How much the value grows in a second. Null unless that is a constant.</summary>
    private static double? RateOf(BoundExpression value) =>
        value switch
        {
            BoundBuiltinValue { Builtin.Name: "sim_time" } => 1,
            BoundBinary { Operator: Operator.Add } sum => RateOf(sum.Left) + RateOf(sum.Right),
            BoundBinary { Operator: Operator.Subtract } difference => RateOfGap(difference),
            BoundBinary { Operator: Operator.Multiply, Left.Constant: double factor } product => factor
                * RateOf(product.Right),
            BoundBinary { Operator: Operator.Multiply, Right.Constant: double factor } product => factor
                * RateOf(product.Left),
            BoundBinary { Operator: Operator.Divide, Right.Constant: double divisor } share => RateOf(share.Left)
                / divisor,
            _ => ReadsClock(value) ? null : 0,
        };

    private void AskForTestWhenSidesMeet(BoundBinary comparison, int left, int right)
    {
        if (RateOfGap(comparison) is not { } rate || rate == 0)
        {
            return;
        }

        var gap = code.AddTemporaries(1);
        code.Emit(OpCode.SubtractReal, gap, left, right, comparison.Location);
        Emit((waiters, logic, value) => waiters.TestAgainAfter(logic, -value.Real / rate), gap);
    }

    private void Emit(Step step, int? argument = null)
    {
        var register = argument ?? code.AddTemporaries(1);
        code.EmitNative(
            register,
            (fiber, arguments) =>
            {
                var logic = Logic.Of(fiber, "WAIT UNTIL");
                step(logic.Simulation.Conditions, logic, arguments[0]);
                return default;
            },
            register,
            wait.Location
        );
    }
}
