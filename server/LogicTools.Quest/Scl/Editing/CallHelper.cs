using LogicTools.Core.Editing;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Editing;

internal static class CallHelper
{
    /// <summary>Help for the innermost call whose bracket is open at the cursor.</summary>
    public static CallHelp? At(Cursor cursor)
    {
        var tokens = cursor.Before;
        int depth = 0,
            commas = 0;
        for (var index = tokens.Length - 1; index > 0 && cursor.IsInBody; index--)
        {
            depth -= RawLine.BracketStep(tokens[index]);
            commas += depth == 0 && tokens[index].Kind == TokenKind.Comma ? 1 : 0;
            if (depth >= 0)
            {
                continue;
            }

            if (
                tokens[index].Kind == TokenKind.OpenParen
                && tokens[index - 1] is { IsName: true } name
                && cursor.Context.Unit.FindCallee(cursor.Context.Scope, name.Text, out _) is ICallable callee
            )
            {
                callee.Shape.Describe(callee.Name, out var parameters);
                var first =
                    index + 1 < tokens.Length ? tokens[index + 1]
                    : cursor.Word.Length == 0 ? cursor.After
                    : null;
                var mayBeStream =
                    first?.Kind is TokenKind.Hash or TokenKind.CloseParen
                    || (first is null && cursor.Word.Length == 0 && !cursor.IsInText);
                return new(callee, parameters, callee.Shape.ParameterFor(commas, mayBeStream));
            }

            depth = 0;
            commas = 0;
        }

        return null;
    }
}
