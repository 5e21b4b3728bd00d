using LogicTools.Core.Languages;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.Quest.Bcl.Syntax.BclToken>;
using ReadingParser = Pidgin.Parser<LogicTools.Quest.Bcl.Syntax.BclToken, LogicTools.Quest.Bcl.Syntax.Reading[]>;

namespace LogicTools.Quest.Bcl.Syntax;

/// <summary>
/// BCL's grammar, built from the forms in the catalog:
/// <code>
/// command = the forms that take the most tokens
/// form    = word form | slot form | hole (form from here or any later part) | nothing
/// </code>
/// No parser fails. A form stops at the first token that does not fit, and says where it stood, which is what messages
/// and completion need. It gives several readings where a hole leaves several open.
/// </summary>
internal static class BclGrammar
{
    private const int MostTokens = 200;

    private static readonly BclToken End = new(BclTokenKind.End, "", default, 0);

    /// <summary>A hole stands for any number of parts, so several in a row are as good as one.</summary>
    private static readonly Parser<BclToken, BclToken[]> Holes = While(IsHole, Next);

    // A script uses few of the commands, so a parser is built when its first word is met.
    private static readonly Dictionary<string, Lazy<ReadingParser>> CommandsByFirstWord = (
        from command in BclCatalog.Commands
        from word in ((PhraseWord)command.Phrase.Parts[0]).Choices
        select KeyValuePair.Create(word, command)
    )
        .GroupBy(pair => pair.Key, pair => pair.Value, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(
            commands => commands.Key,
            commands => new Lazy<ReadingParser>(() => AnyOf(commands)),
            StringComparer.OrdinalIgnoreCase
        );

    private static readonly Lazy<ReadingParser> AllCommands = new(() => AnyOf(BclCatalog.Commands));

    private static readonly ReadingParser Command = Choose(first =>
        first.Kind == BclTokenKind.Word && CommandsByFirstWord.TryGetValue(first.Value, out var commands)
            ? commands.Value
            : AllCommands.Value
    );

    /// <summary>A quick look at the first word, which builds no parser.</summary>
    public static bool StartsLikeCommand(string line) =>
        CommandsByFirstWord.ContainsKey(string.Concat(line.TrimStart().TakeWhile(Lexer.IsWordPart)));

    public static BclLine Parse(BclToken[] tokens)
    {
        ReadOnlySpan<BclToken> input = [.. tokens.Take(MostTokens), End];
        var readings = Command.ParseOrThrow(input);
        var understood = readings[0].Length;
        var whole = understood == tokens.Length ? Array.FindAll(readings, reading => reading.Stop.Next is null) : [];
        return new(tokens)
        {
            Command = whole.FirstOrDefault()?.Stop.Command,
            IsAmbiguous = whole.Any(reading => reading.Stop.Command != whole[0].Stop.Command),
            Arguments = (whole.FirstOrDefault() ?? readings[0]).Arguments,
            Understood = understood,
            Expected = [.. readings.Select(reading => (reading.Stop.Command, reading.Stop.Next))],
        };
    }

    private static ReadingParser AnyOf(IEnumerable<BclCommand> commands) =>
        Longest(commands.SelectMany(command => command.Phrase.Forms.Select(form => Form(command, form))));

    /// <summary>Builds from the end, since each part goes on with the parser of the parts after it.</summary>
    private static ReadingParser Form(BclCommand command, PhrasePart[] parts)
    {
        var end = Stop(new(command, null));
        var rest = If(IsHole, Holes.Then(end), end);
        ReadingParser[] placesAfterHole = [end];
        foreach (var part in parts.Reverse())
        {
            var here = Part(part, rest, Stop(new(command, part)));
            placesAfterHole = [here, .. placesAfterHole];
            rest = If(IsHole, Holes.Then(Longest(placesAfterHole)), here);
        }

        return rest;
    }

    private static ReadingParser Part(PhrasePart part, ReadingParser rest, ReadingParser stop)
    {
        if (part is PhraseWord word)
        {
            return If(token => token.Kind == BclTokenKind.Word && word.Matches(token.Value), Next.Then(rest), stop);
        }

        var slot = (PhraseSlot)part;
        var argument = Next.Select(token => new BclArgument(slot, ValueFor(slot, token)!));
        var filled = Parser.Map(
            (first, readings) => Array.ConvertAll(readings, reading => reading.After(first)),
            argument,
            rest
        );
        return If(token => ValueFor(slot, token) is not null, filled, stop);
    }

    private static ReadingParser Stop(FormPlace place) =>
        Parser<BclToken>.CurrentOffset.Select(taken => new[] { new Reading(place, (int)taken, []) });

    /// <summary>
    /// Tries each choice from the same token. Of those that get furthest, one for each place is kept.
    /// </summary>
    private static ReadingParser Longest(IEnumerable<ReadingParser> choices) =>
        Parser<BclToken>
            .Sequence(choices.Select(Parser.Lookahead))
            .Select(results =>
            {
                var longest = results.Max(readings => readings[0].Length);
                return results
                    .Where(readings => readings[0].Length == longest)
                    .SelectMany(readings => readings)
                    .DistinctBy(reading => reading.Stop)
                    .ToArray();
            });

    private static bool IsHole(BclToken token) => token.Kind == BclTokenKind.Hole;

    /// <summary>The token as the slot's value; null when it does not fit there.</summary>
    private static BclToken? ValueFor(PhraseSlot slot, BclToken token) =>
        (slot.SlotKind(), token.Kind) switch
        {
            (SlotKind.Expression, BclTokenKind.Bracketed) => token.Unquoted() ?? (token.IsKnown ? null : token),
            (SlotKind.Arguments, BclTokenKind.Bracketed) or (SlotKind.Time, BclTokenKind.Distribution) => token,
            (SlotKind.Expression or SlotKind.Arguments, _) => null,
            (SlotKind.Procedure, BclTokenKind.Word) when Lexer.IsWordPart(token.Value[0]) => token,
            ( >= SlotKind.Number and <= SlotKind.Value, BclTokenKind.Number) => token,
            (not (SlotKind.Number or SlotKind.Amount or SlotKind.Count), BclTokenKind.Text) => token,
            _ => null,
        };
}
