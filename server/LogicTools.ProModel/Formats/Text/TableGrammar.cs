using System.Collections.Concurrent;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.ProModel.Formats.Text.FileToken>;
using static LogicTools.ProModel.Formats.Text.ValueGrammar;
using static Pidgin.Parser;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>
/// The entries of a <c>.promodel</c> file. The words of the format are keywords only in their place, so each table of
/// the catalog has a grammar of its own. None of them fails: a line that fits nothing is an unknown entry.
/// </summary>
internal sealed class TableGrammar
{
    private static readonly ConcurrentDictionary<Table, TableGrammar> ByTable = [];

    private static readonly Parser<FileToken, Token> PropertyName = Take.Before(Maybe(token => token.Is(":"), Next));
    private static readonly Parser<FileToken, FieldValue?> PropertyValue = Value(_ => false, takesBraces: true);

    /// <summary>A line that cannot be read, and the block that it opens.</summary>
    private static readonly Parser<FileToken, Braces?> UnknownLine = Maybe(
            token => !token.Is("{"),
            Next.Before(RestOfLine)
        )
        .Then(Maybe(token => token.Is("{"), LogicBlock));

    private readonly Table table;
    private readonly Table? childWithNoKeyword;
    private readonly Parser<FileToken, Entry> entry;

    /// <summary><c>{ entries }</c></summary>
    private readonly Parser<FileToken, Braces> entryBlock;

    /// <summary><c>keyword head [{ body }]</c></summary>
    private readonly Parser<FileToken, RecordEntry> record;

    private TableGrammar(Table table)
    {
        this.table = table;
        childWithNoKeyword = table.Children.FirstOrDefault(child => child.HasNoKeyword);
        entry = Choose(EntryAt);
        entryBlock = Map(
            (open, entries, stop) => new Braces(open, entries, stop),
            Take,
            While(token => !token.Is("}") && !token.EndsAllBlocks, entry),
            ClosingBrace
        );
        var keyword = table.HasNoKeyword ? Here : Next;
        var firstLine = Map(
            (first, head, surplus, next) =>
                new RecordEntry(table, first.Token, head, surplus, next.Previous.Token, null),
            keyword,
            HeadGrammar.Of(table),
            RestOfLine,
            Here
        );
        record = firstLine.Then(
            line => Maybe(token => token.Is("{"), BodyAfter(line)),
            (line, body) => line with { Body = body }
        );
    }

    public static Parser<FileToken, Entry[]> File { get; } = While(token => !token.IsEnd, Of(Tables.Root).entry);

    /// <summary>The words that can start an entry of a table.</summary>
    public static string[] WordsOf(Table table) =>
        [
            .. table.Fields.Select(field => field.Name),
            .. table.Children.Where(child => !child.HasNoKeyword).Select(child => child.Name),
        ];

    private static TableGrammar Of(Table table) => ByTable.GetOrAdd(table, each => new(each));

    private Parser<FileToken, Entry> EntryAt(FileToken first)
    {
        var hasColon = first.Following.Is(":");
        if (
            first.IsWord
            && table.Find(first.Text) is { } field
            && (hasColon || (first.Following.Is("{") && MayBeBlock(field)))
        )
        {
            return Property(field);
        }

        if (first.IsWord && !hasColon && (childWithNoKeyword ?? table.Child(first.Text)) is { } child)
        {
            return Of(child).record.Map(Entry (read) => read);
        }

        return Unknown(first.Token);
    }

    private static bool MayBeBlock(Field field) =>
        field.Kind is ParameterKind.Logic or ParameterKind.MacroText or ParameterKind.Text;

    /// <summary><c>name: value</c>, or <c>name [:] { logic }</c></summary>
    private static Parser<FileToken, Entry> Property(Field field)
    {
        // A text is a block only when its brace ends the line.
        bool OpensBlock(FileToken token) =>
            token.Is("{") && MayBeBlock(field) && (field.Kind != ParameterKind.Text || token.Following.StartsLine);
        return PropertyName.Then(name =>
            If(
                OpensBlock,
                LogicBlock.Map(Entry (block) => new PropertyEntry(name, field, null, block)),
                PropertyValue.Map(Entry (value) => new PropertyEntry(name, field, value, null))
            )
        );
    }

    // A table whose keyword is misspelt is read all the same, so that what it declares is known.
    private Parser<FileToken, Entry> Unknown(Token first)
    {
        var meant = Spelling.Closest(first.Text, WordsOf(table));
        if (meant is not null && table.Child(meant) is { } intended)
        {
            return Of(intended).record.Map(Entry (read) => new UnknownEntry(first, meant, read, null));
        }

        return UnknownLine.Map(Entry (skipped) => new UnknownEntry(first, meant, null, skipped));
    }

    /// <summary>The braces of some tables hold their logic directly, unless they open with a property.</summary>
    private Parser<FileToken, Braces> BodyAfter(RecordEntry line)
    {
        if (table.BodyField is null || line.Head.OfType<HeadValue>().Any(value => value.Field.Name == table.BodyField))
        {
            return entryBlock;
        }

        return If(open => StartsProperty(open.Following), entryBlock, LogicBlock);
    }

    private bool StartsProperty(FileToken name) =>
        table.Find(name.Text) is { } field
        && (name.Following.Is(":") || (field.Name == table.BodyField && name.Following.Is("{")));
}
