using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.Quest.Scl.Syntax.Token>;
using static LogicTools.Quest.Scl.Syntax.ExpressionGrammar;
using static LogicTools.Quest.Scl.Syntax.TokenParsers;
using static Pidgin.Parser;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>The lines that declare something.</summary>
internal static class DeclarationGrammar
{
    private static readonly Parser<Token, TypeSyntax> InnerType = Rec(() => Type!);

    private static readonly Parser<Token, TypeSyntax> ArrayType = Map(
        TypeSyntax (array, open, sizes, close, of, element) =>
            new ArrayTypeSyntax(array, open, sizes, close, of, element),
        Optional(Keyword.Array),
        Expect(TokenKind.OpenBracket, "'['"),
        CommaSeparated(Expression).OrEmpty(TokenKind.CloseBracket),
        Expect(TokenKind.CloseBracket, "']'"),
        Maybe(token => token.Kind != TokenKind.OpenBracket, Expect(Keyword.Of)),
        InnerType
    );

    private static readonly Parser<Token, TypeSyntax> Type = If(
        token => token.Kind == TokenKind.At,
        Map(TypeSyntax (at, target) => new PointerTypeSyntax(at, target), Next, InnerType),
        If(
            token => token.Keyword == Keyword.Array || token.Kind == TokenKind.OpenBracket,
            ArrayType,
            Name("a type").Map(TypeSyntax (name) => new NamedTypeSyntax(name))
        )
    );

    private static readonly Parser<Token, SeparatedList<Token>> Names = CommaSeparated(Name("a name"));

    private static readonly Parser<Token, Token> Colon = Expect(TokenKind.Colon, "':' and a type");

    private static readonly Parser<Token, ParameterListSyntax?> NamedParameters = ParameterList(
        Map(
            (byReference, names, colon, type) => new ParameterSyntax(byReference, names, colon, type),
            Optional(Keyword.Var),
            Names,
            Colon,
            Type
        )
    );

    private static readonly Parser<Token, ParameterListSyntax?> UnnamedParameters = ParameterList(
        Map(
            (byReference, type) => new ParameterSyntax(byReference, SeparatedList<Token>.Empty, null, type),
            Optional(Keyword.Var),
            Type
        )
    );

    private static readonly Parser<Token, ResultSyntax?> Result = Maybe(
        token => token.Kind == TokenKind.Colon,
        Map((colon, type) => new ResultSyntax(colon, type), Next, Type)
    );

    public static readonly Parser<Token, LineSyntax> Header = HeaderWith(NamedParameters);

    public static readonly Parser<Token, LineSyntax> Variable = Map(
        LineSyntax (names, colon, type) => new VariableLine(names, colon, type),
        Names,
        Colon,
        Type
    );

    public static readonly Parser<Token, LineSyntax> Constant = Map(
        LineSyntax (name, assign, value) => new ConstantLine(name, assign, value),
        Name("a name"),
        Optional(TokenKind.Assign),
        Expression
    );

    public static readonly Parser<Token, LineSyntax> Structure = Map(
        LineSyntax (keyword, name) => new StructureLine(keyword, name),
        Next,
        Name("a name")
    );

    public static readonly Parser<Token, LineSyntax> Include = Map(
        LineSyntax (hash, directive, path) => new IncludeLine(hash, directive, path),
        Next,
        Next,
        Expect(token => token.Kind is TokenKind.BracketedPath or TokenKind.String, "a file's name in < > or quotes")
    );

    /// <summary>The forms of a <c>#define</c>, to be tried in order.</summary>
    public static readonly Parser<Token, LineSyntax>[] Defines =
    [
        Map(
            LineSyntax (hash, directive, name, value) => new DefineLine(hash, directive, name, value, []),
            Next,
            Next,
            Name("a name"),
            Expression
        ),
        Map(
            LineSyntax (hash, directive, name, text) => new DefineLine(hash, directive, name, null, text),
            Next,
            Next,
            Name("a name"),
            RestOfLine
        ),
    ];

    public static readonly Parser<Token, LineSyntax>[] HeaderExterns = [Header, HeaderWith(UnnamedParameters)];

    public static readonly Parser<Token, LineSyntax>[] NameFirstExterns =
    [
        NameFirstWith(UnnamedParameters),
        NameFirstWith(NamedParameters),
    ];

    // A comma between parameters is a mistake in a header, and gets its own message.
    private static Parser<Token, ParameterListSyntax?> ParameterList(Parser<Token, ParameterSyntax> parameter) =>
        Maybe(
            token => token.Kind == TokenKind.OpenParen,
            Map(
                (open, parameters, close) => new ParameterListSyntax(open, parameters, close),
                Next,
                Separated(parameter, token => token.Kind is TokenKind.Semicolon or TokenKind.Comma)
                    .OrEmpty(TokenKind.CloseParen),
                Expect(TokenKind.CloseParen, "';' or ')'")
            )
        );

    private static Parser<Token, LineSyntax> HeaderWith(Parser<Token, ParameterListSyntax?> parameterList) =>
        Map(
            LineSyntax (keyword, name, parameters, result) =>
                new SignatureLine(keyword, name, null, parameters, result),
            Next,
            Name("a name"),
            parameterList,
            Result
        );

    private static Parser<Token, LineSyntax> NameFirstWith(Parser<Token, ParameterListSyntax?> parameterList) =>
        Map(
                (name, colon, keyword, result, parameters) =>
                    new SignatureLine(keyword, name, colon, parameters, result),
                Next,
                Next,
                Next,
                Result,
                parameterList
            )
            .Then(
                line => line.Result is null ? Result : Parser<Token>.Return<ResultSyntax?>(line.Result),
                LineSyntax (line, result) => line with { Result = result }
            );
}
