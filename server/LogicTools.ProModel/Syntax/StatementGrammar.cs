using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.ProModel.Syntax.Lexeme>;
using static LogicTools.ProModel.Syntax.Mistakes;
using static LogicTools.ProModel.Syntax.TokenParsers;
using static Pidgin.Parser<LogicTools.ProModel.Syntax.Lexeme>;

namespace LogicTools.ProModel.Syntax;

/// <summary>Statements. After a mistake, parsing goes on at the next line, or at the next brace.</summary>
internal static class StatementGrammar
{
    private const int MostUnclosedReported = 3;

    private static readonly Parser<Lexeme, ExpressionSyntax> Condition = ArgumentGrammar.Of(
        StandardParameters.Condition
    );
    private static readonly Parser<Lexeme, ExpressionSyntax> Value = ArgumentGrammar.Of(StandardParameters.Message);
    private static readonly Parser<Lexeme, DurationSyntax> Time = TimeGrammar.Time(StandardParameters.Time);

    /// <summary>Any statement. It never fails.</summary>
    private static readonly Parser<Lexeme, StatementSyntax> AnyStatement = Parser.Map(
        NoteMistake,
        Recover(Nested(Choose(StatementAt)), SkipBrokenStatement),
        Here
    );

    /// <summary>The statement that an <c>If</c> or a loop governs.</summary>
    private static readonly Parser<Lexeme, StatementSyntax> Body = Choose(token =>
    {
        token.Parser.Expected.TakesStatement |= token.IsEnd;
        return token.IsEnd || token.ClosesBlock || token.Is("Else")
            ? Missing<StatementSyntax>("a statement")
            : AnyStatement;
    });

    /// <summary><c>Begin statements End</c>, or the same with braces.</summary>
    private static readonly Parser<Lexeme, StatementSyntax> Block =
        from open in Next
        from statements in StatementsUpTo(token => token.ClosesBlock)
        from last in EndOfBlock(open)
        select (StatementSyntax)new BlockSyntax(open.Token, statements, last, IsExplicit: true);

    /// <summary><c>If condition Then statement [Else statement]</c></summary>
    private static readonly Parser<Lexeme, StatementSyntax> IfThen = Parser.Map(
        StatementSyntax (first, condition, then, otherwise) => new ConditionalSyntax(first, condition, then, otherwise),
        Take,
        ConditionBefore("Then"),
        Body,
        OptionalAfter("Else", Body)
    );

    /// <summary><c>While condition Do statement</c></summary>
    private static readonly Parser<Lexeme, StatementSyntax> WhileDo = Parser.Map(
        StatementSyntax (first, condition, body, last) => new LoopSyntax(first, first, condition, body, last),
        Take,
        ConditionBefore("Do"),
        Body,
        Last
    );

    /// <summary><c>Do statement While|Until condition</c></summary>
    private static readonly Parser<Lexeme, StatementSyntax> DoLoop =
        from first in Next
        from body in Body
        from test in WhileOrUntil(first, body)
        from condition in Condition
        from last in Last
        select (StatementSyntax)new LoopSyntax(first.Token, test, condition, body, last);

    /// <summary><c>name [= value]</c></summary>
    private static readonly Parser<Lexeme, LocalSyntax> Local = Parser.Map(
        (name, value) => new LocalSyntax(name, value),
        If(IsNewName, Next.Map(Declare), Missing<Token>("a name")),
        Maybe(token => token.IsOnLine && token.Matches("="), Next.Then(Value))
    );

    /// <summary><c>Int|Real local, ...</c></summary>
    private static readonly Parser<Lexeme, StatementSyntax> Declaration = Parser.Map(
        StatementSyntax (first, locals, last) => new DeclarationSyntax(first, locals, last),
        Take,
        CommaSeparated(Local),
        Last
    );

    /// <summary><c>name:</c></summary>
    private static readonly Parser<Lexeme, StatementSyntax> Label = Take.Before(Next)
        .Map(StatementSyntax (name) => new LabelSyntax(name));

    /// <summary><c>target = value</c></summary>
    private static readonly Parser<Lexeme, StatementSyntax> Assignment = Parser.Map(
        StatementSyntax (target, value) => new AssignmentSyntax(target, value),
        ExpressionGrammar.Of(StandardParameters.Number).Operand.Before(Expect("=")),
        Value
    );

    /// <summary>A call, or a bare time.</summary>
    private static readonly Parser<Lexeme, StatementSyntax> Evaluation = Here.Then(first =>
        Time.Then(time => Evaluate(first, time))
    );

    /// <summary>A line that starts with a word that we do not know. The binder reports it.</summary>
    private static readonly Parser<Lexeme, StatementSyntax> Unknown = Parser.Map(
        StatementSyntax (first, end) => new UnknownStatementSyntax(first.Parser.Between(first, end), IsReported: false),
        Next,
        SkipWhile(token => IsRestOfLine(token) && !token.Is("Else"))
    );

    /// <summary>A whole logic. It never fails.</summary>
    public static Parser<Lexeme, BlockSyntax> Logic { get; } =
        Parser.Map(
            (first, statements, last) => new BlockSyntax(first.Token, statements, last, IsExplicit: false),
            Here,
            StatementsUpTo(_ => false),
            Last
        );

    private static Parser<Lexeme, StatementSyntax> StatementAt(Lexeme first)
    {
        first.Parser.StartStatement();
        var next = first.Following;
        return first switch
        {
            { StartsCommand: true } or { Text: "{" or "^" } => KeywordedAt(first),
            { IsName: true, IsDeclared: false } when next.Is(":") && next.IsOnLine => Label,
            { Kind: TokenKind.Word, StartsStatement: true, ClosesBlock: false } when !first.Is("Else") => Assignment,
            _ when IsUnknownWord(first) => Unknown,
            { Kind: TokenKind.Word or TokenKind.Number, StartsOperand: true } => Evaluation,
            { Text: ":" or "(" } or { StartsQuotedTime: true } => Evaluation,
            _ => NoStatementAt(first),
        };
    }

    private static Parser<Lexeme, StatementSyntax> KeywordedAt(Lexeme first) =>
        first.Text.ToUpperInvariant() switch
        {
            "{" or "BEGIN" => Block,
            "IF" => IfThen,
            "WHILE" => WhileDo,
            "DO" => DoLoop,
            "INT" or "REAL" => Declaration,
            _ => CommandGrammar.StartingWith(first),
        };

    private static Parser<Lexeme, StatementSyntax> NoStatementAt(Lexeme first)
    {
        if (first.Is("Else") && first.Parser.FollowsMistake)
        {
            return AlreadyReported<StatementSyntax>();
        }

        var message = first switch
        {
            { ClosesBlock: true } => $"this {first.Token.Description} closes nothing",
            _ when first.Is("Else") =>
                "this 'Else' follows no 'If'; when 'Then' has several statements, put them in a block",
            { Text: ";" } => "a ProModel statement does not end with ';'",
            { StartsLine: true } => $"a statement cannot start with {first.Token.Description}",
            _ => null,
        };
        return message is null
            ? Missing<StatementSyntax>("the end of the statement")
            : Mistake<StatementSyntax>(first, message);
    }

    private static bool IsUnknownWord(Lexeme first)
    {
        var isValue = first.IsDeclared || first.Following.Text is "(" or "[" || first.Following.IsTimeUnit;
        return first.Is("For") || (first.IsName && !isValue);
    }

    private static Parser<Lexeme, StatementSyntax[]> StatementsUpTo(Func<Lexeme, bool> ends) =>
        While(token => !token.IsEnd && !ends(token), AnyStatement).Before(Peek(OfferStatement));

    private static Lexeme OfferStatement(Lexeme next)
    {
        next.Parser.Expected.TakesStatement |= next.IsEnd && (next.StartsLine || next.Previous.OpensBlock);
        return next;
    }

    private static Parser<Lexeme, Token> EndOfBlock(Lexeme open) =>
        Choose(token =>
        {
            if (token.Matches("End") || token.Matches("}"))
            {
                return Take;
            }

            if (++open.Parser.UnclosedBlocks <= MostUnclosedReported)
            {
                Report(open, $"this {open.Token.Description} has no '{(open.Is("{") ? "}" : "End")}'");
            }

            return Last;
        });

    private static Parser<Lexeme, Token> WhileOrUntil(Lexeme first, StatementSyntax body)
    {
        var absent =
            body is UnknownStatementSyntax
                ? AlreadyReported<Token>()
                : Mistake<Token>(first, "this 'Do' has no 'While' or 'Until' after its statement");
        return If(token => token.Matches("While") || token.Matches("Until"), Take, absent);
    }

    private static bool IsNewName(Lexeme token) =>
        token.Kind == TokenKind.Word && !(token.StartsLine && token.StartsCommand);

    // From here on the word is a name, even if it is also a statement's.
    private static Token Declare(Lexeme name)
    {
        name.Parser.Locals.Add(name.Text);
        return name.Token;
    }

    // A time that trails a statement on its line is much likelier a slip than a wait.
    private static Parser<Lexeme, StatementSyntax> Evaluate(Lexeme first, DurationSyntax time)
    {
        var trails =
            first.IsOnLine
            && first.Previous.Text.ToUpperInvariant() is not ("THEN" or "ELSE" or "DO" or "BEGIN" or "{" or ":");
        if (trails && time.Parts is not [(CallSyntax, null)])
        {
            var message = $"expected the end of the statement but found {first.Token.Description}";
            return Mistake<StatementSyntax>(first, message, certain: false);
        }

        return Return<StatementSyntax>(new EvaluationSyntax(time));
    }

    /// <summary>A mistake in the condition does not hide the statement that follows it.</summary>
    private static Parser<Lexeme, ExpressionSyntax> ConditionBefore(string closing) =>
        Recover(Condition.Before(Expect(closing)), start => SkipBrokenCondition(start, closing));

    private static Parser<Lexeme, ExpressionSyntax> SkipBrokenCondition(Lexeme start, string closing) =>
        SkipWhile(token =>
                token.IsOnLine && !(token.Is(closing) || token.StartsCommand || token.ClosesBlock || token.Is("{"))
            )
            .Then(stop =>
            {
                if (stop.IsEnd || stop.ClosesBlock)
                {
                    return AlreadyReported<ExpressionSyntax>();
                }

                ExpressionSyntax unreadable = new UnreadableSyntax(start.Parser.Between(start, stop));
                return stop.Is(closing) ? Next.ThenReturn(unreadable) : Return(unreadable);
            });

    // At least one token is taken, or the same mistake would be met for ever.
    private static Parser<Lexeme, StatementSyntax> SkipBrokenStatement(Lexeme start) =>
        SkipWhile(token => token == start || IsRestOfLine(token))
            .Map(
                StatementSyntax (end) => new UnknownStatementSyntax(start.Parser.Between(start, end), IsReported: true)
            );

    private static bool IsRestOfLine(Lexeme token) =>
        !token.OpensBlock
        && !token.ClosesBlock
        && (token.IsOnLine || token.Is("And") || token.Is("Or") || token.Is("Then"));

    private static StatementSyntax NoteMistake(StatementSyntax statement, Lexeme next)
    {
        var parser = next.Parser;
        parser.FollowsMistake =
            statement is UnknownStatementSyntax || (parser.FollowsMistake && statement is BlockSyntax);
        return statement;
    }
}
