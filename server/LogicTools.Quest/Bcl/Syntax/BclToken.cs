using System.Globalization;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Bcl.Syntax;

public enum BclTokenKind
{
    Word,
    Number,
    Text,

    /// <summary>A distribution with its arguments, and no quotes.</summary>
    Distribution,

    /// <summary>All that stands between a command's brackets.</summary>
    Bracketed,

    /// <summary>A part of a command that SCL works out at run time. It may stand for any number of words.</summary>
    Hole,
    UnclosedText,

    /// <summary>Closes the parser's input. No line holds one.</summary>
    End,
}

/// <param name="Value">A text's is without its quotes.</param>
/// <param name="ValueStart">Where the value starts in the command's text.</param>
public sealed record BclToken(BclTokenKind Kind, string Value, TextSpan Span, int ValueStart)
{
    /// <summary>
    /// Stands in a command's text for what is not known. It is a letter, so that it lexes as a word, and no one types
    /// it.
    /// </summary>
    public const char HoleMark = '\u01C2';

    public bool IsKnown => !Value.Contains(HoleMark);

    public TextSpan ValueSpan => new(ValueStart, ValueStart + Value.Length);

    public double Number => double.Parse(Value.Replace(" ", ""), CultureInfo.InvariantCulture);

    /// <summary>
    /// The tokens of a line, which has been lexed as SCL: the two share their quotes, comments and numbers.
    /// </summary>
    public static BclToken[] Of(RawLine line, string text)
    {
        List<BclToken> tokens = [];
        for (var index = 0; index < line.Length; index++)
        {
            var token = line[index];
            if (token.Kind is TokenKind.Minus or TokenKind.Plus && line[index + 1].Kind == TokenKind.Number)
            {
                tokens.Add(
                    Convert(line[++index]) with
                    {
                        Value = token.Text + line[index].Text,
                        Span = token.Span.To(line[index].Span),
                        ValueStart = token.Span.Start,
                    }
                );
                continue;
            }

            if (EndOfDistribution(line, index) is { } end)
            {
                var call = token.Span.To(line[end].Span);
                tokens.Add(new(BclTokenKind.Distribution, text[call.Start..call.End], call, call.Start));
                index = end;
                continue;
            }

            tokens.Add(Convert(token));
            if (token.Kind == TokenKind.OpenParen && line[line.Length - 1] is { Kind: TokenKind.CloseParen } close)
            {
                return
                [
                    .. tokens,
                    Bracketed(
                        index + 2 < line.Length
                            ? line[index + 1].Span.To(line[line.Length - 2].Span)
                            : TextSpan.At(token.Span.End),
                        text
                    ),
                    Convert(close),
                ];
            }
        }

        return [.. tokens];
    }

    /// <summary>The index of the closing bracket of a distribution that starts at the index; else null.</summary>
    private static int? EndOfDistribution(RawLine line, int index)
    {
        var isCall = index > 0 && !line[index - 1].Is("SCL_EXEC") && line[index + 1].Kind == TokenKind.OpenParen;
        if (!isCall || SclCatalog.Function(line[index].Text) is not { IsDistribution: true })
        {
            return null;
        }

        var depth = 0;
        for (var end = index + 1; end < line.Length; end++)
        {
            depth += RawLine.BracketStep(line[end]);
            if (depth == 0)
            {
                return end;
            }
        }

        return null;
    }

    private static BclToken Convert(Token token) =>
        token.Kind switch
        {
            TokenKind.String => new(BclTokenKind.Text, token.Content, token.Span, token.Span.Start + 1),
            TokenKind.UnclosedString => new(BclTokenKind.UnclosedText, token.Content, token.Span, token.Span.Start + 1),
            TokenKind.Number when token.Text is not ['0', 'x' or 'X', ..] => new(
                BclTokenKind.Number,
                token.Text,
                token.Span,
                token.Span.Start
            ),
            _ => new(
                token.Text.Contains(HoleMark) ? BclTokenKind.Hole : BclTokenKind.Word,
                token.Text,
                token.Span,
                token.Span.Start
            ),
        };

    private static BclToken Bracketed(TextSpan span, string text) =>
        new(BclTokenKind.Bracketed, text[span.Start..span.End], span, span.Start);

    /// <summary>An expression comes in quotes, and may have more of the same quotes inside.</summary>
    public BclToken? Unquoted() =>
        Value is [var first, .. var inner, var last]
        && PastedText.StraightQuote(first) is var quote and not '\0'
        && quote == PastedText.StraightQuote(last)
            ? this with
            {
                Value = inner,
                ValueStart = ValueStart + 1,
            }
            : null;
}
