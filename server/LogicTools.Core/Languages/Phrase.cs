using LogicTools.Core.Editing;

namespace LogicTools.Core.Languages;

public abstract record PhrasePart;

/// <summary>One word out of some choices.</summary>
public sealed record PhraseWord(string[] Choices) : PhrasePart
{
    public bool Matches(string text) => Choices.Contains(text, StringComparer.OrdinalIgnoreCase);

    public override string ToString() => Choices.Length == 1 ? Choices[0] : $"{{ {string.Join(" | ", Choices)} }}";
}

/// <param name="Kind">What may fill it, in the terms of the language that the phrase belongs to.</param>
public sealed record PhraseSlot(string Name, string Kind) : PhrasePart
{
    public override string ToString() => Name;
}

/// <summary>Parts that are there when their first word is.</summary>
public sealed record PhraseOption(PhrasePart[] Parts) : PhrasePart
{
    public PhraseWord FirstWord => (PhraseWord)Parts[0];

    public override string ToString() =>
        $"[ {(Parts is [PhraseWord word] ? string.Join(" | ", word.Choices) : string.Join<PhrasePart>(' ', Parts))} ]";
}

/// <summary>
/// The grammar of a sentence as data: <c>WORD</c>, <c>ONE|OTHER</c>, <c>&lt;name:Kind&gt;</c> and
/// <c>[ OPTIONAL PARTS ]</c>.
/// </summary>
public sealed class Phrase
{
    public Phrase(string notation)
    {
        Parts = ReadParts(PiecesOf(notation));
        LeadingWords =
        [
            .. Parts
                .TakeWhile(part => part is PhraseWord { Choices.Length: 1 })
                .Select(part => ((PhraseWord)part).Choices[0]),
        ];
    }

    public IReadOnlyList<PhrasePart> Parts { get; }

    /// <summary>The fixed words that it starts with.</summary>
    public IReadOnlyList<string> LeadingWords { get; }

    public IEnumerable<string> Words => WordsOf(Parts);

    /// <summary>Each way to write it, with its options taken or left out.</summary>
    public IEnumerable<PhrasePart[]> Forms => FormsOf([.. Parts]);

    public string Describe(Func<PhraseSlot, string> slot) => Describe(Parts, slot);

    /// <summary>The required parts, with a tab stop for each slot and choice.</summary>
    public string Snippet(Func<PhraseSlot, string, string>? wrapSlot = null)
    {
        var stop = 0;
        var pieces = Parts.Select(part =>
            part switch
            {
                PhraseWord { Choices: [var only] } => Completion.EscapeSnippet(only),
                PhraseWord word => $"${{{++stop}|{string.Join(',', word.Choices)}|}}",
                PhraseSlot slot => (wrapSlot ?? ((_, text) => text))(slot, $"${{{++stop}:{slot.Name}}}"),
                _ => null,
            }
        );
        return string.Join(' ', pieces.OfType<string>()).Replace("# ", "#");
    }

    public override string ToString() => string.Join(' ', Parts).Replace("# ", "#").Replace("[ #]", "[#]");

    private static string Describe(IEnumerable<PhrasePart> parts, Func<PhraseSlot, string> describeSlot) =>
        string.Join(
            ' ',
            parts.Select(part =>
                part switch
                {
                    PhraseSlot slot => describeSlot(slot),
                    PhraseOption option => $"[ {Describe(option.Parts, describeSlot)} ]",
                    _ => part.ToString(),
                }
            )
        );

    private static IEnumerable<PhrasePart[]> FormsOf(PhrasePart[] parts) =>
        parts switch
        {
            [] =>
            [
                [],
            ],
            [PhraseOption option, .. var rest] => [.. FormsOf(rest), .. FormsOf([.. option.Parts, .. rest])],
            [var first, .. var rest] => FormsOf(rest).Select(form => (PhrasePart[])[first, .. form]),
        };

    private static IEnumerable<string> WordsOf(IEnumerable<PhrasePart> parts) =>
        parts.SelectMany(part =>
            part switch
            {
                PhraseWord word => word.Choices,
                PhraseOption option => WordsOf(option.Parts),
                _ => [],
            }
        );

    private static PhrasePart[] ReadParts(Queue<string> pieces)
    {
        List<PhrasePart> parts = [];
        while (pieces.TryDequeue(out var piece) && piece != "]")
        {
            parts.Add(
                piece switch
                {
                    "[" => new PhraseOption(ReadParts(pieces)),
                    ['<', .. var slot, '>'] => new PhraseSlot(slot.Split(':')[0], slot.Split(':')[1]),
                    _ => new PhraseWord(piece.Split('|')),
                }
            );
        }

        return [.. parts];
    }

    /// <summary>Square brackets, slots and words. A regular expression would slow every start of the program.</summary>
    private static Queue<string> PiecesOf(string notation)
    {
        Queue<string> pieces = [];
        var rest = $"{notation} ".AsSpan().TrimStart();
        while (!rest.IsEmpty)
        {
            var length = rest[0] switch
            {
                '[' or ']' => 1,
                '<' => rest.IndexOf('>') + 1,
                _ => rest.IndexOfAny(" []<"),
            };
            ArgumentOutOfRangeException.ThrowIfZero(length, nameof(notation));
            pieces.Enqueue(rest[..length].ToString());
            rest = rest[length..].TrimStart();
        }

        return pieces;
    }
}
