using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Quest.Bcl.Editing;
using LogicTools.Quest.Bcl.Semantics;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Editing;

/// <summary>Completes BCL inside an SCL string.</summary>
internal static class EmbeddedCompleter
{
    public static IEnumerable<Completion> Complete(SclModel model, Cursor cursor)
    {
        var file = cursor.Tree.File;
        if (cursor.Text is not { } literal || cursor.Bound is not { } subroutine)
        {
            return [];
        }

        var embedded = EmbeddedBcl.UpTo(subroutine, file, cursor.Offset);
        var typed = embedded.Found is { } text
            ? text.Text[..text.OffsetOf(file, cursor.Offset)!.Value]
            : TypedOnLine(cursor, literal);
        var quote = PastedText.StraightQuote(literal.Text[0]) == '"' ? '\'' : '"';
        return typed is null
            ? []
            : new BclCompleter(embedded.Binder, model.Unit.Project)
                .Complete(typed, cursor.Offset, quote)
                .Where(completion => completion.Replaces.Start > literal.Span.Start);
    }

    /// <summary>
    /// For a line that does not parse yet: its strings since the last <c>bcl(</c>, with holes between them.
    /// </summary>
    private static string? TypedOnLine(Cursor cursor, Token literal)
    {
        var before = cursor.Before.Where(token => token != literal).ToArray();
        var name = Array.FindLastIndex(
            before,
            token =>
                token.IsName
                && cursor.Context.Unit.FindCallee(cursor.Context.Scope, token.Text, out _) is var callee
                && (
                    callee == Functions.Bcl
                    || (callee is SubroutineSymbol wrapper && BclCalls.ForwardedParameter(wrapper) == 0)
                )
        );
        if (name < 0 || before.ElementAtOrDefault(name + 1)?.Kind != TokenKind.OpenParen)
        {
            return null;
        }

        var pieces = before[(name + 2)..]
            .Where(token => token.Kind != TokenKind.Plus)
            .Select(token => token.Kind == TokenKind.String ? token.Content : BclToken.HoleMark.ToString());
        return string.Concat(pieces) + cursor.Tree.File.Text[(literal.Span.Start + 1)..cursor.Offset];
    }
}
