using LogicTools.Core.Languages;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Bcl.Syntax;

/// <summary>Follows tokens through every form of every command at once.</summary>
internal static class BclMatcher
{
    private const int MostTokens = 200;

    private static readonly Attempt[] Starts =
    [
        .. BclCatalog.Commands.SelectMany(command => command.Phrase.Forms.Select(form => new Attempt(command, form, 0, []))),
    ];

    private static readonly ILookup<string, Attempt> StartsByWord = Starts
        .SelectMany(start => ((PhraseWord)start.Form[0]).Choices.Select(word => Tuple.Create(word, start)))
        .ToLookup(pair => pair.Item1, pair => pair.Item2, StringComparer.OrdinalIgnoreCase);

    public static BclLine Match(BclToken[] tokens)
    {
        IReadOnlyList<Attempt> live =
            tokens is [{ Kind: BclTokenKind.Word } first, ..] && StartsByWord.Contains(first.Value)
                ? [.. StartsByWord[first.Value]]
                : Starts;
        var understood = 0;
        for (; understood < Math.Min(tokens.Length, MostTokens) && Advance(live, tokens[understood]) is [_, ..] next; understood++)
        {
            live = next;
        }

        var whole = understood == tokens.Length ? live.Where(attempt => attempt.Next is null).ToList() : [];
        return new(tokens)
        {
            Command = whole.FirstOrDefault()?.Command,
            IsAmbiguous = whole.Exists(attempt => attempt.Command != whole[0].Command),
            Arguments = (whole.FirstOrDefault() ?? live[0]).Arguments,
            Understood = understood,
            Expected = [.. live.Select(attempt => (attempt.Command, attempt.Next))],
        };
    }

    private static List<Attempt> Advance(IReadOnlyList<Attempt> live, BclToken token) =>
        token.Kind == BclTokenKind.Hole
            ? [.. live.SelectMany(SkipAnything).DistinctBy(attempt => (attempt.Form, attempt.Position))]
            : [.. live.Select(attempt => Take(attempt, token)).OfType<Attempt>()];

    private static IEnumerable<Attempt> SkipAnything(Attempt attempt) =>
        Enumerable
            .Range(attempt.Position, attempt.Form.Length - attempt.Position + 1)
            .Select(position => attempt with { Position = position });

    private static Attempt? Take(Attempt attempt, BclToken token) =>
        attempt.Next switch
        {
            PhraseWord word when token.Kind == BclTokenKind.Word && word.Matches(token.Value) => attempt with
            {
                Position = attempt.Position + 1,
            },
            PhraseSlot slot when Fit(slot, token) is { } value => attempt with
            {
                Position = attempt.Position + 1,
                Arguments = [.. attempt.Arguments, new(slot, value)],
            },
            _ => null,
        };

    private static BclToken? Fit(PhraseSlot slot, BclToken token) =>
        (slot.SlotKind(), token.Kind) switch
        {
            (SlotKind.Expression, BclTokenKind.Bracketed) => token.Unquoted() ?? (token.IsKnown ? null : token),
            (SlotKind.Arguments, BclTokenKind.Bracketed) => token,
            (SlotKind.Expression or SlotKind.Arguments, _) => null,
            (SlotKind.Procedure, BclTokenKind.Word) when Lexer.IsWordPart(token.Value[0]) => token,
            ( >= SlotKind.Number and <= SlotKind.Value, BclTokenKind.Number) => token,
            (not (SlotKind.Number or SlotKind.Amount or SlotKind.Count), BclTokenKind.Text) => token,
            _ => null,
        };

    private sealed record Attempt(BclCommand Command, PhrasePart[] Form, int Position, BclArgument[] Arguments)
    {
        public PhrasePart? Next => Position < Form.Length ? Form[Position] : null;
    }
}
