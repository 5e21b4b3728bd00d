using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Records;

/// <summary>A row of a table, however it was written.</summary>
public sealed class Record(Table table, Record? parent, SourceLocation head)
{
    public Table Table => table;

    public Record? Parent => parent;

    /// <summary>Its first line, without any brace.</summary>
    public SourceLocation Head { get; set; } = head;

    public TextSpan Extent { get; set; } = head.Span;

    /// <summary>What stands between its braces.</summary>
    public TextSpan? Body { get; set; }

    /// <summary>A mistake in it has been reported, so what it lacks is not.</summary>
    public bool IsBroken { get; set; }

    public Dictionary<string, FieldValue> Values { get; } = [];

    public List<Record> Children { get; } = [];

    /// <summary>Lines to write as comments above it.</summary>
    public List<string> Remarks { get; } = [];

    /// <summary>The record that stands for the whole model.</summary>
    public Record Root => parent?.Root ?? this;

    public string Name => Text("name") ?? "";

    /// <summary>Null when the field is absent or blank.</summary>
    public FieldValue? this[string field] =>
        Values.TryGetValue(table[field].Name, out var value) && !string.IsNullOrWhiteSpace(value.Text) ? value : null;

    /// <summary>All the records under it, each before its own children.</summary>
    public IEnumerable<Record> Descendants
    {
        get
        {
            List<Record> all = [];
            AddDescendantsTo(all);
            return all;
        }
    }

    public Record Add(string keyword, SourceLocation location)
    {
        Children.Add(new(table.Child(keyword)!, this, location));
        return Children[^1];
    }

    public IEnumerable<Record> All(string keyword) => Children.Where(child => child.Table.Name == keyword);

    public IEnumerable<Record> Enabled(string keyword) => All(keyword).Where(child => !child.Is("disabled"));

    public Record? Single(string keyword) => Children.Find(child => child.Table.Name == keyword);

    /// <summary>
    /// Without its quotes, inside which a quote is written twice. A block has each of its lines in quotes.
    /// </summary>
    public string? Text(string field)
    {
        var text = this[field]?.Text.Trim();
        if (text is null || !text.Contains('\n') || table[field].Kind != ParameterKind.Text)
        {
            return Unquoted(text);
        }

        var lines = text.Split('\n', StringSplitOptions.TrimEntries);
        return Array.TrueForAll(lines, IsQuoted) ? string.Join('\n', lines.Select(Unquoted)) : Unquoted(text);
    }

    /// <summary>The word of a choice, in lower case.</summary>
    public string Word(string field) =>
        Text(field) is { } word ? FieldSpelling.ToChoice(word.ToLowerInvariant(), field) : table[field].Choices[0].Word;

    public T Choice<T>(string field)
        where T : struct, Enum => Enum.Parse<T>(Word(field).Replace("_", ""), ignoreCase: true);

    public bool Is(string flag) => Word(flag) == "yes";

    /// <summary>Where a finding about the field belongs.</summary>
    public SourceLocation LocationOf(string field) => this[field]?.Location ?? Head;

    private void AddDescendantsTo(List<Record> all)
    {
        foreach (var child in Children)
        {
            all.Add(child);
            child.AddDescendantsTo(all);
        }
    }

    private static bool IsQuoted(string? text) =>
        text is [var first, .., var last]
        && PastedText.StraightQuote(first) == '"'
        && PastedText.StraightQuote(last) == '"';

    private static string? Unquoted(string? text) => IsQuoted(text) ? text![1..^1].Replace("\"\"", "\"") : text;
}
