using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.Quest.Scl.Syntax.Token>;
using static LogicTools.Quest.Scl.Syntax.ExpressionGrammar;
using static LogicTools.Quest.Scl.Syntax.TokenParsers;
using static Pidgin.Parser;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>The lines between <c>Begin</c> and <c>End</c>.</summary>
internal static class StatementGrammar
{
    public static readonly Parser<Token, LineSyntax> Unparsed = RestOfLine.Map(
        LineSyntax (tokens) => new UnparsedLine(tokens)
    );

    public static readonly Parser<Token, LineSyntax> KeywordAlone = Next.Map(
        LineSyntax (keyword) => new KeywordLine(keyword)
    );

    public static readonly Parser<Token, LineSyntax> ExpressionAlone = Expression.Map(
        LineSyntax (expression) => new ExpressionLine(expression)
    );

    public static readonly Parser<Token, LineSyntax> AssignmentOrCall = Map(
        LineSyntax (target, rest) =>
            rest is var (assign, value) ? new AssignmentLine(target, assign, value) : new ExpressionLine(target),
        Operand,
        Maybe(token => token.Kind == TokenKind.Assign, Map(Tuple.Create, Next, Expression))
    );

    public static readonly Parser<Token, LineSyntax> ElseThenIf = Map(
        LineSyntax (first, keyword, condition, then) => new ConditionLine(first, keyword, condition, then),
        Next,
        Next,
        Expression,
        Expect(Keyword.Then)
    );

    private static readonly Dictionary<Keyword, Parser<Token, LineSyntax>> ByKeyword = new()
    {
        [Keyword.If] = Condition(Expect(Keyword.Then)!),
        [Keyword.ElseIf] = Condition(Expect(Keyword.Then)!),
        [Keyword.While] = Condition(Expect(Keyword.Do)!),
        [Keyword.Until] = Condition(Parser<Token>.Return<Token?>(null)),
        [Keyword.Switch] = Condition(Maybe(token => token.Keyword is Keyword.Do or Keyword.Of, Next)),
        [Keyword.For] = Map(
            LineSyntax (keyword, variable, assign, from, to, limit, step, closing) =>
                new ForLine(keyword, variable, assign, from, to, limit, step, closing),
            Next,
            Operand,
            Expect(TokenKind.Assign, "'='"),
            Expression,
            Expect(token => token.Keyword == Keyword.To || token.Is("downto"), "'to'"),
            Expression,
            Maybe(
                token => token.Keyword == Keyword.By || token.Is("step"),
                Map((by, value) => new StepSyntax(by, value), Next, Expression)
            ),
            Expect(Keyword.Do)
        ),
        [Keyword.Case] = Map(
            LineSyntax (keyword, values, colon) => new CaseLine(keyword, values, colon),
            Next,
            CommaSeparated(Expression),
            Optional(TokenKind.Colon)
        ),
        [Keyword.Default] = Map(
            LineSyntax (keyword, colon) => new KeywordLine(keyword, colon),
            Next,
            Optional(TokenKind.Colon)
        ),
        [Keyword.Return] = Map(
            LineSyntax (keyword, value) => new ReturnLine(keyword, value),
            Next,
            Maybe(token => token.Kind != TokenKind.EndOfLine, Expression)
        ),
    };

    private static readonly ILookup<string, (Sentence Form, Parser<Token, LineSyntax> Parser)> SentencesByFirstWord =
        Sentences.All.ToLookup(
            form => form.FirstWord,
            form => (form, Pieces(form.Phrase.Parts).Map(LineSyntax (pieces) => new SentenceLine(form, pieces))),
            StringComparer.OrdinalIgnoreCase
        );

    /// <summary>The forms of <c>p = REQUIRE PART ...</c>, and then an ordinary assignment.</summary>
    public static Parser<Token, LineSyntax>[] AssignedRequires =>
        field ??= [
            .. SentencesStartingWith("REQUIRE")
                .Select(sentence =>
                    Map(
                        LineSyntax (target, assign, line) =>
                            (SentenceLine)line with { Target = target, Assign = assign },
                        Operand,
                        Expect(TokenKind.Assign, "'='"),
                        sentence.Parser
                    )
                ),
            AssignmentOrCall,
        ];

    public static Parser<Token, LineSyntax> StartingWith(Keyword keyword) =>
        ByKeyword.GetValueOrDefault(keyword, KeywordAlone);

    public static IEnumerable<(Sentence Form, Parser<Token, LineSyntax> Parser)> SentencesStartingWith(string word) =>
        SentencesByFirstWord[word];

    private static Parser<Token, LineSyntax> Condition(Parser<Token, Token?> closingWord) =>
        Map(
            LineSyntax (keyword, condition, closing) => new ConditionLine(null, keyword, condition, closing),
            Next,
            Expression,
            closingWord
        );

    private static Parser<Token, ISyntax[]> Pieces(IEnumerable<PhrasePart> parts) =>
        Parser<Token>.Sequence(parts.Select(Piece)).Map(pieces => pieces.SelectMany(piece => piece).ToArray());

    private static Parser<Token, ISyntax[]> Piece(PhrasePart part) =>
        part switch
        {
            PhraseWord word => Expect(
                    token => word.Matches(token.Text),
                    Wording.OneOf(word.Choices.Select(choice => $"'{choice}'"))
                )
                .Map(ISyntax[] (token) => [token]),
            PhraseSlot slot => Expression.Map(ISyntax[] (value) => [new SentenceArgument(slot, value)]),
            PhraseOption option => If(
                token => option.FirstWord.Matches(token.Text),
                Pieces(option.Parts),
                Parser<Token>.Return<ISyntax[]>([])
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(part)),
        };
}
