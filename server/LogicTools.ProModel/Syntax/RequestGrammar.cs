using LogicTools.ProModel.Catalog;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.ProModel.Syntax.Lexeme>;
using static LogicTools.ProModel.Syntax.TokenParsers;
using static Pidgin.Parser<LogicTools.ProModel.Syntax.Lexeme>;

namespace LogicTools.ProModel.Syntax;

/// <summary>The resources of a <c>Get</c>, a <c>Use</c>, a <c>Move With</c> or a <c>Free</c>.</summary>
internal static class RequestGrammar
{
    /// <summary>Items and bracketed requests, joined by <c>And</c> and then by <c>Or</c>.</summary>
    public static Parser<Lexeme, ExpressionSyntax> Request(ParameterKind kind)
    {
        Parser<Lexeme, ExpressionSyntax>? request = null;
        var group = Parser.Map(
            ExpressionSyntax (open, inner, close) => new BracketedSyntax(open, inner, close),
            Take,
            Nested(Parser.Rec(() => request!)),
            Expect(")")
        );
        var part = If(StartsGroup, group, Item(kind));

        // One resource carries an entity, so a 'Move With' has no 'And'.
        var alternative = kind == ParameterKind.Carriers ? part : Joined(part, token => token.Matches("And"), part);
        request = Joined(alternative, token => token.Matches("Or"), alternative);
        return request;
    }

    /// <summary><c>[quantity] resource [, priority] [For time]</c></summary>
    public static Parser<Lexeme, ExpressionSyntax> Item(ParameterKind kind)
    {
        var nothing = Return<ExpressionSyntax?>(null);
        var resource = ArgumentGrammar.Of(StandardParameters.Resource);
        var optionalPriority = kind == ParameterKind.Holdings ? nothing : OptionalAfter(",", Priority());
        var timeOfUse =
            kind == ParameterKind.Uses
                ? Expect("For").Then(ArgumentGrammar.Of(StandardParameters.Time)).Cast<ExpressionSyntax?>()
                : nothing;
        var item =
            from first in ExpressionGrammar.Of(StandardParameters.Resource).Number
            from second in Maybe(token => token.StartsResource || IsArithmetic(first), resource)
            from priority in optionalPriority
            from time in timeOfUse
            from last in Last
            select new ResourceItemSyntax(second is null ? null : first, second ?? first, priority, time, last);
        return item.Cast<ExpressionSyntax>();
    }

    // Such a value can only be a quantity, so a resource must follow it.
    private static bool IsArithmetic(ExpressionSyntax value) =>
        value.Bare is LiteralSyntax or BinarySyntax or UnarySyntax;

    // A bracket holds a quantity when a resource or more arithmetic follows it, and otherwise a request.
    private static bool StartsGroup(Lexeme token) =>
        token.Is("(") && token.PastBrackets() is { StartsResource: false, IsArithmetic: false };

    private static Parser<Lexeme, ExpressionSyntax> Priority()
    {
        var priority = ArgumentGrammar.Of(StandardParameters.Priority);
        return priority.Before(While(token => token.Is(","), Next.Map(ReportExtraPriority).Then(priority)));
    }

    private static Lexeme ReportExtraPriority(Lexeme comma)
    {
        UnknownSyntaxRule.ExtraPriority(comma.Parser.Findings, comma.Token);
        return comma;
    }
}
