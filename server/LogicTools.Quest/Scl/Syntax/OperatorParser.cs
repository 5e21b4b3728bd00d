using Pidgin;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>Operands with operators between them, by precedence climbing. A parser for each level would run all of them for every operand.</summary>
internal sealed class OperatorParser(Parser<Token, ExpressionSyntax> operand) : Parser<Token, ExpressionSyntax>
{
    public override bool TryParse(ref ParseState<Token> state, ref PooledList<Expected<Token>> expecteds, out ExpressionSyntax result)
    {
        result = Climb(ref state, ref expecteds, 1);
        return true;
    }

    private ExpressionSyntax Climb(ref ParseState<Token> state, ref PooledList<Expected<Token>> expecteds, int loosest)
    {
        ExpressionSyntax? left;
        if (state.Current is var first && Precedence.OfPrefix(first) is > 0 and var prefix)
        {
            state.Advance();
            left = new UnaryExpression(first, Climb(ref state, ref expecteds, Math.Max(loosest, prefix)));
        }
        else
        {
            _ = operand.TryParse(ref state, ref expecteds, out left);
        }

        while (state.Current is var binary && Precedence.OfBinary(binary) is var level && level >= loosest)
        {
            state.Advance();
            left = new BinaryExpression(left!, binary, Climb(ref state, ref expecteds, level == Precedence.Power ? level : level + 1));
        }

        return left!;
    }
}
