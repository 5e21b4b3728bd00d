using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>Reads the first mistake, and only that, off a parsed line.</summary>
/// <param name="shapes">Null when any mistake will do, as in trying whether a form fits.</param>
internal sealed class LineProblems(SourceFile file, LineShapes? shapes = null)
{
    /// <summary>False for an expression in quotes, which has no next line.</summary>
    public bool CanContinue { get; init; } = true;

    public Diagnostic? Find(LineSyntax line, RawLine raw)
    {
        if (line is DefineLine { Value: null, Name.IsMissing: false })
        {
            return null;
        }

        if (line is ForLine && raw[1].Kind == TokenKind.OpenParen && raw.Tokens.Any(token => token.Text == ";"))
        {
            return UnknownSyntaxRule.Rule.At(file.At(raw.Span), "LogicTools knows only 'for name = first to last do'");
        }

        foreach (var part in line.Parts)
        {
            if (FindIn(part, line, raw) is { } problem)
            {
                return problem;
            }
        }

        return line.Skipped is [var extra, ..] ? Unexpected(extra, line, raw) : FindInWhole(line);
    }

    /// <summary>What no language would take, in a statement whose form we do not know; else null.</summary>
    public Diagnostic? FindInUnknownStatement(RawLine raw)
    {
        if (raw.Tokens.FirstOrDefault(token => token.Kind == TokenKind.UnclosedString) is { } text)
        {
            return Unclosed(text);
        }

        return shapes?.FindBreak(raw) switch
        {
            null => null,
            { Text: "(" or "[" or "{" } open => Error(open.Span, $"this {Describe(open)} is not closed{Hint(raw)}"),
            { Text: ")" or "]" or "}" } close => Error(close.Span, $"this {Describe(close)} closes nothing"),
            var sign => Error(sign.Span, $"this {Describe(sign)} lacks a value on one side{Hint(raw)}"),
        };
    }

    /// <summary>A start that no statement can have, or null.</summary>
    public Diagnostic? FindInStatementStart(RawLine raw) =>
        (raw[0], raw[1], raw[2]) switch
        {
            ({ Kind: TokenKind.Slash }, { Kind: TokenKind.Slash }, _) => SlashComment(raw[0]),
            ({ Kind: TokenKind.Stray or TokenKind.At or TokenKind.Star }, _, _) when MayBeQuestOperator(raw[0], raw) =>
                UnknownOperator(raw[0]),
            ({ Kind: TokenKind.Stray } first, _, _) => Stray(first),
            ({ Kind: TokenKind.OpenParen }, _, _) when raw.Tokens.Any(token => token.Kind == TokenKind.Assign) => null,
            ({ Kind: TokenKind.Number or TokenKind.String } label, { Kind: TokenKind.Colon }, _) => Foreign(
                label.Span,
                "LogicTools knows a label only after 'case'"
            ),
            ({ Kind: not TokenKind.Word } first, _, _) => Error(
                first.Span,
                $"a statement cannot start with {Describe(first)}; to continue the line above, end that line with '\\'"
            ),
            (_, { Kind: TokenKind.Colon } colon, { Kind: TokenKind.Assign } assign) => Error(
                colon.Span.To(assign.Span),
                "SCL assigns with '=', not ':='",
                Fix.Unsafe("Change to '='", TextEdit.Delete(colon.Span))
            ),
            _ => null,
        };

    private Diagnostic? FindIn(ISyntax? syntax, LineSyntax line, RawLine raw)
    {
        switch (syntax)
        {
            case Token { Kind: TokenKind.Missing } missing:
                return Missing(missing, raw);
            case Token { Kind: TokenKind.UnclosedString } text:
                return Unclosed(text).ErrorOnlyIf(line is not UnparsedLine);
            case NameExpression:
                return null;
            case LiteralExpression literal:
                return FindIn(literal.Token, line, raw);
            case BinaryExpression binary:
                return FindIn(binary.Left, line, raw)
                    ?? FindIn(binary.Right, line, raw)
                    ?? (
                        binary.Operator is { Kind: TokenKind.Assign } assign
                            ? Error(assign.Span, "'=' assigns; to compare, write '=='", Fix.Respell("==", assign.Span))
                            : null
                    );
            case SyntaxNode node:
                foreach (var child in node.Children)
                {
                    if (FindIn(child, line, raw) is { } problem)
                    {
                        return problem;
                    }
                }

                return null;
            default:
                return null;
        }
    }

    private Diagnostic? FindInWhole(LineSyntax line) =>
        line switch
        {
            ConstantLine { Assign: { } assign } constant => Error(
                assign.Span,
                "a constant is written 'name value', with no '='",
                Fix.Safe("Remove the '='", new TextEdit(new(constant.Name.Span.End, constant.Value.Span.Start), " "))
            ),
            SignatureLine
            {
                NameColon: null,
                Parameters: [{ Colon: not null }, ..],
                ParameterList.Parameters.Separators: var separators
            } when Array.Find(separators, separator => separator.Kind == TokenKind.Comma) is { } comma => Error(
                comma.Span,
                "parameters are separated by ';'",
                Fix.Safe("Change to ';'", new TextEdit(comma.Span, ";"))
            ),
            SignatureLine { Keyword.Keyword: Keyword.Routine, Result: null } header => Error(
                header.Name.Span,
                $"routine '{header.Name.Text}' needs a result type, as in ': Integer'; "
                    + "one that returns nothing is a 'procedure'"
            ),
            SignatureLine { Keyword.Keyword: Keyword.Procedure, Result: { } result } header => Error(
                result.Span,
                "a procedure returns nothing; one with a result is a 'routine'",
                Fix.Respell("routine", header.Keyword.Span)
            ),
            _ => null,
        };

    private Diagnostic Unclosed(Token text) =>
        Error(text.Span, $"this string has no closing {PastedText.StraightQuote(text.Text[0])} on its line");

    private string Hint(RawLine raw) =>
        CanContinue && raw.Dangles ? "; to continue on the next line, end this one with '\\'" : "";

    /// <summary>A warning, if the line may be in a form that QUEST has and we have not seen; else null.</summary>
    private Diagnostic? UnknownForm(Token found, RawLine raw, string expected)
    {
        var quoted = expected.Split('\'').Where((_, index) => index % 2 == 1).ToArray();
        if (shapes?.MayBeUnknownForm(raw, found, quoted) != true || MayBeQuestOperator(found, raw))
        {
            return null;
        }

        var before = raw[Math.Max(raw.Tokens.AsSpan().IndexOf(found) - 1, 0)];
        var message = $"LogicTools knows no form with {Describe(found)} here, and expected {expected}";
        return UnknownSyntaxRule.Rule.At(file.At(found.Span), message) with
        {
            OutsideName = new[] { found, before }.FirstOrDefault(shapes.IsUnknownWord)?.Text,
        };
    }

    private Diagnostic Missing(Token missing, RawLine raw)
    {
        var found = raw.Tokens.First(token =>
            token.FullStart >= missing.FullStart || token.Kind == TokenKind.EndOfLine
        );
        if (found.Kind != TokenKind.EndOfLine)
        {
            return UnknownForm(found, raw, missing.Text)
                ?? Unusual(found, raw)
                ?? Error(
                    found.Span,
                    found.Keyword.IsReserved() && missing.Text == "a name"
                        ? $"'{found.Text}' is a keyword, so it cannot be a name"
                        : $"expected {missing.Text} but found {Describe(found)}"
                );
        }

        var last = raw[raw.Length - 1];
        var fix = missing.Text is "'then'" or "'do'"
            ? Fix.Safe($"Add {missing.Text}", TextEdit.Insert(last.Span.End, $" {missing.Text.Trim('\'')}"))
            : null;
        return Error(last.Span, $"expected {missing.Text} after {Describe(last)}{Hint(raw)}", fix);
    }

    private Diagnostic Unexpected(Token extra, LineSyntax line, RawLine raw)
    {
        var startsStatement = line is KeywordLine && line.Skipped.Length > 1;
        var unknown = startsStatement ? null : UnknownForm(extra, raw, "the end of the line");
        return unknown ?? Leftover(extra, line, raw);
    }

    private Diagnostic Leftover(Token extra, LineSyntax line, RawLine raw) =>
        Unusual(extra, raw)
        ?? (line, extra.Kind) switch
        {
            (KeywordLine { Keyword.Keyword: Keyword.End }, _) when raw.Keyword != Keyword.End => Foreign(
                raw.Span,
                $"write '{raw.Keyword.Spelling()}' as one word",
                Fix.Respell(raw.Keyword.Spelling(), raw.Span)
            ),
            (KeywordLine { Keyword.Keyword: Keyword.End or Keyword.EndStructure }, TokenKind.Word)
            or (VariableLine, TokenKind.Assign or TokenKind.OpenBracket) => UnknownSyntaxRule.Rule.At(
                file.At(extra.Span.To(line.Skipped[^1].Span)),
                $"LogicTools knows of nothing that can follow here, but found {Describe(extra)}"
            ),
            (_, TokenKind.Semicolon) when line.Skipped.Length == 1 => Foreign(
                extra.Span,
                "an SCL line does not end with ';'",
                Fix.Safe("Remove the ';'", TextEdit.Delete(extra.Span))
            ),
            (_, TokenKind.CloseParen or TokenKind.CloseBracket) => Error(
                extra.Span,
                $"this {Describe(extra)} closes nothing"
            ),
            (KeywordLine or ConditionLine { Closing: not null } or ForLine, _) => Error(
                extra.Span,
                $"expected the end of the line but found {Describe(extra)}; SCL has one statement a line"
            ),
            _ => Error(extra.Span, $"expected the end of the line but found {Describe(extra)}"),
        };

    // Tokens whose message does not depend on what was expected.
    private Diagnostic? Unusual(Token token, RawLine raw) =>
        token.Kind switch
        {
            _ when MayBeQuestOperator(token, raw) => UnknownOperator(token),
            TokenKind.Slash when file.Text.AsSpan(token.Span.Start).StartsWith("//") => SlashComment(token),
            TokenKind.Slash when token.Span.Start > 0 && file.Text[token.Span.Start - 1] == '/' => SlashComment(token),
            TokenKind.Stray => Stray(token),
            _ => null,
        };

    // SCL has pointers, so it may have operators for them, and for bits, that we have never seen.
    private static bool MayBeQuestOperator(Token token, RawLine raw)
    {
        var index = raw.Tokens.AsSpan().IndexOf(token);
        var before = index > 0 ? raw[index - 1] : null;
        var after = raw[index + 1];
        var startsOperand = after.IsName || after.Kind is TokenKind.OpenParen or TokenKind.Number or TokenKind.String;
        var touchesName = after.IsName && after.Span.Start == token.Span.End;
        return token.Text is "&" or "|" || token.Is("xor") ? startsOperand
            : token.Text is "!" ? startsOperand && before is not { IsName: true }
            : token.Text is "@" or "*"
                && touchesName
                && before?.Kind is null or TokenKind.Assign or TokenKind.OpenParen or TokenKind.Comma;
    }

    private Diagnostic UnknownOperator(Token token) =>
        UnknownSyntaxRule.Rule.At(
            file.At(token.Span),
            $"'{token.Text}' is not an operator that LogicTools knows in this place"
        );

    private Diagnostic SlashComment(Token slash) => Foreign(slash.Span, "a comment starts with '--', not '//'");

    private Diagnostic Stray(Token token) =>
        Error(
            token.Span,
            token.Text switch
            {
                "\\" => "'\\' continues a line only as the last thing on it",
                [var character] when char.IsAscii(character) && !char.IsControl(character) =>
                    $"'{character}' has no meaning in SCL",
                "\u2013" or "\u2014" or "\u2212" =>
                    "this is a typographic dash; write '-' to subtract, or '--' for a comment",
                [_, _] => $"the character U+{char.ConvertToUtf32(token.Text, 0):X4} has no meaning in SCL",
                _ => $"the character U+{(int)token.Text[0]:X4} has no meaning in SCL",
            }
        );

    private static string Describe(Token token) =>
        token.Kind is TokenKind.String or TokenKind.UnclosedString ? "a string" : Wording.Quote(token.Text);

    /// <summary>For a habit of other languages that no published SCL has, but that none rules out.</summary>
    private Diagnostic Foreign(TextSpan span, string message, Fix? fix = null) =>
        Error(span, message, fix).ErrorOnlyIf(false);

    private Diagnostic Error(TextSpan span, string message, Fix? fix = null) =>
        SyntaxErrorRule.Rule.At(file.At(span), message, fix);
}
