namespace LogicTools.Quest.Scl.Semantics;

/// <summary>Answers whether control can get past a statement.</summary>
/// <param name="unknownGoesOn">
/// What to assume of a statement that we do not know, which could be a jump, a label or an exit. Each rule picks the
/// answer that keeps it quiet.
/// </param>
internal sealed class ControlFlow(bool unknownGoesOn)
{
    private readonly Dictionary<BoundStatement, Exits> known = [];

    [Flags]
    private enum Exits
    {
        None = 0,
        Next = 1,
        Break = 2,
        Continue = 4,
    }

    public bool CanComplete(BoundStatement statement) => ExitsOf(statement).HasFlag(Exits.Next);

    private Exits ExitsOf(BoundStatement statement)
    {
        if (statement is not (BoundBlock or BoundChoice or BoundLoop))
        {
            return Find(statement);
        }

        return known.TryGetValue(statement, out var exits) ? exits : known[statement] = Find(statement);
    }

    private Exits Find(BoundStatement statement)
    {
        switch (statement)
        {
            case BoundBlock block:
                var exits = Exits.Next;
                foreach (
                    var inner in block.Statements.Where(inner =>
                        exits.HasFlag(Exits.Next) || inner is BoundUnknownStatement
                    )
                )
                {
                    exits = (exits & ~Exits.Next) | ExitsOf(inner);
                }

                return exits;
            case BoundChoice choice:
                var any = choice.Branches.Aggregate(
                    choice.HasDefault ? Exits.None : Exits.Next,
                    (all, branch) => all | ExitsOf(branch.Body)
                );
                return choice.Subject is not null && any.HasFlag(Exits.Break) ? (any & ~Exits.Break) | Exits.Next : any;
            case BoundWhile loop:
                return !IsAlways(loop.Condition, true) || ExitsOf(loop.Body).HasFlag(Exits.Break)
                    ? Exits.Next
                    : Exits.None;
            case BoundRepeat loop:
                var body = ExitsOf(loop.Body);
                return body.HasFlag(Exits.Break) || (body != Exits.None && !IsAlways(loop.Until, false))
                    ? Exits.Next
                    : Exits.None;
            default:
                return statement switch
                {
                    BoundUnknownStatement => unknownGoesOn ? Exits.Next | Exits.Break : Exits.None,
                    BoundReturn => Exits.None,
                    BoundBreak => Exits.Break,
                    BoundContinue => Exits.Continue,
                    _ => Exits.Next,
                };
        }
    }

    private bool IsAlways(BoundExpression condition, bool truth) =>
        Constants.Truth(condition.Constant) == truth || (condition is BoundUnknown && !unknownGoesOn);
}
