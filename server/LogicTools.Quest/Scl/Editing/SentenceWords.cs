using LogicTools.Core.Languages;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Editing;

/// <summary>Follows a half-typed sentence through every form that it could be.</summary>
internal static class SentenceWords
{
    /// <summary>
    /// The words that can come next, and whether a value can; null for that when the line is no sentence.
    /// </summary>
    public static (IEnumerable<string> Words, bool? TakesValue) After(Token[] typed)
    {
        var next = StatementGrammar
            .SentencesStartingWith(typed[0].Text)
            .SelectMany(sentence => Follow([.. sentence.Form.Phrase.Parts], typed))
            .ToList();
        return next.Count == 0 || typed is [_, { Kind: TokenKind.Assign or TokenKind.OpenBracket }, ..]
            ? ([], null)
            : (
                next.OfType<PhraseWord>().SelectMany(word => word.Choices).Where(word => word != "#").Distinct(),
                next.Exists(part => part is PhraseSlot)
            );
    }

    private static IEnumerable<PhrasePart> Follow(PhrasePart[] parts, Token[] typed) =>
        parts switch
        {
            [] => [],
            [PhraseOption option, .. var rest] =>
            [
                .. Follow([.. option.Parts, .. rest], typed),
                .. Follow(rest, typed),
            ],
            [var part, ..] when typed is [] => [part],
            [PhraseWord word, .. var rest] => word.Matches(typed[0].Text) ? Follow(rest, typed[1..]) : [],
            [var slot, .. var rest] => ValueLength(typed) is { } length ? Follow(rest, typed[length..]) : [slot],
        };

    /// <summary>How many tokens the value at the start takes; null when it is not finished.</summary>
    private static int? ValueLength(Token[] typed)
    {
        var depth = 0;
        var isComplete = false;
        for (var index = 0; index < typed.Length; index++)
        {
            var token = typed[index];
            var isOperator = Precedence.OfBinary(token) + Precedence.OfPrefix(token) > 0;
            if (depth == 0 && isComplete && !isOperator && token.Kind is TokenKind.Word or TokenKind.Hash)
            {
                return index;
            }

            depth += RawLine.BracketStep(token);
            isComplete = !isOperator && token.Kind is not (TokenKind.Arrow or TokenKind.Dot);
        }

        return depth == 0 && isComplete ? typed.Length : null;
    }
}
