using LogicTools.Core.Text;
using LogicTools.ProModel.Lexing;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.ProModel.Formats.Text.FileToken>;
using static Pidgin.Parser;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>The parts of a <c>.promodel</c> file that are kept as text, of which only the end must be found.</summary>
internal static class ValueGrammar
{
    public static readonly Parser<FileToken, Token> Take = Next.Map(token => token.Token);

    /// <summary>The next token, which is not taken.</summary>
    public static readonly Parser<FileToken, FileToken> Here = Peek(token => token);

    /// <summary>Takes a closing brace, and gives it or the token that stands where it should.</summary>
    public static readonly Parser<FileToken, FileToken> ClosingBrace = If(token => token.Is("}"), Next, Here);

    /// <summary><c>{ logic }</c></summary>
    public static readonly Parser<FileToken, Braces> LogicBlock = Map(
        (open, stop) => new Braces(open, null, stop),
        Take,
        Skip(start => start.Input.EndOfLogic(start) - start.Index).Then(ClosingBrace)
    );

    /// <summary>As far as the line's end or a brace. Null when that is nothing.</summary>
    public static readonly Parser<FileToken, FieldValue?> RestOfLine = Value(_ => false);

    /// <summary>Tokens of one line, as far as a brace or a token that ends them. Null when there are none.</summary>
    /// <param name="ends">Is asked about each token after the first that is outside all brackets.</param>
    /// <param name="takesBraces">Braces that open on the line belong to the value.</param>
    /// <param name="startsLine">The value is the first thing on its line.</param>
    public static Parser<FileToken, FieldValue?> Value(
        Func<FileToken, bool> ends,
        bool takesBraces = false,
        bool startsLine = false
    ) => Map(TextBetween, Here, Skip(start => LengthOfValue(start, ends, takesBraces, startsLine)));

    private static int LengthOfValue(FileToken start, Func<FileToken, bool> ends, bool takesBraces, bool startsLine)
    {
        var brackets = 0;
        var braces = 0;
        var token = start;
        while (!token.IsEnd && (!token.StartsLine || (startsLine && token == start)))
        {
            braces += token.BraceStep;
            if (braces < 0 || (braces > 0 && !takesBraces) || (token != start && brackets <= 0 && ends(token)))
            {
                break;
            }

            brackets += token.Token.BracketStep;
            token = token.Following;
        }

        return token.Index - start.Index;
    }

    private static FieldValue? TextBetween(FileToken start, FileToken end) =>
        start == end ? null : new(start.Input.File, new TextSpan(start.Span.Start, end.Previous.Span.End));
}
