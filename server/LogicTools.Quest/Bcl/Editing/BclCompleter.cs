using LogicTools.Core.Editing;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Semantics;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Bcl.Editing;

/// <summary>Offers the next word of a command, or the names that fit its next slot.</summary>
/// <param name="binder">Has followed the commands before this one.</param>
internal sealed class BclCompleter(BclBinder binder, SclProject project)
{
    /// <param name="typed">The command as far as the cursor.</param>
    /// <param name="cursor">Where that is in the file.</param>
    /// <param name="quote">The quote for names, which inside an SCL string is the other one.</param>
    public IEnumerable<Completion> Complete(string typed, int cursor, char quote = '\'')
    {
        var lines = BclLine.Parse(typed, out var lexed);
        var tokens = lines is [.., var last] && !typed.AsSpan(last.Span.End).ContainsAny('\r', '\n') ? last.Tokens : [];
        var partial =
            tokens is [.., var end] && end.Span.End == typed.Length && end.Value is not ("," or "(") ? end : null;
        if (
            lexed.Comments.Any(comment => comment.End == typed.Length)
            || partial?.Kind is not (null or BclTokenKind.Word or BclTokenKind.UnclosedText)
        )
        {
            return [];
        }

        var line = BclGrammar.Parse(partial is null ? tokens : tokens[..^1]);
        if (line.Understood < line.Tokens.Length)
        {
            return [];
        }

        var replaces = new TextSpan(cursor - (partial?.Value.Length ?? 0), cursor);
        var isInQuotes = partial?.Kind == BclTokenKind.UnclosedText;
        var words =
            from next in line.Expected
            from word in (next.Part as PhraseWord)?.Choices ?? []
            where !isInQuotes && char.IsLetter(word[0])
            group next.Command by word into commands
            select new Completion(commands.Key, SymbolKind.Keyword, replaces)
            {
                Symbol = commands.Distinct().Count() == 1 ? commands.First() : null,
                Rank = 1,
            };
        var names =
            from slot in line
                .Expected.Where(next => !next.Command.Creates || line.Arguments.Count > 0)
                .Select(next => next.Part)
                .OfType<PhraseSlot>()
                .Distinct()
            from name in Candidates(slot)
            select new Completion(
                isInQuotes || !slot.IsQuoted() ? name.Name : $"{quote}{name.Name}{quote}",
                name.Symbol?.Kind ?? SymbolKind.File,
                replaces
            )
            {
                Symbol = name.Symbol,
            };
        return [.. names.DistinctBy(completion => completion.Label), .. words];
    }

    private IEnumerable<(string Name, ISymbol? Symbol)> Candidates(PhraseSlot slot) =>
        slot.SlotKind() switch
        {
            SlotKind.Procedure => binder.Compiled.Subroutines.Select(subroutine =>
                (subroutine.Name, (ISymbol?)subroutine)
            ),
            SlotKind.SclFile => project
                .Files.Where(file => !SclFiles.IsIncludeFile(file.Path))
                .Select(file => (file.Name, (ISymbol?)null)),
            var kind => binder.Names.OfKind(kind).Select(name => (name.Name, (ISymbol?)name.Symbol)),
        };
}
