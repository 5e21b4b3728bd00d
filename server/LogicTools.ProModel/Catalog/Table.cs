using LogicTools.Core.Editing;
using LogicTools.Core.Text;

namespace LogicTools.ProModel.Catalog;

/// <summary>A column of one of ProModel's tables, which is a property in a <c>.promodel</c> file.</summary>
/// <param name="Number">Its number in ProModel's automation manual; 0 when it has none.</param>
public sealed record Field(int Number, string Name, ParameterKind Kind, string Description)
    : Parameter(Name, Kind),
        ISymbol
{
    public LogicKind LogicKind { get; init; } = LogicKind.Once;

    /// <summary>Each word, with its number in the automation manual. The first is the default.</summary>
    public IReadOnlyList<(string Word, int Code)> Choices { get; init; } = [];

    public bool IsRequired { get; init; }

    SymbolKind ISymbol.Kind => SymbolKind.Field;

    public string Signature =>
        Kind switch
        {
            ParameterKind.Logic => $"{Name} {{ }}",
            _ when Choices.Count > 0 => $"{Name}: {string.Join(" | ", Choices.Select(choice => choice.Word))}",
            _ => $"{Name}: {Kind.ToString().ToLowerInvariant()}",
        };

    public string Documentation => Description;

    public SourceLocation? Definition => null;
}

/// <summary>One of ProModel's tables. Both readers, the writer, the editor and automation go by these.</summary>
/// <param name="head">
/// What follows the keyword: names of fields, and the words or signs that come before them, as in
/// <c>entity at location</c>.
/// </param>
public sealed class Table(int number, string keyword, string head, string description, params Field[] fields) : ISymbol
{
    /// <summary>Its number for automation: the manual's, or from 101 our own. 0 when it has none.</summary>
    public int Number => number;

    public string Name => keyword;

    public IReadOnlyList<Field> Fields => fields;

    public IReadOnlyList<(string Before, Field Field)> Head { get; } =
        ReadHead(head.Split(' ', StringSplitOptions.RemoveEmptyEntries), fields);

    public IReadOnlyList<Table> Children { get; init; } = [];

    public NameKind? Declares { get; init; }

    /// <summary>The logic that its braces hold directly.</summary>
    public string? BodyField { get; init; }

    /// <summary>Its parent has at most one.</summary>
    public bool IsSingle { get; init; }

    /// <summary>Its lines start with their first field.</summary>
    public bool HasNoKeyword { get; init; }

    public SymbolKind Kind => SymbolKind.Keyword;

    public string Signature =>
        string.Join(
                ' ',
                Head.Select(part => $"{part.Before} <{part.Field.Name}>{(part.Before == "[" ? "]" : "")}".Trim())
                    .Prepend(HasNoKeyword ? "" : keyword)
            )
            .Replace(" :", ":")
            .Replace(" ,", ",")
            .Replace(" [ ", "[")
            .Trim();

    public string Documentation => description;

    public SourceLocation? Definition => null;

    public Field this[string name] =>
        Find(name) ?? throw new ArgumentException($"'{keyword}' has no field '{name}'", nameof(name));

    // Every reading of a record's field comes here, so this and the next are plain loops.
    public Field? Find(string name)
    {
        foreach (var field in fields)
        {
            if (IsSame(field.Name, name))
            {
                return field;
            }
        }

        return null;
    }

    public Table? Child(string name)
    {
        for (var index = 0; index < Children.Count; index++)
        {
            if (IsSame(Children[index].Name, name))
            {
                return Children[index];
            }
        }

        return null;
    }

    private static bool IsSame(string left, string right) =>
        left.Length == right.Length && left.Equals(right, StringComparison.OrdinalIgnoreCase);

    private static List<(string, Field)> ReadHead(string[] words, Field[] fields)
    {
        List<(string, Field)> parts = [];
        var before = "";
        foreach (var word in words)
        {
            var field = Array.Find(fields, each => each.Name == word);
            if (field is not null)
            {
                parts.Add((before, field));
            }

            before = field is null ? word : "";
        }

        return parts;
    }
}
