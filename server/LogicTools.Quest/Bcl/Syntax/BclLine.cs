using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Bcl.Syntax;

public sealed record BclArgument(PhraseSlot Slot, BclToken Token)
{
    public SlotKind Kind => Slot.SlotKind();

    public string Text => Token.Value;
}

/// <summary>One command, matched against the catalog.</summary>
public sealed record BclLine(BclToken[] Tokens)
{
    /// <summary>Null when no command fits. With holes, it is the first of those that could.</summary>
    public BclCommand? Command { get; init; }

    /// <summary>Its holes leave more than one command possible.</summary>
    public bool IsAmbiguous { get; init; }

    public IReadOnlyList<BclArgument> Arguments { get; init; } = [];

    /// <summary>How many tokens some command accepts.</summary>
    public int Understood { get; init; }

    /// <summary>What could come after those.</summary>
    public IReadOnlyList<(BclCommand Command, PhrasePart? Part)> Expected { get; init; } = [];

    public TextSpan Span => Tokens[0].Span.To(Tokens[^1].Span);

    public bool HasHoles => Tokens.Any(token => token.Kind == BclTokenKind.Hole);

    public BclArgument? this[string slot] => Arguments.FirstOrDefault(argument => argument.Slot.Name == slot);

    public bool Has(string word) =>
        Tokens.Any(token =>
            token.Kind == BclTokenKind.Word && token.Value.Equals(word, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>The commands of a script. A line that starts with '#' is taken for a comment.</summary>
    public static BclLine[] Parse(string text, out LexedText lexed)
    {
        lexed = Lexer.Lex(text);
        return
        [
            .. RawLine
                .SplitPlainly(lexed.Tokens)
                .Where(line => !line.IsDirective)
                .Select(line => BclGrammar.Parse(BclToken.Of(line, text))),
        ];
    }
}
