using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>One thing that is written in a file, or between the braces of a record.</summary>
internal abstract record Entry;

/// <summary><c>name: value</c>, or <c>name { logic }</c>.</summary>
internal sealed record PropertyEntry(Token Name, Field Field, FieldValue? Value, Braces? Block) : Entry;

/// <summary><c>keyword head { body }</c>.</summary>
/// <param name="Surplus">What is left on the line when the head has been read.</param>
/// <param name="HeadEnd">The last token before the body.</param>
internal sealed record RecordEntry(
    Table Table,
    Token First,
    IReadOnlyList<HeadItem> Head,
    FieldValue? Surplus,
    Token HeadEnd,
    Braces? Body
) : Entry;

/// <summary>A line that starts with no word that its table knows.</summary>
/// <param name="Meant">The known word that it is a slip away from.</param>
/// <param name="Intended">The line as a record, when that word is a table's.</param>
/// <param name="Skipped">Otherwise, the block that goes with it.</param>
internal sealed record UnknownEntry(Token First, string? Meant, RecordEntry? Intended, Braces? Skipped) : Entry;

/// <param name="Entries">Null when the braces hold logic or text.</param>
/// <param name="Stop">The closing brace, or else the token that stands where that should.</param>
internal sealed record Braces(Token Open, Entry[]? Entries, FileToken Stop)
{
    public bool IsClosed => Stop.Is("}");

    public TextSpan Inside => new(Open.Location.Span.End, Stop.Span.Start);

    /// <summary>The first token after the block.</summary>
    public FileToken After => IsClosed ? Stop.Following : Stop;
}

/// <summary>One thing on the first line of a record.</summary>
internal abstract record HeadItem;

internal sealed record HeadValue(Field Field, FieldValue Value) : HeadItem;

internal sealed record HeadParameter(Token Name, Token? Type) : HeadItem;

internal sealed record HeadMistake(Token At, string Message) : HeadItem;
