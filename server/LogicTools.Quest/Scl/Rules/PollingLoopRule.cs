using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>
/// Finds loops that do nothing but wait a while and look again at something that only other logic can change.
/// </summary>
internal sealed class PollingLoopRule : ISclCheck
{
    public static readonly Rule Rule = new(
        "polling-loop",
        Severity.Warning,
        "A loop that waits a fixed time, again and again, to see whether something has changed."
    )
    {
        Why = "A short wait slows the whole model down, and a long one notices too late.",
        Example =
            "procedure await_part( m : Element )\nBegin\n   while( m->in_parts[ 0 ] == NULL ) do\n      delay "
            + "5\n   endwhile\nEnd",
        Remedy = "Use `WAIT UNTIL EVENT`, `WAIT UNTIL SIGNAL`, or `WAIT UNTIL` a condition.",
    };

    public IEnumerable<Diagnostic> Check(SclModel model) =>
        from subroutine in model.Subroutines
        from loop in subroutine.Nodes.OfType<BoundLoop>()
        where IsPolling(loop)
        select Rule.At(
            loop.Location,
            "this loop polls for a change; "
                + "WAIT UNTIL EVENT, or WAIT UNTIL SIGNAL, wakes at once and costs nothing meanwhile"
        );

    private static bool IsPolling(BoundLoop loop)
    {
        var condition = loop switch
        {
            BoundWhile looping => looping.Condition,
            BoundRepeat repeat => repeat.Until,
            _ => null,
        };
        var statements = loop.Body.Statements;
        var choices = statements.OfType<BoundChoice>().ToList();
        var pausesInBranch = choices
            .SelectMany(choice => choice.Branches)
            .Any(branch => branch.Body.Statements is [var only] && IsPause(only));
        if (
            condition is null
            || !statements.All(statement => IsPause(statement) || IsLooking(statement))
            || !(pausesInBranch || statements.Any(IsPause))
        )
        {
            return false;
        }

        // A loop that only records what it sees is sampling, which is a fair thing to do.
        var acts = choices.Where(choice => pausesInBranch || choice.Descendants().Any(node => Acts(node, condition)));
        return acts.SelectMany(choice => choice.Branches)
            .SelectMany(branch => branch.Tests)
            .Append(condition)
            .Any(test => Watches(test, loop));
    }

    private static bool IsPause(BoundStatement statement) =>
        statement is BoundSentence sentence
        && sentence.Form == Sentences.Delay
        && !sentence.Descendants().Any(node => node is BoundCall or BoundHandleField or BoundAttributeField);

    private static bool IsLooking(BoundStatement statement) =>
        statement
            is BoundChoice
                or BoundAssignment { Target: BoundVariable { Symbol.IsInFrame: true } }
                or BoundCallStatement { Call.Callee: BuiltinFunction { Name: "write" } };

    private static bool Acts(BoundNode node, BoundExpression condition) =>
        node switch
        {
            BoundAssignment { Target: BoundVariable flag } => condition
                .Descendants()
                .Any(part => part is BoundVariable read && read.Symbol == flag.Symbol),
            BoundCallStatement { Call.Callee: BuiltinFunction { Name: "write" } } => false,
            _ => node is BoundBreak or BoundReturn or BoundSentence or BoundCallStatement or BoundUnknownStatement,
        };

    private static bool Watches(BoundExpression test, BoundLoop loop, bool followsLocals = true) =>
        test.Descendants()
            .Any(node =>
                node switch
                {
                    BoundHandleField field => !AssignmentsTo((field.Handle as BoundVariable)?.Symbol, loop).Any(),
                    BoundAttributeField or BoundCall { Callee: SubroutineSymbol } => true,
                    BoundUnknown { Children: [BoundExpression { Type: HandleType }] } => true,
                    BoundVariable { Symbol: { IsInFrame: false } shared } => !AssignmentsTo(shared, loop).Any(),
                    BoundVariable local => followsLocals
                        && AssignmentsTo(local.Symbol, loop)
                            .Any(value => value.Type is not HandleType && Watches(value, loop, followsLocals: false)),
                    _ => false,
                }
            );

    private static IEnumerable<BoundExpression> AssignmentsTo(VariableSymbol? variable, BoundLoop loop) =>
        loop
            .Body.Statements.OfType<BoundAssignment>()
            .Where(assignment => assignment.Target is BoundVariable target && target.Symbol == variable)
            .Select(assignment => assignment.Value);
}
