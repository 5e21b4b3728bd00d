using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>
/// Makes nodes with no symbols and no types, for the arguments of a call that has been reported. They may mean
/// anything to the function that was meant, so no more is said about them.
/// </summary>
internal static class Unbound
{
    public static Expression From(ExpressionSyntax syntax) =>
        syntax switch
        {
            LiteralSyntax => new Literal(syntax.First),
            KeywordSyntax => new Keyword(syntax.First),
            NameSyntax => new NameUse(syntax.First),
            MemberSyntax member => new Member(new(member.Owner), member.Part),
            CallSyntax call => new Call(call.Name, [.. call.Arguments.Select(From)], call.Last),
            CellSyntax cell => new Cell(cell.Name, [.. cell.Indexes.Select(From)], cell.Last),
            BracketedSyntax bracketed => new Bracketed(bracketed.First, From(bracketed.Inner), bracketed.Last),
            UnarySyntax unary => new Unary(unary.Sign, From(unary.Operand)),
            BinarySyntax binary => new Binary(From(binary.Left), binary.Sign, From(binary.Right)),
            _ => throw new ArgumentException($"{syntax.GetType().Name} cannot be an argument", nameof(syntax)),
        };
}
